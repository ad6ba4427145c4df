package org.cliqueperc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cliqueperc.Direction;
import org.cliqueperc.cli.write.CommunityReport;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.cli.write.MeasuredLevel;
import org.cliqueperc.cli.write.Text;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.job.TooSlowException;
import org.cliqueperc.measure.Recommendation;

/** Explains a graph, a result or a refusal in terms of the options that would help. */
final class Advice {
    /** Up to here a complete graph is more likely a trial than a matrix. */
    private static final int MOST_NODES_OF_A_TRIAL = 3;

    /** A few correlations of exactly 0 do not keep a matrix from being one community. */
    private static final double NEARLY_COMPLETE = 0.95;

    private final CommandOptions options;
    private final Graph graph;
    private final boolean isProjected;
    private final boolean isThinned;
    private final Job job;

    Advice(CommandOptions options, BuiltGraph built, Job job) {
        this.options = options;
        this.graph = built.graph();
        this.isProjected = built.input().isTwoMode();
        this.isThinned = isProjected ? !options.pairs.thinning().isEmpty() : built.droppedPairs() > 0;
        this.job = job;
    }

    /** The command line has no lowest k to lower, so such advice names one k instead. */
    static String causeOf(TooLargeException refusal) {
        return refusal.reason()
                + refusal.feasibleLevels()
                        .map(levels -> levels.needsLowerMinK()
                                ? "; any -k up to " + levels.maxK() + " works"
                                : "; --max-k " + levels.maxK() + " works")
                        .orElse("");
    }

    /** No choice of k helps a job that was refused before it had its graph. */
    static String onRefusal(TooLargeException refusal, CommandOptions options, boolean hasGraph) {
        List<String> remedies = new ArrayList<>();
        if (!hasGraph) {
            remedies.add("Read a smaller graph");
        } else if (options.pairs.intensities().isEmpty()) {
            remedies.add("Ask for fewer levels with -k or --max-k");
        } else {
            remedies.add("Lower -k, raise --intensity, thin the graph with --min-weight");
        }
        if (options.isTwoMode()) {
            remedies.add("leave out large groups with --max-via-degree");
        }
        if (!(refusal instanceof TooSlowException)) {
            remedies.add("give Java more memory with -Xmx");
        }
        return "The job is too large: " + causeOf(refusal) + ". " + String.join(", or ", remedies) + ".";
    }

    /** A note where the graph cannot give what the user is after. It comes before the search, which may take long. */
    Optional<String> onGraph() {
        if (isTwoModeUnprojected()) {
            String remedy = options.database.isUsed()
                    ? "select one kind with --label and name the other with --via."
                    : "link those of one kind by what they share, with --project first or --project second.";
            return Optional.of((graph.edgeCount() == 0
                            ? "No selected relationship joins two selected nodes."
                            : "The graph has two sides with no edge within either, and so no triangle.")
                    + " If the data has two kinds of node, " + remedy);
        }
        double density = 2.0 * graph.edgeCount() / graph.vertexCount() / (graph.vertexCount() - 1);
        boolean judgesCliques = !options.pairs.intensities().isEmpty() || options.pairs.direction == Direction.DIRECTED;
        if (graph.vertexCount() <= MOST_NODES_OF_A_TRIAL
                || density < (graph.isWeighted() ? NEARLY_COMPLETE : 1)
                || judgesCliques) {
            return Optional.empty();
        }
        return Optional.of("The graph is " + (density < 1 ? "nearly " : "")
                + "complete, so its nodes form one community."
                + " It needs " + (graph.isWeighted() ? "" : "weights, and ")
                + "a bound such as --min-weight" + (hasNegativeWeight() ? " with --abs" : "") + ", or an --intensity.");
    }

    /** Says which rule has chosen the level, a sentence a line. It is empty if the user has no choice to make. */
    List<String> onRecommendation(Findings findings) {
        Recommendation recommendation = findings.recommendation();
        if (recommendation == null || options.best || !options.showsTable()) {
            return List.of();
        }
        MeasuredLevel row = findings.table().get(recommendation.index());
        Double intensity = row.intensity();
        String choice = intensity == null ? "k = " + row.level().k() : "The intensity " + Text.number(intensity);
        String reason =
                choice + " is recommended because " + recommendation.rule().reason() + ".";
        if (recommendation.rule() == Recommendation.Rule.GIANT_JUST_FORMED
                && recommendation.index() + 1 < findings.table().size()) {
            return List.of(reason, "For the communities before they merged into it, take the next higher intensity.");
        }
        if (intensity != null || !recommendation.coversLittle()) {
            return List.of(reason);
        }
        MeasuredLevel lowest = findings.table().get(0);
        return List.of(
                reason,
                "It covers only " + row.statistics().coveredNodes() + " of the "
                        + lowest.statistics().coveredNodes() + " nodes that k = "
                        + lowest.level().k() + " covers. For the best communities across k, add --best.");
    }

    /** The sentence that stands for the communities where there are none. */
    String onEmptiness(Findings findings) {
        int k = findings.chosen().k();
        Double intensity = findings.intensity();
        if (options.best && !findings.table().isEmpty()) {
            return "No communities were chosen: none"
                    + (options.maxSize == null ? "" : " of at most " + options.maxSize + " members")
                    + " stands apart from the rest of the graph. "
                    + (options.maxSize == null ? "Choose" : "Raise --max-size, or choose")
                    + " a level with -k.";
        }
        if (isTwoModeUnprojected()) {
            return CommunityReport.noClique(k, false);
        }
        if (intensity != null) {
            return "No communities: no clique of " + k + " nodes is above the intensity " + Text.number(intensity)
                    + ". Try a lower --intensity" + (k > 2 ? " or -k." : ".");
        }
        if (options.pairs.direction == Direction.DIRECTED) {
            return "No communities: no " + k + " nodes are all linked without a cycle. Try --direction any"
                    + (k > 2 ? " or a lower -k." : ".");
        }
        return CommunityReport.noClique(k, !options.best)
                + (isThinned ? " Edges " + options.pairs.thinning() + " were left out." : "");
    }

    /** Two sides that only the bounds have made are no sign of two kinds of node. */
    private boolean isTwoModeUnprojected() {
        return !isProjected && !isThinned && options.minK() > 2 && graph.isBipartite(job);
    }

    private boolean hasNegativeWeight() {
        for (int position = 0; position < 2 * graph.edgeCount(); position++) {
            if (graph.weight(position) < 0) {
                return true;
            }
        }
        return false;
    }
}
