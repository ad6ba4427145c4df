package org.cliqueperc.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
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
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;

/** Single k and ranges against an earlier release, whose rows, ids and parents must be the same. */
public final class RangesSuite {
    private static final double TOLERATED_RATIO = 1.15;
    private static final double TOLERATED_SECONDS = 0.02;
    private static final int ROWS = 10;

    private record Case(String graph, Request request, Timing<?> ours, Timing<?> earlier) {
        double ratio() {
            return ours.seconds() / earlier.seconds();
        }

        boolean misses() {
            return earlier.finished()
                    && ratio() > TOLERATED_RATIO
                    && ours.seconds() - earlier.seconds() > TOLERATED_SECONDS;
        }
    }

    private RangesSuite() {}

    public static void run(SuiteContext bench) {
        Report report = bench.report();
        report.heading("One k and ranges against an earlier release");
        Path jar = bench.options().earlier();
        if (jar == null) {
            report.note("Skipped: name that release's plugin jar with --earlier.");
            return;
        }
        List<Case> cases = new ArrayList<>();
        try (EarlierJar earlier = new EarlierJar(jar)) {
            for (Dataset graph : bench.graphs().all()) {
                requests(bench.options().ks()).forEach(request -> cases.add(race(bench, earlier, graph, request)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Case> decided = cases.stream()
                .filter(one -> one.earlier.finished())
                .sorted(Comparator.comparing(Case::misses)
                        .thenComparingDouble(one -> one.ours.seconds() - one.earlier.seconds())
                        .reversed())
                .toList();
        long misses = decided.stream().filter(Case::misses).count();
        report.note(
                "%d of %d cases are more than %s and %s behind; the earlier release did not finish %d more. Furthest behind:"
                        .formatted(
                                misses,
                                decided.size(),
                                Report.ratio(TOLERATED_RATIO),
                                Report.time(TOLERATED_SECONDS),
                                cases.size() - decided.size()));
        report.columns("Graph", "k", "This release", "Earlier", "Ratio", "Miss");
        decided.stream()
                .limit(Math.max(ROWS, misses))
                .forEach(one -> report.row(
                        one.graph,
                        Engine.ksOf(one.request),
                        one.ours,
                        one.earlier,
                        one.ours.over(one.earlier),
                        one.misses() ? "yes" : "no"));
    }

    /** Each k alone, each pair of neighbours as a range, and all from the first, the middle and the last on. */
    private static List<Request> requests(List<Integer> unsorted) {
        List<Integer> ks = unsorted.stream().sorted().distinct().toList();
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < ks.size(); i++) {
            int k = ks.get(i);
            requests.add(Request.of(k, k, Algorithm.AUTO));
            if (i + 1 < ks.size()) {
                requests.add(Request.of(k, ks.get(i + 1), Algorithm.AUTO));
            }
            if (i == 0 || i == ks.size() / 2 || i + 1 == ks.size()) {
                requests.add(Request.of(k, Request.EVERY_K, Algorithm.AUTO));
            }
        }
        return requests;
    }

    /** A case that is clearly won is not repeated. */
    private static Case race(SuiteContext bench, EarlierJar earlier, Dataset graph, Request request) {
        Path file = bench.graphs().fileOf(graph);
        Timing<Long> ours = once(graph, request, bench.options().shortCap());
        double cap = 2 * ours.seconds() + 5 * TOLERATED_SECONDS;
        Timing<Long> theirs = earlier.once(file, request, cap);
        if (ours.finished() && theirs.finished() && !Objects.equals(ours.value(), theirs.value())) {
            throw new BenchmarkException(
                    "The rows of " + graph.name() + " at k=" + Engine.ksOf(request) + " differ between the releases.");
        }
        if (!theirs.finished() || ours.seconds() < theirs.seconds()) {
            return new Case(graph.name(), request, ours, theirs);
        }
        List<Timing<?>> times = Race.medians(
                bench.options().repeats(),
                bench.options().cap(),
                List.of(() -> once(graph, request, cap), () -> earlier.once(file, request, cap)));
        return new Case(graph.name(), request, times.get(0), times.get(1));
    }

    private static Timing<Long> once(Dataset graph, Request request, double cap) {
        return Stopwatch.once(Engine.THREADS, cap, Engine.trial(graph, request))
                .map(Engine::hashOfRows)
                .confirmed(true);
    }
}
