package org.cliqueperc.bench.speed;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.EdgeFile;
import org.cliqueperc.bench.harness.Race;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;

/** Rewrites against a first write, and that against the first write of an earlier release. */
public final class RewriteSuite {
    private static final double SECONDS_TO_STORE = 120;
    private static final String WRITE = "CALL cliqueperc.percolate.write(" + Neo4jSuite.ARGUMENTS + ")";

    private RewriteSuite() {}

    public static void run(SuiteContext bench) {
        bench.graphs().namedOrLargest("com-dblp").ifPresent(graph -> {
            bench.report().heading("Rewriting " + graph.name() + " at k=" + Neo4jSuite.K);
            StoredGraph.with(graph, stored -> new RewriteTimes(bench, stored).run());
            Path earlier = bench.options().earlier();
            if (earlier != null) {
                List<Timing<?>> times = Race.medians(
                        bench.options().repeats(),
                        2 * SECONDS_TO_STORE,
                        Stream.of("", earlier + File.pathSeparator)
                                .<Supplier<Timing<?>>>map(jar -> () -> firstWrite(bench, graph, jar))
                                .toList());
                bench.report().columns("In a new JVM", "This release", "Earlier", "Ratio");
                bench.report()
                        .row(
                                "First write",
                                times.get(0),
                                times.get(1),
                                times.get(0).over(times.get(1)));
            }
        });
    }

    private static Timing<?> firstWrite(SuiteContext bench, Dataset graph, String classPathStart) {
        double cap = bench.options().cap();
        List<String> command = Subprocess.java(
                List.of("-Xms4g", "-Xmx4g"),
                classPathStart,
                RewriteSuite.class,
                bench.graphs().fileOf(graph).toString());
        Subprocess child = Subprocess.run(command, List.of(), 2 * cap + SECONDS_TO_STORE);
        if (!child.capped() && child.status() != 0) {
            throw new BenchmarkException("A first write failed: " + child.errors());
        }
        return child.capped()
                ? Timing.stopped(Timing.Outcome.CAPPED, cap)
                : new Timing<>(
                        Timing.Outcome.FINISHED,
                        Double.parseDouble(child.output().get(0)),
                        0,
                        "",
                        1,
                        true);
    }

    /** The new JVM. It prints the seconds of a write with its commit, after a smaller one has warmed it. */
    public static void main(String[] arguments) {
        StoredGraph.with(EdgeFile.read(Path.of(arguments[0])), stored -> {
            stored.rows("CALL cliqueperc.percolate.write('Node', 'LINK', 7, {name: 'warming'})", Map.of());
            stored.rows("CALL cliqueperc.clear('warming')", Map.of());
            long start = System.nanoTime();
            stored.rows(WRITE, Map.of());
            System.out.println((System.nanoTime() - start) / 1e9);
        });
    }
}
