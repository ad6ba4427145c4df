package org.cliqueperc.bench.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cliqueperc.bench.harness.GirvanNewman;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperMethodsTest {
    private static TestGraph clustered(int seed) {
        return TestGraph.clustered(40, 10, 8, new Random(seed));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 20})
    void overlapMatrixEqualsTheOracle(int k) {
        for (int seed = 0; seed < 10; seed++) {
            try (Job job = Runs.job(1)) {
                List<Level> levels = OverlapMatrix.percolate(clustered(seed).build(PairRules.PLAIN, job), k, job);
                assertThat(Runs.members(levels, k)).isEqualTo(new Oracle(clustered(seed)).members(k));
            }
        }
    }

    /** The last graph has several blocks of cliques. */
    @ParameterizedTest
    @CsvSource({"30, 0.2, 3", "40, 0.3, 4", "40, 0.45, 5", "250, 0.17, 4"})
    void intersectionTestsEqualACountOfAllPairs(int vertices, double density, int k) {
        TestGraph graph = TestGraph.random(vertices, density, new Random(1));
        Oracle oracle = new Oracle(graph);
        List<Oracle.Community> communities = oracle.communities(k, clique -> true, face -> true);
        Map<List<Integer>, Integer> communityOf = new HashMap<>();
        for (int id = 0; id < communities.size(); id++) {
            for (List<Integer> clique : communities.get(id).cliques()) {
                communityOf.put(clique, id);
            }
        }
        List<List<Integer>> cliques = oracle.maximalCliques(k);
        int[] ids = cliques.stream()
                .mapToInt(clique -> communityOf.get(clique.subList(0, k)))
                .toArray();
        long pairs = 0;
        for (int b = 0; b < ids.length; b++) {
            for (int a = 0; a < b; a++) {
                pairs += ids[a] != ids[b] && !Collections.disjoint(cliques.get(a), cliques.get(b)) ? 1 : 0;
            }
        }
        try (Job job = Runs.job(2)) {
            IntersectionTests tests =
                    IntersectionTests.count(OrderedGraph.of(graph.build(PairRules.PLAIN, job), k, job), k, job);
            assertThat(tests.successful()).isEqualTo(cliques.size() - communities.size());
            assertThat(tests.failedBound()).isPositive().isEqualTo(pairs);
        }
    }

    @Test
    void samplingIsExactWithAllCliquesAndOtherwiseOnlyLoses() {
        List<List<Integer>> exact = new Oracle(clustered(1)).members(4);
        try (Job job = Runs.job(1)) {
            Graph graph = clustered(1).build(PairRules.PLAIN, job);
            Function<Double, List<List<Integer>>> keeping =
                    share -> Runs.lists(Approximations.bySampling(graph, 4, share, new Random(1), job));

            assertThat(keeping.apply(1.0)).containsExactlyInAnyOrderElementsOf(exact);
            assertThat(keeping.apply(0.5))
                    .anyMatch(found -> !exact.contains(found))
                    .allMatch(found -> exact.stream().anyMatch(community -> community.containsAll(found)));
            assertThat(keeping.apply(0.0)).isEmpty();
        }
    }

    @Test
    void partitionIsBalancedAndKeepsMostEdges() {
        try (Job job = Runs.job(1)) {
            Graph graph = GirvanNewman.STANDARD.generate(1280).graph(job);
            int[] partOf = Approximations.partition(graph, 4, new Random(1));

            assertThat(IntStream.of(partOf)
                            .boxed()
                            .collect(Collectors.groupingBy(part -> part, Collectors.counting()))
                            .values())
                    .hasSize(4)
                    .allMatch(size -> size <= 1.11 * 1280 / 4);
            // Parts drawn at random would keep a quarter.
            assertThat(Approximations.withinParts(graph, partOf, job).edgeCount())
                    .isGreaterThan(graph.edgeCount() * 3 / 4);
        }
    }

    @Test
    void partitioningSplitsACommunityAtTheBorder() {
        try (Job job = Runs.job(1)) {
            Graph graph = new TestGraph().cliqueOn(0, 5).build(PairRules.PLAIN, job);
            Graph cut = Approximations.withinParts(graph, new int[] {0, 1, 0, 1, 0, 1}, job);

            assertThat(Runs.members(
                            Percolation.compute(cut, Request.of(3, 3, Algorithm.AUTO), job)
                                    .levels(),
                            3))
                    .isEqualTo(TestGraph.cover("0 2 4 | 1 3 5"));
        }
    }
}
