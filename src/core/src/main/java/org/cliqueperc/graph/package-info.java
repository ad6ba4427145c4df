/** The graph in primitive arrays, its degeneracy order, and one vertex's neighbourhood as bit rows. */
@NullMarked
package org.cliqueperc.graph;

import org.jspecify.annotations.NullMarked;
