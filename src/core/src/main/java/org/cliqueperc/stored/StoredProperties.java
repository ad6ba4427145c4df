package org.cliqueperc.stored;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The properties that every result has. The maps of nodes may be added to, and go through {@link EntityKind#declare}
 * before they are stored.
 */
public final class StoredProperties {
    public static final int DEFAULT_MAX_OVERLAPS = 25;
    public static final Map<String, Object> PLAIN_LINK = Map.of(StoredNames.STAMP, true);

    private static final Pattern PLAIN_CAPTION = Pattern.compile("k\\d+ #\\d+ \\(\\d+\\)");

    private StoredProperties() {}

    /** Describes the marker as it is while the rest is being written, without its layout and recipe. */
    public static Map<String, Object> marker(
            String name, String key, long minK, long maxK, long count, boolean overlapsTruncated, long[] nextIds) {
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put(StoredNames.NAME, name);
        properties.put(StoredNames.FORMAT_VERSION, StoredNames.VERSION);
        properties.put(StoredNames.STATUS, StoredNames.WRITING);
        properties.put(StoredNames.MIN_K, minK);
        properties.put(StoredNames.MAX_K, maxK);
        properties.put(StoredNames.CREATED_AT, ZonedDateTime.now(ZoneOffset.UTC));
        properties.put(StoredNames.COMMUNITY_COUNT, count);
        properties.put(StoredNames.OVERLAPS_TRUNCATED, overlapsTruncated);
        properties.put(StoredNames.STAMP, key);
        properties.put(StoredNames.NEXT_IDS, nextIds);
        return properties;
    }

    /** Gives the marker's properties for a result whose memberships are relationships of the default type. */
    public static Map<String, Object> defaultLayout(boolean everyK) {
        return Map.of(StoredNames.RELATIONSHIP_TYPE, StoredNames.IN_COMMUNITY, StoredNames.EVERY_K, everyK);
    }

    /** Tells from a marker's properties whether its result puts labels or properties on the members. */
    public static boolean marksMembers(Map<String, Object> marker) {
        return Stream.of(
                        StoredNames.LABEL_PREFIX,
                        StoredNames.PROPERTY,
                        StoredNames.PRIMARY_PROPERTY,
                        StoredNames.COUNT_PROPERTY)
                .anyMatch(marker::containsKey);
    }

    public static Map<String, Object> community(String name, String key, int k, long id, long size, long serial) {
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put(StoredNames.NAME, name);
        properties.put(StoredNames.K, (long) k);
        properties.put(StoredNames.COMMUNITY_ID, id);
        properties.put(StoredNames.SIZE, size);
        properties.put(StoredNames.CAPTION, plainCaption(k, id, size));
        properties.put(StoredNames.STAMP, key);
        properties.put(StoredNames.SERIAL, serial);
        return properties;
    }

    public static String plainCaption(int k, long id, long size) {
        return "k" + k + " #" + id + " (" + size + ")";
    }

    public static Map<String, Object> overlap(long sharedNodes) {
        return Map.of(StoredNames.STAMP, true, StoredNames.SHARED_NODES, sharedNodes);
    }

    /** Tells from a community's properties whether it has a caption that cliqueperc wrote. */
    public static boolean isWrittenCaption(Map<String, Object> community) {
        return community.get(StoredNames.CAPTION) instanceof String caption
                && (caption.equals(community.get(StoredNames.WRITTEN_CAPTION))
                        || PLAIN_CAPTION.matcher(caption).matches());
    }
}
