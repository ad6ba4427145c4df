package org.cliqueperc.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.graph.PairRules.Aggregation;
import org.cliqueperc.graph.PairRules.Direction;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.cliqueperc.testing.Effort;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.Oracle.Community;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every algorithm against the definition, on seeded random graphs. */
class OracleTest {
    private static final PairRules WEIGHTED_AND_DIRECTED = new PairRules(
            Direction.DIRECTED, Aggregation.MAX, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

    static IntStream seeds() {
        return Effort.seeds(10, 60);
    }

    private static TestGraph graph(int seed) {
        Random random = new Random(seed);
        return seed % 3 == 0
                ? TestGraph.random(8 + random.nextInt(14), 0.2 + 0.6 * random.nextDouble(), random)
                : TestGraph.clustered(30 + random.nextInt(50), 4 + random.nextInt(10), 14, random);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyKAndEveryRangeEqualsTheDefinition(int seed) {
        assertAllAlgorithmsAgreeWithOracle(graph(seed), 2);
    }

    @Slow
    @ParameterizedTest
    @CsvSource({"1, 85, 64", "2, 160, 128"})
    void wideNeighbourhoodsEqualTheDefinition(int seed, int side, int width) {
        TestGraph graph = TestGraph.wide(side, new Random(seed));
        try (Job job = Runs.job(1)) {
            assertThat(OrderedGraph.of(graph.build(PairRules.PLAIN, job), 3, job)
                            .degeneracy())
                    .isGreaterThan(width);
        }
        assertAllAlgorithmsAgreeWithOracle(graph, 3);
    }

    private static void assertAllAlgorithmsAgreeWithOracle(TestGraph graph, int lowestK) {
        List<Level> all = Runs.levels(graph, lowestK, Request.EVERY_K, Algorithm.PIVOT_TREE, 1);
        assertLevelsAndParents(all, new Oracle(graph), lowestK, clique -> true);
        for (Algorithm algorithm : Algorithm.values()) {
            for (int concurrency : new int[] {1, 4}) {
                assertThat(Runs.rows(Runs.levels(graph, lowestK, Request.EVERY_K, algorithm, concurrency)))
                        .as("%s on %d threads", algorithm, concurrency)
                        .isEqualTo(Runs.rows(all));
            }
            for (int k = lowestK; k <= lowestK + all.size(); k++) {
                assertThat(Runs.communities(graph, k, algorithm))
                        .as("%s, k=%d", algorithm, k)
                        .isEqualTo(Runs.members(all, k));
            }
        }
        for (int count = 2; count < all.size(); count++) {
            assertThat(Runs.rows(Runs.levels(graph, lowestK, lowestK + count - 1, Algorithm.PIVOT_TREE, 2)))
                    .as("the lowest %d levels", count)
                    .isEqualTo(Runs.rows(all.subList(0, count)));
        }
    }

    private static void assertLevelsAndParents(
            List<Level> levels, Oracle oracle, int lowestK, Predicate<List<Integer>> counts) {
        List<Community> below = List.of();
        for (int k = lowestK; k <= lowestK + levels.size(); k++) {
            List<Community> expected = oracle.communities(k, counts, face -> true);
            List<List<Integer>> actual = Runs.members(levels, k);
            assertThat(actual).as("k=%d", k).isEqualTo(Oracle.members(expected));
            for (Community community : expected) {
                List<Integer> face =
                        Oracle.faces(community.cliques().iterator().next()).get(0);
                int parent = levels.get(k - lowestK).parent(actual.indexOf(community.members()));
                assertThat(below.stream()
                                .filter(c -> c.cliques().contains(face))
                                .map(Community::members))
                        .isEqualTo(
                                k == lowestK
                                        ? List.of()
                                        : List.of(Runs.members(levels, k - 1).get(parent)));
            }
            below = expected;
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void directedCliquesEqualTheDefinition(int seed) {
        TestGraph graph = graph(seed);
        Oracle oracle = new Oracle(graph);
        Request request = new Request(2, Request.EVERY_K, Algorithm.AUTO, new CliqueRules(true, List.of(), false), 0);
        assertLevelsAndParents(
                Runs.percolate(graph, WEIGHTED_AND_DIRECTED, request, 2).levels(), oracle, 2, oracle::isDirected);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void intensitiesEqualTheDefinitionAloneAndInASweep(int seed) {
        TestGraph graph = graph(seed);
        Oracle oracle = new Oracle(graph);
        int k = 2 + seed % 4;
        boolean directed = seed % 5 == 0;
        List<Double> thresholds = List.of(0.0, 0.3, 0.5, 0.6, 0.7, 0.9, 1.0);
        for (boolean cfinder : new boolean[] {false, true}) {
            List<List<List<Integer>>> expected = new ArrayList<>();
            for (double threshold : thresholds) {
                expected.add(Oracle.members(oracle.communities(
                        k,
                        clique -> oracle.isMoreIntense(clique, threshold) && (!directed || oracle.isDirected(clique)),
                        face -> !cfinder || oracle.isMoreIntense(face, threshold))));
                Request one =
                        new Request(k, k, Algorithm.AUTO, new CliqueRules(directed, List.of(threshold), cfinder), 0);
                assertThat(Runs.members(
                                Runs.percolate(graph, WEIGHTED_AND_DIRECTED, one, 2)
                                        .levels(),
                                k))
                        .as("intensity %s, CFinder %s", threshold, cfinder)
                        .isEqualTo(expected.get(expected.size() - 1));
            }
            try (Job job = Runs.job(1)) {
                Request sweep = new Request(k, k, Algorithm.AUTO, new CliqueRules(directed, thresholds, cfinder), 0);
                assertThat(Percolation.sweep(graph.build(WEIGHTED_AND_DIRECTED, job), sweep, job))
                        .map(level -> Runs.lists(level.communities()))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void autoHandsOverOnlyWhenMaximalCliquesAreMany() {
        Request k4 = Request.of(4, 4, Algorithm.AUTO);
        assertThat(Runs.percolate(TestGraph.karate(), PairRules.PLAIN, k4, 2).algorithm())
                .isEqualTo(Algorithm.BLOOM_TREE);
        assertThat(Runs.percolate(TestGraph.moonMoser(30), PairRules.PLAIN, k4, 2)
                        .algorithm())
                .isEqualTo(Algorithm.PIVOT_TREE);
        assertThat(Runs.percolate(TestGraph.moonMoser(10), PairRules.PLAIN, k4, 2)
                        .algorithm())
                .isEqualTo(Algorithm.PIVOT_TREE);
    }
}
