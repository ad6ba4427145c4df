/** Cliques of an ordered graph: listing them, counting them, and which of them overlap. */
@NullMarked
package org.cliqueperc.clique;

import org.jspecify.annotations.NullMarked;
