package org.cliqueperc.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.cli.Run.SAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.CliquePercolation;
import org.cliqueperc.CliquePercolationBuilder;
import org.cliqueperc.Community;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that decide the communities, and the advice that comes with them. */
class MethodOptionsTest {
    /** The example of the vignette of R's CliquePercolation, which also publishes its communities. */
    static final String VIGNETTE =
            "a b .1,a c .3,a d .3,b c .2,b d .2,d e .1,d f .1,d g .1,e f .1,e g .1,f g .1,g h -.2";

    @TempDir
    Path folder;

    /** Commas stand for the ends of lines. */
    private static Run run(String edges, String options) {
        String rows = edges.replace("VIGNETTE", VIGNETTE).replace(',', '\n');
        return Run.piping(rows, "--format edges --no-header " + options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VIGNETTE                              | --intensity 0.09                             | abcd defg
            VIGNETTE                              | --intensity 0.1                              | abcd
            VIGNETTE                              | --intensity 0.17 --intensity-variant cfinder | abc abd
            VIGNETTE                              | --max-weight 0.1                             | defg
            a b 9,b c 9,a c 9,c d -9,d e -9,c e -9 | --min-weight 3                              | abc
            a b 9,b c 9,a c 9,c d -9,d e -9,c e -9 | --min-weight 3 --abs                        | abc cde
            a b 2,b a -2,b c 2,a c 2              | --min-weight 1                               | abc
            a b 2,b a -2,b c 2,a c 2              | --min-weight 1 --aggregation min             | ''
            a b 1,b a 1,b c 2,a c 2               | --min-weight 2 --aggregation SUM             | abc
            a b,b c,a c,b a,c b,a c,c d,d e,c e   | --min-weight 2 --aggregation count           | abc
            a b,a c,b c,d e,e f,f d               | --direction directed                         | abc
            a b,b a,a c,c a,b c,c b,c d,d e,c e   | --direction mutual                           | abc
            a x,b x,c x,a y,b y,c y,c z,d z,e z   | --project first                              | abc cde
            a x,b x,c x,a y,b y,c y,c z,d z,e z   | --project first --min-weight 2               | abc
            a x,b x,c x,a y,b y,c y,c z,d z,e z   | --project second                             | xyz
            a x,b x,c x,d x,d y,e y,f y           | --project first --max-via-degree 3           | def
            """)
    void eachOptionGivesItsKnownAnswer(String edges, String options, String communities) {
        Run run = run(edges, options + " -k 3 --to txt");
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out().replace("\t", "").lines().collect(joining(" "))).isEqualTo(communities);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b 1,b a 1,b c 2,a c 3 | --max-weight 2      | 2 weighted edges; left out 1 repeated or reversed edge, 1 edge above
            a b,b a,b c             | --direction mutual  | after merging 1 repeated or reversed edge; left out 1 edge not linked both
            a b,b c,a c             | --intensity 1 -k 3  | --intensity needs weights
            a x,b x,a y,b y         | --all               | --project first or --project second
            a b 1,a c 1,a d 1,b c 1,b d 1,c d -2 | --all  | is complete, so its nodes form one community. It needs a bound such as --min-weight with --abs, or an --intensity
            """)
    void saysWhatBecameOfTheEdges(String edges, String options, String message) {
        assertThat(run(edges, options).err()).contains(message);
    }

    @Test
    void adviceOnAGraphStopsOnceItIsTaken() {
        String complete = "a b 1,a c 1,a d 1,b c 1,b d 1,c d 2";
        assertThat(run(complete, "-k 3 --intensity 1").err()).hasLineCount(1);
        assertThat(run(complete, "--min-weight 2").err()).hasLineCount(1);
        assertThat(run(complete, "--min-weight 2").out()).contains("Edges below --min-weight were left out");
        assertThat(run("a x,b x,a y,b y", "--all").out()).doesNotContain("lower -k");
        assertThat(run("a x,b x,a y,b y", "-k 2").err()).hasLineCount(1);
    }

    @Test
    void aSweepHasARowForEachStepAndReportsTheRecommendedOne() {
        assertThat(Intensities.parse("0.1:0.35:0.1")).containsExactly(0.1, 0.2, 0.3);
        assertThat(Intensities.parse("0.4:0.1:0.15")).containsExactly(0.1, 0.25, 0.4);

        Run sweep = Run.of(SAMPLE, "-k", 4, "--intensity", "2:8:2", "-o", folder.resolve("x.html"));
        assertThat(sweep.exitCode()).as(sweep.err()).isZero();
        assertThat(sweep.out())
                .containsPattern("4 +2 +4 +48 .* recommended\\R +4 +4 +5 +31 ")
                .contains("The intensity 2 is recommended because", "a giant community has just formed", "next higher")
                .endsWith(Run.of(SAMPLE, "-k", 4, "--intensity", 2).out());
    }

    @Test
    void theBestCommunitiesAreThoseOfTheLibrary() throws IOException {
        CliquePercolationBuilder<String> builder = CliquePercolation.builder();
        Files.readAllLines(Path.of(SAMPLE)).stream()
                .skip(2)
                .map(line -> line.split(",", -1))
                .forEach(edge -> builder.edge(edge[0], edge[1]));
        List<Community<String>> best = builder.build().everyK().best(12);
        assertThat(best).hasSizeGreaterThan(2);
        assertThat(Run.of(SAMPLE, "--best", "--max-size", 12, "--to", "txt")
                        .out()
                        .lines())
                .isEqualTo(best.stream()
                        .map(community -> String.join("\t", community.members()))
                        .toList());

        Community<String> first = best.get(0);
        assertThat(Run.of(SAMPLE, "--best", "--max-size", 12).out())
                .containsPattern("\nbest +" + best.size() + " ")
                .contains("#0 (" + first.members().size() + " members, k = " + first.k() + ")");
        assertThat(Run.of(SAMPLE, "--best", "--max-size", 12, "--to", "csv").out())
                .contains("\n" + first.members().iterator().next() + "," + first.k() + ",0,", "\nNapoleon,,,false,\n");
        assertThat(Run.of(SAMPLE, "--best", "--max-size", 12, "--to", "json").out())
                .contains("\"best\":[{\"id\":0,\"k\":" + first.k() + ",\"score\":"
                        + first.score().orElseThrow())
                .doesNotContain("levels");
        assertThat(Run.of(SAMPLE, "--best", "--max-size", 2).out()).contains("Raise --max-size");
    }

    /** A strip of triangles is one giant at k = 3, and the two K4 at its ends are all of k = 4. */
    @ParameterizedTest
    @CsvSource({"30, k = 4 is recommended, only 8 of the 30 nodes", "90, k = 4 is recommended, highest modularity"})
    void saysWhichRuleChoseAndPointsToTheBestCommunities(int nodes, String choice, String reason) {
        String strip = IntStream.range(2, nodes)
                .mapToObj(node -> node + " " + (node - 1) + "," + node + " " + (node - 2))
                .collect(joining(",", "0 1,0 3," + (nodes - 1) + " " + (nodes - 4) + ",", ""));
        assertThat(run(strip, "--all").out()).contains(choice, reason, "add --best");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b c d;d e f g                                    | 1.000  1.000 | one a line
            node,group;a,x;b,x;c,x;d,x;d,y;e,y;f,y;g,y          | 1.000  1.000 | 2 known groups of 7 nodes, as rows
            a,x;b,x;c,x;d,x;h,                                 | 0.813  0.500 | 1 known group of 4 nodes
            a b c d;d e f stranger                             | 0.875  0.594 | The graph lacks 1
            """)
    void knownGroupsAddTheirScores(String groups, String scores, String note) throws IOException {
        Path truth = Files.writeString(folder.resolve("truth"), groups.replace(';', '\n'));
        Run run = run(VIGNETTE, "-k 3 --truth " + truth);
        assertThat(run.err()).contains(note);
        assertThat(run.out()).contains("F1    NMI", scores);
    }

    @Test
    void anOutputServesAsKnownGroupsAndIsNeverReplacedByOne() {
        for (Path truth : List.of(folder.resolve("x.csv"), folder.resolve("x.txt"))) {
            Run.of(SAMPLE, "-k", 6, "-o", truth);
            // The function cliqueperc.nmi gives 0.734 for these two levels.
            assertThat(Run.of(SAMPLE, "--truth", truth).out())
                    .containsPattern("\n +5 .* 0.734  recommended\\R +6 .* 1.000  1.000");
            assertThat(Run.of(SAMPLE, "--truth", truth, "-o", truth).err()).contains("would replace the input");
            assertThat(run(VIGNETTE, "--truth " + truth).err()).contains("names no node of the graph");
        }
    }
}
