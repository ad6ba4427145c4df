package org.cliqueperc.bench.speed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;

/** Single k and ranges against an earlier release, in time and memory. */
public final class RangesSuite {
    private static final double TOLERATED_RATIO = 1.1;
    private static final double TOLERATED_SECONDS = 0.02;
    private static final double TOLERATED_MEMORY_RATIO = 1.25;
    private static final int ROWS = 10;

    private RangesSuite() {}

    public static void run(SuiteContext bench) {
        bench.report().heading("One k and ranges against an earlier release");
        EarlierJar.ifNamed(bench, earlier -> {
            List<ReleaseRace> cases = new ArrayList<>();
            for (Dataset graph : bench.graphs().all()) {
                for (Request request : requests(bench.options().ks())) {
                    cases.add(ReleaseRace.run(
                            bench, earlier, graph, request, bench.options().shortCap()));
                }
            }
            report(cases, bench.report());
        });
    }

    private static void report(List<ReleaseRace> cases, Report report) {
        List<ReleaseRace> decided = cases.stream()
                .filter(one -> one.earlier().finished())
                .sorted(Comparator.comparing(RangesSuite::misses)
                        .thenComparingDouble(ReleaseRace::secondsBehind)
                        .reversed())
                .toList();
        long misses = decided.stream().filter(RangesSuite::misses).count();
        report.note(
                ("%d of %d cases are more than %s and %s behind, or take over %s the memory. The highest memory ratio is %s."
                                + " The earlier release did not finish %d more. Those misses, and the furthest behind:")
                        .formatted(
                                misses,
                                decided.size(),
                                Report.ratio(TOLERATED_RATIO),
                                Report.time(TOLERATED_SECONDS),
                                Report.ratio(TOLERATED_MEMORY_RATIO),
                                Report.ratio(decided.stream()
                                        .mapToDouble(ReleaseRace::memoryRatio)
                                        .max()
                                        .orElse(0)),
                                cases.size() - decided.size()));
        ReleaseRace.columns(report);
        decided.stream().limit(Math.max(ROWS, misses)).forEach(one -> one.row(report));
    }

    private static boolean misses(ReleaseRace one) {
        boolean isBehind =
                one.ours().seconds() > TOLERATED_RATIO * one.earlier().seconds()
                        && one.secondsBehind() > TOLERATED_SECONDS;
        return isBehind || !one.ours().finished() || one.memoryRatio() > TOLERATED_MEMORY_RATIO;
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
}
