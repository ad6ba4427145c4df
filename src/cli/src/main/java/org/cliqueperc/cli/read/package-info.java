/** Graph files in any format, for the command line and the demo. {@code GraphFile.read} is the way in. */
@NullMarked
package org.cliqueperc.cli.read;

import org.jspecify.annotations.NullMarked;
