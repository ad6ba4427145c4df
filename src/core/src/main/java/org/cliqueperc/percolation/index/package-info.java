/** Algorithm 1 of Reid, McDaid and Hurley. */
@NullMarked
package org.cliqueperc.percolation.index;

import org.jspecify.annotations.NullMarked;
