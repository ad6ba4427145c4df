/**
 * Reading graph files, for the command line and the demo. This package has what goes in, {@code ReadOptions}, and what
 * comes out, a {@code Network}. A file passes through the others in this order:
 *
 * <ol>
 *   <li>{@code file}: {@code GraphFile.read} is the way in, and {@code GraphFormats} lists and detects the formats.
 *   <li>{@code unpack}: from a file, an archive or a workbook to the bytes of one text.
 *   <li>{@code text}: from bytes to clean text, which can be read many times without being held.
 *   <li>{@code table}: from delimited text to rows.
 *   <li>{@code format}: one {@code GraphFormat} for each format, which fills a {@code NetworkBuilder}.
 * </ol>
 */
@NullMarked
package org.cliqueperc.cli.read;

import org.jspecify.annotations.NullMarked;
