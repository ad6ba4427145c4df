package org.cliqueperc.bench.paper;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.clique.CliqueCounts;
import org.cliqueperc.clique.CliqueGraph;
import org.cliqueperc.clique.CliquePairs;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.bloom.BloomTree;

/** The paper's tables of counts. These are never capped: each is a check, and takes seconds on the graph that it names. */
record CountExperiments(SuiteContext bench) {
    /** What the paper rounds to thousands. */
    private static final long REED98_CLIQUE_GRAPH_EDGES = 1_774_090;

    void maximalCliques() {
        Report report = bench.report();
        report.heading("Maximal cliques");
        Map<String, Dataset> graphs = present(Published.CLIQUES.stream().map(Published.Cliques::graph));
        report.columns("Graph", "From size", "Maximal cliques", "Published", "Largest", "Published");
        for (Published.Cliques published : Published.CLIQUES) {
            Dataset graph = graphs.get(published.graph());
            if (graph != null) {
                List<CliqueCounts> counts = ShapeExperiments.countCliques(graph, published.minSize());
                long maximal = counts.stream().mapToLong(CliqueCounts::maximal).sum();
                int largest = counts.stream().mapToInt(CliqueCounts::size).max().orElse(0);
                report.row(
                        graph.name(), published.minSize(), maximal, published.maximal(), largest, published.largest());
                BenchmarkException.requireEqual("the maximal cliques of " + graph.name(), published.maximal(), maximal);
                BenchmarkException.requireEqual("the largest clique of " + graph.name(), published.largest(), largest);
            }
        }
    }

    void cliqueGraph() {
        Report report = bench.report();
        report.heading("The clique graph at k=5");
        report.columns("Graph", "Edges", "Published");
        bench.graphs().named("Reed98").ifPresent(graph -> {
            long edges = 0;
            try (Job job = new Job(Host.STANDALONE, 1)) {
                for (CliquePairs pairs = new CliqueGraph(graph.ordered(5, job), 5, BloomTree::new, job);
                        pairs.next(); ) {
                    edges++;
                }
            }
            report.row(graph.name(), edges, Report.count(Published.REED98_CLIQUE_GRAPH_THOUSANDS) + " thousand");
            BenchmarkException.requireEqual("the clique graph of Reed98", REED98_CLIQUE_GRAPH_EDGES, edges);
        });
    }

    void intersectionTests() {
        Report report = bench.report();
        report.heading("Intersection tests");
        Map<String, Dataset> graphs = present(Published.TESTS.stream().map(Published.Tests::graph));
        report.columns(
                "Graph",
                "k",
                "Successful",
                "Published",
                "Algorithm 1 fails at least",
                "Published",
                "Algorithm 2 fails");
        for (Published.Tests published : Published.TESTS) {
            Dataset graph = graphs.get(published.graph());
            if (graph != null) {
                try (Job job = new Job(Host.STANDALONE, Engine.THREADS)) {
                    IntersectionTests tests =
                            IntersectionTests.count(graph.ordered(published.k(), job), published.k(), job);
                    report.row(
                            graph.name(),
                            published.k(),
                            tests.successful(),
                            published.successful(),
                            tests.failedBound(),
                            published.failed(),
                            tests.failedInBloomTree());
                    String where = " tests of " + graph.name() + " at k=" + published.k();
                    BenchmarkException.requireEqual("the failed" + where, published.failed(), tests.failedBound());
                    BenchmarkException.requireEqual(
                            "the successful" + where, published.successful(), tests.successful());
                }
            }
        }
    }

    private Map<String, Dataset> present(Stream<String> names) {
        return bench.graphs().named(names.distinct().toList()).stream()
                .collect(Collectors.toMap(Dataset::name, graph -> graph));
    }
}
