package org.cliqueperc.neo4j.result.write;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cliqueperc.neo4j.result.format.StoredFormat;

/**
 * The kinds of node and relationship that a result is made of, and which of their properties are the plugin's: the
 * kind's fixed keys, and those that the entity itself lists as {@link StoredFormat#EXTRAS}. So an optional property needs no
 * reserved name, and a user's property of that name stays the user's.
 */
enum EntityKind {
    MARKER(
            StoredFormat.NAME,
            StoredFormat.FORMAT_VERSION,
            StoredFormat.STATUS,
            StoredFormat.MIN_K,
            StoredFormat.MAX_K,
            StoredFormat.CREATED_AT,
            StoredFormat.COMMUNITY_COUNT,
            StoredFormat.OVERLAPS_TRUNCATED,
            StoredFormat.RELATIONSHIP_TYPE,
            StoredFormat.LABEL_PREFIX,
            StoredFormat.PROPERTY,
            StoredFormat.EVERY_K,
            StoredFormat.NEXT_IDS),
    COMMUNITY(
            StoredFormat.NAME,
            StoredFormat.K,
            StoredFormat.COMMUNITY_ID,
            StoredFormat.SIZE,
            StoredFormat.CAPTION,
            StoredFormat.SERIAL),
    OVERLAP(StoredFormat.SHARED_NODES),
    OTHER_LINK;

    @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf is.
    private final Set<String> fixedKeys;

    EntityKind(String... keys) {
        Set<String> all = new HashSet<>(List.of(keys));
        all.addAll(List.of(StoredFormat.STAMP, StoredFormat.EXTRAS));
        fixedKeys = Set.copyOf(all);
    }

    static EntityKind ofLink(String type) {
        return StoredFormat.OVERLAPS.name().equals(type) ? OVERLAP : OTHER_LINK;
    }

    /** The wanted properties, with the list of their extras if they have any. */
    Map<String, Object> declare(Map<String, Object> wanted) {
        if (fixedKeys.containsAll(wanted.keySet())) {
            return wanted;
        }
        Map<String, Object> declared = new LinkedHashMap<>(wanted);
        declared.put(
                StoredFormat.EXTRAS,
                String.join(
                        ",",
                        wanted.keySet().stream()
                                .filter(key -> !fixedKeys.contains(key))
                                .sorted()
                                .toList()));
        return declared;
    }

    boolean owns(String key, Map<String, Object> present) {
        return fixedKeys.contains(key)
                || (present.get(StoredFormat.EXTRAS) instanceof String extras
                        && ("," + extras + ",").contains("," + key + ","));
    }

    /** The key of a property that the user has added. */
    Optional<String> addition(Map<String, Object> present) {
        return present.keySet().stream().filter(key -> !owns(key, present)).findFirst();
    }
}
