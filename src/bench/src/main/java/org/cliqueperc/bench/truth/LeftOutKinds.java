package org.cliqueperc.bench.truth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.measure.BestRule;

/**
 * Shows how much the rule owes to the graphs that it was tuned on. For each kind of graph, the constants are tuned on the
 * other kinds alone, and then scored on that one.
 */
final class LeftOutKinds {
    /** By the first word of a graph's name. Any other graph is of the kind that this word names. */
    private static final Map<String, String> KINDS = Map.of(
            "collins",
            "proteins",
            "gavin",
            "proteins",
            "krogan",
            "proteins",
            "human",
            "proteins",
            "amazon",
            "online groups",
            "dblp",
            "online groups",
            "youtube",
            "online groups",
            "football",
            "partitions",
            "lfr",
            "partitions");

    private static final List<BestRule> RULES = grid();

    private record Scored(String kind, List<Double> byRule) {}

    private final List<Scored> graphs = new ArrayList<>();

    /** Each constant at its standard value, below it and above it. */
    private static List<BestRule> grid() {
        List<BestRule> rules = new ArrayList<>();
        for (int index = 0; index < 3 * 3 * 3 * 3 * 3 * 3; index++) {
            rules.add(new BestRule(
                    digit(index, 1, 0.5, 0.75, 1),
                    digit(index, 3, 0, 0.125, 0.25),
                    digit(index, 9, 0.5, 2.0 / 3, 0.8),
                    digit(index, 27, 0.05, 0.1, 0.2),
                    digit(index, 81, 0, 0.2, 1.0 / 3),
                    digit(index, 243, 0.2, 1.0 / 3, 0.5)));
        }
        return List.copyOf(rules);
    }

    private static double digit(int index, int place, double... values) {
        return values[index / place % values.length];
    }

    void add(String graph, ToDoubleFunction<BestRule> f1) {
        String word = graph.split("-", -1)[0];
        graphs.add(new Scored(
                KINDS.getOrDefault(word, word),
                RULES.stream().map(f1::applyAsDouble).toList()));
    }

    void report(Report report) {
        List<String> kinds = graphs.stream().map(Scored::kind).distinct().toList();
        if (kinds.size() < 2) {
            return;
        }
        int standard = RULES.indexOf(BestRule.STANDARD);
        report.heading("Each kind left out of the tuning, among " + RULES.size() + " sets of constants");
        report.columns("Kind", "Graphs", "F1, standard constants", "F1, tuned on the other kinds");
        double sum = 0;
        for (String kind : kinds) {
            Predicate<Scored> isLeftOut = graph -> graph.kind.equals(kind);
            int tuned = IntStream.range(0, RULES.size())
                    .boxed()
                    .max(Comparator.comparingDouble(rule -> mean(rule, isLeftOut.negate())))
                    .orElseThrow();
            long count = graphs.stream().filter(isLeftOut).count();
            report.row(kind, count, Report.share(mean(standard, isLeftOut)), Report.share(mean(tuned, isLeftOut)));
            sum += count * mean(tuned, isLeftOut);
        }
        report.row(
                "All", graphs.size(), Report.share(mean(standard, graph -> true)), Report.share(sum / graphs.size()));
        double[] means = IntStream.range(0, RULES.size())
                .mapToDouble(rule -> mean(rule, graph -> true))
                .sorted()
                .toArray();
        report.note("The median set of constants scores " + Report.share(means[means.length / 2]) + ".");
    }

    private double mean(int rule, Predicate<Scored> which) {
        return graphs.stream()
                .filter(which)
                .mapToDouble(graph -> graph.byRule.get(rule))
                .average()
                .orElseThrow();
    }
}
