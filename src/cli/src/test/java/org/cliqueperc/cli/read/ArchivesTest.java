package org.cliqueperc.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.file.GraphFile;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchivesTest {
    private static final byte[] EDGES = bytes("a,b\nb,c\n");
    private static final List<Edge> PATH = List.of(new Edge("a", "b", null), new Edge("b", "c", null));

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    static Stream<Named<byte[]>> packings() throws IOException {
        Map<String, byte[]> published =
                Map.of("x/README", bytes("Hello"), "x/e.txt", EDGES, "__MACOSX/x/._e.txt", EDGES);
        return Stream.of(
                Named.of("gzip", Packed.gzip(EDGES)),
                Named.of("two gzip members", join(Packed.gzip(bytes("a,b\n")), Packed.gzip(bytes("b,c\n")))),
                Named.of("bzip2", Packed.bzip2(EDGES)),
                Named.of("xz", Packed.xz(EDGES)),
                Named.of("zip", Packed.zip(published)),
                Named.of("tar.bz2", Packed.bzip2(Packed.tar(published))),
                Named.of("tar.gz", Packed.gzip(Packed.tar(published))),
                Named.of("gzip in zip", Packed.zip(Map.of("e.gz", Packed.gzip(EDGES)))),
                Named.of("SIF by its name in a zip", Packed.zip(Map.of("e.sif", bytes("a 1 b\nb 2 c\n")))),
                Named.of("xlsx", Packed.workbook("Sheet1", "a|b\nb|c", "Sheet2", "")),
                Named.of("xlsx of pasted CSV", Packed.workbook("Sheet1", "a,b\nb,c")),
                Named.of("xlsx in xz", Packed.xz(Packed.workbook("Sheet1", "\n|source|target\n|a|b\n|b|c"))));
    }

    @ParameterizedTest
    @MethodSource("packings")
    void isUnpackedFromAFileOrAPipe(byte[] packed) throws IOException {
        assertThat(read(packed, null)).isEqualTo(PATH);
        assertThat(Edge.of(GraphFile.read(new ByteArrayInputStream(packed), ReadOptions.NONE, notes::add)))
                .isEqualTo(PATH);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("packings")
    void isRefusedWhenItsEndIsCutOff(byte[] packed) {
        for (int missing : List.of(1, 7, 16, 23)) {
            assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - missing), null))
                    .as("without %d bytes", missing)
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("Cannot read", "Get a whole copy")
                    .hasMessageNotContaining("null");
        }
    }

    @Test
    void zerosMayPadAGzipFile() throws IOException {
        assertThat(read(join(Packed.gzip(EDGES), new byte[100]), null)).isEqualTo(PATH);
    }

    @Test
    void aZipEntryMustMatchItsChecksum() throws IOException {
        byte[] zip = Packed.zip(Map.of("e", EDGES));
        int index = new String(zip, ISO_8859_1).indexOf("PK\1\2");
        zip[index + 16]++;
        assertThatThrownBy(() -> read(zip, null)).hasMessageContaining("damaged");
    }

    @Test
    void theLikeliestEntryIsReadAndNamed() throws IOException {
        assertThat(read(Packed.zip(Map.of("nodes.csv", bytes("x,y\n"), "edges.csv", EDGES)), null))
                .isEqualTo(PATH);
        assertThat(read(Packed.workbook("People", "x|y", "Links", "a|b\nb|c"), null))
                .isEqualTo(PATH);
        assertThat(notes).hasSize(2).allMatch(note -> note.matches(".*Only '(edges.csv|Links)' is read; --entry.*"));
    }

    @Test
    void theUserChoosesAmongEntriesThatAreAsLikely() throws IOException {
        byte[] tar = Packed.tar(Map.of("data/2020.csv", bytes("x,y\n"), "data/2021.csv", EDGES));
        assertThatThrownBy(() -> read(tar, null))
                .hasMessageContainingAll("'data/2020.csv'", "'data/2021.csv'", "--entry");
        assertThat(read(tar, "2021.csv")).isEqualTo(PATH);
        assertThatThrownBy(() -> read(tar, "2022.csv")).hasMessageContaining("holds no '2022.csv'");
        assertThatThrownBy(() -> read(EDGES, "2021.csv")).hasMessageContaining("Leave out --entry");
    }

    @Test
    void aSheetKeepsItsCellsAndTheNumbersOfItsRows() throws IOException {
        assertThat(read(Packed.workbook("S", "#a, \"A\"|1.0E3|0.30000000000000004\n1000|b;c|2"), null))
                .containsExactly(new Edge("#a, \"A\"", "1000", 0.3), new Edge("1000", "b;c", 2.0));
        assertThat(read(Packed.workbook("S", "|a|b|c\na||1\nb|||1\nc"), null)).isEqualTo(PATH);
        assertThatThrownBy(() -> read(Packed.workbook("S", "a|b|1\n\nb|c|x"), null))
                .hasMessageStartingWith("Line 3:");
    }

    @Test
    void layersComeToAnEnd() throws IOException {
        byte[] packed = EDGES;
        for (int layer = 0; layer < 6; layer++) {
            packed = Packed.gzip(packed);
        }
        byte[] deep = packed;
        assertThatThrownBy(() -> read(deep, null)).hasMessageContaining("more than 5 times");
    }

    private List<Edge> read(byte[] bytes, String entry) throws IOException {
        Path file = Files.write(folder.resolve("graph"), bytes);
        return Edge.of(GraphFile.read(file, new ReadOptions(null, null, null, null, null, entry), notes::add));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private static byte[] join(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }
}
