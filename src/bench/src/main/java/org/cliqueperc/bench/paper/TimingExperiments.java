package org.cliqueperc.bench.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Digest;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.GirvanNewman;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.percolation.Level;

/** The five methods side by side, on one thread as in the paper. */
record TimingExperiments(SuiteContext bench) {
    private static final String MATRIX = "Overlap matrix";
    private static final List<Algorithm> ALGORITHMS =
            List.of(Algorithm.SCP, Algorithm.NODE_INDEX, Algorithm.BLOOM_TREE, Algorithm.PIVOT_TREE);
    private static final List<String> METHODS = Stream.concat(
                    Stream.of(MATRIX), ALGORITHMS.stream().map(Engine::nameOf))
            .toList();

    /** A row of a table, and a place on the x axis of its chart. */
    private record Case(Dataset graph, int k, int x) {}

    void girvanNewman() {
        List<Dataset> graphs = Stream.of(1_000, 3_000, 10_000, 30_000, 100_000)
                .map(GirvanNewman.STANDARD::generate)
                .toList();
        for (int k : List.of(4, 5)) {
            String title = "Girvan-Newman graphs at k=" + k;
            begin(title);
            Chart chart = new Chart(title, "Nodes", "Seconds").logX().logY();
            race(
                    graphs.stream()
                            .map(graph -> new Case(graph, k, graph.vertexCount()))
                            .toList(),
                    true,
                    chart);
            chart.save(bench.report(), "girvan-newman-k" + k);
        }
    }

    void condMat() {
        begin("ca-CondMat by k");
        bench.graphs()
                .named("ca-CondMat")
                .ifPresent(graph -> byK(graph, IntStream.rangeClosed(3, 12)).save(bench.report(), "condmat"));
    }

    void facebook() {
        begin("Facebook graphs by k");
        Map<String, Chart> charts = new HashMap<>();
        for (Dataset graph : bench.graphs().named(SuiteContext.FACEBOOK)) {
            charts.put(graph.name(), byK(graph, IntStream.rangeClosed(4, 7)));
        }
        // The smallest is where most methods finish.
        Optional.ofNullable(charts.get("Caltech36")).ifPresent(chart -> chart.save(bench.report(), "facebook"));
    }

    private void begin(String title) {
        bench.report().heading(title + ", one thread");
        bench.report()
                .columns(
                        Stream.concat(Stream.of("Graph", "k"), METHODS.stream()).toArray(String[]::new));
    }

    private Chart byK(Dataset graph, IntStream ks) {
        Chart chart = new Chart(graph.name() + " by k", "k", "Seconds").logY();
        race(ks.mapToObj(k -> new Case(graph, k, k)).toList(), false, chart);
        return chart;
    }

    /**
     * A method that has reached the cap is spared the cases that can only be slower. More nodes are so for all. Over
     * these ranges a higher k is so for SCP, which has more cliques to list, and a lower k for the matrix.
     */
    private void race(List<Case> cases, boolean growing, Chart chart) {
        double cap = bench.options().shortCap();
        List<Map<Case, Timing<?>>> columns = new ArrayList<>();
        List<Case> forMatrix = new ArrayList<>(cases);
        if (!growing) {
            Collections.reverse(forMatrix);
        }
        columns.add(column(forMatrix, true, next -> timeMatrix(next.graph, next.k, cap)));
        for (Algorithm algorithm : ALGORITHMS) {
            columns.add(column(
                    cases,
                    growing || algorithm == Algorithm.SCP,
                    next -> bench.engine().time(next.graph, Request.of(next.k, next.k, algorithm), 1, cap)));
        }
        METHODS.forEach(chart::series);
        for (Case row : cases) {
            List<Object> cells = new ArrayList<>();
            for (int method = 0; method < METHODS.size(); method++) {
                Timing<?> timing = columns.get(method).get(row);
                cells.add(timing == null ? Timing.NONE : timing);
                if (timing != null && timing.finished()) {
                    chart.add(METHODS.get(method), row.x, timing.seconds());
                }
            }
            bench.report().row(row.graph.name(), row.k, cells);
        }
    }

    private static Map<Case, Timing<?>> column(List<Case> cases, boolean onlySlower, Function<Case, Timing<?>> method) {
        Map<Case, Timing<?>> column = new HashMap<>();
        for (Case next : cases) {
            Timing<?> timing = method.apply(next);
            column.put(next, timing);
            if (onlySlower && !timing.finished()) {
                break;
            }
        }
        return column;
    }

    private Timing<?> timeMatrix(Dataset graph, int k, double cap) {
        Stopwatch.Trial<List<Level>> trial = job -> {
            Supplier<Graph> loaded = graph.load(job);
            return () -> OverlapMatrix.percolate(loaded.get(), k, job);
        };
        return bench.stopwatch()
                .time(
                        1,
                        cap,
                        trial,
                        levels -> bench.answers()
                                .confirm(graph, k, Digest.byK(graph, levels).getOrDefault(k, Digest.OF_NONE), MATRIX));
    }
}
