package org.cliqueperc.bench.speed;

import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;

/** Runs the {@link Kernels} under JMH, each in a JVM of its own. */
public final class KernelsSuite {
    /** JMH cannot stop a call at a cap, so no other graph stands in. */
    private static final String GRAPH = "Amherst41";

    private KernelsSuite() {}

    public static void run(SuiteContext bench) {
        Report report = bench.report();
        report.heading("Kernels on " + GRAPH + ", one thread");
        bench.graphs().named(GRAPH).ifPresent(graph -> {
            report.columns("Kernel", "Median", "Fastest", "Slowest");
            for (RunResult result : measure(bench, graph)) {
                Statistics seconds = result.getPrimaryResult().getStatistics();
                report.row(
                        result.getPrimaryResult().getLabel(),
                        Report.time(seconds.getPercentile(50)),
                        Report.time(seconds.getMin()),
                        Report.time(seconds.getMax()));
            }
        });
    }

    private static Collection<RunResult> measure(SuiteContext bench, Dataset graph) {
        TimeValue iteration =
                TimeValue.milliseconds((long) (1000 * bench.options().shortCap() / 6));
        Path log = bench.report().path("jmh.log");
        try {
            return new Runner(new OptionsBuilder()
                            .include(Pattern.quote(Kernels.class.getName()))
                            .jvmArgsAppend("-D" + Kernels.GRAPH_PROPERTY + "="
                                    + bench.graphs().fileOf(graph))
                            .forks(1)
                            .warmupIterations(3)
                            .warmupTime(iteration)
                            .measurementIterations(bench.options().repeats())
                            .measurementTime(iteration)
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.SECONDS)
                            .shouldFailOnError(true)
                            .output(log.toString())
                            .build())
                    .run();
        } catch (RunnerException e) {
            throw new BenchmarkException("JMH failed: " + e.getMessage() + " See " + log + ".", e);
        }
    }
}
