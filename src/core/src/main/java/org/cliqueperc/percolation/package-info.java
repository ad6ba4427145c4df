/** What every algorithm returns, and the order that makes their results identical. */
@NullMarked
package org.cliqueperc.percolation;

import org.jspecify.annotations.NullMarked;
