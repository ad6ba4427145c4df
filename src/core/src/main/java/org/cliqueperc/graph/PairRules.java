package org.cliqueperc.graph;

/**
 * How the edges between two vertices become one undirected edge, or none.
 *
 * @param minWeight inclusive, like maxWeight
 * @param keepWeights whether the graph stores the weights, beyond filtering by them
 */
public record PairRules(
        Direction direction, Aggregation aggregation, double minWeight, double maxWeight, boolean keepWeights) {
    public static final PairRules PLAIN =
            new PairRules(Direction.ANY, Aggregation.MAX, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    /** What the direction of the edges means. */
    public enum Direction {
        ANY,
        /** Only pairs linked both ways count. */
        MUTUAL,
        /** All pairs count, and the graph stores which way they point. */
        DIRECTED
    }

    /** The weight of a pair with several edges. */
    public enum Aggregation {
        MAX,
        MIN,
        SUM,
        COUNT;

        double first(double weight) {
            return this == COUNT ? 1 : weight;
        }

        double next(double soFar, double weight) {
            return switch (this) {
                case MAX -> Math.max(soFar, weight);
                case MIN -> Math.min(soFar, weight);
                // Saturates, since an infinite weight would make every intensity infinite.
                case SUM -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, soFar + weight));
                case COUNT -> soFar + 1;
            };
        }
    }

    public boolean usesWeights() {
        return keepWeights || Double.isFinite(minWeight) || Double.isFinite(maxWeight);
    }

    public PairRules keepingWeights() {
        return new PairRules(direction, aggregation, minWeight, maxWeight, true);
    }

    /** For edges that have been through these rules already: only the directions that they kept still matter. */
    public PairRules alreadyApplied() {
        return direction == Direction.DIRECTED
                ? new PairRules(direction, PLAIN.aggregation, PLAIN.minWeight, PLAIN.maxWeight, false)
                : PLAIN;
    }
}
