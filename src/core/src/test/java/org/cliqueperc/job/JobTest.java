package org.cliqueperc.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JobTest {
    private static final TestGraph GRAPH = TestGraph.clustered(300, 30, 22, new Random(1));

    /** Keeps books, and notes every thread that speaks to it. */
    private static final class StrictHost implements Host {
        final Set<Thread> callers = ConcurrentHashMap.newKeySet();
        long limit = Long.MAX_VALUE;
        long checksLeft = Long.MAX_VALUE;
        long reserved;

        @Override
        public void checkCancelled() {
            callers.add(Thread.currentThread());
            if (checksLeft-- <= 0) {
                throw new IllegalStateException("cancelled");
            }
        }

        @Override
        public boolean reserve(long bytes) {
            callers.add(Thread.currentThread());
            boolean fits = reserved + bytes <= limit;
            reserved += fits ? bytes : 0;
            return fits;
        }

        @Override
        public void release(long bytes) {
            callers.add(Thread.currentThread());
            reserved -= bytes;
        }
    }

    /** Closing a job frees all, so a scope that was left open shows only in what is charged before that. */
    private static long peakOfRun(Algorithm algorithm, StrictHost host, int concurrency) {
        try (Job job = new Job(host, concurrency, new Workers(concurrency - 1))) {
            try (Job call = job.scope()) {
                Percolation.compute(GRAPH.build(PairRules.PLAIN, call), Request.of(3, 5, algorithm), call);
            } finally {
                assertThat(job.usedBytes()).as("bytes in scopes left open").isZero();
            }
            return job.peakBytes();
        } finally {
            assertThat(host.reserved).isZero();
            assertThat(host.callers).containsExactly(Thread.currentThread());
            assertThat(workers()).isZero();
        }
    }

    private static long workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(t -> t.getName().startsWith("cliqueperc"))
                .count();
    }

    @ParameterizedTest
    @EnumSource
    void cancellationAtAnyPointLeavesNothingBehind(Algorithm algorithm) {
        StrictHost counting = new StrictHost();
        peakOfRun(algorithm, counting, 1);
        long checks = Long.MAX_VALUE - counting.checksLeft;
        for (long allowed = 1; allowed < checks; allowed += checks / 20) {
            StrictHost host = new StrictHost();
            host.checksLeft = allowed;
            assertThatThrownBy(() -> peakOfRun(algorithm, host, 1)).hasMessage("cancelled");
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyLimitBelowThePeakIsARefusal(Algorithm algorithm) {
        long peak = peakOfRun(algorithm, new StrictHost(), 1);
        for (int tenths = 1; tenths < 8; tenths++) {
            StrictHost host = new StrictHost();
            host.limit = peak * tenths / 10;
            assertThatThrownBy(() -> peakOfRun(algorithm, host, 4)).isInstanceOf(TooLargeException.class);
        }
        StrictHost exact = new StrictHost();
        exact.limit = peak;
        assertThat(peakOfRun(algorithm, exact, 1)).isEqualTo(peak);
    }

    @ParameterizedTest
    @EnumSource
    void everyPhaseShowsAPercentage(Algorithm algorithm) {
        List<Integer> percentages = new ArrayList<>();
        Host host = new Host() {
            @Override
            public void report(String phase, int percent) {
                assertThat(percent).as(phase).isBetween(0, 100);
                percentages.add(percent);
            }
        };
        try (Job job = new Job(host, 1)) {
            Percolation.compute(GRAPH.build(PairRules.PLAIN, job), Request.of(2, 5, algorithm), job);
        }
        assertThat(percentages).anyMatch(percent -> percent > 0 && percent < 100);
    }

    @Test
    void cancellationReachesWorkersInsideOneEndlessTask() {
        StrictHost host = new StrictHost();
        host.checksLeft = 1000;
        try (Job job = new Job(host, 4, new Workers(3))) {
            assertThatThrownBy(() -> job.forEachDescending("spinning", 4, () -> task -> {
                        Pulse pulse = job.pulse();
                        while (true) {
                            pulse.tick(100);
                        }
                    }))
                    .hasMessage("cancelled");
        }
        assertThat(workers()).isZero();
    }

    @Test
    void concurrentJobsShareABoundedNumberOfWorkers() throws InterruptedException {
        AtomicIntegerArray runs = new AtomicIntegerArray(200);
        Set<Long> workerCounts = ConcurrentHashMap.newKeySet();
        List<Thread> callers = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            callers.add(new Thread(() -> {
                try (Job job = new Job(Host.STANDALONE, 64)) {
                    job.forEachDescending("counting", runs.length(), () -> task -> {
                        runs.incrementAndGet(task);
                        workerCounts.add(workers());
                        LockSupport.parkNanos(100_000);
                    });
                }
            }));
            callers.get(i).start();
        }
        for (Thread caller : callers) {
            caller.join();
        }
        assertThat(workerCounts).allMatch(count -> count < Runtime.getRuntime().availableProcessors());
        for (int task = 0; task < runs.length(); task++) {
            assertThat(runs.get(task)).isEqualTo(6);
        }
    }

    @Test
    void lengthsBeyondAnArrayAreRefused() {
        try (Job job = new Job(Host.STANDALONE, 1)) {
            assertThatThrownBy(() -> job.memory().bytes(1L << 31)).isInstanceOf(TooLargeException.class);
            assertThatThrownBy(() -> job.memory().longs(Memory.MAX_LENGTH)).isInstanceOf(TooLargeException.class);
        }
    }
}
