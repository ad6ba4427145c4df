package org.cliqueperc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.cli.Run.SAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.cliqueperc.cli.read.file.GraphFormats;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class MainTest {
    private static final Path MANUAL = Path.of("docs/command-line.md");

    @TempDir
    Path folder;

    @Test
    void printsWhatItsPageShows() throws IOException {
        Run run = Run.of(SAMPLE);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("0.392  recommended", "5 communities at k = 5");
        assertThat(Files.readAllLines(MANUAL))
                .containsSequence((run.err() + run.out()).lines().toList());
    }

    @Test
    void theSampleIsTheDemos() throws IOException {
        List<String> demos = Pattern.compile("\\['(\\w+)', '(\\w+)', (\\d+)]")
                .matcher(Files.readString(Path.of("cypher-examples/01-load-sample.cypher")))
                .results()
                .map(edge -> edge.group(1) + "," + edge.group(2) + "," + edge.group(3))
                .toList();
        assertThat(Files.readAllLines(Path.of(SAMPLE)).stream().skip(2))
                .hasSize(254)
                .isEqualTo(demos);
    }

    @Test
    void takesTheDemosOptions() {
        assertThat(Run.of("--edges", SAMPLE, "-k", 4, "--min-weight", 5, "--all")
                        .out())
                .startsWith("1 community at k = 4")
                .contains("#0 (9 members)");
        assertThat(Run.of(SAMPLE, "--max-k", 4).out()).contains("\n  4  ").doesNotContain("\n  5  ");
    }

    @Test
    void noCommunityIsNoFailure() throws IOException {
        Path path = Files.writeString(folder.resolve("path"), "a b\nb c\n");
        Run run = Run.of(path, "-o", folder.resolve("x.csv"), "-o", folder.resolve("x.html"));
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).startsWith("No communities: no 3 nodes");
        assertThat(Run.of(SAMPLE, "-k", 11).out()).contains("no 11 nodes", "Try a lower -k");
        assertThat(Files.readAllLines(folder.resolve("x.csv"))).hasSize(4).contains("b,3,,false,");
    }

    @Slow
    @Test
    void aHopelessJobNamesTheOptionThatHelps() throws IOException {
        Path path = Files.write(
                folder.resolve("dense"),
                TestGraph.random(300, 0.9, new Random(1)).edges().stream()
                        .map(edge -> edge.source() + " " + edge.target())
                        .toList());
        Run run = Run.of(path);
        assertThat(run.exitCode()).isEqualTo(Main.TOO_LARGE);
        assertThat(run.err())
                .hasLineCount(2)
                .containsPattern("--max-k \\d+ works")
                .doesNotContain("-Xmx");
    }

    @Test
    void showsProgressOnlyOnATerminal() {
        assertThat(Run.on(true, SAMPLE).err()).contains("\rreading les-miserables.csv", "%");
        assertThat(Run.of(SAMPLE).err()).hasLineCount(1).startsWith("Read an edge list: 77 nodes, 254 weighted edges");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 | --all                    | Name one graph file
            2 | SAMPLE --edges SAMPLE    | Name one graph file
            2 | SAMPLE -k 1              | 2 or more
            2 | SAMPLE -k 4 --max-k 3    | --max-k is below -k
            2 | SAMPLE --serve           | See --help
            2 | SAMPLE --format png      | Give one of edges, matrix
            2 | SAMPLE --columns 1       | two or three
            2 | SAMPLE -o x.png          | .svg or .html
            2 | SAMPLE -o -              | Add --to
            2 | SAMPLE -o x.csv --to txt | Add -o -
            2 | SAMPLE --to png          | --to
            2 | SAMPLE --best -k 3       | Leave out -k
            2 | SAMPLE --max-size 9      | Add --best
            2 | SAMPLE --best --max-size 1 | 2 or more
            2 | SAMPLE --intensity 2     | Give -k
            2 | SAMPLE -k 3 --intensity -1 | 0 or more
            2 | SAMPLE -k 3 --intensity NaN | 0 or more
            2 | SAMPLE -k 3 --intensity 1:2 | FROM:TO:STEP
            2 | SAMPLE -k 3 --intensity 1:2:0 | STEP above 0
            2 | SAMPLE -k 3 --intensity 0:1:1e-9 | a larger STEP
            2 | SAMPLE --intensity-variant cfinder | needs an --intensity
            2 | SAMPLE --min-weight 3 --max-weight 2 | is below --min-weight
            2 | SAMPLE --project first --direction mutual | have no direction
            2 | SAMPLE --max-via-degree 5 | needs --project or --via
            2 | SAMPLE --write circles   | apply to a database
            1 | SAMPLE --truth missing   | --truth: There is no file
            1 | missing.csv              | There is no file
            1 | docs                     | is a folder
            1 | SAMPLE --format gml      | whole GML
            1 | SAMPLE -o missing/x.csv  | There is no folder
            """)
    void failsInOneLineWithAnHonestCode(int exitCode, String arguments, String message) {
        Run run = Run.of((Object[]) arguments.replace("SAMPLE", SAMPLE).split(" ", -1));
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void hasEveryOptionAndFormatInItsHelpAndOnItsPages() throws IOException {
        String pages = Files.readString(MANUAL) + Files.readString(Path.of("docs/without-plugin.md"));
        String help = Run.of("--help").out().replace("[no-]", "");
        for (OptionSpec option :
                new CommandLine(new CommandOptions()).getCommandSpec().options()) {
            assertThat(pages).contains("`" + option.longestName());
            assertThat(help).contains(option.longestName());
        }
        for (String format : GraphFormats.choices()) {
            assertThat(Files.readString(Path.of("docs/files.md"))).contains("`" + format + "`");
            assertThat(help).contains(format);
        }
    }
}
