package org.cliqueperc.cli.read.unpack;

import java.io.IOException;
import java.util.List;

/** An archive of files or a workbook of sheets. Its {@code toString} names it in a message. */
interface Container {
    /** In the container's own order, and without folders. */
    List<String> entryNames();

    ByteSource entry(String name) throws IOException;

    /** Whether the first entry is the likeliest where the names do not tell, as the first sheet of a workbook is. */
    default boolean favoursFirst() {
        return false;
    }
}
