package org.cliqueperc.bench.speed;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Generated;
import org.cliqueperc.bench.harness.Race;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.percolation.scp.CliqueRules;

/** Kinds of input that each strain one step: two timings of each, and their ratio. */
public record ShapesSuite(SuiteContext bench) {
    private static final Pattern ADVICE = Pattern.compile("maxK (\\d+) works");
    private static final PairRules WEIGHTED_AND_DIRECTED = new PairRules(
            PairRules.Direction.DIRECTED,
            PairRules.Aggregation.MAX,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            true);

    public static void run(SuiteContext bench) {
        bench.report().heading("Hard shapes");
        bench.report().columns("Work", "Time", "Compared with", "Its time", "Ratio");
        ShapesSuite suite = new ShapesSuite(bench);
        suite.largeClique();
        suite.wideBorder();
        suite.coStars();
        suite.hopeless();
        bench.graphs().namedOrLargest("Amherst41").ifPresent(suite::judgedCliques);
    }

    private void largeClique() {
        Dataset clique = Generated.clique(3000);
        Stopwatch.Trial<OrderedGraph> ordering = job -> {
            Supplier<Graph> loaded = clique.load(job);
            return () -> OrderedGraph.of(loaded.get(), 3, job);
        };
        row(
                clique.name() + ", every k",
                checked(clique, Engine.EVERY_K),
                "Building and ordering it",
                () -> Stopwatch.once(Engine.THREADS, cap(), ordering).confirmed(true));
    }

    private void wideBorder() {
        Dataset small = Generated.twoRings(20_000);
        Dataset large = Generated.twoRings(200_000);
        row(large.name() + ", every k", checked(large, Engine.EVERY_K), small.name(), checked(small, Engine.EVERY_K));
    }

    private void coStars() {
        Dataset graph = Generated.coStars(4_000_000);
        row(
                graph.name() + ", 4 million edges, k=4",
                checked(graph, Request.of(4, 4, Algorithm.AUTO)),
                "Every k",
                checked(graph, Engine.EVERY_K));
    }

    private void hopeless() {
        Dataset graph = Generated.hopeless(300);
        Stopwatch.Trial<Integer> refusal = job -> () -> {
            try {
                Percolation.compute(graph.graph(job), Engine.EVERY_K, job);
            } catch (TooLargeException e) {
                Matcher advice = ADVICE.matcher(String.valueOf(e.getMessage()));
                if (advice.find()) {
                    return Integer.valueOf(advice.group(1));
                }
            }
            throw new BenchmarkException("Every k of " + graph.name() + " was not refused with a maxK.");
        };
        Timing<Integer> refused = Stopwatch.once(Engine.THREADS, cap(), refusal).confirmed(true);
        if (refused.finished()) {
            Request advised = Request.of(3, refused.value(), Algorithm.AUTO);
            Timing<?> run = Stopwatch.once(Engine.THREADS, cap(), Engine.trial(graph, advised));
            bench.report()
                    .row(graph.name() + ": the refusal", refused, "Its maxK of " + refused.value(), run, Timing.NONE);
        }
    }

    /** With random weights and directions. The two runs check each other. */
    private void judgedCliques(Dataset graph) {
        for (boolean directed : new boolean[] {false, true}) {
            CliqueRules rules = new CliqueRules(directed, directed ? List.of() : List.of(0.4), false);
            Request request = new Request(4, 4, Algorithm.AUTO, rules, 0);
            Stopwatch.Trial<Long> trial = job -> {
                SplittableRandom random = new SplittableRandom(1);
                EdgeList edges = new EdgeList(job);
                for (int edge = 0; edge < graph.edgeCount(); edge++) {
                    boolean turned = random.nextBoolean();
                    edges.add(
                            turned ? graph.target(edge) : graph.source(edge),
                            turned ? graph.source(edge) : graph.target(edge),
                            random.nextDouble());
                }
                return () -> Engine.hashOfRows(Percolation.compute(
                        Graph.of(graph.vertexCount(), edges, WEIGHTED_AND_DIRECTED, job), request, job));
            };
            Timing<Long> first = Stopwatch.once(Engine.THREADS, cap(), trial);
            row(
                    graph.name() + ", k=4, " + (directed ? "directed" : "intensity") + ", 1 thread",
                    () -> sameAs(first, Stopwatch.once(1, cap(), trial)),
                    "2 threads",
                    () -> sameAs(first, Stopwatch.once(Engine.THREADS, cap(), trial)));
        }
    }

    private static Timing<?> sameAs(Timing<Long> first, Timing<Long> run) {
        if (first.finished() && run.finished()) {
            BenchmarkException.requireEqual("the rows on one thread and on two", first.value(), run.value());
        }
        return run.confirmed(first.finished());
    }

    private Supplier<Timing<?>> checked(Dataset graph, Request request) {
        return bench.engine().rival(graph, request, cap());
    }

    private void row(String work, Supplier<Timing<?>> timed, String other, Supplier<Timing<?>> compared) {
        List<Timing<?>> times = Race.medians(bench.options().repeats(), cap(), List.of(timed, compared));
        bench.report().row(work, times.get(0), other, times.get(1), times.get(0).over(times.get(1)));
    }

    private double cap() {
        return bench.options().cap();
    }
}
