/** Sequential clique percolation, which also serves weighted and directed cliques. */
@NullMarked
package org.cliqueperc.percolation.scp;

import org.jspecify.annotations.NullMarked;
