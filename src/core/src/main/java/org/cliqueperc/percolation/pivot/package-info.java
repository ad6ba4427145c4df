/** The folded pivot tree. Start at {@link org.cliqueperc.percolation.pivot.PivotTree}. */
@NullMarked
package org.cliqueperc.percolation.pivot;

import org.jspecify.annotations.NullMarked;
