/** From a file, an archive or a workbook to the bytes of one text. {@code Unpacker} takes off the layers. */
@NullMarked
package org.cliqueperc.cli.read.unpack;

import org.jspecify.annotations.NullMarked;
