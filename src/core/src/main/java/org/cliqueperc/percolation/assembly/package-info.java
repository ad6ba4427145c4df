/** From a finished union-find and the vertices of its sets to levels of communities. */
@NullMarked
package org.cliqueperc.percolation.assembly;

import org.jspecify.annotations.NullMarked;
