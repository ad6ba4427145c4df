/** The way in: {@code GraphFile} reads a file in one of the {@code GraphFormats}. */
@NullMarked
package org.cliqueperc.cli.read.file;

import org.jspecify.annotations.NullMarked;
