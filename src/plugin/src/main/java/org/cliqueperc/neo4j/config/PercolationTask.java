package org.cliqueperc.neo4j.config;

import java.util.List;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.PairRules.Direction;
import org.cliqueperc.neo4j.config.Keys.IntensityVariant;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.jspecify.annotations.Nullable;

/**
 * A percolation as a procedure was asked for it.
 *
 * @param minK as given; the request's is clamped to an int
 */
public record PercolationTask(Config config, GraphSelection selection, Request request, long minK, Levels levels) {
    private static final int MOST_INTENSITIES = 10_000;

    /** Which levels the communities come from. */
    public enum Levels {
        ONE_K,
        EVERY_K,
        BEST
    }

    public static PercolationTask oneK(
            @Nullable Object nodeLabel, @Nullable Object type, @Nullable Object k, Config config) {
        return sweep(nodeLabel, type, k, config.find(Keys.INTENSITY).stream().toList(), config);
    }

    public static PercolationTask sweep(
            @Nullable Object nodeLabel,
            @Nullable Object type,
            @Nullable Object k,
            List<Double> intensities,
            Config config) {
        long size = ValueParsers.whole("k", k, 2);
        GraphSelection selection = GraphSelection.of(nodeLabel, type, config, !intensities.isEmpty());
        List<Double> ascending = intensities.stream().distinct().sorted().toList();
        return new PercolationTask(
                config, selection, request(size, size, ascending, selection, config), size, Levels.ONE_K);
    }

    public static PercolationTask everyK(@Nullable Object nodeLabel, @Nullable Object type, Config config) {
        return rangeOfK(nodeLabel, type, config, Levels.EVERY_K);
    }

    public static PercolationTask best(@Nullable Object nodeLabel, @Nullable Object type, Config config) {
        PercolationTask task = rangeOfK(nodeLabel, type, config, Levels.BEST);
        long least = Math.max(task.minK, task.request.minCommunitySize());
        if (task.maxCommunitySize() < least) {
            throw ValueParsers.wrong(
                    "maxCommunitySize",
                    "at least " + (least == task.minK ? Keys.MIN_K : Keys.MIN_COMMUNITY_SIZE) + ", which is " + least,
                    task.maxCommunitySize());
        }
        return task;
    }

    private static PercolationTask rangeOfK(
            @Nullable Object nodeLabel, @Nullable Object type, Config config, Levels levels) {
        int minK = config.count(Keys.MIN_K);
        long maxK = config.find(Keys.MAX_K).orElse((long) Request.EVERY_K);
        if (maxK < minK) {
            throw ValueParsers.wrong("maxK", "at least minK, which is " + minK, maxK);
        }
        GraphSelection selection = GraphSelection.of(nodeLabel, type, config, false);
        return new PercolationTask(config, selection, request(minK, maxK, List.of(), selection, config), minK, levels);
    }

    public static PercolationTask overTime(
            @Nullable Object nodeLabel, @Nullable Object type, @Nullable Object k, Config config) {
        config.refuse(
                Keys.INTENSITY,
                true,
                "tracking, since a clique of one window can fail in the union of two: use minWeight");
        config.refuse(Keys.GDS_GRAPH, true, "tracking, which reads its times from the database: remove it");
        return oneK(nodeLabel, type, k, config);
    }

    public static List<Double> intensities(@Nullable Object value) {
        List<?> list = ValueParsers.asList(value);
        if (list == null || list.isEmpty() || list.size() > MOST_INTENSITIES) {
            throw ValueParsers.wrong("intensities", "a list of 1 to " + MOST_INTENSITIES + " numbers", value);
        }
        return list.stream()
                .map(item -> ValueParsers.intensity("Each intensity", item))
                .toList();
    }

    private static Request request(
            long minK, long maxK, List<Double> intensities, GraphSelection selection, Config config) {
        config.require(Keys.INTENSITY_VARIANT, !intensities.isEmpty(), "with an intensity");
        CliqueRules rules = new CliqueRules(
                selection.rules().direction() == Direction.DIRECTED,
                intensities,
                !intensities.isEmpty() && config.get(Keys.INTENSITY_VARIANT) == IntensityVariant.CFINDER);
        Algorithm algorithm = config.get(Keys.ALGORITHM);
        if (!algorithm.canApply(rules)) {
            throw new IllegalArgumentException("algorithm '" + ValueParsers.nameOf(algorithm) + "' cannot honour "
                    + (rules.directed() ? "direction 'directed'" : "an intensity")
                    + ", because it never looks at single k-cliques. Use 'auto' or 'scp'.");
        }
        return new Request(
                ValueParsers.clamp(minK),
                ValueParsers.clamp(maxK),
                algorithm,
                rules,
                config.count(Keys.MIN_COMMUNITY_SIZE),
                config.getUnlisted(Keys.MAX_ESTIMATED_SECONDS));
    }

    /** Whether each level is a result of its own, which the best communities are not. */
    public boolean isEveryK() {
        return levels == Levels.EVERY_K;
    }

    public boolean isBest() {
        return levels == Levels.BEST;
    }

    /** Integer.MAX_VALUE without a bound. */
    public int maxCommunitySize() {
        return ValueParsers.clamp(config.find(Keys.MAX_COMMUNITY_SIZE).orElse(Long.MAX_VALUE));
    }

    /** What would make it fit, short of more memory. */
    public String remedyIfTooLarge() {
        String algorithm =
                request.algorithm() != Algorithm.AUTO && request.rules().admitsAll() ? "use algorithm 'auto', " : "";
        String smaller = selection.via() == null ? "select a smaller graph" : "set maxViaDegree or minWeight";
        return levels != Levels.ONE_K
                ? "Set a low maxK or a higher minK, " + algorithm + "percolate one k at a time, " + smaller
                : "Try a lower or a much higher k, " + algorithm + smaller;
    }
}
