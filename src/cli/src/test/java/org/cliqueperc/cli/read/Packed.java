package org.cliqueperc.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Makes compressed files, archives and workbooks. */
public final class Packed {
    private Packed() {}

    public static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        return through(new GZIPOutputStream(packed), bytes, packed);
    }

    public static byte[] bzip2(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        return through(new BZip2CompressorOutputStream(packed, 1), bytes, packed);
    }

    public static byte[] xz(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        return through(new XZOutputStream(packed, new LZMA2Options(0)), bytes, packed);
    }

    public static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return packed.toByteArray();
    }

    public static byte[] tar(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(packed)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
        return packed.toByteArray();
    }

    /** Takes a name and its rows for each sheet. Rows end in a line feed, and cells in a vertical bar. */
    public static byte[] workbook(String... sheets) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < sheets.length; i += 2) {
            list.append("<sheet name='%s' sheetId='%d' r:id='r%d'/>".formatted(sheets[i], i + 1, i));
            links.append("<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(i, i));
            files.put("xl/worksheets/sheet" + i + ".xml", sheet(sheets[i + 1]).getBytes(UTF_8));
        }
        files.put(
                "[Content_Types].xml",
                ("<Types><Override PartName='/xl/workbook.xml' ContentType='application/"
                                + "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>")
                        .getBytes(UTF_8));
        files.put(
                "xl/workbook.xml",
                ("<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                                + list + "</sheets></workbook>")
                        .getBytes(UTF_8));
        files.put("xl/_rels/workbook.xml.rels", ("<Relationships>" + links + "</Relationships>").getBytes(UTF_8));
        return zip(files);
    }

    private static String sheet(String rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        List<String> lines = rows.lines().toList();
        for (int row = 1; row <= lines.size(); row++) {
            xml.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : lines.get(row - 1).split("\\|", -1)) {
                String value = cell.matches("[\\d.E-]+")
                        ? "><v>" + cell + "</v>"
                        : " t='inlineStr'><is><t>" + cell + "</t></is>";
                xml.append(cell.isEmpty() ? "" : "<c r='" + column + row + "'" + value + "</c>");
                column++;
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static byte[] through(OutputStream out, byte[] bytes, ByteArrayOutputStream packed) throws IOException {
        try (out) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
