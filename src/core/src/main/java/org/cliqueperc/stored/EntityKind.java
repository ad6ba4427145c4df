package org.cliqueperc.stored;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The kinds of node and relationship that a result is made of, and which of their properties are cliqueperc's: the
 * kind's fixed keys, and those that the entity itself lists as {@link StoredNames#EXTRAS}. So an optional property needs no
 * reserved name, and a user's property of that name stays the user's.
 */
public enum EntityKind {
    MARKER(
            StoredNames.NAME,
            StoredNames.FORMAT_VERSION,
            StoredNames.STATUS,
            StoredNames.MIN_K,
            StoredNames.MAX_K,
            StoredNames.CREATED_AT,
            StoredNames.COMMUNITY_COUNT,
            StoredNames.OVERLAPS_TRUNCATED,
            StoredNames.RELATIONSHIP_TYPE,
            StoredNames.LABEL_PREFIX,
            StoredNames.PROPERTY,
            StoredNames.EVERY_K,
            StoredNames.NEXT_IDS),
    COMMUNITY(
            StoredNames.NAME,
            StoredNames.K,
            StoredNames.COMMUNITY_ID,
            StoredNames.SIZE,
            StoredNames.CAPTION,
            StoredNames.SERIAL),
    OVERLAP(StoredNames.SHARED_NODES),
    OTHER_LINK;

    @SuppressWarnings("ImmutableEnumChecker") // The set is an unmodifiable copy.
    private final Set<String> fixedKeys;

    EntityKind(String... keys) {
        Set<String> all = new HashSet<>(List.of(keys));
        all.addAll(List.of(StoredNames.STAMP, StoredNames.EXTRAS));
        fixedKeys = Set.copyOf(all);
    }

    public static EntityKind ofLink(String type) {
        return StoredNames.OVERLAPS.equals(type) ? OVERLAP : OTHER_LINK;
    }

    /** Returns the wanted properties, with the list of their extras if they have any. */
    public Map<String, Object> declare(Map<String, Object> wanted) {
        if (fixedKeys.containsAll(wanted.keySet())) {
            return wanted;
        }
        Map<String, Object> declared = new LinkedHashMap<>(wanted);
        declared.put(
                StoredNames.EXTRAS,
                String.join(
                        ",",
                        wanted.keySet().stream()
                                .filter(key -> !fixedKeys.contains(key))
                                .sorted()
                                .toList()));
        return declared;
    }

    public boolean owns(String key, Map<String, Object> present) {
        return fixedKeys.contains(key)
                || (this == MARKER && key.startsWith(Recipe.PREFIX))
                || (present.get(StoredNames.EXTRAS) instanceof String extras
                        && ("," + extras + ",").contains("," + key + ","));
    }

    /** Finds the key of a property that the user has added. */
    public Optional<String> addition(Map<String, Object> present) {
        return present.keySet().stream().filter(key -> !owns(key, present)).findFirst();
    }
}
