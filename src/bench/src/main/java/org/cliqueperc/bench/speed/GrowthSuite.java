package org.cliqueperc.bench.speed;

import java.util.List;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.GirvanNewman;
import org.cliqueperc.bench.harness.Race;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;

/** What ten times the nodes cost, on graphs whose neighbourhoods stay the same. */
public final class GrowthSuite {
    private GrowthSuite() {}

    public static void run(SuiteContext bench) {
        Report report = bench.report();
        Dataset small = GirvanNewman.STANDARD.generate(100_000);
        Dataset large = GirvanNewman.STANDARD.generate(1_000_000);
        double cap = bench.options().cap();
        report.heading("Growth on Girvan-Newman graphs");
        report.columns("k", "Time, 10^5 nodes", "10^6 nodes", "Growth", "Memory, 10^5 nodes", "10^6 nodes", "Growth");
        for (Request request : List.of(Engine.EVERY_K, Request.of(4, 4, Algorithm.AUTO))) {
            List<Timing<?>> times = Race.medians(
                    bench.options().repeats(),
                    cap,
                    List.of(
                            bench.engine().rival(small, request, cap),
                            bench.engine().rival(large, request, cap)));
            Timing<?> before = times.get(0);
            Timing<?> after = times.get(1);
            String memoryGrowth = before.finished() && after.finished()
                    ? Report.ratio((double) after.peakBytes() / before.peakBytes())
                    : Timing.NONE;
            report.row(
                    Engine.ksOf(request), before, after, after.over(before), before.peak(), after.peak(), memoryGrowth);
        }
    }
}
