package org.cliqueperc.neo4j.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.graph.PairRules.Aggregation;
import org.cliqueperc.graph.PairRules.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Which graph a call works on. It has at most one of a query, a gdsGraph and a via.
 *
 * @param labels empty for all, like types
 * @param needsWeights whether the result depends on weights that must be read
 */
public record GraphSelection(
        List<String> labels,
        List<String> types,
        @Nullable String query,
        Map<String, @Nullable Object> parameters,
        @Nullable String gdsGraph,
        @Nullable Via via,
        @Nullable String weightProperty,
        @Nullable Double defaultWeight,
        boolean needsWeights,
        PairRules rules) {
    private static final String ALL = "*";

    /** The nodes through which members are linked. No label means any. */
    public record Via(List<String> labels, int maxDegree) {}

    /** Set byIntensity if cliques will be judged by their weights. */
    public static GraphSelection of(
            @Nullable Object nodeLabel, @Nullable Object relationshipType, Config config, boolean byIntensity) {
        String query = config.find(Keys.QUERY).orElse(null);
        List<String> labels = selector("nodeLabel", nodeLabel, query);
        List<String> types = selector("relationshipType", relationshipType, query);
        config.require(Keys.PARAMETERS, query != null, "with a query");
        config.refuse(Keys.GDS_GRAPH, query != null, "a query. Remove one of them");
        config.refuse(
                Keys.RELATIONSHIP_WEIGHT_PROPERTY, query != null, "a query. Return the weight as the column 'weight'");
        String weightProperty = config.find(Keys.RELATIONSHIP_WEIGHT_PROPERTY).orElse(null);
        Via via = via(config);
        PairRules rules = rules(config, via == null ? Aggregation.MAX : Aggregation.SUM, byIntensity);
        boolean readsWeights = query != null || weightProperty != null;
        boolean counts = rules.aggregation() == Aggregation.COUNT || via != null;
        config.require(Keys.DEFAULT_WEIGHT, readsWeights, "with relationshipWeightProperty or a query");
        for (Key<?> key : List.of(Keys.AGGREGATION, Keys.MIN_WEIGHT, Keys.MAX_WEIGHT)) {
            config.require(
                    key,
                    readsWeights || counts,
                    "with relationshipWeightProperty, a query or aggregation 'count', or with via");
        }
        if (byIntensity && !readsWeights && !counts) {
            throw new IllegalArgumentException(
                    "An intensity needs weights. Add relationshipWeightProperty, via, a query or aggregation 'count'.");
        }
        return new GraphSelection(
                labels,
                types,
                query,
                config.find(Keys.PARAMETERS).orElseGet(HashMap::new),
                config.find(Keys.GDS_GRAPH).orElse(null),
                via,
                weightProperty,
                config.find(Keys.DEFAULT_WEIGHT).orElse(null),
                rules.usesWeights() && !counts,
                rules);
    }

    private static @Nullable Via via(Config config) {
        config.require(Keys.MAX_VIA_DEGREE, config.has(Keys.VIA), "with via");
        if (!config.has(Keys.VIA)) {
            return null;
        }
        config.refuse(Keys.VIA, config.has(Keys.QUERY), "a query. Remove the query, or let it join the pairs");
        config.refuse(Keys.VIA, config.has(Keys.GDS_GRAPH), "a gdsGraph. Remove gdsGraph to read the database");
        config.refuse(
                Keys.RELATIONSHIP_WEIGHT_PROPERTY,
                true,
                "via, where a pair's weight is how many nodes it shares. Remove it");
        config.refuse(
                Keys.AGGREGATION,
                !List.of(Aggregation.SUM, Aggregation.COUNT).contains(config.get(Keys.AGGREGATION, Aggregation.SUM)),
                "via, where a pair's weight is how many nodes it shares. Remove it");
        config.refuse(
                Keys.DIRECTION, config.get(Keys.DIRECTION) != Direction.ANY, "via, whose pairs have none. Remove it");
        List<String> labels = config.find(Keys.VIA).orElseThrow();
        return new Via(
                labels.contains(ALL) ? List.of() : labels,
                ValueParsers.clamp(config.find(Keys.MAX_VIA_DEGREE).orElse(Long.MAX_VALUE)));
    }

    /** Whether a node's links can be read without reading the rest. */
    public boolean isInDatabase() {
        return query == null && gdsGraph == null;
    }

    /** Whether it names a weight that decides nothing about the communities. */
    public boolean ignoresItsWeights() {
        return weightProperty != null && !rules.usesWeights();
    }

    private static PairRules rules(Config config, Aggregation usual, boolean byIntensity) {
        Aggregation aggregation = config.get(Keys.AGGREGATION, usual);
        double minWeight = config.find(Keys.MIN_WEIGHT).orElse(Double.NEGATIVE_INFINITY);
        double maxWeight = config.find(Keys.MAX_WEIGHT).orElse(Double.POSITIVE_INFINITY);
        if (maxWeight < minWeight) {
            throw ValueParsers.wrong("maxWeight", "at least minWeight, " + minWeight, maxWeight);
        }
        return new PairRules(
                config.get(Keys.DIRECTION),
                config.has(Keys.VIA) ? usual : aggregation,
                minWeight,
                maxWeight,
                byIntensity);
    }

    private static List<String> selector(String name, @Nullable Object value, @Nullable String query) {
        if (query != null) {
            if (value != null && !value.equals(ALL)) {
                throw ValueParsers.wrong(name, "null or '*' when a query selects the graph", value);
            }
            return List.of();
        }
        if (value == null) {
            throw ValueParsers.wrong(name, "a name, a list of names or '*' unless there is a query", null);
        }
        List<String> names = ValueParsers.texts(name, value);
        return names.contains(ALL) ? List.of() : names;
    }

    /** As in {@code Person|Bot-FRIEND}. */
    String defaultName() {
        return (labels.isEmpty() ? ALL : String.join("|", labels)) + "-"
                + (types.isEmpty() ? ALL : String.join("|", types));
    }
}
