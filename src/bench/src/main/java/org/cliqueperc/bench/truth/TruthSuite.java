package org.cliqueperc.bench.truth;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.BestCandidates;
import org.cliqueperc.measure.BestRule;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.measure.Recommendation;
import org.cliqueperc.percolation.Level;

/** The best communities across k and the recommended level, against known groups. */
public final class TruthSuite {
    private TruthSuite() {}

    public static void run(SuiteContext bench) {
        Report report = bench.report();
        Path folder = bench.options().folder();
        report.heading("Against known groups");
        report.columns(
                "Graph",
                "Communities",
                "Largest",
                "F1",
                "NMI",
                "Coverage",
                "Memberships a node",
                "F1, recommended k",
                "F1, best single k");
        List<double[]> rows = new ArrayList<>();
        LeftOutKinds leftOut = new LeftOutKinds();
        for (Dataset graph : bench.graphs().all()) {
            if (Files.exists(KnownGroups.fileOf(graph, folder))) {
                try (Job job = new Job(Host.STANDALONE, Engine.THREADS)) {
                    rows.add(measure(graph, KnownGroups.read(graph, folder, job), leftOut, report, job));
                }
            }
        }
        if (rows.isEmpty()) {
            report.note("Skipped, as no graph has a file NAME.groups.gz.");
            return;
        }
        report.row(
                "Mean",
                "",
                "",
                IntStream.range(0, rows.get(0).length)
                        .mapToObj(column -> Report.share(rows.stream()
                                .mapToDouble(row -> row[column])
                                .average()
                                .orElseThrow()))
                        .toList());
        leftOut.report(report);
    }

    /** Reports a row, and returns those of its figures that have a mean. */
    private static double[] measure(Dataset dataset, KnownGroups truth, LeftOutKinds leftOut, Report report, Job job) {
        Graph graph = dataset.graph(job);
        List<Level> levels = Percolation.compute(graph, Engine.EVERY_K, job).levels();
        BestCandidates candidates = new BestCandidates(graph, levels, job);
        IntLists best =
                BestRule.STANDARD.choose(candidates, Integer.MAX_VALUE, job).communities();
        double covered =
                IntStream.range(0, best.itemCount()).map(best::item).distinct().count();
        double[] byLevel = levels.stream()
                .mapToDouble(level -> truth.f1(level.communities(), job))
                .toArray();
        double[] figures = {
            truth.f1(best, job),
            truth.nmi(best, job),
            covered / graph.vertexCount(),
            best.itemCount() / Math.max(1, covered),
            Recommendation.ofK(LevelStatistics.of(graph, levels, job))
                    .map(level -> byLevel[level.index()])
                    .orElse(0.0),
            Arrays.stream(byLevel).max().orElse(0)
        };
        report.row(
                dataset.name(),
                best.count(),
                best.count() == 0 ? 0 : best.size(0),
                Arrays.stream(figures).mapToObj(Report::share).toList());
        leftOut.add(dataset.name(), rule -> {
            try (Job scratch = job.scope()) {
                return truth.f1(
                        rule.choose(candidates, Integer.MAX_VALUE, scratch).communities(), scratch);
            }
        });
        return figures;
    }
}
