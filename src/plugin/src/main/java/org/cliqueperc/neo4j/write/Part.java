package org.cliqueperc.neo4j.write;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cliqueperc.neo4j.store.Format;

/**
 * The kinds of node and relationship that a result is made of, and which of their properties are the plugin's: the
 * kind's fixed keys, and those that the entity itself lists as {@link Format#EXTRAS}. So an optional property needs no
 * reserved name, and a user's property of that name stays the user's.
 */
enum Part {
    MARKER(
            Format.NAME,
            Format.FORMAT_VERSION,
            Format.STATUS,
            Format.MIN_K,
            Format.MAX_K,
            Format.CREATED_AT,
            Format.COMMUNITY_COUNT,
            Format.OVERLAPS_TRUNCATED,
            Format.RELATIONSHIP_TYPE,
            Format.LABEL_PREFIX,
            Format.PROPERTY,
            Format.EVERY_K,
            Format.NEXT_IDS),
    COMMUNITY(Format.NAME, Format.K, Format.COMMUNITY_ID, Format.SIZE, Format.CAPTION, Format.SERIAL),
    OVERLAP(Format.SHARED_NODES),
    OTHER_LINK;

    @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf is.
    private final Set<String> fixedKeys;

    Part(String... keys) {
        Set<String> all = new HashSet<>(List.of(keys));
        all.addAll(List.of(Format.STAMP, Format.EXTRAS));
        fixedKeys = Set.copyOf(all);
    }

    static Part ofLink(String type) {
        return Format.OVERLAPS.name().equals(type) ? OVERLAP : OTHER_LINK;
    }

    /** The wanted properties, with the list of their extras if they have any. */
    Map<String, Object> declare(Map<String, Object> wanted) {
        if (fixedKeys.containsAll(wanted.keySet())) {
            return wanted;
        }
        Map<String, Object> declared = new LinkedHashMap<>(wanted);
        declared.put(
                Format.EXTRAS,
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
                || (present.get(Format.EXTRAS) instanceof String extras
                        && ("," + extras + ",").contains("," + key + ","));
    }

    /** The key of a property that the user has added. */
    Optional<String> addition(Map<String, Object> present) {
        return present.keySet().stream().filter(key -> !owns(key, present)).findFirst();
    }
}
