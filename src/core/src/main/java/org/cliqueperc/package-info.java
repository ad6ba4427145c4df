/**
 * Exact k-clique percolation as a library. Start at {@link org.cliqueperc.CliquePercolation}.
 *
 * <p>This package is the supported interface, and only ever grows. All packages below it are internal: they are public
 * so that the plugin and the command line can share them, and they may change in any release.
 */
@NullMarked
package org.cliqueperc;

import org.jspecify.annotations.NullMarked;
