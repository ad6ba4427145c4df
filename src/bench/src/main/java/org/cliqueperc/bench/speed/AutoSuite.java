package org.cliqueperc.bench.speed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;

/** How far {@code auto} falls behind the best algorithm, for each graph at a sample of k. */
public final class AutoSuite {
    private static final double TOLERATED_RATIO = 1.5;
    private static final double TOLERATED_SECONDS = 0.05;
    private static final int ROWS = 10;
    /** The likeliest winner first, since it sets the cap of the others. */
    private static final List<Algorithm> RIVALS =
            List.of(Algorithm.PIVOT_TREE, Algorithm.BLOOM_TREE, Algorithm.SCP, Algorithm.NODE_INDEX);

    private record Race(String graph, int k, Timing<Engine.Summary> auto, Timing<Engine.Summary> best) {
        double ratio() {
            return auto.seconds() / best.seconds();
        }

        boolean isNoticeable() {
            return auto.seconds() - best.seconds() > TOLERATED_SECONDS;
        }

        boolean misses() {
            return auto.outcome() == Timing.Outcome.TOO_LARGE || (isNoticeable() && ratio() > TOLERATED_RATIO);
        }
    }

    private AutoSuite() {}

    public static void run(SuiteContext bench) {
        Report report = bench.report();
        report.heading("auto against the best algorithm");
        List<Race> races = new ArrayList<>();
        List<String> undecided = new ArrayList<>();
        for (Dataset graph : bench.graphs().all()) {
            for (int k : bench.options().ks()) {
                Race race = race(bench, graph, k);
                if (!race.auto.finished() && !(race.best.finished() && race.misses())) {
                    undecided.add(graph.name() + " k=" + k);
                } else if (race.best.value().communities() > 0) {
                    races.add(race);
                }
            }
        }
        races.sort(Comparator.comparing(Race::misses)
                .thenComparing(Race::isNoticeable)
                .thenComparingDouble(Race::ratio)
                .reversed());
        long misses = races.stream().filter(Race::misses).count();
        report.note(
                "%d of %d cases at k in %s are neither within %s nor within %s of the best. The worst ratios, those more than %5$s behind first:"
                        .formatted(
                                misses,
                                races.size(),
                                bench.options().ks(),
                                Report.ratio(TOLERATED_RATIO),
                                Report.time(TOLERATED_SECONDS)));
        report.columns("Graph", "k", "auto chose", "auto", "Best", "Its time", "Ratio", "Miss");
        races.stream()
                .limit(Math.max(ROWS, misses))
                .forEach(race -> report.row(
                        race.graph,
                        race.k,
                        algorithm(race.auto),
                        race.auto,
                        algorithm(race.best),
                        race.best,
                        race.auto.over(race.best),
                        race.misses() ? "yes" : "no"));
        if (!undecided.isEmpty()) {
            report.note("Undecided within the cap: " + String.join(", ", undecided) + ".");
        }
    }

    /** A rival is stopped soon after it has lost. One that has won is timed again in full, like auto. */
    private static Race race(SuiteContext bench, Dataset graph, int k) {
        double cap = bench.options().mediumCap() / 2;
        Timing<Engine.Summary> auto = bench.engine().time(graph, k, Algorithm.AUTO, cap);
        Timing<Engine.Summary> best = auto;
        for (Algorithm rival : RIVALS) {
            double toBeat = best.finished() ? best.seconds() : cap / TOLERATED_RATIO;
            Stopwatch.Trial<Percolation> trial = Engine.trial(graph, Request.of(k, k, rival));
            if (Stopwatch.once(Engine.THREADS, toBeat + TOLERATED_SECONDS, trial)
                    .finished()) {
                Timing<Engine.Summary> timing = bench.engine().time(graph, k, rival, cap);
                if (timing.finished() && (!best.finished() || timing.seconds() < best.seconds())) {
                    best = timing;
                }
            }
        }
        return new Race(graph.name(), k, auto, best);
    }

    private static String algorithm(Timing<Engine.Summary> timing) {
        return timing.cell(summary -> Engine.nameOf(summary.algorithm()));
    }
}
