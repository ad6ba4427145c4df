package org.cliqueperc.stored;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The call that wrote a result, as its marker holds it: a property for each argument and key. Users may edit those, so
 * nothing here is checked, and whoever runs a recipe must treat it like any call's arguments.
 *
 * @param config holds the keys that decide the result, as they were given
 * @param fromQuery tells that a query selected the graph; its text is never stored
 */
public record Recipe(
        @Nullable Object procedure,
        @Nullable Object nodeLabel,
        @Nullable Object relationshipType,
        @Nullable Object k,
        Map<String, Object> config,
        boolean fromQuery) {
    public static final String ONE_K = "percolate";
    public static final String EVERY_K = "percolateAll";
    public static final String BEST = "percolateBest";
    public static final String TRACKS = "track";

    /** Each property of a marker that begins so is part of the recipe. */
    public static final String PREFIX = "recipe_";

    private static final String PROCEDURE = "procedure";
    private static final String NODE_LABEL = "nodeLabel";
    private static final String RELATIONSHIP_TYPE = "relationshipType";
    private static final String FROM_QUERY = "fromQuery";
    /** A property cannot be a map, so a map is stored as the list of its keys, and under this suffix that of its values. */
    private static final String VALUES = "_values";

    /** Returns nothing for a marker without a recipe, as earlier releases wrote them. */
    public static Optional<Recipe> of(Map<String, Object> marker) {
        Map<String, Object> entries = new TreeMap<>();
        marker.forEach((property, value) -> {
            if (property.startsWith(PREFIX) && !property.endsWith(VALUES)) {
                Object values = marker.get(property + VALUES);
                entries.put(property.substring(PREFIX.length()), values == null ? value : zip(property, value, values));
            }
        });
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Recipe(
                entries.remove(PROCEDURE),
                entries.remove(NODE_LABEL),
                entries.remove(RELATIONSHIP_TYPE),
                entries.remove(StoredNames.K),
                entries,
                entries.remove(FROM_QUERY, true)));
    }

    private static Map<String, Object> zip(String property, Object keys, Object values) {
        if (!(keys instanceof String[] names)
                || !values.getClass().isArray()
                || Array.getLength(values) != names.length) {
            throw new IllegalArgumentException(
                    property + " and " + property + VALUES + " must be lists of the same length.");
        }
        Map<String, Object> map = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            map.put(names[i], Array.get(values, i));
        }
        return map;
    }

    /** The values must have passed the checks of a call: lists then hold strings, and maps numbers. */
    public Map<String, Object> toProperties() {
        Map<String, Object> properties = new TreeMap<>();
        put(properties, PROCEDURE, procedure);
        put(properties, NODE_LABEL, nodeLabel);
        put(properties, RELATIONSHIP_TYPE, relationshipType);
        put(properties, StoredNames.K, k);
        put(properties, FROM_QUERY, fromQuery ? true : null);
        config.forEach((key, value) -> put(properties, key, value));
        return properties;
    }

    private static void put(Map<String, Object> properties, String key, @Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Number> sorted = new TreeMap<>();
            map.forEach((name, number) -> sorted.put(String.valueOf(name), (Number) number));
            properties.put(PREFIX + key, sorted.keySet().toArray(String[]::new));
            properties.put(
                    PREFIX + key + VALUES,
                    sorted.values().stream().mapToDouble(Number::doubleValue).toArray());
        } else if (value instanceof List<?> list) {
            properties.put(PREFIX + key, list.stream().map(String::valueOf).toArray(String[]::new));
        } else if (value != null) {
            properties.put(PREFIX + key, value);
        }
    }

    /** Two recipes have the same digest if they are stored alike, under the same name. */
    public String digest(String name) {
        return StoredNames.keyOf(name
                + toProperties().entrySet().stream()
                        .map(entry -> Arrays.deepToString(new Object[] {entry.getKey(), entry.getValue()}))
                        .collect(Collectors.joining()));
    }
}
