package org.cliqueperc.bench.speed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.clique.MaximalCliques;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.OrderedGraph;

/** What users could run instead. Those programs have one thread, so the engine has one too. */
public final class PeersSuite {
    private static final int K = 4;
    /** Graphs come by their number of maximal cliques, which the peers' time follows, though not strictly. */
    private static final int CAPS_BEFORE_GIVING_UP = 2;

    private record Counted(Dataset graph, Timing<Long> cliques) {}

    private PeersSuite() {}

    public static void run(SuiteContext bench) {
        List<Counted> graphs = bench.graphs().all().stream()
                .map(graph -> new Counted(graph, countCliques(bench, graph)))
                .filter(counted -> counted.cliques.finished())
                .sorted(Comparator.comparing(counted -> counted.cliques.value()))
                .toList();
        againstNetworkX(bench, graphs);
        againstJGraphT(bench, graphs);
    }

    private static void againstNetworkX(SuiteContext bench, List<Counted> graphs) {
        Report report = bench.report();
        report.heading("NetworkX's k_clique_communities at k=" + K + ", one thread");
        Optional<String> version = NetworkX.version();
        if (version.isEmpty()) {
            report.note("Skipped: " + NetworkX.PYTHON
                    + " cannot import networkx. On Debian: apt-get install python3-networkx");
            return;
        }
        report.columns("Graph", "Maximal cliques", "cliqueperc", "NetworkX " + version.get(), "Ratio");
        int caps = 0;
        for (int i = 0; i < graphs.size() && caps < CAPS_BEFORE_GIVING_UP; i++) {
            Dataset graph = graphs.get(i).graph;
            Timing<?> ours = bench.engine()
                    .time(
                            graph,
                            Request.of(K, K, Algorithm.AUTO),
                            1,
                            bench.options().mediumCap());
            Timing<?> theirs = NetworkX.time(bench, graph, K);
            report.row(graph.name(), graphs.get(i).cliques.value(), ours, theirs, theirs.over(ours));
            caps += theirs.finished() ? 0 : 1;
        }
    }

    private static void againstJGraphT(SuiteContext bench, List<Counted> graphs) {
        Report report = bench.report();
        report.heading("JGraphT's maximal cliques, one thread");
        report.columns(
                "Graph", "Maximal cliques", "cliqueperc", "Plain", "Pivot", "Degeneracy", "Best over cliqueperc");
        int[] caps = new int[JGraphTFinder.values().length];
        for (Counted counted : graphs) {
            List<Object> cells = new ArrayList<>();
            List<Timing<?>> timings = new ArrayList<>();
            for (JGraphTFinder finder : JGraphTFinder.values()) {
                if (caps[cells.size()] == CAPS_BEFORE_GIVING_UP) {
                    cells.add(Timing.NONE);
                    continue;
                }
                Timing<?> timing = finder.time(bench, counted.graph, counted.cliques.value());
                caps[cells.size()] += timing.finished() ? 0 : 1;
                cells.add(timing);
                timings.add(timing);
            }
            if (timings.isEmpty()) {
                break;
            }
            Timing<?> best = Collections.min(timings, Comparator.comparingDouble(Timing::seconds));
            Timing<?> ours = counted.cliques.confirmed(best.finished());
            report.row(counted.graph.name(), counted.cliques.value(), ours, cells, best.over(ours));
        }
    }

    /** Lists them, as JGraphT does. A graph that takes longer than this cap is far beyond the peers. */
    private static Timing<Long> countCliques(SuiteContext bench, Dataset graph) {
        Stopwatch.Trial<Long> trial = job -> {
            Supplier<Graph> loaded = graph.load(job);
            return () -> (long) MaximalCliques.all(OrderedGraph.of(loaded.get(), 2, job), 2, job)
                    .count();
        };
        return bench.stopwatch().time(1, bench.options().shortCap() / 3, trial, count -> false);
    }
}
