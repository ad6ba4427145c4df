package org.cliqueperc.neo4j.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.graph.PairRules.Aggregation;
import org.jspecify.annotations.Nullable;

/**
 * Which graph a call works on. It has at most one of a query, a gdsGraph and a via.
 *
 * @param labels empty for all, like types
 * @param needsNodes whether the graph's nodes will be returned or written to, and so must be the database's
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
        boolean needsNodes,
        boolean needsWeights,
        PairRules rules) {
    static final String ALL = "*";

    /** Sums of via weights this close to a bound count as on it: 0.7 + 0.1 must reach 0.8. */
    private static final double RELATIVE_TIE = 1e-12;

    /** The flag byIntensity says that cliques will be judged by their weights. */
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
        Via via = Via.of(config);
        PairRules rules = rules(config, via, byIntensity);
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
                true,
                rules.usesWeights() && !counts,
                rules);
    }

    /** For a call that returns only numbers, which any GDS graph can give. */
    public GraphSelection forNumbers() {
        return new GraphSelection(
                labels,
                types,
                query,
                parameters,
                gdsGraph,
                via,
                weightProperty,
                defaultWeight,
                false,
                needsWeights,
                rules);
    }

    /** Whether a node's links can be read without reading the rest. */
    public boolean isInDatabase() {
        return query == null && gdsGraph == null;
    }

    /** Whether it names a weight that decides nothing about the communities. */
    public boolean ignoresItsWeights() {
        return weightProperty != null && !rules.usesWeights();
    }

    private static PairRules rules(Config config, @Nullable Via via, boolean byIntensity) {
        Aggregation usual = via == null ? Aggregation.MAX : Aggregation.SUM;
        Aggregation aggregation = config.get(Keys.AGGREGATION, usual);
        double minWeight = config.find(Keys.MIN_WEIGHT).orElse(Double.NEGATIVE_INFINITY);
        double maxWeight = config.find(Keys.MAX_WEIGHT).orElse(Double.POSITIVE_INFINITY);
        if (maxWeight < minWeight) {
            throw ValueParsers.wrong("maxWeight", "at least minWeight, " + minWeight, maxWeight);
        }
        double tie = via != null && via.hasFractions() ? RELATIVE_TIE : 0;
        return new PairRules(
                config.get(Keys.DIRECTION),
                via == null ? aggregation : usual,
                minWeight * (1 - tie),
                maxWeight * (1 + tie),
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
