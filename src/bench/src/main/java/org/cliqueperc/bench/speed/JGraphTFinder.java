package org.cliqueperc.bench.speed;

import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.StreamSupport;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.job.Job;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.clique.BronKerboschCliqueFinder;
import org.jgrapht.alg.clique.DegeneracyBronKerboschCliqueFinder;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** JGraphT's three searches for maximal cliques. Building its graph is off the clock. */
enum JGraphTFinder {
    PLAIN,
    PIVOT,
    DEGENERACY;

    Timing<Long> time(SuiteContext bench, Dataset dataset, long expected) {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        for (int edge = 0; edge < dataset.edgeCount(); edge++) {
            if (dataset.source(edge) != dataset.target(edge)) {
                Graphs.addEdgeWithVertices(graph, dataset.source(edge), dataset.target(edge));
            }
        }
        double cap = bench.options().shortCap();
        return bench.stopwatch()
                .time(
                        1,
                        cap,
                        job -> () -> count(graph, cap, job),
                        count -> BenchmarkException.requireEqual(
                                "JGraphT's cliques of " + dataset.name(), expected, count));
    }

    private long count(Graph<Integer, DefaultEdge> graph, double cap, Job job) {
        long millis = (long) Math.ceil(1000 * cap) + 1;
        Iterable<Set<Integer>> cliques = switch (this) {
            case PLAIN -> new BronKerboschCliqueFinder<>(graph, millis, TimeUnit.MILLISECONDS);
            case PIVOT -> new PivotBronKerboschCliqueFinder<>(graph, millis, TimeUnit.MILLISECONDS);
            case DEGENERACY -> new DegeneracyBronKerboschCliqueFinder<>(graph, millis, TimeUnit.MILLISECONDS);
        };
        long count = StreamSupport.stream(cliques.spliterator(), false).count();
        // A finder that timed out returns what it has. By then the job's cap has passed too.
        job.checkpoint();
        return count;
    }
}
