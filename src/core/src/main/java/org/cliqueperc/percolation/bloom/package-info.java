/** Algorithm 2 of Reid, McDaid and Hurley. */
@NullMarked
package org.cliqueperc.percolation.bloom;

import org.jspecify.annotations.NullMarked;
