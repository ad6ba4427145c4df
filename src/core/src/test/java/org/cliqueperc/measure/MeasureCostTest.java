package org.cliqueperc.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On the input that is hardest to keep linear: two hubs that are in every community, one of which is a giant. */
class MeasureCostTest {
    private static final int CLIQUES = 30_000;
    private static final int NODES = 2 + 2 * CLIQUES;

    @AutoClose
    private static final Job INPUTS = Runs.job(1);

    private static final Graph GRAPH = graph();
    private static final IntLists COVER = cover(0);
    private static final IntLists SHIFTED = cover(1);

    enum Measure {
        STRENGTHS,
        QUALITY,
        F1_SCORE,
        OMEGA;

        Object run(Job job) {
            return switch (this) {
                case STRENGTHS -> MemberStrengths.of(GRAPH, COVER, true, job);
                case QUALITY -> CommunityQuality.of(GRAPH, COVER, job);
                case F1_SCORE -> F1.between(COVER, SHIFTED, NODES, job);
                case OMEGA -> Omega.between(COVER, SHIFTED, NODES, NODES, job);
            };
        }
    }

    private static Graph graph() {
        TestGraph graph = new TestGraph();
        IntStream.range(0, CLIQUES).forEach(i -> graph.clique(0, 1, 2 + 2 * i, 3 + 2 * i));
        return graph.build(MemberMeasuresTest.WEIGHTED, INPUTS);
    }

    private static IntLists cover(int shift) {
        IntLists cover = new IntLists(INPUTS.memory());
        IntStream.range(shift, NODES).forEach(cover::add);
        cover.endList();
        for (int first = 2 + shift; first + 1 < NODES; first += 2) {
            IntStream.of(0, 1, first, first + 1).forEach(cover::add);
            cover.endList();
        }
        return cover;
    }

    /** Checkpoints count work, not time. Quadratic work here would pass tens of thousands. */
    @ParameterizedTest
    @EnumSource
    void workIsLinear(Measure measure) {
        int[] checkpoints = {0};
        Host counting = new Host() {
            @Override
            public void checkCancelled() {
                checkpoints[0]++;
            }
        };
        try (Job job = new Job(counting, 1)) {
            measure.run(job);
        }
        assertThat(checkpoints[0]).isBetween(20, 500);
    }

    @ParameterizedTest
    @EnumSource
    void stopsWhenCancelled(Measure measure) {
        Host cancelling = new Host() {
            @Override
            public void checkCancelled() {
                throw new CancellationException();
            }
        };
        try (Job job = new Job(cancelling, 1)) {
            assertThatThrownBy(() -> measure.run(job)).isInstanceOf(CancellationException.class);
        }
    }

    @ParameterizedTest
    @EnumSource
    void isChargedToTheBudget(Measure measure) {
        Host refusing = new Host() {
            @Override
            public boolean reserve(long bytes) {
                return false;
            }
        };
        try (Job job = new Job(refusing, 1)) {
            assertThatThrownBy(() -> measure.run(job)).isInstanceOf(TooLargeException.class);
        }
    }
}
