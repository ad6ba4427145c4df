package org.cliqueperc.bench;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.BenchmarkOptions;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Machine;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.paper.PaperSuite;
import org.cliqueperc.bench.speed.AnswersSuite;
import org.cliqueperc.bench.speed.AutoSuite;
import org.cliqueperc.bench.speed.BestSuite;
import org.cliqueperc.bench.speed.BoltSuite;
import org.cliqueperc.bench.speed.EstimateSuite;
import org.cliqueperc.bench.speed.EveryKSuite;
import org.cliqueperc.bench.speed.ExplainSuite;
import org.cliqueperc.bench.speed.FirstCallSuite;
import org.cliqueperc.bench.speed.GrowthSuite;
import org.cliqueperc.bench.speed.HeapSuite;
import org.cliqueperc.bench.speed.HighKSuite;
import org.cliqueperc.bench.speed.IndexesSuite;
import org.cliqueperc.bench.speed.KernelsSuite;
import org.cliqueperc.bench.speed.Neo4jSuite;
import org.cliqueperc.bench.speed.PeersSuite;
import org.cliqueperc.bench.speed.RangesSuite;
import org.cliqueperc.bench.speed.RefreshSuite;
import org.cliqueperc.bench.speed.RewriteSuite;
import org.cliqueperc.bench.speed.ScaleSuite;
import org.cliqueperc.bench.speed.ShapesSuite;
import org.cliqueperc.bench.speed.SpeedUpSuite;
import org.cliqueperc.bench.speed.TimeSuite;
import org.cliqueperc.bench.speed.TwoModeSuite;
import org.cliqueperc.bench.speed.WholeRunsSuite;
import org.cliqueperc.bench.truth.TruthSuite;

/** The command: runs suites over a folder of edge lists. See docs/benchmark.md. */
public final class Benchmark {
    private static final String ALL_SPEED = "speed";

    private enum Suite {
        EVERY_K(EveryKSuite::run),
        SPEED_UP(SpeedUpSuite::run),
        RANGES(RangesSuite::run),
        FIRST_CALL(FirstCallSuite::run),
        SHAPES(ShapesSuite::run),
        HIGH_K(HighKSuite::run),
        AUTO(AutoSuite::run),
        INDEXES(IndexesSuite::run),
        GROWTH(GrowthSuite::run),
        ESTIMATE(EstimateSuite::run),
        PEERS(PeersSuite::run),
        NEO4J(Neo4jSuite::run),
        REWRITE(RewriteSuite::run),
        REFRESH(RefreshSuite::run),
        BOLT(BoltSuite::run),
        ANSWERS(AnswersSuite::run),
        BEST(BestSuite::run),
        TWO_MODE(TwoModeSuite::run),
        EXPLAIN(ExplainSuite::run),
        TIME(TimeSuite::run),
        HEAP(HeapSuite::run),
        WHOLE_RUNS(WholeRunsSuite::run),
        KERNELS(KernelsSuite::run),
        TRUTH(TruthSuite::run),
        SCALE(ScaleSuite::run),
        WHOLE_SCALE(WholeRunsSuite::runLarge),
        PAPER(PaperSuite::run);

        @SuppressWarnings("ImmutableEnumChecker") // References to static methods.
        private final Consumer<SuiteContext> body;

        Suite(Consumer<SuiteContext> body) {
            this.body = body;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private Benchmark() {}

    public static void main(String[] arguments) {
        try {
            run(List.of(arguments), System.out);
        } catch (BenchmarkException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    static void run(List<String> arguments, PrintStream out) {
        BenchmarkOptions options = BenchmarkOptions.parse(arguments);
        List<Suite> suites = (options.suites().isEmpty() ? List.of(ALL_SPEED) : options.suites())
                .stream().flatMap(Benchmark::suitesNamed).distinct().toList();
        SuiteContext bench = SuiteContext.of(options, out);
        String preamble = Machine.describe() + "\nMedians of up to " + options.repeats() + " runs, on " + Engine.THREADS
                + " threads unless stated. (1): one run. (?): no second answer to check against. -: not run.";
        Engine.warmUp(options.shortCap());
        for (Suite suite : suites) {
            long start = System.nanoTime();
            bench.report().begin(suite.toString(), preamble);
            suite.body.accept(bench);
            out.println("\nSuite " + suite + " took " + Report.time((System.nanoTime() - start) / 1e9) + ".");
        }
        out.println("Saved in " + options.output() + ".");
    }

    private static Stream<Suite> suitesNamed(String name) {
        List<Suite> suites = Stream.of(Suite.values())
                .filter(suite ->
                        name.equals(ALL_SPEED) ? suite.compareTo(Suite.SCALE) < 0 : name.equals(suite.toString()))
                .toList();
        if (suites.isEmpty()) {
            throw new BenchmarkException("No suite '" + name + "'. Choose from " + Arrays.toString(Suite.values())
                    + ", or " + ALL_SPEED + " for all before " + Suite.SCALE + ".");
        }
        return suites.stream();
    }
}
