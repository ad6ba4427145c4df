package org.cliqueperc.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cliqueperc.cli.read.file.GraphFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of several blocks, in which the ends of blocks fall within rows, quotes, line ends and letters. */
class LongFilesTest {
    private static final int ROWS = 70_000;

    @ParameterizedTest
    @CsvSource({"UTF-8, CRLF, ','", "UTF-16LE, CR, ;"})
    void readsBackWhatALibraryOfCsvHasWritten(Charset charset, String lineEnd, char separator) throws IOException {
        Random random = new Random(1);
        List<Edge> edges = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setRecordSeparator(lineEnd.replace("CR", "\r").replace("LF", "\n"))
                .get();
        try (CSVPrinter printer = new CSVPrinter(text, format)) {
            printer.printRecord("source", "text", "target", "weight");
            for (int row = 0; row < ROWS / 2; row++) {
                Edge edge = new Edge(
                        "a" + word(random, "é𝒜\",; #") + "z",
                        Integer.toString(random.nextInt(1 << random.nextInt(30))),
                        1.0 + random.nextInt(3));
                printer.printRecord(edge.source(), word(random, "\n\n#%\",;\t"), edge.target(), edge.weight());
                edges.add(edge);
            }
        }
        assertThat(Edge.of(read(text.toString().getBytes(charset))).equals(edges))
                .isTrue();
    }

    @Test
    void anErrorFarDownHasItsLine() {
        String start = "1000 2000\r\n".repeat(ROWS);
        assertThatThrownBy(() -> read((start + "3\n").getBytes(UTF_8))).hasMessageStartingWith("Line 70001: column 2");
        assertThatThrownBy(() -> read((start + "é 3\n").getBytes(ISO_8859_1)))
                .hasMessageStartingWith("Line 70001: the text is not UTF-8");
    }

    @Test
    void guessesThatNeedTheWholeFileGetIt() throws IOException {
        Network network = read(
                Packed.gzip(("3 " + (ROWS + 1) + "\n" + "1000 2000\n".repeat(ROWS) + "3000 2000\n").getBytes(UTF_8)));
        assertThat(network.leftOut()).containsExactly("the counts on line 1");
        assertThat(read(("1000;2000;1,500\n".repeat(ROWS) + "2000.0;3;0,5\n").getBytes(UTF_8)))
                .satisfies(read -> assertThat(read.names()).containsExactly("1000", "2000", "3"))
                .satisfies(read -> assertThat(read.weight(0)).isEqualTo(1.5));
    }

    @Test
    void aLineMayBeLongerThanABlock() {
        String name = "x".repeat(1 << 20);
        assertThat(read(("a,b\nb," + name + "\nb,c").getBytes(UTF_8)).names()).containsExactly("a", "b", name, "c");
    }

    private static Network read(byte[] bytes) {
        return GraphFile.read(new ByteArrayInputStream(bytes), ReadOptions.NONE, note -> {});
    }

    private static String word(Random random, String letters) {
        int[] choices = letters.codePoints().toArray();
        int[] word = random.ints(random.nextInt(9), 0, choices.length)
                .map(i -> choices[i])
                .toArray();
        return new String(word, 0, word.length);
    }
}
