package org.cliqueperc.cli.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.jspecify.annotations.Nullable;

/** What a file holds: nodes with distinct names, numbered as they first appear, and at least one edge. */
public final class Network {
    private final String format;
    private final List<String> names;
    private final int[] ends;
    private final double[] weights;
    private final List<String> leftOut;

    /** Edge i runs from end 2i to end 2i + 1. The weights are empty if there are none. */
    Network(String format, List<String> names, int[] ends, double[] weights, List<String> leftOut) {
        this.format = format;
        this.names = names;
        this.ends = ends;
        this.weights = weights;
        this.leftOut = leftOut;
    }

    public String format() {
        return format;
    }

    public List<String> names() {
        return names;
    }

    /** With repeated edges, and without self-loops or edges of weight 0. */
    public int edgeCount() {
        return ends.length / 2;
    }

    public int source(int edge) {
        return ends[2 * edge];
    }

    public int target(int edge) {
        return ends[2 * edge + 1];
    }

    public boolean isWeighted() {
        return weights.length > 0;
    }

    public double weight(int edge) {
        return isWeighted() ? weights[edge] : 1;
    }

    /** A repeated edge has its highest weight. */
    public Graph toGraph(@Nullable Double minWeight, Job job) {
        PairRules rules = new PairRules(
                PairRules.Direction.ANY,
                PairRules.Aggregation.MAX,
                minWeight == null ? Double.NEGATIVE_INFINITY : minWeight,
                Double.POSITIVE_INFINITY,
                isWeighted());
        try (Job scratch = job.scope()) {
            EdgeList edges = new EdgeList(scratch);
            for (int edge = 0; edge < edgeCount(); edge++) {
                if (isWeighted()) {
                    edges.add(source(edge), target(edge), weights[edge]);
                } else {
                    edges.add(source(edge), target(edge));
                }
            }
            return Graph.of(names.size(), edges, rules, job);
        }
    }

    /** One line on what was read and what was left out, given the graph that {@link #toGraph} made. */
    public String summary(Graph graph, @Nullable Double minWeight, Job job) {
        int pairs = graph.edgeCount();
        if (minWeight != null) {
            try (Job scratch = job.scope()) {
                pairs = toGraph(null, scratch).edgeCount();
            }
        }
        List<String> omissions = new ArrayList<>(leftOut);
        addCount(omissions, edgeCount() - pairs, "repeated or reversed edge", "");
        addCount(omissions, pairs - graph.edgeCount(), "edge", " below --min-weight");
        return "Read " + format + ": " + count(names.size(), "node") + ", "
                + count(graph.edgeCount(), isWeighted() ? "weighted edge" : "edge") + "; left out "
                + (omissions.isEmpty() ? "nothing" : String.join(", ", omissions)) + ".";
    }

    static void addCount(List<String> phrases, long count, String noun, String rest) {
        if (count > 0) {
            phrases.add(count(count, noun) + rest);
        }
    }

    private static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
