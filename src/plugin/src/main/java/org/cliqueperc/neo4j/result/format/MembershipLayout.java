package org.cliqueperc.neo4j.result.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The forms that a result's memberships take. A null name means that the form is not used. */
public record MembershipLayout(
        @Nullable String relationshipType,
        @Nullable String labelPrefix,
        @Nullable String property,
        @Nullable String primaryProperty,
        @Nullable String countProperty,
        boolean everyK) {
    public static final MembershipLayout NONE = new MembershipLayout(null, null, null, null, null, false);

    /** A marker that names no form stands for the default one. */
    public static MembershipLayout of(Node marker) {
        String type = text(marker, StoredNames.RELATIONSHIP_TYPE);
        String prefix = text(marker, StoredNames.LABEL_PREFIX);
        String property = text(marker, StoredNames.PROPERTY);
        return new MembershipLayout(
                type == null && prefix == null && property == null ? StoredNames.IN_COMMUNITY : type,
                prefix,
                property,
                text(marker, StoredNames.PRIMARY_PROPERTY),
                text(marker, StoredNames.COUNT_PROPERTY),
                Boolean.TRUE.equals(marker.getProperty(StoredNames.EVERY_K, null)));
    }

    private static @Nullable String text(Node marker, String key) {
        return marker.getProperty(key, null) instanceof String text ? text : null;
    }

    /** As the marker holds it. */
    public Map<String, Object> toProperties() {
        Map<String, Object> properties = new HashMap<>(Map.of(StoredNames.EVERY_K, everyK));
        putIfUsed(properties, StoredNames.RELATIONSHIP_TYPE, relationshipType);
        putIfUsed(properties, StoredNames.LABEL_PREFIX, labelPrefix);
        putIfUsed(properties, StoredNames.PROPERTY, property);
        putIfUsed(properties, StoredNames.PRIMARY_PROPERTY, primaryProperty);
        putIfUsed(properties, StoredNames.COUNT_PROPERTY, countProperty);
        return properties;
    }

    private static void putIfUsed(Map<String, Object> properties, String key, @Nullable String name) {
        if (name != null) {
            properties.put(key, name);
        }
    }

    /** The names of the properties on members, without their k. */
    public List<String> propertyNames() {
        return Stream.of(property, primaryProperty, countProperty)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the keys of the properties on members, for this range of k. */
    public List<String> propertyKeys(int minK, int maxK) {
        return IntStream.rangeClosed(minK, everyK ? maxK : minK)
                .boxed()
                .flatMap(k -> propertyNames().stream().map(name -> name + suffix(k)))
                .toList();
    }

    /** Whether it puts anything on the members themselves. */
    public boolean marksMembers() {
        return labelPrefix != null || property != null || primaryProperty != null || countProperty != null;
    }

    /** The labels and properties of a member of the communities at these places. */
    public MemberMarks marks(Collection<CommunityKey> places) {
        return marks(places, List.of());
    }

    /** It has at most one primary community at each k, and need not be a member of that. */
    public MemberMarks marks(Collection<CommunityKey> places, Collection<CommunityKey> primaries) {
        Set<String> labels = new LinkedHashSet<>();
        Map<String, Object> properties = new LinkedHashMap<>();
        Map<String, List<Long>> idsBySuffix = new TreeMap<>();
        for (CommunityKey place : places) {
            if (labelPrefix != null) {
                labels.add(label(place));
            }
            idsBySuffix
                    .computeIfAbsent(suffix(place.k()), unused -> new ArrayList<>())
                    .add(place.id());
        }
        idsBySuffix.forEach((suffix, ids) -> {
            if (property != null) {
                properties.put(
                        property + suffix,
                        ids.stream().mapToLong(id -> id).sorted().toArray());
            }
            if (countProperty != null) {
                properties.put(countProperty + suffix, (long) ids.size());
            }
        });
        primaries.forEach(place -> properties.put(primaryProperty + suffix(place.k()), place.id()));
        return new MemberMarks(labels, properties);
    }

    public String label(CommunityKey place) {
        return labelPrefix + "_k" + place.k() + "_" + place.id();
    }

    public String propertyKey(int k) {
        return property + suffix(k);
    }

    private String suffix(int k) {
        return everyK ? "_k" + k : "";
    }
}
