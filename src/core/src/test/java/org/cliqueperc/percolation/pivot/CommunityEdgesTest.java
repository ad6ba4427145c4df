package org.cliqueperc.percolation.pivot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.DetailedLevel;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.cliqueperc.testing.Effort;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CommunityEdgesTest {
    private static final PairRules WEIGHTED_AND_DIRECTED = new PairRules(
            PairRules.Direction.DIRECTED,
            PairRules.Aggregation.MAX,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            true);

    static Stream<Arguments> kindsAndSeeds() {
        return Stream.of(StepGraphs.values())
                .flatMap(kind -> Effort.seeds(1, 4).mapToObj(seed -> Arguments.of(kind, seed)));
    }

    private static DetailedLevel edges(TestGraph graph, Request request) {
        try (Job job = Runs.job(2)) {
            return Percolation.edges(graph.build(WEIGHTED_AND_DIRECTED, job), request, job);
        }
    }

    private static void assertEqual(DetailedLevel found, List<Oracle.Community> expected) {
        assertThat(Runs.lists(found.level().communities())).isEqualTo(Oracle.members(expected));
        assertThat(Runs.lists(found.details()))
                .isEqualTo(expected.stream()
                        .sorted(Comparator.comparing(Oracle.Community::members, Oracle.ROW_ORDER))
                        .map(Oracle.Community::edgeEnds)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("kindsAndSeeds")
    void edgesEqualTheDefinition(StepGraphs kind, int seed) {
        TestGraph graph = kind.generate(new Random(seed));
        Oracle oracle = new Oracle(graph);
        for (int k = 2; k <= 7; k++) {
            List<Oracle.Community> expected = oracle.communities(k, clique -> true, face -> true);
            assertEqual(edges(graph, Request.of(k, k, Algorithm.AUTO)), expected);
            if (k > 2 && !expected.isEmpty()) {
                try (Job job = Runs.job(2)) {
                    OrderedGraph ordered = OrderedGraph.of(graph.build(PairRules.PLAIN, job), k, job);
                    PivotTree allFolded = new PivotTree(Request.A_DAY, new TuningThresholds(0, 0, 0, true));
                    assertEqual(allFolded.edges(ordered, k, job).canonical(0, job), expected);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.cliqueperc.percolation.pivot.PivotTreeTest#seeds")
    void edgesOfJudgedCliquesEqualTheDefinition(int seed) {
        TestGraph graph = TestGraph.clustered(40, 8, 10, new Random(seed));
        Oracle oracle = new Oracle(graph);
        int k = 2 + seed % 3;
        boolean cfinder = seed % 2 == 0;
        boolean directed = seed % 4 == 1;
        assertEqual(
                edges(graph, new Request(k, k, Algorithm.AUTO, new CliqueRules(directed, List.of(0.5), cfinder), 0)),
                oracle.communities(
                        k,
                        clique -> oracle.isMoreIntense(clique, 0.5) && (!directed || oracle.isDirected(clique)),
                        face -> !cfinder || oracle.isMoreIntense(face, 0.5)));
    }

    @Test
    void trillionsOfCliquesAreNotListed() {
        assertThat(edges(TestGraph.moonMoser(30), Request.of(20, 20, Algorithm.AUTO))
                        .details()
                        .size(0))
                .isEqualTo(90 * 87);
    }
}
