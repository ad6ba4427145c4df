package org.cliqueperc.neo4j.row;

import java.util.IntSummaryStatistics;
import java.util.Map;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.neo4j.run.PercolationRun;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;

/** The columns of the statistics. Their released order interleaves those that they share, so each lists its own. */
public final class StatsRows {
    private StatsRows() {}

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
            @Description("With defaults filled in.") Map<String, Object> configuration,

            @Description("The same by absolute weight; null without weights.") @Nullable
            Double weightedModularity,

            @Description("What needs your attention, if anything.") @Nullable
            String notice) {
        public Stats(long k, LevelStatistics level, PercolationRun run, long millis) {
            this(
                    k,
                    level.communityCount(),
                    level.coveredNodes(),
                    level.overlappingNodes(),
                    level.largestSize(),
                    level.largestShare(),
                    level.sizeRatio(),
                    level.entropy(),
                    level.modularity(),
                    level.sizeDistribution(),
                    run.nodeCount(),
                    run.relationshipCount(),
                    run.algorithm(),
                    run.preProcessingMillis(),
                    run.computeMillis(),
                    millis,
                    run.configuration(),
                    level.weightedModularity(),
                    run.notice());
        }
    }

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
            @Description("With defaults filled in.") Map<String, Object> configuration,

            @Description("The same by absolute weight; null without weights.") @Nullable
            Double weightedModularity,

            @Description("What needs your attention, if anything.") @Nullable
            String notice) {
        public LevelStats(long k, LevelStatistics level, boolean recommended, PercolationRun run, long millis) {
            this(
                    k,
                    level.communityCount(),
                    level.coveredNodes(),
                    level.overlappingNodes(),
                    level.largestSize(),
                    level.largestShare(),
                    level.sizeRatio(),
                    level.entropy(),
                    level.modularity(),
                    level.sizeDistribution(),
                    recommended,
                    run.nodeCount(),
                    run.relationshipCount(),
                    run.algorithm(),
                    run.preProcessingMillis(),
                    run.computeMillis(),
                    millis,
                    run.configuration(),
                    level.weightedModularity(),
                    run.notice());
        }
    }

    /** A row of percolateBest.stats. */
    public record BestStats(
            @Description("The lowest k of those chosen; null without any.") @Nullable
            Long minK,

            @Description("The highest.") @Nullable Long maxK,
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
            @Description("With defaults filled in.") Map<String, Object> configuration,

            @Description("The same by absolute weight; null without weights.") @Nullable
            Double weightedModularity,

            @Description("What needs your attention, if anything.") @Nullable
            String notice) {
        public BestStats(IntSummaryStatistics ks, LevelStatistics level, PercolationRun run, long millis) {
            this(
                    ks.getCount() == 0 ? null : Long.valueOf(ks.getMin()),
                    ks.getCount() == 0 ? null : Long.valueOf(ks.getMax()),
                    level.communityCount(),
                    level.coveredNodes(),
                    level.overlappingNodes(),
                    level.largestSize(),
                    level.largestShare(),
                    level.sizeRatio(),
                    level.entropy(),
                    level.modularity(),
                    level.sizeDistribution(),
                    run.nodeCount(),
                    run.relationshipCount(),
                    run.algorithm(),
                    run.preProcessingMillis(),
                    run.computeMillis(),
                    millis,
                    run.configuration(),
                    level.weightedModularity(),
                    run.notice());
        }
    }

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
            @Description("True on the row to start from.") boolean recommended,

            @Description("The same by absolute weight; null without weights.") @Nullable
            Double weightedModularity,

            @Description("What needs your attention, if anything.") @Nullable
            String notice) {
        public SweepStats(
                double intensity, long k, LevelStatistics level, boolean recommended, @Nullable String notice) {
            this(
                    intensity,
                    k,
                    level.communityCount(),
                    level.coveredNodes(),
                    level.overlappingNodes(),
                    level.largestSize(),
                    level.largestShare(),
                    level.sizeRatio(),
                    level.entropy(),
                    level.modularity(),
                    level.sizeDistribution(),
                    recommended,
                    level.weightedModularity(),
                    notice);
        }
    }

    /** A row of both estimates. */
    public record CostEstimate(
            @Description("Nodes selected.") long nodeCount,
            @Description("Distinct pairs selected.") long relationshipCount,
            @Description("The range, for people.") String requiredMemory,
            @Description("The low end of the range.") long bytesMin,
            @Description("The high end of the range.") long bytesMax,

            @Description("The order of magnitude of the computing, for people.")
            String expectedTime,

            @Description("The same as a number.") double expectedSeconds) {}
}
