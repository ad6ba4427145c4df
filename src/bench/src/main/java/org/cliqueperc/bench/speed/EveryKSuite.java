package org.cliqueperc.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Race;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;

/** Every k from 3 in one pass, on one thread and on two, in turns with the outside baseline if there is one. */
public final class EveryKSuite {
    private EveryKSuite() {}

    public static void run(SuiteContext bench) {
        Report report = bench.report();
        report.heading("Every k");
        List<String> columns = new ArrayList<>(List.of(
                "Graph", "Nodes", "Edges", "Highest k", "Communities", "1 thread", "2 threads", "Gain", "Peak memory"));
        if (bench.options().baseline() != null) {
            columns.addAll(List.of("Baseline", "Baseline over 2 threads"));
        }
        report.columns(columns.toArray(String[]::new));
        bench.graphs().all().forEach(graph -> row(bench, graph));
    }

    private static void row(SuiteContext bench, Dataset graph) {
        double cap = bench.options().cap();
        Timing<Engine.Summary> first = bench.engine().time(graph, Engine.EVERY_K, Engine.THREADS, cap);
        List<Supplier<Timing<?>>> rivals = new ArrayList<>();
        for (int threads : new int[] {1, Engine.THREADS}) {
            rivals.add(() -> Engine.again(first, graph, Engine.EVERY_K, threads, cap));
        }
        String program = bench.options().baseline();
        if (program != null) {
            rivals.add(() -> new Baseline(program).once(bench.graphs().fileOf(graph), cap));
        }
        List<Timing<?>> times = Race.medians(bench.options().repeats(), cap, rivals);
        Timing<?> two = times.get(1);
        bench.report()
                .row(
                        graph.name(),
                        graph.vertexCount(),
                        distinctEdges(graph),
                        first.cell(Engine.Summary::highestK),
                        first.cell(Engine.Summary::communities),
                        List.of(times.get(0), two, times.get(0).over(two), two.peak()),
                        program == null
                                ? List.of()
                                : List.of(times.get(2), times.get(2).over(two)));
    }

    private static int distinctEdges(Dataset graph) {
        try (Job job = new Job(Host.STANDALONE, 1)) {
            return graph.graph(job).edgeCount();
        }
    }
}
