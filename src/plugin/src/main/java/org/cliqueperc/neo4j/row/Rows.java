package org.cliqueperc.neo4j.row;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** The columns of the procedures that return communities, members, cliques and tracks. */
public final class Rows {
    private Rows() {}

    /** A row of percolate. */
    public record Community(
            @Description("The clique size.") long k,

            @Description("From 0 within each k, largest first.")
            long communityId,

            @Description("The number of nodes.") long size,
            @Description("The members.") List<Node> nodes) {}

    /** A row of percolateAll. */
    public record NestedCommunity(
            @Description("The clique size.") long k,

            @Description("From 0 within each k, largest first.")
            long communityId,

            @Description("The community at k - 1 that holds its cliques.") @Nullable
            Long parentId,

            @Description("The number of nodes.") long size,
            @Description("The members.") List<Node> nodes) {}

    /** A row of percolateBest. */
    public record BestCommunity(
            @Description("The highest clique size at which these nodes are a community.")
            long k,

            @Description("From 0 through all that were chosen, largest first.")
            long communityId,

            @Description("The number of nodes.") long size,
            @Description("The members.") List<Node> nodes,

            @Description("How well it stands out; comparable within one graph.")
            double score) {}

    /** A row of communitiesOf. */
    public record NodeCommunity(
            @Description("The clique size.") long k,
            @Description("The number of nodes.") long size,
            @Description("The members.") List<Node> nodes,
            @Description("The node that was asked about.") Node node) {}

    /** A row of percolate.memberships and percolateBest.memberships. */
    public record Membership(
            @Description("Any node of the graph.") Node node,

            @Description("Ascending; empty if it is uncovered.")
            List<Long> communityIds,

            @Description("Its share of links into each.") List<Double> strengths,
            @Description("The strongest.") @Nullable Long primaryCommunityId) {}

    /** A row of percolate.relationships. */
    public record Pair(
            @Description("From 0, largest first.") long communityId,
            @Description("A member.") Node source,

            @Description("Another, in one of the community's cliques with it.")
            Node target,

            @Description("Those that make the two a pair.") List<Relationship> relationships) {}

    /** A row of track. */
    public record TrackState(
            @Description("From 0.") long window,
            @Description("Of the window.") Object start,
            @Description("Of the window, exclusive.") Object end,

            @Description("From 0 within each window, largest first.")
            long communityId,

            @Description("Kept along matched communities.") long trackId,
            @Description("Windows since the track's first.") long age,
            @Description("How it came about.") String event,
            @Description("What becomes of it.") @Nullable String fate,

            @Description("The tracks of its earlier relatives.")
            List<Long> predecessors,

            @Description("The number of nodes.") long size,
            @Description("The members.") List<Node> nodes) {}

    /** A row of track.stats. */
    public record TrackSummary(
            @Description("From 0, by first window.") long trackId,
            @Description("Where it begins.") long firstWindow,
            @Description("Where it ends.") long lastWindow,
            @Description("Its number of windows.") long lifetime,
            @Description("Over those windows.") double meanSize,

            @Description("The mean overlap of consecutive states.") @Nullable
            Double stationarity) {}

    /** A row of cliques. */
    public record Clique(
            @Description("The number of nodes.") long size,
            @Description("The members.") List<Node> nodes) {}

    /** A row of cliques.stats. */
    public record CliqueStats(
            @Description("The number of nodes.") long size,
            @Description("Those in no larger clique.") long maximalCliques,
            @Description("Maximal or not.") double allCliques) {}

    /** A row of explain. */
    public record ChainStep(
            @Description("From 0.") long step,
            @Description("A clique of k nodes or more.") List<Node> nodes,

            @Description("Those that the step before has too.")
            List<Node> sharedNodes,

            @Description("Those that make the clique.") List<Relationship> relationships,

            @Description("With critical: those whose removal alone would part the two.") @Nullable
            List<Node> criticalNodes) {}

    /** A row of cliqueGraph. */
    public record CliquePair(
            @Description("A maximal clique.") List<Node> source,
            @Description("Another.") List<Node> target,
            @Description("The nodes they share.") long overlap) {}
}
