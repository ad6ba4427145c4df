package org.cliqueperc.bench.speed;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.EdgeFile;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;

/** Every k as the first work of a fresh JVM, which must compile the engine meanwhile, against later calls. */
public final class FirstCallSuite {
    private static final int WARM_CALLS = 5;

    private record Calls(double first, double warm) {}

    private FirstCallSuite() {}

    public static void run(SuiteContext bench) {
        Report report = bench.report();
        report.heading("The first call");
        Path earlier = bench.options().earlier();
        List<String> releases = earlier == null ? List.of("") : List.of("", earlier + File.pathSeparator);
        bench.graphs().namedOrLargest("Howard90").ifPresent(graph -> {
            List<List<Calls>> runs =
                    releases.stream().<List<Calls>>map(jar -> new ArrayList<>()).toList();
            for (int round = 0; round < bench.options().repeats(); round++) {
                for (int release = 0; release < releases.size(); release++) {
                    runs.get(release).add(inFreshJvm(bench, graph, releases.get(release)));
                }
            }
            report.columns("Graph", "Release", "First call", "Warm call", "Ratio");
            for (int release = 0; release < releases.size(); release++) {
                runs.get(release).sort(Comparator.comparingDouble(Calls::first));
                Calls median = runs.get(release).get(bench.options().repeats() / 2);
                report.row(
                        graph.name(),
                        release == 0 ? "this" : "earlier",
                        Report.time(median.first),
                        Report.time(median.warm),
                        Report.ratio(median.first / median.warm));
            }
        });
    }

    private static Calls inFreshJvm(SuiteContext bench, Dataset graph, String classPathStart) {
        List<String> command = Subprocess.java(
                List.of(),
                classPathStart,
                FirstCallSuite.class,
                bench.graphs().fileOf(graph).toString());
        Subprocess child = Subprocess.run(
                command, List.of(), (2 + WARM_CALLS) * bench.options().cap());
        if (child.capped() || child.status() != 0) {
            throw new BenchmarkException("The calls on " + graph.name() + " did not finish. "
                    + (child.capped() ? "Raise --cap." : child.errors()));
        }
        return new Calls(
                Double.parseDouble(child.output().get(0)),
                Double.parseDouble(child.output().get(1)));
    }

    /** The fresh JVM. From a graph's file, it prints the seconds of the first call and the median of the later ones. */
    public static void main(String[] arguments) {
        Dataset graph = EdgeFile.read(Path.of(arguments[0]));
        double[] seconds = new double[1 + WARM_CALLS];
        for (int call = 0; call < seconds.length; call++) {
            seconds[call] = Stopwatch.once(
                            Engine.THREADS, Double.POSITIVE_INFINITY, Engine.trial(graph, Engine.EVERY_K))
                    .seconds();
        }
        Arrays.sort(seconds, 1, seconds.length);
        System.out.println(seconds[0]);
        System.out.println(seconds[1 + WARM_CALLS / 2]);
    }
}
