/** How well the communities match the known groups of real graphs. */
@NullMarked
package org.cliqueperc.bench.truth;

import org.jspecify.annotations.NullMarked;
