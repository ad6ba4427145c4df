package org.cliqueperc.bench.speed;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Race;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Request;

/** One request on this release and an earlier one, in turns. Their rows, ids and parents must be the same. */
record ReleaseRace(String graph, Request request, Timing<?> ours, Timing<?> earlier) {
    /** Every case is repeated alike, whoever leads: the median of the runs that start within the cap. */
    static ReleaseRace run(SuiteContext bench, EarlierJar earlier, Dataset graph, Request request, double cap) {
        Path file = bench.graphs().fileOf(graph);
        List<Timing<?>> times = Race.medians(
                bench.options().repeats(),
                cap,
                List.of(
                        () -> Stopwatch.once(Engine.THREADS, cap, Engine.trial(graph, request))
                                .map(Engine::hashOfRows),
                        () -> earlier.once(file, request, cap)));
        Timing<?> ours = times.get(0);
        Timing<?> theirs = times.get(1);
        boolean bothFinished = ours.finished() && theirs.finished();
        if (bothFinished && !Objects.equals(ours.value(), theirs.value())) {
            throw new BenchmarkException(
                    "The rows of " + graph.name() + " at k=" + Engine.ksOf(request) + " differ between the releases.");
        }
        return new ReleaseRace(graph.name(), request, ours.confirmed(bothFinished), theirs.confirmed(bothFinished));
    }

    double secondsBehind() {
        return ours.seconds() - earlier.seconds();
    }

    /** Our peak over the earlier one's; 0 unless both finished. */
    double memoryRatio() {
        return ours.finished() && earlier.finished() ? (double) ours.peakBytes() / earlier.peakBytes() : 0;
    }

    static void columns(Report report) {
        report.columns("Graph", "k", "This release", "Earlier", "Speed-up", "Peak memory", "Earlier", "Memory ratio");
    }

    void row(Report report) {
        report.row(
                graph,
                Engine.ksOf(request),
                ours,
                earlier,
                earlier.over(ours),
                ours.peak(),
                earlier.peak(),
                memoryRatio() == 0 ? Timing.NONE : Report.ratio(memoryRatio()));
    }
}
