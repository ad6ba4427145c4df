package org.cliqueperc.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.testing.RealGraphs;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkTest {
    @TempDir
    Path folder;

    /** Two 4-cliques that share the nodes 9 and 10, whose order as numbers is not their order as text. */
    @BeforeEach
    void writeGraph() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("twins.edges.gz")))) {
            out.write("""
                    # a comment
                    1 2
                    1 9
                    1 10
                    2 9
                    2 10
                    9 10
                    9\t20
                    9 30
                    10 20
                    10 30
                    20 30
                    30 20
                    30 30
                    """.getBytes(UTF_8));
        }
    }

    private String run(String arguments) {
        List<String> all = new ArrayList<>(List.of(
                folder.toString(),
                "--cap",
                "1",
                "--output",
                folder.resolve("out").toString()));
        all.addAll(List.of(arguments.split(" ", -1)));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Benchmark.run(all, new PrintStream(printed, true, UTF_8));
        return printed.toString(UTF_8);
    }

    private void expect(String rows) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("expected")).resolve("twins.tsv"), "k\tdigest\n" + rows);
    }

    @Test
    void printsAndSavesTablesAndSkipsWhatIsAbsent() throws IOException {
        String printed = run("every-k high-k auto estimate --k 3,4 --cap 20");

        assertThat(printed)
                .contains("| twins | 6 | 11 | 4 | 3 |")
                .contains("Skipped, as absent or not chosen: facebook_combined.")
                .contains(" of 2 cases at k in [3, 4]")
                .doesNotContain("(?) |");
        assertThat(Files.readString(folder.resolve("out/every-k.md")))
                .contains("cores", "| twins | 6 | 11 | 4 | 3 |")
                .doesNotContain("auto");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void timesAnOutsideBaseline() throws IOException {
        Path program =
                Files.writeString(folder.resolve("baseline"), "#!/bin/sh\ntest -f \"$1\" && echo seconds=2.5 >&2\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        assertThat(run("every-k --repeats 2 --baseline " + program)).contains("| Baseline |", "| 2.5 s |");

        Files.writeString(program, "#!/bin/sh\necho done >&2\n");
        assertThatThrownBy(() -> run("every-k --baseline " + program)).hasMessageContaining("print seconds=N");
    }

    @Slow
    @Test
    void measuresTheProceduresOnAnyGraph() {
        assertThat(run("neo4j rewrite --repeats 1 --cap 10"))
                .contains(
                        "### twins in Neo4j",
                        "| In the largest community |",
                        "| Loading 13 relationships |",
                        "| Writing 8 memberships |",
                        "| Again, unchanged |");
    }

    @Test
    void scoresAgainstKnownGroups() throws IOException {
        assertThat(run("truth")).contains("no graph has a file NAME.groups.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("twins.groups.gz")))) {
            out.write("1 2 9 10\n9 10 20 30\n".getBytes(UTF_8));
        }
        // All six nodes against either group: 2 * 4 / (6 + 4). The level k = 4 is the truth.
        assertThat(run("truth")).containsPattern("twins \\| 1 \\| 6 \\| 0.800 \\|.* 1.000 \\|\\R");
    }

    @Test
    void acceptsTheRightDigests() throws IOException {
        expect("3\t" + RealGraphs.digest(TestGraph.cover("1 2 9 10 20 30")) + "\n4\t"
                + RealGraphs.digest(TestGraph.cover("1 2 9 10 | 9 10 20 30")) + "\n");

        assertThat(run("every-k")).contains("| twins | 6 | 11 | 4 | 3 |");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void failsAtAWrongOrMissingLevel(int k) throws IOException {
        expect(k + "\t0123456789abcdef\n");

        assertThatThrownBy(() -> run("every-k"))
                .isInstanceOf(BenchmarkException.class)
                .hasMessageContaining("twins at k=" + k)
                .hasMessageContaining("expected 0123456789abcdef");
    }

    @Test
    void failsAtACountThatIsNotThePublishedOne() throws IOException {
        Files.move(folder.resolve("twins.edges.gz"), folder.resolve("Reed98.edges.gz"));

        assertThatThrownBy(() -> run("paper"))
                .hasMessageContaining("maximal cliques of Reed98: expected 33991, found 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            everyk | No suite 'everyk'. Choose from [every-k,
            --graphs twin | Choose from [twins]
            --repeats 0 | --repeats takes whole numbers from 1, not '0'
            --k 3,x | --k takes whole numbers from 2, not 'x'
            ranges --earlier none.jar | No file none.jar
            --cap | --cap needs a value
            --fast | No option --fast. Usage:
            """)
    void explainsBadArguments(String arguments, String message) {
        assertThatThrownBy(() -> run(arguments))
                .isInstanceOf(BenchmarkException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesTheLineOfABadFile() throws IOException {
        Files.writeString(folder.resolve("broken.edges"), "1 2\n3\n");

        assertThatThrownBy(() -> run("every-k"))
                .isInstanceOf(BenchmarkException.class)
                .hasMessageContaining("Line 2")
                .hasMessageContaining("broken.edges");
    }
}
