/** What every format is, a {@code GraphFormat}, and what it reads from. The packages below hold the formats. */
@NullMarked
package org.cliqueperc.cli.read.format;

import org.jspecify.annotations.NullMarked;
