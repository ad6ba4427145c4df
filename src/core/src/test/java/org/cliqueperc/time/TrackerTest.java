package org.cliqueperc.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.graph.PairRules.Direction;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.cliqueperc.testing.Effort;
import org.cliqueperc.testing.EventStream;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.cliqueperc.testing.TrackOracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackerTest {
    private static Tracks track(List<TestGraph> windows, int k, boolean directed, Job job) {
        EdgeList edges = new EdgeList(job);
        IntStream.Builder windowOf = IntStream.builder();
        for (int window = 0; window < windows.size(); window++) {
            for (TestGraph.Edge edge : windows.get(window).edges()) {
                edges.add(edge.source(), edge.target());
                windowOf.add(window);
            }
        }
        int[] range = windowOf.build().toArray();
        int vertices = windows.stream().mapToInt(TestGraph::vertexCount).max().orElse(0);
        PairRules rules = new PairRules(
                directed ? Direction.DIRECTED : Direction.ANY,
                PairRules.Aggregation.MAX,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                false);
        return Tracker.track(
                new WindowedEdges(vertices, edges, windows.size(), range, range),
                rules,
                new Request(k, k, Algorithm.AUTO, new CliqueRules(directed, List.of(), false), 0),
                job);
    }

    private static List<String> rows(Tracks tracks) {
        return IntStream.range(0, tracks.stateCount())
                .mapToObj(state -> TrackOracle.row(
                        tracks.window(state),
                        state - tracks.firstState(tracks.window(state)),
                        tracks.track(state),
                        tracks.age(state),
                        tracks.event(state),
                        tracks.fate(state),
                        Arrays.stream(tracks.earlierRelatives(state))
                                .map(tracks::track)
                                .sorted()
                                .boxed()
                                .toList(),
                        Arrays.toString(tracks.members().toArray(state))))
                .toList();
    }

    private static TrackOracle assertLikeTheOracle(List<TestGraph> windows, int k, boolean directed, int threads) {
        TrackOracle oracle = new TrackOracle(windows, k, directed, 0);
        try (Job job = Runs.job(threads)) {
            Tracks tracks = track(windows, k, directed, job);
            if (!oracle.hasTwins()) {
                assertThat(rows(tracks)).isEqualTo(oracle.rows());
                assertThat(IntStream.range(0, tracks.trackCount())
                                .mapToObj(tracks::summary)
                                .map(track -> TrackOracle.summary(
                                        track.firstWindow(), track.lifetime(), track.meanSize(), track.stationarity())))
                        .isEqualTo(oracle.summaries());
            }
        }
        return oracle;
    }

    @ParameterizedTest
    @CsvSource({"2, false", "3, false", "4, false", "5, false", "3, true", "4, true"})
    void randomStreams(int k, boolean directed) {
        Set<String> seen = new HashSet<>();

        for (int seed = 0; seed < Effort.of(16, 40); seed++) {
            Random random = new Random(seed);
            List<TestGraph> windows = EventStream.random(12 + seed, 70, random)
                    .windows(0, 70, 2 + random.nextInt(8), 1 + random.nextInt(8), seed % 3 == 0, 0, false);
            TrackOracle oracle = assertLikeTheOracle(windows, k, directed, 1 + seed % 2);

            oracle.states.forEach(state -> Collections.addAll(seen, state.event, state.fate));
        }
        assertThat(seen).contains("birth", "growth", "contraction", "steady", "split", "continues", "merge", "death");
    }

    /** Each vertex of a small clique may also hang on a large one, and chance edges sometimes let the two percolate. */
    @ParameterizedTest
    @CsvSource({"3, false", "4, false", "3, true"})
    void communitiesInsideOthers(int k, boolean directed) {
        Random random = new Random(k);
        int large = k * (k - 1);
        List<TestGraph> windows = Stream.generate(() -> {
                    TestGraph graph = TestGraph.random(k + large + 2, 0.01, random);
                    if (random.nextInt(3) > 0) {
                        graph.cliqueOn(0, k - 1);
                    }
                    if (random.nextInt(3) > 0) {
                        graph.cliqueOn(k, k + large - 1);
                        IntStream.range(0, large).forEach(i -> graph.edge(i / (k - 1), k + i, 1));
                    }
                    return graph;
                })
                .limit(80)
                .toList();
        TrackOracle oracle = assertLikeTheOracle(windows, k, directed, 2);
        assertThat(oracle.hasTwins()).isFalse();
        assertThat(oracle.ambiguous).isGreaterThan(10);
    }

    /** A long path keeps the members few, so they are tried alone first. Chance edges to others may be what joins them. */
    @ParameterizedTest
    @CsvSource({"3, false", "4, false", "3, true"})
    void fewMembersAmongBystanders(int k, boolean directed) {
        Random random = new Random(k);
        List<TestGraph> windows = Stream.generate(() -> {
                    TestGraph graph = TestGraph.random(14, 0.11 * k - 0.08, random);
                    IntStream.range(14, 50).forEach(vertex -> graph.edge(vertex, vertex + 1, 1));
                    return graph;
                })
                .limit(300)
                .toList();
        assertThat(assertLikeTheOracle(windows, k, directed, 2).hasTwins()).isFalse();
    }

    /** Dense enough for the pivot tree to fold, so that a community's face comes from a peak. */
    @Slow
    @Test
    void denseWindows() {
        Random random = new Random(1);
        List<TestGraph> windows = Stream.generate(() -> TestGraph.clustered(45, 5, 13, random))
                .limit(12)
                .toList();
        assertThat(IntStream.rangeClosed(3, 6).mapToObj(k -> assertLikeTheOracle(windows, k, false, 2)))
                .noneMatch(TrackOracle::hasTwins);
    }

    /** The triangle's nodes are all in the large community too, which it must not be taken to merge into. */
    @Test
    void onlyItsCliquesTellWhichJointCommunityIsACommunitysOwn() {
        TestGraph around = TestGraph.parse("1-4 1-5 2-6 2-7 3-8 3-9").cliqueOn(4, 9);
        try (Job job = Runs.job(2)) {
            assertThat(rows(track(List.of(new TestGraph().clique(1, 2, 3), around), 3, false, job)))
                    .containsExactly(
                            "[0, 0, 0, 0, birth, death, [], [1, 2, 3]]",
                            "[1, 0, 1, 0, birth, null, [], [1, 2, 3, 4, 5, 6, 7, 8, 9]]");
        }
    }

    @Test
    void tracksCrossBatchesAndOnlyABatchOfGraphsIsHeld() {
        TestGraph large = new TestGraph().cliqueOn(0, 2);
        IntStream.range(3, 1500).forEach(leaf -> large.edge(0, leaf, 1));
        long[] peaks = IntStream.of(300, 3000)
                .mapToLong(windowCount -> {
                    try (Job job = Runs.job(2)) {
                        EdgeList edges = new EdgeList(job);
                        large.edges().forEach(edge -> edges.add(edge.source(), edge.target()));
                        WindowedEdges lasting = new WindowedEdges(
                                large.vertexCount(),
                                edges,
                                windowCount,
                                new int[edges.count()],
                                job.memory().ints(edges.count(), windowCount - 1));
                        Tracks tracks = Tracker.track(lasting, PairRules.PLAIN, Request.of(3, 3, Algorithm.AUTO), job);
                        assertThat(tracks.trackCount()).isEqualTo(1);
                        assertThat(tracks.summary(0)).isEqualTo(new Tracks.Summary(0, windowCount, 3, 1.0));
                        return job.peakBytes();
                    }
                })
                .toArray();
        assertThat(peaks[1]).isLessThan(2 * peaks[0]);
    }

    @Test
    void showsOnePhaseFromTheCallersThreadAndStopsWithNothingHeld() {
        Thread caller = Thread.currentThread();
        List<String> phases = new ArrayList<>();
        Host host = new Host() {
            private int percent;

            @Override
            public void report(String phase, int done) {
                assertThat(Thread.currentThread()).isSameAs(caller);
                phases.add(phase);
                percent = done;
            }

            @Override
            public void checkCancelled() {
                if (percent >= 40) {
                    throw new CancellationException();
                }
            }
        };
        Job job = new Job(host, 2);
        try (job) {
            assertThatThrownBy(() -> track(Collections.nCopies(3000, TestGraph.karate()), 3, false, job))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(phases).hasSizeGreaterThan(5).containsOnly("tracking communities");
        assertThat(job.usedBytes()).isZero();
    }
}
