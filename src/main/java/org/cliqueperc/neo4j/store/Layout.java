package org.cliqueperc.neo4j.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The forms that a result's memberships take. A null name means that the form is not used. */
public record Layout(
        @Nullable String relationshipType,
        @Nullable String labelPrefix,
        @Nullable String property,
        boolean everyK) {
    /** A marker that names no form stands for the default one. */
    public static Layout of(Node marker) {
        String type = text(marker, Format.RELATIONSHIP_TYPE);
        String prefix = text(marker, Format.LABEL_PREFIX);
        String property = text(marker, Format.PROPERTY);
        return new Layout(
                type == null && prefix == null && property == null ? Format.IN_COMMUNITY : type,
                prefix,
                property,
                Boolean.TRUE.equals(marker.getProperty(Format.EVERY_K, null)));
    }

    private static @Nullable String text(Node marker, String key) {
        return marker.getProperty(key, null) instanceof String text ? text : null;
    }

    /** As the marker holds it. */
    public Map<String, Object> toProperties() {
        Map<String, Object> properties = new HashMap<>(Map.of(Format.EVERY_K, everyK));
        if (relationshipType != null) {
            properties.put(Format.RELATIONSHIP_TYPE, relationshipType);
        }
        if (labelPrefix != null) {
            properties.put(Format.LABEL_PREFIX, labelPrefix);
        }
        if (property != null) {
            properties.put(Format.PROPERTY, property);
        }
        return properties;
    }

    /** Whether it puts anything on the members themselves. */
    public boolean marksMembers() {
        return labelPrefix != null || property != null;
    }

    /** The labels and properties of a member of the communities at these places. */
    public Marks marks(Collection<Place> places) {
        Set<String> labels = new LinkedHashSet<>();
        Map<String, Object> properties = new LinkedHashMap<>();
        if (labelPrefix != null) {
            places.forEach(place -> labels.add(label(place)));
        }
        if (property != null) {
            Map<Integer, LongStream.Builder> idsByK = new TreeMap<>();
            places.forEach(place ->
                    idsByK.computeIfAbsent(place.k(), k -> LongStream.builder()).add(place.id()));
            idsByK.forEach((k, ids) ->
                    properties.put(propertyKey(k), ids.build().sorted().toArray()));
        }
        return new Marks(labels, properties);
    }

    public String label(Place place) {
        return labelPrefix + "_k" + place.k() + "_" + place.id();
    }

    public String propertyKey(int k) {
        return property + (everyK ? "_k" + k : "");
    }
}
