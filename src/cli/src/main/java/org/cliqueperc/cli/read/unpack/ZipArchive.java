package org.cliqueperc.cli.read.unpack;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ChecksumInputStream;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputLimits;

/** A zip archive. Nothing is written to the disk, so the names in it can do no harm. */
final class ZipArchive implements Container {
    private static final Set<ZipMethod> METHODS =
            EnumSet.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2);

    private final ByteSource source;
    private final List<String> names;

    private ZipArchive(ByteSource source, List<String> names) {
        this.source = source;
        this.names = names;
    }

    /** The files of office programs are zip archives too. */
    static Container open(ByteSource source) throws IOException {
        try (ZipFile zip = index(source)) {
            List<ZipArchiveEntry> files = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory() && !entry.isUnixSymlink())
                    .toList();
            if (zip.getEntry("xl/workbook.xml") != null) {
                requireSmall(zip, files, source);
                return Workbook.open(source);
            }
            if (zip.getEntry("xl/workbook.bin") != null
                    || (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null)) {
                throw new InputException(
                        source + " is an OpenDocument or xlsb file, which cannot be read. Save it as xlsx or CSV.");
            }
            if (zip.getEntry("Project_xml") != null || source.extension().equals("cys")) {
                throw new InputException(source + " is a project of Gephi or Cytoscape, which cannot be read. "
                        + "Export the graph from there as GraphML.");
            }
            return new ZipArchive(
                    source, files.stream().map(ZipArchiveEntry::getName).toList());
        }
    }

    @Override
    public List<String> entryNames() {
        return names;
    }

    @Override
    public ByteSource entry(String name) {
        return source.part(name, name, () -> {
            ZipFile zip = index(source);
            try {
                return new FilterInputStream(checked(zip, zip.getEntry(name), source)) {
                    @Override
                    public void close() throws IOException {
                        try (zip) {
                            super.close();
                        }
                    }
                };
            } catch (IOException | InputException e) {
                zip.close();
                throw e;
            }
        });
    }

    @Override
    public String toString() {
        return source.toString();
    }

    private static ZipFile index(ByteSource source) throws IOException {
        SeekableByteChannel channel = source.channel();
        try {
            return ZipFile.builder().setSeekableByteChannel(channel).get();
        } catch (IOException e) {
            channel.close();
            throw new IOException("the zip archive has no index at its end", e);
        }
    }

    /** The library does not compare an entry with its checksum. */
    private static InputStream checked(ZipFile zip, ZipArchiveEntry entry, ByteSource source) throws IOException {
        if (!zip.canReadEntryData(entry) || !METHODS.contains(ZipMethod.getMethodByCode(entry.getMethod()))) {
            throw new InputException(source + " has a password, or is packed in a rare way. Unpack it.");
        }
        return ChecksumInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(-1)
                .get();
    }

    /** The sizes in the index may be untrue, so each entry is unpacked to be measured. */
    private static void requireSmall(ZipFile zip, List<ZipArchiveEntry> files, ByteSource source) throws IOException {
        long left = InputLimits.mostHeldBytes();
        for (ZipArchiveEntry entry : files) {
            try (InputStream in = checked(zip, entry, source)) {
                left -= IOUtils.skip(in, left + 1);
            }
            if (left < 0) {
                throw InputLimits.tooLongToHold(source);
            }
        }
    }
}
