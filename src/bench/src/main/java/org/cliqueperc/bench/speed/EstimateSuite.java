package org.cliqueperc.bench.speed;

import java.util.List;
import java.util.function.Supplier;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Estimate;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.ByteSizes;

/** The estimate against the job that it predicts: whether its range holds the peak, its time, and what it costs. */
public final class EstimateSuite {
    private static final List<Request> REQUESTS = List.of(Engine.EVERY_K, Request.of(6, 6, Algorithm.AUTO));

    private EstimateSuite() {}

    public static void run(SuiteContext bench) {
        Report report = bench.report();
        report.heading("Estimates");
        report.columns(
                "Graph",
                "k",
                "Estimate",
                "Peak",
                "In range",
                "Estimating",
                "Expected time",
                "Job",
                "Expected over job");
        int inRange = 0;
        int cases = 0;
        for (Dataset graph : bench.graphs().all()) {
            for (Request request : REQUESTS) {
                Timing<?> job = bench.engine()
                        .time(graph, request, Engine.THREADS, bench.options().mediumCap());
                Timing<Estimate> estimate = estimate(bench, graph, request);
                String verdict = Timing.NONE;
                if (job.finished() && estimate.finished()) {
                    boolean holds = estimate.value().bytesMin() <= job.peakBytes()
                            && job.peakBytes() <= estimate.value().bytesMax();
                    verdict = holds ? "yes" : "no";
                    inRange += holds ? 1 : 0;
                    cases++;
                }
                report.row(
                        graph.name(),
                        Engine.ksOf(request),
                        estimate.cell(range ->
                                ByteSizes.format(range.bytesMin()) + " to " + ByteSizes.format(range.bytesMax())),
                        job.peak(),
                        verdict,
                        estimate,
                        estimate.cell(expected -> Report.time(expected.seconds())),
                        job,
                        job.finished()
                                ? estimate.cell(expected -> Report.ratio(expected.seconds() / job.seconds()))
                                : Timing.NONE);
            }
        }
        report.note("The range holds the peak in " + inRange + " of " + cases + " cases.");
    }

    /** The table is its check. */
    private static Timing<Estimate> estimate(SuiteContext bench, Dataset graph, Request request) {
        Stopwatch.Trial<Estimate> trial = job -> {
            Supplier<Graph> loaded = graph.load(job);
            return () -> Estimate.of(loaded.get(), request, Engine.THREADS, job);
        };
        return bench.stopwatch().time(Engine.THREADS, bench.options().mediumCap(), trial, estimate -> true);
    }
}
