package org.cliqueperc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cliqueperc.cli.read.Packed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** What only the packaged jar can show, in its heap of 64 MiB. */
class ReadingIT {
    /** More than a fifth of that heap. */
    private static final int PADDING = 20 << 20;

    @TempDir
    Path folder;

    /** The jar keeps only the classes that are named in code, which need not be all that a library loads. */
    @Test
    void hasTheLibrariesForArchivesAndWorkbooks() throws Exception {
        byte[] workbook = Packed.workbook("Edges", "a|b\nb|c\nc|a");
        assertThat(read(Packed.xz(Packed.tar(Map.of("x.xlsx.bz2", Packed.bzip2(workbook)))))
                        .err())
                .contains("3 nodes, 3 edges");
    }

    @Test
    @EnabledIfSystemProperty(named = "large", matches = ".*")
    void streamsAnEdgeListButHoldsOnlyAsMuchOfAnythingElseAsFits() throws Exception {
        String blankLines = (" ".repeat(1023) + "\n").repeat(PADDING >> 10);
        assertThat(read(gzip("a b\nb c\n" + blankLines.repeat(4) + "c a\n")).err())
                .contains("3 nodes, 3 edges");
        assertThat(read(gzip("{\"links\": [[1, 2]]}")).err()).contains("2 nodes, 1 edge");
        for (byte[] file : new byte[][] {
            gzip("<graphml>" + blankLines),
            gzip("a b\n" + "x".repeat(PADDING)),
            Packed.zip(Map.of("x.json", ("{\"a\":" + blankLines).getBytes(UTF_8))),
            Packed.workbook("S", "a|" + "b".repeat(PADDING))
        }) {
            assertThat(read(file).err())
                    .contains("which is the limit for this heap")
                    .hasLineCount(1);
        }
    }

    private Run read(byte[] file) throws Exception {
        return Subprocess.jar(
                folder, Map.of(), Files.write(folder.resolve("graph"), file).toString());
    }

    private static byte[] gzip(String text) throws Exception {
        return Packed.gzip(text.getBytes(UTF_8));
    }
}
