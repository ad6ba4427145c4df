package org.cliqueperc.bench.harness;

import java.io.PrintStream;
import java.util.List;
import java.util.function.Supplier;

/** All that a suite works with. */
public record SuiteContext(
        BenchmarkOptions options,
        GraphFolder graphs,
        Stopwatch stopwatch,
        Answers answers,
        Engine engine,
        Report report) {
    /** The ten smallest of the Facebook100 networks, on which the paper compares its algorithms. */
    public static final List<String> FACEBOOK = List.of(
            "Caltech36",
            "Reed98",
            "Simmons81",
            "Haverford76",
            "Swarthmore42",
            "USFCA72",
            "Mich67",
            "Bowdoin47",
            "Oberlin44",
            "Amherst41");

    /** The median run of each, in turns. */
    public List<Timing<?>> race(List<Supplier<Timing<?>>> rivals) {
        return Race.medians(options.repeats(), options.cap(), rivals);
    }

    public static SuiteContext of(BenchmarkOptions options, PrintStream out) {
        Report report = new Report(out, options.output());
        GraphFolder graphs = new GraphFolder(options.folder(), options.graphs(), report);
        Stopwatch stopwatch = new Stopwatch(options.repeats());
        Answers answers = new Answers(graphs, options.cap() / 2);
        return new SuiteContext(options, graphs, stopwatch, answers, new Engine(stopwatch, answers), report);
    }
}
