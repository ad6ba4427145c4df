package org.cliqueperc.bench.speed;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.GirvanNewman;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.percolation.Level;

/** What choosing the best communities costs beyond computing every k. */
public final class BestSuite {
    private static final String ARGUMENTS = "('Node', 'LINK', " + Neo4jSuite.CONFIG + ")";

    private BestSuite() {}

    public static void run(SuiteContext bench) {
        bench.report().heading("The best communities across k");
        List<Dataset> graphs = bench.graphs().named(List.of("com-dblp", "ego-Twitter"));
        bench.report().columns("Graph", "percolateAll.stats", "percolateBest, with its rows", "Ratio");
        graphs.forEach(graph -> StoredGraph.with(graph, stored -> inNeo4j(bench, stored)));
        growth(bench);
    }

    private static void inNeo4j(SuiteContext bench, StoredGraph stored) {
        List<Timing<?>> times = bench.race(Stream.of("percolateAll.stats", "percolateBest")
                .map(procedure -> "CALL cliqueperc." + procedure + ARGUMENTS)
                .map(call -> stored.rival(bench, call, Map.of(), stored.count(call + " YIELD k")))
                .toList());
        bench.report()
                .row(
                        stored.graph().name(),
                        times.get(0),
                        times.get(1),
                        times.get(1).over(times.get(0)));
    }

    private static void growth(SuiteContext bench) {
        double cap = bench.options().cap();
        Dataset small = GirvanNewman.STANDARD.generate(100_000);
        Dataset large = GirvanNewman.STANDARD.generate(1_000_000);
        List<Timing<?>> times = bench.race(List.of(
                bench.engine().rival(small, Engine.EVERY_K, cap),
                bench.engine().rival(large, Engine.EVERY_K, cap),
                choosing(small, cap),
                choosing(large, cap)));
        bench.report().columns("Girvan-Newman graph", "10^5 nodes", "10^6 nodes", "Growth");
        bench.report().row("Every k", times.get(0), times.get(1), times.get(1).over(times.get(0)));
        bench.report().row("Choosing", times.get(2), times.get(3), times.get(3).over(times.get(2)));
    }

    /** The levels are computed off the clock. A first run warms the compiler. */
    private static Supplier<Timing<?>> choosing(Dataset dataset, double cap) {
        Supplier<Timing<?>> run = () -> Stopwatch.once(Engine.THREADS, cap, job -> {
            Graph graph = dataset.graph(job);
            List<Level> levels = Percolation.compute(graph, Engine.EVERY_K, job).levels();
            return () -> BestCommunities.choose(graph, levels, Integer.MAX_VALUE, job)
                    .count();
        });
        Timing<?> first = run.get();
        return first.finished() ? run : () -> first;
    }
}
