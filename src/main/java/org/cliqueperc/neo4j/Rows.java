package org.cliqueperc.neo4j;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;

/** The columns of every procedure. Neo4j maps flat records only, so columns that several share are repeated. */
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

    /** A row of communitiesOf. */
    public record NodeCommunity(
            @Description("The clique size.") long k,
            @Description("The number of nodes.") long size,
            @Description("The members.") List<Node> nodes) {}

    /** A row of percolate.stats. */
    public record Stats(
            @Description("The clique size.") long k,
            @Description("The number of communities.") long communityCount,
            @Description("Nodes in a community.") long coveredNodes,
            @Description("Nodes in several.") long overlappingNodes,
            @Description("The size of the largest.") long largestSize,
            @Description("Largest over covered.") double largestShare,

            @Description("Largest over second largest.") @Nullable
            Double sizeRatio,

            @Description("Of the sizes, in bits.") double entropy,
            @Description("Shen's overlapping modularity.") double modularity,
            @Description("Percentiles of the sizes.") Map<String, Object> communityDistribution,
            @Description("Nodes selected.") long nodeCount,
            @Description("Distinct pairs selected.") long relationshipCount,
            @Description("The one that ran.") String algorithm,
            @Description("Reading the database.") long preProcessingMillis,
            @Description("From edges to communities.") long computeMillis,
            @Description("Computing the statistics.") long postProcessingMillis,
            @Description("With defaults filled in.") Map<String, Object> configuration) {}

    /** A row of percolateAll.stats. */
    public record LevelStats(
            @Description("The clique size.") long k,
            @Description("The number of communities.") long communityCount,
            @Description("Nodes in a community.") long coveredNodes,
            @Description("Nodes in several.") long overlappingNodes,
            @Description("The size of the largest.") long largestSize,
            @Description("Largest over covered.") double largestShare,

            @Description("Largest over second largest.") @Nullable
            Double sizeRatio,

            @Description("Of the sizes, in bits.") double entropy,
            @Description("Shen's overlapping modularity.") double modularity,
            @Description("Percentiles of the sizes.") Map<String, Object> communityDistribution,
            @Description("True on the row to start from.") boolean recommended,
            @Description("Nodes selected.") long nodeCount,
            @Description("Distinct pairs selected.") long relationshipCount,
            @Description("The one that ran.") String algorithm,
            @Description("Reading the database.") long preProcessingMillis,
            @Description("From edges to communities.") long computeMillis,
            @Description("Computing the statistics.") long postProcessingMillis,
            @Description("With defaults filled in.") Map<String, Object> configuration) {}

    /** A row of percolate.sweep. */
    public record SweepStats(
            @Description("The threshold.") double intensity,
            @Description("The clique size.") long k,
            @Description("The number of communities.") long communityCount,
            @Description("Nodes in a community.") long coveredNodes,
            @Description("Nodes in several.") long overlappingNodes,
            @Description("The size of the largest.") long largestSize,
            @Description("Largest over covered.") double largestShare,

            @Description("Largest over second largest.") @Nullable
            Double sizeRatio,

            @Description("Of the sizes, in bits.") double entropy,
            @Description("Shen's overlapping modularity.") double modularity,
            @Description("Percentiles of the sizes.") Map<String, Object> communityDistribution,
            @Description("True on the row to start from.") boolean recommended) {}

    /** A row of both estimates. */
    public record Estimate(
            @Description("Nodes selected.") long nodeCount,
            @Description("Distinct pairs selected.") long relationshipCount,
            @Description("The range, for people.") String requiredMemory,
            @Description("The low end of the range.") long bytesMin,
            @Description("The high end of the range.") long bytesMax,

            @Description("The order of magnitude of the computing, for people.")
            String expectedTime,

            @Description("The same as a number.") double expectedSeconds) {}

    /** A row of percolate.write. */
    public record Write(
            @Description("The clique size.") long k,
            @Description("The name of the result.") String name,
            @Description("The number of communities.") long communityCount,
            @Description("The communities and one marker.") long nodesCreated,
            @Description("Of all types.") long relationshipsWritten,
            @Description("On members.") long nodeLabelsWritten,
            @Description("On members.") long nodePropertiesWritten,
            @Description("Checking, replacing and writing.") long writeMillis,

            @Description("Whether maxOverlaps left any out.")
            boolean overlapsTruncated,

            @Description("Nodes selected.") long nodeCount,
            @Description("Distinct pairs selected.") long relationshipCount,
            @Description("The one that ran.") String algorithm,
            @Description("Reading the database.") long preProcessingMillis,
            @Description("From edges to communities.") long computeMillis,
            @Description("With defaults filled in.") Map<String, Object> configuration,

            @Description("Stored ones that kept their node.")
            long communitiesKept,

            @Description("Those with a new node.") long communitiesAdded,
            @Description("Stored ones without a match.") long communitiesRemoved,

            @Description("What was really created, changed or deleted.")
            long changes,

            @Description("What needs your attention, if anything.") @Nullable
            String notice) {}

    /** A row of percolateAll.write. */
    public record WriteAll(
            @Description("The lowest k asked for.") long minK,
            @Description("The highest k written.") long maxK,
            @Description("The name of the result.") String name,
            @Description("The number of communities.") long communityCount,
            @Description("The communities and one marker.") long nodesCreated,
            @Description("Of all types.") long relationshipsWritten,
            @Description("On members.") long nodeLabelsWritten,
            @Description("On members.") long nodePropertiesWritten,
            @Description("Checking, replacing and writing.") long writeMillis,

            @Description("Whether maxOverlaps left any out.")
            boolean overlapsTruncated,

            @Description("Nodes selected.") long nodeCount,
            @Description("Distinct pairs selected.") long relationshipCount,
            @Description("The one that ran.") String algorithm,
            @Description("Reading the database.") long preProcessingMillis,
            @Description("From edges to communities.") long computeMillis,
            @Description("With defaults filled in.") Map<String, Object> configuration,

            @Description("Stored ones that kept their node.")
            long communitiesKept,

            @Description("Those with a new node.") long communitiesAdded,
            @Description("Stored ones without a match.") long communitiesRemoved,

            @Description("What was really created, changed or deleted.")
            long changes,

            @Description("What needs your attention, if anything.") @Nullable
            String notice) {}

    /** A row of clear. */
    public record Cleared(
            @Description("The name of the result.") String name,
            @Description("The communities and one marker.") long nodesDeleted,
            @Description("Of all types.") long relationshipsDeleted,
            @Description("From members.") long nodeLabelsRemoved,
            @Description("From members.") long nodePropertiesRemoved,

            @Description("What needs your attention, if anything.") @Nullable
            String notice) {}

    /** A row of cliques. */
    public record Clique(
            @Description("The number of nodes.") long size,
            @Description("The members.") List<Node> nodes) {}

    /** A row of cliques.stats. */
    public record CliqueStats(
            @Description("The number of nodes.") long size,
            @Description("Those in no larger clique.") long maximalCliques,
            @Description("Maximal or not.") double allCliques) {}

    /** A row of cliqueGraph. */
    public record CliquePair(
            @Description("A maximal clique.") List<Node> source,
            @Description("Another.") List<Node> target,
            @Description("The nodes they share.") long overlap) {}
}
