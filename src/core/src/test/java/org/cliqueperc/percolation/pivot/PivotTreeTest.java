package org.cliqueperc.percolation.pivot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.CanonicalOrder;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.testing.Effort;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The folded tree against the definition, with all roots folded and with plain ones among them. */
class PivotTreeTest {
    private static final TuningThresholds[] ALL_WAYS = {
        new TuningThresholds(0, 0, 0, true),
        new TuningThresholds(5, 0, 2048, false),
        new TuningThresholds(8, 1, 2048, true)
    };

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", Effort.of(5, 12)));
    }

    static Stream<Arguments> kindsAndSeeds() {
        return Stream.of(StepGraphs.values()).flatMap(kind -> seeds().mapToObj(seed -> Arguments.of(kind, seed)));
    }

    private static List<Level> levels(TestGraph graph, int minK, int maxK, TuningThresholds way, int threads) {
        try (Job job = Runs.job(threads)) {
            OrderedGraph ordered = OrderedGraph.of(graph.build(PairRules.PLAIN, job), minK, job);
            int highest = Math.min(maxK, ordered.degeneracy() + 1);
            return highest < minK
                    ? List.of()
                    : CanonicalOrder.of(
                            new PivotTree(Request.A_DAY, way).percolate(ordered, minK, highest, job), 0, job);
        }
    }

    /** Each k alone and some random ranges: the members must be the expected ones, and the parents too. */
    private static void assertRangesAgree(
            TestGraph graph, List<Level> expected, Random random, TuningThresholds... ways) {
        int top = 1 + expected.size();
        for (TuningThresholds way : ways) {
            assertThat(Runs.rows(levels(graph, 2, Request.EVERY_K, way, 2))).isEqualTo(Runs.rows(expected));
            for (int k = 2; k <= top + 1; k++) {
                assertThat(Runs.members(levels(graph, k, k, way, 1), k))
                        .as("k=%d, %s", k, way)
                        .isEqualTo(Runs.members(expected, k));
            }
            for (int trial = 0; trial < 3; trial++) {
                int minK = 2 + random.nextInt(top - 1);
                int maxK = minK + random.nextInt(top - minK + 1);
                List<Level> found = levels(graph, minK, maxK, way, 1 + trial % 2);
                assertThat(Runs.members(found, minK)).isEqualTo(Runs.members(expected, minK));
                assertThat(Runs.rows(found.subList(1, found.size())))
                        .as("k=%d to %d, %s", minK, maxK, way)
                        .isEqualTo(Runs.rows(expected.subList(minK - 1, maxK - 1)));
            }
        }
    }

    /** Algorithm 2 supplies ids and parents, which {@code OracleTest} checks; the oracle confirms all members here. */
    private static List<Level> confirmedByOracle(TestGraph graph) {
        List<Level> levels = Runs.levels(graph, 2, Request.EVERY_K, Algorithm.BLOOM_TREE, 1);
        Oracle oracle = new Oracle(graph);
        for (int k = 2; k <= levels.size() + 2; k++) {
            assertThat(Runs.members(levels, k)).as("k=%d", k).isEqualTo(oracle.members(k));
        }
        return levels;
    }

    @ParameterizedTest
    @MethodSource("kindsAndSeeds")
    void everyKAndRandomRangesEqualTheDefinition(StepGraphs kind, int seed) {
        Random random = new Random(31L * seed + kind.name().hashCode());
        TestGraph graph = kind.generate(random);
        assertRangesAgree(graph, confirmedByOracle(graph), random, ALL_WAYS);
    }

    @Slow
    @Test
    void rootsBeyondFourWordsEqualTheDefinition() {
        wideRootsEqualTheDefinition(310, 256);
    }

    /** Beyond one word, and beyond two. */
    @ParameterizedTest
    @CsvSource({"85, 64", "160, 128"})
    void wideRootsEqualTheDefinition(int side, int width) {
        Random random = new Random(side);
        TestGraph graph = TestGraph.wide(side, random);
        try (Job job = Runs.job(1)) {
            assertThat(OrderedGraph.of(graph.build(PairRules.PLAIN, job), 3, job)
                            .degeneracy())
                    .isGreaterThan(width);
        }
        assertRangesAgree(graph, confirmedByOracle(graph), random, new TuningThresholds(16, 4, 2048, true));
    }

    /** Too dense for the oracle, but only such graphs have deep trees and many capped fragments. */
    @ParameterizedTest
    @MethodSource("seeds")
    void denseGraphsEqualAlgorithm2(int seed) {
        Random random = new Random(seed);
        TestGraph graph = TestGraph.clustered(100 + random.nextInt(300), 5 + random.nextInt(25), 30, random);
        assertRangesAgree(graph, Runs.levels(graph, 2, Request.EVERY_K, Algorithm.BLOOM_TREE, 1), random, ALL_WAYS);
    }
}
