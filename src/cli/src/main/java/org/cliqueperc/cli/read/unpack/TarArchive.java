package org.cliqueperc.cli.read.unpack;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.IOUtils;
import org.cliqueperc.cli.read.InputLimits;

/** A tar archive. It has no index, so listing it takes a pass, and so does finding a file. Links are not followed. */
final class TarArchive implements Container {
    private final ByteSource source;
    private final List<String> names = new ArrayList<>();

    TarArchive(ByteSource source) throws IOException {
        this.source = source;
        try (InputStream in = source.open()) {
            TarArchiveInputStream tar = reading(in);
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (tar.getBytesRead() + entry.getSize() > InputLimits.MOST_STREAMED_BYTES) {
                    throw InputLimits.tooLongToStream(source);
                }
                if (isPlainFile(entry)) {
                    names.add(entry.getName());
                }
            }
            // The checksum of a compression comes after the archive's end.
            IOUtils.skip(in, InputLimits.MOST_STREAMED_BYTES);
        }
    }

    @Override
    public List<String> entryNames() {
        return names;
    }

    @Override
    public ByteSource entry(String name) {
        return source.part(name, name, () -> {
            TarArchiveInputStream tar = reading(source.open());
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (isPlainFile(entry) && entry.getName().equals(name)) {
                    return tar;
                }
            }
            tar.close();
            throw new EOFException();
        });
    }

    @Override
    public String toString() {
        return source.toString();
    }

    private static TarArchiveInputStream reading(InputStream in) {
        return new TarArchiveInputStream(new BufferedInputStream(in), "UTF-8");
    }

    private static boolean isPlainFile(TarArchiveEntry entry) {
        return entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
    }
}
