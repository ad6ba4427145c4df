package org.cliqueperc.neo4j.result.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;

/** The names in a stored result; see docs/writing.md. Users' databases hold them, so they never change. */
public final class StoredFormat {
    public static final long VERSION = 2;

    /** One node for each result. */
    public static final Label MARKER = Label.label("CliquePercolation");

    public static final Label COMMUNITY = Label.label("CliqueCommunity");
    public static final String IN_COMMUNITY = "IN_COMMUNITY";
    public static final RelationshipType NESTED_IN = RelationshipType.withName("NESTED_IN");
    public static final RelationshipType OVERLAPS = RelationshipType.withName("OVERLAPS");

    public static final RelationshipType BECOMES = RelationshipType.withName("BECOMES");

    public static final String NAME = "name";
    public static final String FORMAT_VERSION = "formatVersion";
    public static final String STATUS = "status";
    public static final String WRITING = "writing";
    public static final String COMPLETE = "complete";
    public static final String MIN_K = "minK";
    public static final String MAX_K = "maxK";
    public static final String CREATED_AT = "createdAt";
    public static final String COMMUNITY_COUNT = "communityCount";
    public static final String OVERLAPS_TRUNCATED = "overlapsTruncated";
    public static final String RELATIONSHIP_TYPE = "writeRelationshipType";
    public static final String LABEL_PREFIX = "writeLabelPrefix";
    public static final String PROPERTY = "writeProperty";
    public static final String PRIMARY_PROPERTY = "writePrimaryProperty";
    public static final String COUNT_PROPERTY = "writeCountProperty";
    public static final String EVERY_K = "everyK";

    public static final String K = "k";
    public static final String COMMUNITY_ID = "communityId";
    public static final String SIZE = "size";
    public static final String CAPTION = "caption";

    public static final String SHARED_NODES = "sharedNodes";

    /** Where the window of a tracked community starts. */
    public static final String START = "start";

    /** The result's key on a marker or a community, and true on a relationship. All private keys begin so. */
    public static final String STAMP = "_cliqueperc";

    /** A community's number in its result. Unlike its id, it stays for as long as the node does. */
    public static final String SERIAL = STAMP + "Serial";

    /** On the marker, by k or by window: the lowest id above all that the result has ever used. */
    public static final String NEXT_IDS = STAMP + "NextIds";

    /** The optional properties that the plugin has set on a node or relationship of its own, joined by commas. */
    public static final String EXTRAS = STAMP + "Extras";

    static final int KEY_LENGTH = 16;

    private static final Pattern WRITTEN_CAPTION = Pattern.compile("k\\d+ #\\d+ \\(\\d+\\)");

    private StoredFormat() {}

    /** It follows from the name, so that a result can be found without its marker. */
    public static String keyOf(String name) {
        return HexFormat.of()
                .toHexDigits(UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).getLeastSignificantBits());
    }

    /** The label alone is not enough: users may have their own nodes with it. */
    public static boolean isMarker(Node node) {
        return node.hasLabel(MARKER) && (node.hasProperty(FORMAT_VERSION) || node.hasProperty(STAMP));
    }

    /** Of any result. Those of format 1 have no stamp, and are known by their properties. */
    public static boolean isCommunity(Node node) {
        return node.hasLabel(COMMUNITY)
                && (node.hasProperty(STAMP)
                        || (node.hasProperty(NAME)
                                && count(node, K) >= 0
                                && count(node, COMMUNITY_ID) >= 0
                                && count(node, SIZE) >= 0));
    }

    public static String caption(int k, long communityId, long size) {
        return "k" + k + " #" + communityId + " (" + size + ")";
    }

    public static boolean isWrittenCaption(@Nullable Object caption) {
        return caption instanceof String text && WRITTEN_CAPTION.matcher(text).matches();
    }

    /** The whole numbers in a property. A copy may change their type, and a merge turn a list of one into a number. */
    public static long[] numbers(@Nullable Object value) {
        if (value == null || !value.getClass().isArray()) {
            return value instanceof Number number ? new long[] {number.longValue()} : new long[0];
        }
        return IntStream.range(0, Array.getLength(value))
                .mapToObj(i -> Array.get(value, i))
                .filter(Number.class::isInstance)
                .mapToLong(number -> ((Number) number).longValue())
                .toArray();
    }

    /** Negative unless the property is a whole number that could be a k, an id or a size. */
    public static int count(Node node, String key) {
        return node.getProperty(key, null) instanceof Number number && number.doubleValue() == number.intValue()
                ? number.intValue()
                : -1;
    }
}
