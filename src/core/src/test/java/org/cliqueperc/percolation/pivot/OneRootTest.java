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
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A root must be exact by itself. The whole graph's result can hide a missing link, as later roots often supply it. Each
 * graph here stands for the later neighbours of an imagined root, so its cliques count one more.
 */
class OneRootTest {
    @ParameterizedTest
    @MethodSource("org.cliqueperc.percolation.pivot.PivotTreeTest#seeds")
    void anchorsAgreeExactlyIfTheCliquesPercolateWithinTheRoot(int seed) {
        assertExact(TestGraph.clustered(30, 9, 8, new Random(seed)));
    }

    /** Two words, three, and an array beyond four. Their branches are narrowed, and some of those once more. */
    @Slow
    @ParameterizedTest
    @ValueSource(ints = {100, 150, 270})
    void soTheyDoInWideRoots(int width) {
        Random random = new Random(width);
        TestGraph graph = TestGraph.random(width, 22.0 / width, random);
        for (int blob = 0; blob < 4; blob++) {
            graph.blob(random.ints(0, width).distinct().limit(26).toArray(), 0.55, random);
        }
        assertExact(graph);
    }

    private static void assertExact(TestGraph neighbourhood) {
        Oracle oracle = new Oracle(neighbourhood);
        int width = neighbourhood.vertexCount();
        int words = BitRows.wordsFor(width);
        long[] rows = new long[width * words];
        for (int a = 0; a < width; a++) {
            for (int b = 0; b < width; b++) {
                if (a != b && oracle.adjacent(a, b)) {
                    BitRows.flip(rows, a * words, b);
                }
            }
        }
        try (Job job = Runs.job(1)) {
            // The builder asks its graph only how wide a root can be.
            OrderedGraph wide =
                    OrderedGraph.of(new TestGraph().cliqueOn(0, width + 1).build(PairRules.PLAIN, job), 1, job);
            for (int k = 4; k <= 7; k++) {
                List<Oracle.Community> communities = oracle.communities(k - 1, clique -> true, face -> true);
                for (LevelRange range : List.of(
                        new LevelRange(k, k), new LevelRange(3, k), new LevelRange(k, 99), new LevelRange(3, 99))) {
                    RootBuilder builder = new RootBuilder(wide, range, new TuningThresholds(0, 0, 0, false), job);
                    builder.subgraph.load(rows, 0, width);
                    assertOneChampionEach(builder, range, k, communities, job);
                }
            }
        }
    }

    private static void assertOneChampionEach(
            RootBuilder builder, LevelRange range, int k, List<Oracle.Community> communities, Job job) {
        Subgraph subgraph = builder.subgraph;
        VertexSet set = subgraph.newSet();
        long built = builder.build(set.clear(subgraph.size()), subgraph.newSet().fill(0, subgraph.size()), false);
        long top = new SplitSearch(subgraph, range, builder.peaks.forest, job).makeExact(builder.nodes(), built);
        Set<Long> seen = new HashSet<>();
        for (Oracle.Community community : communities) {
            Set<Long> champions = community.cliques().stream()
                    .map(clique -> {
                        set.clear(subgraph.size());
                        clique.forEach(set::add);
                        return builder.peaks.forest.champion(TreeLayout.anchor(builder.nodes(), top, set), k);
                    })
                    .collect(Collectors.toSet());
            assertThat(champions).as("k=%d in %s", k, range).hasSize(1);
            assertThat(seen.addAll(champions)).as("k=%d in %s", k, range).isTrue();
        }
    }
}
