package org.cliqueperc.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.Aggregation;
import org.cliqueperc.CliquePercolation;
import org.cliqueperc.CliquePercolationBuilder;
import org.cliqueperc.Direction;
import org.cliqueperc.Internals;
import org.cliqueperc.NumberedEdges;
import org.cliqueperc.ProgressListener;
import org.cliqueperc.cli.read.InputGraph;
import org.cliqueperc.cli.read.InputGraph.EdgeKind;
import org.cliqueperc.cli.write.Text;
import org.cliqueperc.graph.Graph;

/**
 * The library's graph of an input.
 *
 * @param droppedPairs counts those that the weight bounds or the direction have left out
 * @param summary is one line on what was read and what was left out
 */
record BuiltGraph(InputGraph input, CliquePercolation<String> percolation, int droppedPairs, String summary) {
    static BuiltGraph of(InputGraph input, PairOptions options, boolean keepsEdges, ProgressListener progress) {
        NumberedEdges edges = requireNonNull(input.edges());
        // The pairs of a projection can be far too many to make for the sake of a count.
        boolean countsDropped = !input.isTwoMode() && !options.thinning().isEmpty();
        int allPairs = countsDropped
                ? build(options.unthinnedBuilder().progress(progress), input).edgeCount()
                : 0;
        CliquePercolation<String> percolation = build(options.builder().progress(progress), input);
        int dropped = countsDropped ? allPairs - percolation.edgeCount() : 0;
        // Two columns turn out to be a direction once the user asks about it.
        boolean isDirected = options.direction != Direction.ANY;
        InputGraph kept = !keepsEdges ? input.withoutEdges() : isDirected ? input.withKind(EdgeKind.DIRECTED) : input;
        return new BuiltGraph(kept, percolation, dropped, summary(input, edges, percolation, dropped, options));
    }

    Graph graph() {
        return Internals.graph(percolation);
    }

    private static CliquePercolation<String> build(CliquePercolationBuilder<String> builder, InputGraph input) {
        NumberedEdges edges = requireNonNull(input.edges());
        return input.isTwoMode() ? builder.buildTwoMode(input.names(), edges) : builder.build(input.names(), edges);
    }

    private static String summary(
            InputGraph input,
            NumberedEdges edges,
            CliquePercolation<String> percolation,
            int dropped,
            PairOptions options) {
        List<String> leftOut = new ArrayList<>(input.leftOut());
        String merging = "";
        int repeated = edges.edgeCount() - percolation.edgeCount() - dropped;
        if (input.isTwoMode()) {
            merging = ", projected from " + Text.count(edges.edgeCount(), "link");
            if (edges.isWeighted()) {
                leftOut.add("the weights of those links");
            }
            if (!options.thinning().isEmpty()) {
                leftOut.add("any edges " + options.thinning());
            }
        } else if (repeated > 0 && options.aggregation == Aggregation.MAX && options.direction == Direction.ANY) {
            leftOut.add(Text.count(repeated, "repeated or reversed edge"));
        } else if (repeated > 0) {
            merging = ", after merging " + Text.count(repeated, "repeated or reversed edge");
        }
        if (dropped > 0) {
            leftOut.add(Text.count(dropped, "edge") + " " + options.thinning());
        }
        boolean isWeighted = Internals.graph(percolation).isWeighted();
        return "Read " + input.format() + ": " + Text.count(input.names().size(), "node") + ", "
                + Text.count(percolation.edgeCount(), isWeighted ? "weighted edge" : "edge") + merging + "; left out "
                + (leftOut.isEmpty() ? "nothing" : String.join(", ", leftOut)) + ".";
    }
}
