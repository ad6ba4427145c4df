package org.cliqueperc.bench.paper;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.Nmi;
import org.cliqueperc.percolation.Level;

/** How near the {@link Approximations} come to the exact communities. The paper scores by Lancichinetti's NMI. */
record ApproximationExperiments(SuiteContext bench) {
    private static final long SEED = 2012;
    /** For each graph, a k at which it has many communities. */
    private static final SortedMap<String, Integer> KS =
            new TreeMap<>(Map.of("Caltech36", 10, "Simmons81", 7, "Mich67", 12, "ca-CondMat", 4));

    void partitioning() {
        Report report = bench.report();
        report.heading("Partitioning the graph first");
        report.columns("Graph", "k", "Parts", "Share of edges cut", "Communities", "Exact", "NMI (LFK)", "NMI (max)");
        forEachGraph((name, k, graph, exact, job) -> {
            for (int parts : List.of(2, 4, 8, 16)) {
                Graph cut = Approximations.withinParts(
                        graph, Approximations.partition(graph, parts, new Random(SEED)), job);
                IntLists found = Approximations.communities(
                        Percolation.compute(cut, Request.of(k, k, Algorithm.AUTO), job)
                                .levels(),
                        job);
                report.row(
                        name,
                        k,
                        parts,
                        Report.share(1 - (double) cut.edgeCount() / graph.edgeCount()),
                        scores(found, exact, graph, job));
            }
        });
    }

    void sampling() {
        Report report = bench.report();
        report.heading("Sampling the maximal cliques");
        report.columns("Graph", "k", "Left out", "Communities", "Exact", "NMI (LFK)", "NMI (max)");
        Chart chart =
                new Chart("Sampling the maximal cliques", "Cliques left out, %", "NMI (LFK) with the exact result");
        forEachGraph((name, k, graph, exact, job) -> {
            for (int percent : List.of(0, 1, 5, 10, 25, 50, 75)) {
                // One seed, so that each sample lies within the one before.
                IntLists found = Approximations.bySampling(graph, k, 1 - percent / 100.0, new Random(SEED), job);
                report.row(name, k, percent + "%", scores(found, exact, graph, job));
                chart.add(name + ", k=" + k, percent, score(Nmi.LFK, found, exact, graph, job));
            }
        });
        chart.save(report, "sampling");
    }

    private interface Experiment {
        void run(String name, int k, Graph graph, IntLists exact, Job job);
    }

    private void forEachGraph(Experiment experiment) {
        for (Dataset graph : bench.graphs().named(List.copyOf(KS.keySet()))) {
            int k = Objects.requireNonNull(KS.get(graph.name()));
            List<Level> exact = ShapeExperiments.exact(bench, graph, Request.of(k, k, Algorithm.AUTO));
            try (Job job = new Job(Host.STANDALONE, Engine.THREADS)) {
                experiment.run(graph.name(), k, graph.graph(job), Approximations.communities(exact, job), job);
            }
        }
    }

    private static List<Object> scores(IntLists found, IntLists exact, Graph graph, Job job) {
        return List.of(
                found.count(),
                exact.count(),
                Report.share(score(Nmi.LFK, found, exact, graph, job)),
                Report.share(score(Nmi.MAX, found, exact, graph, job)));
    }

    /** Over all nodes of the graph. */
    private static double score(Nmi form, IntLists found, IntLists exact, Graph graph, Job job) {
        return form.between(found, exact, graph.vertexCount(), graph.vertexCount(), job);
    }
}
