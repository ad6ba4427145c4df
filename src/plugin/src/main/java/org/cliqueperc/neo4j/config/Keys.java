package org.cliqueperc.neo4j.config;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.PairRules.Aggregation;
import org.cliqueperc.graph.PairRules.Direction;
import org.cliqueperc.measure.Nmi;
import org.jspecify.annotations.Nullable;

/** The keys that select a graph and say what to compute on it. */
public final class Keys {
    private static final KeyTable TABLE = new KeyTable();

    public static final Key<Long> CONCURRENCY = TABLE.whole("concurrency", KeyGroup.GRAPH, 1, 4);
    public static final Key<String> QUERY = TABLE.key("query", KeyGroup.GRAPH, ValueParsers::text);
    public static final Key<Map<String, @Nullable Object>> PARAMETERS =
            TABLE.key("parameters", KeyGroup.GRAPH, ValueParsers::parameters);
    public static final Key<String> GDS_GRAPH = TABLE.key("gdsGraph", KeyGroup.GRAPH, ValueParsers::text);
    /** A list of labels, or a map from each label to its weight. */
    public static final Key<Object> VIA = TABLE.key("via", KeyGroup.GRAPH, Via::parseLabels);

    /** A number, or a map from labels to numbers. */
    public static final Key<Object> MAX_VIA_DEGREE = TABLE.key("maxViaDegree", KeyGroup.GRAPH, Via::parseBounds);

    public static final Key<Boolean> INCLUDE_DIRECT = TABLE.flag("includeDirect", KeyGroup.GRAPH);
    public static final Key<Direction> DIRECTION = TABLE.choice("direction", KeyGroup.GRAPH, Direction.ANY);
    public static final Key<String> RELATIONSHIP_WEIGHT_PROPERTY =
            TABLE.key("relationshipWeightProperty", KeyGroup.GRAPH, ValueParsers::text);
    public static final Key<Double> DEFAULT_WEIGHT = TABLE.key("defaultWeight", KeyGroup.GRAPH, ValueParsers::finite);
    public static final Key<Aggregation> AGGREGATION = TABLE.choice("aggregation", KeyGroup.GRAPH, Aggregation.MAX);
    public static final Key<Double> MIN_WEIGHT = TABLE.key("minWeight", KeyGroup.GRAPH, ValueParsers::finite);
    public static final Key<Double> MAX_WEIGHT = TABLE.key("maxWeight", KeyGroup.GRAPH, ValueParsers::finite);

    public static final Key<Algorithm> ALGORITHM = TABLE.choice("algorithm", KeyGroup.COMMUNITIES, Algorithm.AUTO);
    public static final Key<Long> MIN_COMMUNITY_SIZE = TABLE.whole("minCommunitySize", KeyGroup.COMMUNITIES, 0, 0);
    public static final Key<Double> MAX_ESTIMATED_SECONDS =
            TABLE.key("maxEstimatedSeconds", KeyGroup.TIME_LIMIT, ValueParsers::positive, (double) Request.A_DAY);
    public static final Key<IntensityVariant> INTENSITY_VARIANT =
            TABLE.choice("intensityVariant", KeyGroup.INTENSITY_VARIANT, IntensityVariant.STANDARD);
    public static final Key<Double> INTENSITY = TABLE.key("intensity", KeyGroup.INTENSITY, ValueParsers::intensity);
    public static final Key<Long> MIN_K = TABLE.whole("minK", KeyGroup.RANGE_OF_K, 2, 3);
    public static final Key<Long> MAX_K = TABLE.whole("maxK", KeyGroup.RANGE_OF_K, 2);
    public static final Key<Long> MAX_COMMUNITY_SIZE = TABLE.whole("maxCommunitySize", KeyGroup.BEST, 2);
    public static final Key<Boolean> CRITICAL = TABLE.flag("critical", KeyGroup.EXPLAINING);
    public static final Key<Boolean> ASSIGN_LEFTOVERS = TABLE.flag("assignLeftovers", KeyGroup.LEFTOVERS);

    public static final Key<String> TIME_PROPERTY = TABLE.key("timeProperty", KeyGroup.WINDOWS, ValueParsers::text);
    public static final Key<String> END_TIME_PROPERTY =
            TABLE.key("endTimeProperty", KeyGroup.WINDOWS, ValueParsers::text);
    public static final Key<Object> WINDOW = TABLE.key("window", KeyGroup.WINDOWS, ValueParsers::lengthOfTime);
    public static final Key<Object> STEP = TABLE.key("step", KeyGroup.WINDOWS, ValueParsers::lengthOfTime);
    public static final Key<Object> FROM = TABLE.key("from", KeyGroup.WINDOWS, (name, value) -> value);
    public static final Key<Object> TO = TABLE.key("to", KeyGroup.WINDOWS, (name, value) -> value);

    public static final Key<Long> MIN_SIZE = TABLE.whole("minSize", KeyGroup.SMALLEST_CLIQUE, 1, 3);
    public static final Key<Long> EXACT_SIZE = TABLE.whole("exactSize", KeyGroup.EXACT_CLIQUES, 1);
    public static final Key<Boolean> SPANNING_FOREST = TABLE.flag("spanningForest", KeyGroup.CLIQUE_GRAPH);
    public static final Key<Nmi> VARIANT = TABLE.choice("variant", KeyGroup.NMI_VARIANT, Nmi.MAX);
    public static final Key<Long> NODE_COUNT = TABLE.whole("nodeCount", KeyGroup.UNIVERSE, 0);

    /** Whether an intensity is asked of k-cliques alone, or also of the nodes that two of them share. */
    public enum IntensityVariant {
        STANDARD,
        CFINDER
    }

    private Keys() {}

    /** These and the {@link WriteKeys}, in the order of their declarations. */
    public static List<Key<?>> all() {
        return Stream.concat(TABLE.stream(), WriteKeys.TABLE.stream()).toList();
    }
}
