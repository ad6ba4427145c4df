package org.cliqueperc.neo4j.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cliqueperc.graph.PairRules.Aggregation;
import org.cliqueperc.graph.PairRules.Direction;
import org.jspecify.annotations.Nullable;

/**
 * The nodes through which members are linked in two-mode data. In both maps, '*' stands for a node that has none of
 * the other labels.
 *
 * @param weights by label, each above 0
 * @param maxDegrees by label; a node without one may have any number of members
 * @param direct what becomes of a selected relationship between two members
 */
public record Via(Map<String, Double> weights, Map<String, Long> maxDegrees, DirectLinks direct) {
    private static final String SUMS_WEIGHTS =
            "via, where a pair's weight is how many nodes it shares, each by its label's weight. Remove it";

    /** Whether relationships between two members count. Only a user who has not said is told that they do not. */
    public enum DirectLinks {
        INCLUDED,
        EXCLUDED,
        UNDECIDED
    }

    /** Null without the key via. */
    static @Nullable Via of(Config config) {
        config.require(Keys.MAX_VIA_DEGREE, config.has(Keys.VIA), "with via");
        config.require(Keys.INCLUDE_DIRECT, config.has(Keys.VIA), "with via");
        if (!config.has(Keys.VIA)) {
            return null;
        }
        config.refuse(Keys.VIA, config.has(Keys.QUERY), "a query. Remove the query, or let it join the pairs");
        config.refuse(Keys.VIA, config.has(Keys.GDS_GRAPH), "a gdsGraph. Remove gdsGraph to read the database");
        config.refuse(Keys.RELATIONSHIP_WEIGHT_PROPERTY, true, SUMS_WEIGHTS);
        Aggregation aggregation = config.get(Keys.AGGREGATION, Aggregation.SUM);
        Object labels = config.find(Keys.VIA).orElseThrow();
        config.refuse(
                Keys.AGGREGATION,
                aggregation != Aggregation.SUM && (aggregation != Aggregation.COUNT || labels instanceof Map),
                SUMS_WEIGHTS);
        config.refuse(
                Keys.DIRECTION, config.get(Keys.DIRECTION) != Direction.ANY, "via, whose pairs have none. Remove it");
        Map<String, Double> weights = weights(Keys.VIA.name(), labels);
        Map<String, Long> bounds = config.find(Keys.MAX_VIA_DEGREE)
                .map(value -> bounds(Keys.MAX_VIA_DEGREE.name(), value))
                .orElse(Map.of());
        for (String label : bounds.keySet()) {
            if (!label.equals(GraphSelection.ALL)
                    && !weights.containsKey(label)
                    && !weights.containsKey(GraphSelection.ALL)) {
                throw new IllegalArgumentException("maxViaDegree names the label '" + label
                        + "', which via does not. Use " + ErrorWording.oneOf(weights.keySet()) + ", or add it to via.");
            }
        }
        return new Via(
                weights,
                bounds,
                config.find(Keys.INCLUDE_DIRECT)
                        .map(isIncluded -> isIncluded ? DirectLinks.INCLUDED : DirectLinks.EXCLUDED)
                        .orElse(DirectLinks.UNDECIDED));
    }

    /** Keeps the form in which the user gave it, for the column configuration. So does {@link #parseBounds}. */
    static Object parseLabels(String name, Object value) {
        return value instanceof Map
                ? weights(name, value)
                : List.copyOf(weights(name, value).keySet());
    }

    static Object parseBounds(String name, Object value) {
        return value instanceof Map ? bounds(name, value) : ValueParsers.whole(name, value, 2);
    }

    private static Map<String, Double> weights(String name, Object value) {
        if (value instanceof Map<?, ?> map) {
            return byLabel(name, map, Via::weight);
        }
        Map<String, Double> weights = new LinkedHashMap<>();
        ValueParsers.texts(name, value).forEach(label -> weights.put(label, 1.0));
        return weights;
    }

    private static double weight(String name, @Nullable Object value) {
        ValueParsers.finite(name, value);
        return ValueParsers.positive(name, value);
    }

    private static Map<String, Long> bounds(String name, Object value) {
        return byLabel(
                name,
                value instanceof Map<?, ?> map ? map : Map.of(GraphSelection.ALL, value),
                (entry, bound) -> ValueParsers.whole(entry, bound, 2));
    }

    private static <T> Map<String, T> byLabel(
            String name, Map<?, ?> map, BiFunction<String, @Nullable Object, T> parser) {
        if (map.isEmpty()) {
            throw new IllegalArgumentException(name + " is an empty map. Name a label in it, as in {Device: 5}.");
        }
        Map<String, T> parsed = new TreeMap<>();
        map.forEach((label, value) -> parsed.put(
                ValueParsers.text("Each label of " + name, label), parser.apply(name + " for '" + label + "'", value)));
        return parsed;
    }

    /** The labels that make a via node; none means any node. */
    public List<String> labels() {
        return weights.containsKey(GraphSelection.ALL) ? List.of() : List.copyOf(weights.keySet());
    }

    /** All labels that either map names. */
    public List<String> namedLabels() {
        return Stream.concat(weights.keySet().stream(), maxDegrees.keySet().stream())
                .filter(label -> !label.equals(GraphSelection.ALL))
                .distinct()
                .toList();
    }

    public boolean includesDirect() {
        return direct == DirectLinks.INCLUDED;
    }

    /** Whether sums of its weights can be rounded. */
    boolean hasFractions() {
        return weights.values().stream().anyMatch(weight -> weight % 1 != 0);
    }

    /** Of a via node. With several labels it takes the highest weight. */
    public double weightOf(Predicate<String> hasLabel) {
        return weights.size() == 1
                ? weights.values().iterator().next()
                : valuesFor(weights, hasLabel).max(Double::compare).orElse(0.0);
    }

    /** Of a via node. With several labels it takes the lowest bound. */
    public long maxDegreeOf(Predicate<String> hasLabel) {
        return valuesFor(maxDegrees, hasLabel).min(Long::compare).orElse(Long.MAX_VALUE);
    }

    private static <T> Stream<T> valuesFor(Map<String, T> byLabel, Predicate<String> hasLabel) {
        List<T> named = byLabel.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(GraphSelection.ALL) && hasLabel.test(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        return named.isEmpty() ? Stream.ofNullable(byLabel.get(GraphSelection.ALL)) : named.stream();
    }
}
