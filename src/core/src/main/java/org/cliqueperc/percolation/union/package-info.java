/** The union-find that holds the communities of all levels at once. */
@NullMarked
package org.cliqueperc.percolation.union;

import org.jspecify.annotations.NullMarked;
