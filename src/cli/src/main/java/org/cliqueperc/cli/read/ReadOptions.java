package org.cliqueperc.cli.read;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user says about a file. Null means that the reader finds out. */
public record ReadOptions(
        @Nullable GraphFormat format,
        @Nullable Charset encoding,
        @Nullable Boolean header,
        @Nullable Columns columns,
        @Nullable Side project) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null);

    boolean deniesHeader() {
        return Boolean.FALSE.equals(header);
    }
}
