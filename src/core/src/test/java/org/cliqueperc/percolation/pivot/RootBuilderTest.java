package org.cliqueperc.percolation.pivot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.cliqueperc.graph.BitRows;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A root must be exact by itself. The whole graph's result can hide a missing link, as later roots often supply it. */
class RootBuilderTest {
    private static final int WIDTH = 30;

    @ParameterizedTest
    @MethodSource("org.cliqueperc.percolation.pivot.PivotTreeTest#seeds")
    void labelsAgreeExactlyIfTheCliquesPercolateWithinTheRoot(int seed) {
        TestGraph neighbourhood = TestGraph.clustered(WIDTH, 9, 8, new Random(seed));
        Oracle oracle = new Oracle(neighbourhood);
        try (Job job = Runs.job(1)) {
            // With these vertices in the subgraph, the root is an imagined one that is adjacent to all.
            OrderedGraph graph =
                    OrderedGraph.of(paddedToEqualDegrees(neighbourhood).build(PairRules.PLAIN, job), 1, job);
            for (int k = 4; k <= 7; k++) {
                List<Oracle.Community> communities = oracle.communities(k - 1, clique -> true, face -> true);
                for (LevelRange range : List.of(
                        new LevelRange(k, k), new LevelRange(3, k), new LevelRange(k, 99), new LevelRange(3, 99))) {
                    assertOneChampionEach(graph, range, k, communities, job);
                }
            }
        }
    }

    /** In a real root, a vertex's place in the order says little about its neighbours there. */
    private static TestGraph paddedToEqualDegrees(TestGraph graph) {
        Oracle edges = new Oracle(graph);
        for (int a = 0; a < WIDTH; a++) {
            for (int b = 0; b < WIDTH; b++) {
                if (!edges.adjacent(a, b)) {
                    graph.edge(a, WIDTH + b, 1);
                }
            }
        }
        return graph.cliqueOn(WIDTH, 3 * WIDTH);
    }

    private static void assertOneChampionEach(
            OrderedGraph graph, LevelRange range, int k, List<Oracle.Community> communities, Job job) {
        RootBuilder builder = new RootBuilder(graph, range, new TuningThresholds(0, 0, 0, false), job);
        Subgraph subgraph = builder.subgraph;
        for (int vertex = 0; vertex < WIDTH; vertex++) {
            subgraph.add(vertex);
        }
        subgraph.loadRows();
        long top =
                builder.build(subgraph.newSet().clear(WIDTH), subgraph.newSet().fill(0, WIDTH), false);
        Set<Long> seen = new HashSet<>();
        for (Oracle.Community community : communities) {
            Set<Long> champions = community.cliques().stream()
                    .map(clique -> {
                        VertexSet set = subgraph.newSet().clear(WIDTH);
                        clique.forEach(vertex -> set.add(graph.rank(vertex)));
                        long anchor = TreeLayout.anchor(builder.nodes(), BitRows.wordsFor(WIDTH), top, set);
                        return builder.peaks.forest.champion(anchor, k);
                    })
                    .collect(Collectors.toSet());
            assertThat(champions).as("k=%d in %s", k, range).hasSize(1);
            assertThat(seen.addAll(champions)).as("k=%d in %s", k, range).isTrue();
        }
    }
}
