package org.cliqueperc.neo4j.result.format;

import java.lang.reflect.Array;
import java.util.stream.IntStream;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;

/** The stored format in the types of Neo4j: its labels, its relationship types, and how to recognise its nodes. */
public final class StoredFormat {
    public static final Label MARKER = Label.label(StoredNames.MARKER_LABEL);
    public static final Label COMMUNITY = Label.label(StoredNames.COMMUNITY_LABEL);
    public static final Label FORMER_COMMUNITY = Label.label(StoredNames.FORMER_LABEL);

    public static final RelationshipType NESTED_IN = RelationshipType.withName(StoredNames.NESTED_IN);
    public static final RelationshipType OVERLAPS = RelationshipType.withName(StoredNames.OVERLAPS);
    public static final RelationshipType BECOMES = RelationshipType.withName(StoredNames.BECOMES);
    public static final RelationshipType MERGED_INTO = RelationshipType.withName(StoredNames.MERGED_INTO);

    private StoredFormat() {}

    /** The label alone is not enough: users may have their own nodes with it. */
    public static boolean isMarker(Node node) {
        return node.hasLabel(MARKER)
                && (node.hasProperty(StoredNames.FORMAT_VERSION) || node.hasProperty(StoredNames.STAMP));
    }

    /** Accepts the communities of any result. Those of format 1 have no stamp, and are known by their properties. */
    public static boolean isCommunity(Node node) {
        return node.hasLabel(COMMUNITY)
                && (node.hasProperty(StoredNames.STAMP)
                        || (node.hasProperty(StoredNames.NAME)
                                && count(node, StoredNames.K) >= 0
                                && count(node, StoredNames.COMMUNITY_ID) >= 0
                                && count(node, StoredNames.SIZE) >= 0));
    }

    /** Reads the whole numbers in a property. A copy may change their type, and a merge turn a list of one into a number. */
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

    /** Returns a negative number unless the property is a whole number that could be a k, an id or a size. */
    public static int count(Node node, String key) {
        return node.getProperty(key, null) instanceof Number number && number.doubleValue() == number.intValue()
                ? number.intValue()
                : -1;
    }
}
