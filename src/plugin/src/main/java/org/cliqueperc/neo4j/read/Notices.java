package org.cliqueperc.neo4j.read;

import java.util.List;
import java.util.Optional;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.measure.Recommendation;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.config.Keys;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/** The column {@code notice}: a sentence for each way in which a result is likely not what the user meant. */
public final class Notices {
    private Notices() {}

    /** Runs a call's computation again with another request, and says whether that finds a community. */
    @FunctionalInterface
    public interface Retry {
        boolean findsAny(Request request, Job job);
    }

    /** For communities of the projection's graph. Null if there is nothing to say. */
    public static @Nullable String about(
            Transaction tx, PercolationTask task, Projection selected, boolean isEmpty, Job job) {
        return about(
                tx,
                task,
                selected,
                isEmpty,
                (request, trial) -> !Percolation.compute(selected.graph(), request, trial)
                        .levels()
                        .isEmpty(),
                job);
    }

    /** The projection's graph has all selected pairs. Null if there is nothing to say. */
    public static @Nullable String about(
            Transaction tx, PercolationTask task, Projection selected, boolean isEmpty, Retry retry, Job job) {
        String notice = isEmpty ? causeOfEmptiness(tx, task, selected, retry, job) : null;
        if (notice == null && task.selection().ignoresItsWeights()) {
            notice =
                    "relationshipWeightProperty alone leaves the communities unchanged, weight 0 included: add minWeight, maxWeight or intensity.";
        }
        for (String fromReading : selected.notices()) {
            notice = join(notice, fromReading);
        }
        return notice;
    }

    /** Says which rule has recommended a k, and where to go if that level leaves most nodes out. */
    public static String aboutK(Recommendation chosen, List<LevelStatistics> levels, long minK) {
        String reason = "This k is recommended because " + chosen.rule().reason() + ".";
        return chosen.coversLittle()
                ? reason + " It covers only " + levels.get(chosen.index()).coveredNodes() + " of the "
                        + levels.get(0).coveredNodes() + " nodes that k = " + minK
                        + " covers: cliqueperc.percolateBest chooses a k for each region."
                : reason;
    }

    public static String aboutIntensity(Recommendation chosen) {
        return "This intensity is recommended because " + chosen.rule().reason() + ".";
    }

    /** For the best communities, where there were some to choose from. */
    public static String noneChosen(PercolationTask task) {
        return task.config().has(Keys.MAX_COMMUNITY_SIZE)
                ? "No community of at most " + task.maxCommunitySize()
                        + " nodes stands out from the graph: raise maxCommunitySize."
                : "No community stands out from the graph: cliqueperc.percolateAll gives them all.";
    }

    public static String join(@Nullable String notice, String more) {
        return notice == null ? more : notice + " " + more;
    }

    private static @Nullable String causeOfEmptiness(
            Transaction tx, PercolationTask task, Projection selected, Retry retry, Job job) {
        GraphSelection selection = task.selection();
        Graph graph = selected.graph();
        if (graph.vertexCount() == 0) {
            return "The selection has no nodes: check the " + (selection.query() == null ? "labels." : "query.");
        }
        if (graph.edgeCount() == 0 && selection.via() != null) {
            return "No two selected nodes are linked through a via node: check the relationship type, via, maxViaDegree and the weight bounds.";
        }
        if (graph.edgeCount() == 0 && selected.edgesRead() > 0) {
            return "The weight bounds or direction 'mutual' have left no pair: loosen them.";
        }
        boolean hasLeastSize = task.request().minCommunitySize() > task.minK();
        if (hasLeastSize && hasSmallerCommunities(task.request(), retry, job)) {
            return "No community has " + task.request().minCommunitySize() + " nodes: lower minCommunitySize.";
        }
        Optional<String> twoMode = selection.isInDatabase() && selection.via() == null
                ? Optional.of(OtherMode.sample(tx, selection, selected.nodeIds(), job))
                        .filter(OtherMode::isLikely)
                        .map(OtherMode::advice)
                : Optional.empty();
        if (graph.edgeCount() == 0) {
            return "No selected relationship joins two selected nodes"
                    + twoMode.map(advice -> ", but some " + advice).orElse(".");
        }
        if (twoMode.isPresent()) {
            return "The selected nodes have no " + task.minK() + "-clique, and most of their selected relationships "
                    + twoMode.get();
        }
        if (selection.via() == null && task.minK() > 2 && graph.isBipartite(job)) {
            return "The graph has two sides and so no triangle: for two-mode data select the label of one side, and name the other in via.";
        }
        return hasLeastSize ? noClique(task) : null;
    }

    /** The lowest level has a community if any has. */
    private static boolean hasSmallerCommunities(Request asked, Retry retry, Job job) {
        try (Job trial = job.scope()) {
            return retry.findsAny(
                    new Request(asked.minK(), asked.minK(), asked.algorithm(), asked.rules(), 0, asked.maxSeconds()),
                    trial);
        }
    }

    private static String noClique(PercolationTask task) {
        return "There is no " + task.minK() + "-clique"
                + (task.request().rules().admitsAll() ? "" : " that passes the intensity or direction")
                + ", and so no community of any size: lower "
                + (task.levels() == PercolationTask.Levels.ONE_K ? "k." : "minK.");
    }
}
