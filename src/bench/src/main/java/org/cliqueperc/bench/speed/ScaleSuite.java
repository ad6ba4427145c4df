package org.cliqueperc.bench.speed;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Generated;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.ByteSizes;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.percolation.Level;

/** Every k of a social graph as large as one machine takes, once and without a cap: what an edge costs, and where. */
public final class ScaleSuite {
    private static final int EDGES = 100_000_000;
    private static final long HEAP = 16L << 30;
    private static final int CHECKED_EDGES = 1_000_000;

    private ScaleSuite() {}

    public static void run(SuiteContext bench) {
        Report report = bench.report();
        report.heading("How far one machine goes");
        if (Runtime.getRuntime().maxMemory() < HEAP) {
            report.note("Skipped: it needs a heap of " + ByteSizes.format(HEAP) + ". Add -Dheap=16g.");
            return;
        }
        Dataset small = Generated.social(CHECKED_EDGES);
        report.note(small.name() + " edges, checked against a second algorithm: "
                + bench.engine()
                        .time(
                                small,
                                Engine.EVERY_K,
                                Engine.THREADS,
                                bench.options().cap()) + ".");
        try {
            measure(Generated.social(EDGES), report);
        } catch (TooLargeException e) {
            throw new BenchmarkException("The large graph does not fit: " + e.getMessage() + ".", e);
        }
    }

    private static void measure(Dataset dataset, Report report) {
        Phases phases = new Phases();
        try (Job job = new Job(phases, Engine.THREADS)) {
            Supplier<Graph> loaded = dataset.load(job);
            Graph graph = loaded.get();
            Percolation result = Percolation.compute(graph, Engine.EVERY_K, job);
            phases.report("", 0);
            double seconds =
                    phases.seconds.values().stream().mapToDouble(s -> s).sum();
            report.columns(
                    "Nodes", "Edges", "Highest k", "Communities", "Time", "Peak memory", "Longest without a stop");
            report.row(
                    graph.vertexCount(),
                    graph.edgeCount(),
                    2 + result.levels().size(),
                    result.levels().stream().mapToLong(Level::count).sum(),
                    Report.time(seconds),
                    ByteSizes.format(job.peakBytes()),
                    Report.time(phases.longestGap) + ", " + phases.longestGapIn);
            report.note("An edge takes %.2f microseconds and %d bytes."
                    .formatted(1e6 * seconds / graph.edgeCount(), job.peakBytes() / graph.edgeCount()));
            report.columns("Phase", "Time");
            phases.seconds.forEach((phase, time) -> report.row(phase, Report.time(time)));
        }
    }

    /** Times each phase, and the gaps between the checks at which a job could be stopped. */
    private static final class Phases implements Host {
        final Map<String, Double> seconds = new LinkedHashMap<>();
        double longestGap;
        String longestGapIn = "";
        private String phase = "";
        private long reportedAt;
        private long checkedAt;

        @Override
        public void report(String next, int percent) {
            long now = System.nanoTime();
            if (phase.isEmpty()) {
                checkedAt = now;
            } else {
                seconds.merge(phase, (now - reportedAt) / 1e9, Double::sum);
            }
            phase = next;
            reportedAt = now;
        }

        @Override
        public void checkCancelled() {
            long now = System.nanoTime();
            if (!phase.isEmpty() && (now - checkedAt) / 1e9 > longestGap) {
                longestGap = (now - checkedAt) / 1e9;
                longestGapIn = phase;
            }
            checkedAt = now;
        }
    }
}
