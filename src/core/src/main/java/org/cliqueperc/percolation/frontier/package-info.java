/** The framework of Reid, McDaid and Hurley, which their Algorithms 1 and 2 plug into. */
@NullMarked
package org.cliqueperc.percolation.frontier;

import org.jspecify.annotations.NullMarked;
