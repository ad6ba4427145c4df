package org.cliqueperc.cli.read;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Null means that the reader finds out.
 *
 * @param format a value of {@code --format}
 * @param project the side of two-mode data that is wanted; null for data of one mode
 * @param entry a file in an archive, or a sheet of a workbook
 */
public record ReadOptions(
        @Nullable String format,
        @Nullable Charset encoding,
        @Nullable Boolean header,
        @Nullable Columns columns,
        @Nullable Side project,
        @Nullable String entry) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, null);

    public boolean deniesHeader() {
        return Boolean.FALSE.equals(header);
    }

    public boolean projects() {
        return project != null;
    }
}
