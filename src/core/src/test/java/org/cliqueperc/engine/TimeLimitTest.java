package org.cliqueperc.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.TooSlowException;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The limit on a job's estimated time holds for every algorithm and every kind of clique. */
class TimeLimitTest {
    private static final TestGraph HOPELESS = TestGraph.random(300, 0.9, new Random(1));
    private static final TestGraph SMALL = TestGraph.random(30, 0.5, new Random(1));
    private static final PairRules KEEP_ALL = new PairRules(
            PairRules.Direction.DIRECTED,
            PairRules.Aggregation.MAX,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            true);

    static Stream<CliqueRules> rules() {
        return Stream.of(new CliqueRules(true, List.of(), false), intensity(1e-9));
    }

    private static CliqueRules intensity(double threshold) {
        return new CliqueRules(false, List.of(threshold), false);
    }

    private static List<Level> run(TestGraph graph, Request request) {
        return Runs.percolate(graph, KEEP_ALL, request, 2).levels();
    }

    /** A whole clique whose edges all point upwards and weigh 1, so that all its cliques pass either rule. */
    private static TestGraph ascendingClique(int size) {
        TestGraph graph = new TestGraph();
        for (int b = 0; b < size; b++) {
            for (int a = 0; a < b; a++) {
                graph.edge(a, b, 1);
            }
        }
        return graph;
    }

    @ParameterizedTest
    @EnumSource(names = {"BLOOM_TREE", "NODE_INDEX", "SCP"})
    void overADayIsRefused(Algorithm algorithm) {
        assertThatThrownBy(() -> run(HOPELESS, Request.of(20, 20, algorithm)))
                .isInstanceOf(TooSlowException.class)
                .hasMessageContaining("the limit is 1 day");
    }

    @ParameterizedTest
    @EnumSource
    void theLimitCanBeMoved(Algorithm algorithm) {
        for (int k : new int[] {2, 4}) {
            assertThatThrownBy(() -> run(SMALL, new Request(k, k, algorithm, CliqueRules.ALL, 0, 1e-9)))
                    .isInstanceOf(TooSlowException.class);
            assertThat(run(SMALL, new Request(k, k, algorithm, CliqueRules.ALL, 0, 0.5)))
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @MethodSource("rules")
    void judgedCliquesAreRefusedOnEveryPath(CliqueRules rules) {
        Request request = new Request(12, 12, Algorithm.AUTO, rules, 0);
        List<BiConsumer<Graph, Job>> paths = List.of(
                (graph, job) -> Percolation.compute(graph, request, job),
                (graph, job) -> Percolation.edges(graph, request, job),
                (graph, job) -> Percolation.faces(graph, request, job),
                (graph, job) -> Percolation.sweep(graph, request, job));
        try (Job job = Runs.job(2)) {
            Graph graph = ascendingClique(100).build(KEEP_ALL, job);
            paths.forEach(
                    path -> assertThatThrownBy(() -> path.accept(graph, job)).isInstanceOf(TooSlowException.class));
        }
    }

    @Test
    void cliquesThatTheRulesRejectCostNothing() {
        assertThat(run(ascendingClique(100), new Request(12, 12, Algorithm.AUTO, intensity(2), 0, 1)))
                .isEmpty();
    }

    /** Half-grown cliques are beyond counting here, but the search never meets them. */
    @Test
    void aKNearTheSizeOfALargeCliqueIsNotRefused() {
        assertThat(run(ascendingClique(100), new Request(99, 99, Algorithm.SCP, CliqueRules.ALL, 0, 1)))
                .hasSize(1);
    }

    @Test
    void aRefusedRangeNamesTheLevelsThatWork() {
        TestGraph graph = ascendingClique(50);
        CliqueRules directed = new CliqueRules(true, List.of(), false);
        int maxK = catchThrowableOfType(
                        TooSlowException.class,
                        () -> run(graph, new Request(3, Request.EVERY_K, Algorithm.AUTO, directed, 0, 0.1)))
                .feasibleLevels()
                .orElseThrow()
                .maxK();
        assertThat(run(graph, new Request(3, maxK, Algorithm.AUTO, directed, 0, 0.1)))
                .hasSize(maxK - 2);
    }
}
