package org.cliqueperc.bench.harness;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.percolation.Level;

/** Times the engine from loaded edges to communities. A case is measured once for all suites. */
public final class Engine {
    /** Wherever a table names no other number. */
    public static final int THREADS = 2;

    public static final Request EVERY_K = Request.of(3, Request.EVERY_K, Algorithm.AUTO);

    private final Stopwatch stopwatch;
    private final Answers answers;
    private final Map<Case, Timing<Summary>> measured = new HashMap<>();

    /** The highest k is 0 without communities. */
    public record Summary(Algorithm algorithm, int highestK, long communities) {
        static Summary of(Percolation result) {
            return new Summary(
                    result.algorithm(),
                    result.levels().stream().mapToInt(Level::k).max().orElse(0),
                    result.levels().stream().mapToLong(Level::count).sum());
        }
    }

    private record Case(String graph, Request request, int threads) {}

    Engine(Stopwatch stopwatch, Answers answers) {
        this.stopwatch = stopwatch;
        this.answers = answers;
    }

    public Timing<Summary> time(Dataset graph, int k, Algorithm algorithm, double cap) {
        return time(graph, Request.of(k, k, algorithm), THREADS, cap);
    }

    public Timing<Summary> time(Dataset graph, Request request, int threads, double cap) {
        Case key = new Case(graph.name(), request, threads);
        Timing<Summary> timing = measured.get(key);
        if (timing == null || (timing.outcome() == Timing.Outcome.CAPPED && timing.seconds() < cap)) {
            timing = stopwatch
                    .time(threads, cap, trial(graph, request), result -> answers.confirm(graph, request, result))
                    .map(Summary::of);
            measured.put(key, timing);
        }
        return timing;
    }

    /** Without warm-up or repeats, for a long series of cases that warm each other. */
    public Timing<Summary> timeOnce(Dataset graph, int k, double cap) {
        Request request = Request.of(k, k, Algorithm.AUTO);
        Timing<Percolation> run = Stopwatch.once(THREADS, cap, trial(graph, request));
        return run.confirmed(run.finished() && answers.confirm(graph, request, run.value()))
                .map(Summary::of);
    }

    /** For a {@link Race}: checks and warms a case now, and then runs it whenever asked. */
    public Supplier<Timing<?>> rival(Dataset graph, Request request, double cap) {
        Timing<?> first = time(graph, request, THREADS, cap);
        return () -> again(first, graph, request, THREADS, cap);
    }

    /** One more run of a case whose first was checked; none if that did not finish. */
    public static Timing<?> again(Timing<?> first, Dataset graph, Request request, int threads, double cap) {
        return first.finished()
                ? Stopwatch.once(threads, cap, trial(graph, request))
                        .map(Summary::of)
                        .confirmed(first.checked())
                : first;
    }

    /** Of all members and parents, in the order of their ids. */
    public static long hashOfRows(Percolation result) {
        long hash = 0;
        for (Level level : result.levels()) {
            for (int id = 0; id < level.count(); id++) {
                hash = HashCommon.mix(hash + level.parent(id))
                        + Arrays.hashCode(level.communities().toArray(id));
            }
        }
        return hash;
    }

    public static Stopwatch.Trial<Percolation> trial(Dataset graph, Request request) {
        return job -> {
            Supplier<Graph> loaded = graph.load(job);
            return () -> Percolation.compute(loaded.get(), request, job);
        };
    }

    /** Gets every algorithm compiled, on neighbourhoods of one word and of two, so that none meets its cap cold. */
    public static void warmUp(double seconds) {
        Dataset graph = new GirvanNewman(200, 80, 4).generate(230);
        List<Dataset> kinds =
                List.of(graph, Generated.social(100_000), Generated.coStars(100_000), Generated.hopeless(70));
        long end = System.nanoTime() + (long) (seconds * 1e9);
        for (int round = 0; System.nanoTime() < end; round++) {
            int k = 3 + round % 6;
            for (Algorithm algorithm : Algorithm.values()) {
                Stopwatch.once(THREADS, seconds / 50, trial(graph, Request.of(k, k, algorithm)));
            }
            kinds.forEach(kind -> Stopwatch.once(THREADS, seconds / 25, trial(kind, EVERY_K)));
        }
    }

    public static String ksOf(Request request) {
        if (request.maxK() == Request.EVERY_K) {
            return request.minK() == EVERY_K.minK() ? "every" : "from " + request.minK();
        }
        return request.minK() + (request.minK() == request.maxK() ? "" : " to " + request.maxK());
    }

    public static String nameOf(Algorithm algorithm) {
        return switch (algorithm) {
            case AUTO -> "auto";
            case BLOOM_TREE -> "Algorithm 2";
            case NODE_INDEX -> "Algorithm 1";
            case PIVOT_TREE -> "Pivot tree";
            case SCP -> "SCP";
        };
    }
}
