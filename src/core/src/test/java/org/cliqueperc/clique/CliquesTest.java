package org.cliqueperc.clique;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.bloom.BloomTree;
import org.cliqueperc.percolation.index.VertexIndex;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CliquesTest {
    @AutoClose
    private final Job job = Runs.job(4);

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    private static TestGraph graph(int seed) {
        return TestGraph.random(12 + seed, 0.2 + seed % 4 * 0.11, new Random(seed));
    }

    private OrderedGraph ordered(int seed, int minSize) {
        return OrderedGraph.of(graph(seed).build(PairRules.PLAIN, job), minSize, job);
    }

    private static List<Integer> originals(OrderedGraph graph, IntLists cliques, int clique) {
        return Arrays.stream(cliques.toArray(clique))
                .map(graph::original)
                .sorted()
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void maximalCliquesAreTheSameAtOnceAndOneByOne(int seed) {
        int minSize = 1 + seed % 5;
        OrderedGraph graph = ordered(seed, minSize);
        IntLists all = MaximalCliques.all(graph, minSize, job);
        assertThat(IntStream.range(0, all.count()).mapToObj(clique -> originals(graph, all, clique)))
                .containsExactlyInAnyOrderElementsOf(new Oracle(graph(seed)).maximalCliques(minSize));

        IntLists oneByOne = new IntLists(job.memory());
        MaximalCliques cursor = new MaximalCliques(graph, minSize, job);
        for (int i = 0; i <= all.count(); i++) {
            assertThat(cursor.addNextTo(oneByOne)).isEqualTo(i < all.count());
        }
        assertThat(Runs.lists(oneByOne)).isEqualTo(Runs.lists(all));
        assertThat(MaximalCliques.atMost(all.count(), graph, minSize, job)).isPresent();
        assertThat(MaximalCliques.atMost(all.count() - 1, graph, minSize, job)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void countsEqualTheDefinition(int seed) {
        int minSize = 1 + seed % 5;
        Oracle oracle = new Oracle(graph(seed));
        List<CliqueCounts> expected = new ArrayList<>();
        for (int size = minSize; !oracle.cliques(size).isEmpty(); size++) {
            int maximal = oracle.maximalCliques(size).size()
                    - oracle.maximalCliques(size + 1).size();
            expected.add(new CliqueCounts(size, maximal, oracle.cliques(size).size()));
        }
        assertThat(CliqueCounts.of(ordered(seed, minSize), minSize, job)).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cliqueGraphAndItsForestEqualTheDefinition(int seed) {
        int k = 2 + seed % 3;
        Oracle oracle = new Oracle(graph(seed));
        List<List<Integer>> cliques = oracle.maximalCliques(k);
        List<Set<List<Integer>>> expected = new ArrayList<>();
        for (int b = 0; b < cliques.size(); b++) {
            for (List<Integer> other : cliques.subList(0, b)) {
                if (cliques.get(b).stream().filter(other::contains).count() >= k - 1) {
                    expected.add(Set.of(other, cliques.get(b)));
                }
            }
        }
        OrderedGraph graph = ordered(seed, k);
        for (CliqueIndex.Factory indexes : List.<CliqueIndex.Factory>of(BloomTree::new, VertexIndex::new)) {
            List<Set<List<Integer>>> all = pairs(graph, new CliqueGraph(graph, k, indexes, job));
            assertThat(all).hasSameSizeAs(expected);
            assertThat(Set.copyOf(all).equals(Set.copyOf(expected))).isTrue();

            IntLists listed = MaximalCliques.all(graph, k, job);
            List<Set<List<Integer>>> forest =
                    pairs(graph, new SpanningForest(listed, indexes.of(listed, graph.vertexCount(), k, job), job));
            assertThat(forest)
                    .doesNotHaveDuplicates()
                    .allMatch(Set.copyOf(expected)::contains)
                    .hasSize(cliques.size() - oracle.members(k).size());
        }
    }

    private static List<Set<List<Integer>>> pairs(OrderedGraph graph, CliquePairs cursor) {
        List<Set<List<Integer>>> pairs = new ArrayList<>();
        while (cursor.next()) {
            pairs.add(Set.of(
                    originals(graph, cursor.cliques(), cursor.source()),
                    originals(graph, cursor.cliques(), cursor.target())));
        }
        return pairs;
    }
}
