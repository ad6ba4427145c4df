package org.cliqueperc.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;

/**
 * The measures of one level, in time about linear in its memberships and the edges of its members.
 *
 * @param sizeRatio largest to second largest; null with fewer than two communities
 * @param entropy in bits, with a shared node split equally and the uncovered nodes as one more group
 * @param weightedModularity by absolute weight; null if the graph has no weights
 * @param sizeDistribution the keys of GDS's {@code communityDistribution}
 */
public record LevelStatistics(
        int communityCount,
        int coveredNodes,
        int overlappingNodes,
        int largestSize,
        @Nullable Double sizeRatio,
        double entropy,
        double modularity,
        @Nullable Double weightedModularity,
        Map<String, Object> sizeDistribution) {
    private static final int[] PER_MILLE = {10, 50, 100, 250, 500, 750, 900, 950, 990, 999};

    /** The levels must be in canonical order. */
    public static List<LevelStatistics> of(Graph graph, List<Level> levels, Job job) {
        LevelStatistics[] statistics = new LevelStatistics[levels.size()];
        try (Job shared = job.scope()) {
            Modularity weighted = graph.isWeighted() ? Modularity.weighted(graph, shared) : null;
            job.forEachDescending("computing statistics", levels.size(), () -> {
                int[] zeros = shared.memory().ints(graph.vertexCount());
                return task -> {
                    // The lowest levels are the largest, so they go first.
                    int index = levels.size() - 1 - task;
                    IntLists communities = levels.get(index).communities();
                    try (Job scratch = job.scope();
                            Memberships memberships = new Memberships(communities, zeros, scratch)) {
                        statistics[index] = of(graph, weighted, communities, memberships, scratch);
                    }
                };
            });
        }
        return List.of(statistics);
    }

    private static LevelStatistics of(
            Graph graph, @Nullable Modularity weighted, IntLists communities, Memberships memberships, Job job) {
        int overlapping = 0;
        for (int place = 0; place < memberships.coveredCount(); place++) {
            overlapping += memberships.countOf(memberships.covered(place)) > 1 ? 1 : 0;
        }
        int count = communities.count();
        return new LevelStatistics(
                count,
                memberships.coveredCount(),
                overlapping,
                count > 0 ? communities.size(0) : 0,
                count > 1 ? (double) communities.size(0) / communities.size(1) : null,
                entropy(communities, memberships, graph.vertexCount()),
                Modularity.unweighted(graph).of(communities, memberships, job),
                weighted == null ? null : weighted.of(communities, memberships, job),
                distribution(communities));
    }

    /** 0 without communities. */
    public double largestShare() {
        return coveredNodes == 0 ? 0 : (double) largestSize / coveredNodes;
    }

    private static double entropy(IntLists communities, Memberships memberships, int vertexCount) {
        double entropy = Entropy.term(vertexCount - memberships.coveredCount(), vertexCount);
        for (int community = 0; community < communities.count(); community++) {
            double nodes = 0;
            for (int at = communities.start(community); at < communities.end(community); at++) {
                nodes += 1.0 / memberships.countOf(communities.item(at));
            }
            entropy += Entropy.term(nodes, vertexCount);
        }
        return entropy;
    }

    /** Percentiles by nearest rank; all zeros without communities. */
    private static Map<String, Object> distribution(IntLists communities) {
        Map<String, Object> distribution = new LinkedHashMap<>();
        distribution.put("min", sizeAt(0, communities));
        for (int perMille : PER_MILLE) {
            distribution.put("p" + (perMille % 10 == 0 ? perMille / 10 : perMille), sizeAt(perMille, communities));
        }
        distribution.put("max", sizeAt(1000, communities));
        distribution.put("mean", (double) communities.itemCount() / Math.max(1, communities.count()));
        return distribution;
    }

    private static long sizeAt(int perMille, IntLists communities) {
        int rank = (int) Math.max(1, ((long) perMille * communities.count() + 999) / 1000);
        return communities.count() == 0 ? 0 : communities.size(communities.count() - rank);
    }
}
