package org.cliqueperc.bench.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.GirvanNewman;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.clique.CliqueCounts;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.Level;

/** The paper's figures on what cliques and communities look like. */
record ShapeExperiments(SuiteContext bench) {
    void cliqueSizes() {
        Report report = bench.report();
        report.heading("Clique sizes");
        List<Dataset> graphs = new ArrayList<>(bench.graphs().named(List.of("Simmons81")));
        graphs.add(GirvanNewman.STANDARD.generate(10_000));
        Chart chart = new Chart("Clique sizes", "Size", "Cliques").logY();
        report.columns("Graph", "Size", "All cliques", "Maximal cliques");
        for (Dataset graph : graphs) {
            for (CliqueCounts counts : countCliques(graph, 3)) {
                report.row(graph.name(), counts.size(), (long) counts.all(), counts.maximal());
                chart.add(graph.name() + ", all", counts.size(), counts.all());
                if (counts.maximal() > 0) {
                    chart.add(graph.name() + ", maximal", counts.size(), (double) counts.maximal());
                }
            }
        }
        chart.save(report, "clique-sizes");
    }

    void largestCommunity() {
        Report report = bench.report();
        report.heading("The largest community of Mich67");
        bench.graphs().named("Mich67").ifPresent(graph -> {
            Chart chart = new Chart("The largest community of Mich67", "k", "Share of the covered nodes");
            report.columns("k", "Communities", "Covered nodes", "Largest", "Share");
            for (Level level : exact(bench, graph, Engine.EVERY_K)) {
                IntLists communities = level.communities();
                long covered = IntStream.range(0, communities.itemCount())
                        .map(communities::item)
                        .distinct()
                        .count();
                double share = (double) communities.size(0) / covered;
                report.row(level.k(), level.count(), covered, communities.size(0), Report.share(share));
                chart.add(graph.name(), level.k(), share);
            }
            chart.save(report, "largest-community");
        });
    }

    static List<CliqueCounts> countCliques(Dataset graph, int minSize) {
        try (Job job = new Job(Host.STANDALONE, Engine.THREADS)) {
            OrderedGraph ordered = graph.ordered(minSize, job);
            return ordered.vertexCount() == 0 ? List.of() : CliqueCounts.of(ordered, minSize, job);
        }
    }

    static List<Level> exact(SuiteContext bench, Dataset graph, Request request) {
        try (Job job = new Job(Host.STANDALONE, Engine.THREADS)) {
            Percolation result = Percolation.compute(graph.graph(job), request, job);
            bench.answers().confirm(graph, request, result);
            return result.levels();
        }
    }
}
