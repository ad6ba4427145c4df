package org.cliqueperc.cli.read.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.cliqueperc.cli.read.InputException;
import org.jspecify.annotations.Nullable;

/** Takes compressions and archives off a source until text is left. Each is told by its first bytes, not by its name. */
public final class Unpacker {
    /** Enough for a workbook in a compressed archive in an archive, and an end to an archive that holds itself. */
    private static final int MOST_LAYERS = 5;

    private static final int START_BYTES = 512;
    private static final int TAR_MARK_AT = 257;
    private static final String AS_CSV = "Save the edges as CSV";

    private static final List<Unread> UNREAD = List.of(
            new Unread(
                    "PAR1\u0015",
                    "Parquet",
                    "Convert it with pandas.read_parquet(FILE).to_csv('edges.csv', index=False)"),
            new Unread(
                    "ARROW1\0",
                    "an Arrow or Feather table",
                    "Convert it with pandas.read_feather(FILE).to_csv('edges.csv', index=False)"),
            new Unread(
                    "\u00D0\u00CF\u0011\u00E0",
                    "an Excel file in the old format or with a password",
                    "Save it as xlsx or CSV, without one"),
            new Unread("SQLite format 3\0", "an SQLite database", AS_CSV + " with sqlite3 -csv"),
            new Unread("\u0093NUMPY", "a NumPy array", "Save it with numpy.savetxt"),
            new Unread("\u0089HDF", "HDF5", AS_CSV + " from the program that wrote it"),
            new Unread("MATLAB 5.0", "a MATLAB file", "Save the matrix with writematrix or scipy.io.mmwrite"),
            new Unread("RDX", "R data", "Load it in R, and save it with write.csv or igraph's write_graph"),
            new Unread("X\n\0\0\0", "R data", "Load it in R, and save it with write.csv or igraph's write_graph"),
            new Unread(
                    "\u0080\u0004\u0095",
                    "a Python pickle",
                    "Load it in Python, and save it with networkx.write_graphml"),
            new Unread(
                    "\u0080\u0005\u0095",
                    "a Python pickle",
                    "Load it in Python, and save it with networkx.write_graphml"),
            new Unread("7z\u00BC\u00AF", "a 7-Zip archive", "Unpack it with 7z x"),
            new Unread("(\u00B5/\u00FD", "packed with Zstandard", "Unpack it with zstd -d"),
            new Unread("Rar!\u001A", "a RAR archive", "Unpack it with unrar x"));

    private record Unread(String start, String title, String remedy) {}

    private final @Nullable String entry;
    private final Consumer<String> notes;
    private boolean entryIsFound;

    private Unpacker(@Nullable String entry, Consumer<String> notes) {
        this.entry = entry;
        this.notes = notes;
    }

    /** The entry names a file in an archive or a sheet of a workbook; without it the likeliest is taken. */
    public static ByteSource unpack(ByteSource packed, @Nullable String entry, Consumer<String> notes) {
        Unpacker unpacker = new Unpacker(entry, notes);
        ByteSource source = packed;
        for (int layers = 0; layers <= MOST_LAYERS; layers++) {
            ByteSource inner = unpacker.inside(source);
            if (inner == null) {
                if (entry != null && !unpacker.entryIsFound) {
                    throw new InputException(packed + " is no archive or workbook. Leave out --entry.");
                }
                return source;
            }
            source = inner;
        }
        throw new InputException(packed + " is packed more than " + MOST_LAYERS + " times over. Unpack it.");
    }

    /** Null for a source that is not packed. */
    private @Nullable ByteSource inside(ByteSource source) {
        try {
            String start = startOf(source);
            if (start.startsWith("\u001F\u008B")) {
                return source.decompressed(() -> Decompression.gzip(source.open()));
            } else if (start.startsWith("BZh") && start.startsWith("1AY&SY", 4)) {
                return source.decompressed(() -> Decompression.bzip2(source.open()));
            } else if (start.startsWith("\u00FD7zXZ")) {
                return source.decompressed(() -> Decompression.xz(source.open()));
            } else if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
                return choose(ZipArchive.open(source));
            } else if (start.startsWith("ustar", TAR_MARK_AT) && start.indexOf('\0') >= 0) {
                return choose(new TarArchive(source));
            }
            for (Unread other : UNREAD) {
                if (start.startsWith(other.start()) && !isText(start)) {
                    throw new InputException(
                            source + " is " + other.title() + ", which cannot be read. " + other.remedy() + ".");
                }
            }
            return null;
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private ByteSource choose(Container container) throws IOException {
        String wanted = entryIsFound ? null : entry;
        entryIsFound = true;
        return container.entry(EntryChoice.among(container, wanted, notes));
    }

    /** A gene may be called RDX. */
    private static boolean isText(String start) {
        return start.chars().allMatch(c -> c >= '\t' && (c <= '\r' || c >= ' '));
    }

    private static String startOf(ByteSource source) throws IOException {
        try (InputStream in = source.open()) {
            return new String(in.readNBytes(START_BYTES), ISO_8859_1);
        }
    }
}
