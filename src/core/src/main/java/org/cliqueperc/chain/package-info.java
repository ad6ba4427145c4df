/** Why two vertices are in one community: a chain of cliques from one to the other, and what it cannot do without. */
@NullMarked
package org.cliqueperc.chain;

import org.jspecify.annotations.NullMarked;
