package org.cliqueperc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Awkward files in the folder that the property {@code moreFiles} names, with their options and counts. */
@EnabledIfSystemProperty(named = "moreFiles", matches = ".+")
class MoreFilesTest {
    /** For these the table allows a message in place of the counts, and the second test asks for it. */
    private static final Set<String> WITH_A_MESSAGE = Set.of("graphrag-relationships.parquet", "hashtag.csv");

    static Stream<Arguments> counted() throws IOException {
        return Files.readAllLines(fileOf("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(row -> !row[2].isEmpty() && !WITH_A_MESSAGE.contains(row[0]))
                .map(row -> Arguments.of((Object[]) row));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("counted")
    void hasItsCounts(String file, String options, int nodes, int pairs, int communities, int covered) {
        Run run = run(file, options);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err()).containsPattern(": " + nodes + " nodes, " + pairs + " (weighted )?edges?[;, ]");
        assertThat(run.out())
                .containsPattern(communities == 0 ? "(?i)no communit" : "\n +3 +" + communities + " +" + covered + " ");
    }

    /** The remarks in the table's last column, among them the other outcomes that it allows. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            bloom-graph-export.csv           | 0 | Jabba
            apoc-all.csv                     | 0 | Ann
            cypher-header.csv                | 0 | Ann, Bob
            pajek-entities.net               | 0 | (?=.*a b)(?=.*José)(?=.*c "+x")
            twomode-davis.net                | 0 | --project
            correlation_matrix.csv           | 0 | complete.*--intensity
            hashtag.csv                      | 0 | left out 2 comments that look like edges
            Galaskiewicz_CEOs_and_clubs.2sm  | 1 | --project
            two-mode-three-columns.csv       | 1 | --project
            metis-cycle-count.graph          | 1 | METIS's counts
            graphrag-relationships.parquet   | 1 | is Parquet.*read_parquet
            """)
    void withoutOptionsItSaysWhatItShould(String file, int exitCode, String pattern) {
        Run run = run(file, "");
        assertThat(run.err() + run.out()).containsPattern(pattern);
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void aGraphmlOutputKeepsIdsAttributesAndDirection(@TempDir Path folder) throws IOException {
        Path output = folder.resolve("out.graphml");
        assertThat(Run.of(fileOf("attributes.graphml"), "-o", output).exitCode())
                .isZero();
        assertThat(Files.readString(output))
                .contains(
                        "edgedefault=\"directed\"",
                        "<node id=\"5\"",
                        "attr.name=\"club\"",
                        "<data key=\"d3\">x</data>");
    }

    private static Run run(String file, String options) {
        return Run.of(Stream.concat(
                        Stream.of(fileOf(file)),
                        Stream.of(options.split(" ", -1)).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private static Path fileOf(String name) {
        return Path.of(System.getProperty("moreFiles"), name);
    }
}
