/** The suites that measure time and memory. */
@NullMarked
package org.cliqueperc.bench.speed;

import org.jspecify.annotations.NullMarked;
