package org.cliqueperc.neo4j.result.format;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * The private properties by which a member proves that its {@link MemberMarks} are one result's.
 *
 * <p>Merging two nodes keeps the labels of both, but only one value for each key, or a combination. So each label has a
 * claim with a key of its own, and a property's claim is a copy of its value, which a merge treats alike.
 *
 * @param key the result's
 */
public record OwnershipClaims(String key) {
    private static final String PREFIX = StoredNames.STAMP + "_";

    /** Without the result's key: Neo4j never frees a property key, and results under new names reuse their labels. */
    private static final String LABEL_PREFIX = PREFIX + "label_";

    private static final int PROPERTY_START = PREFIX.length() + StoredNames.KEY_LENGTH + 1;

    /** Every marked member has this property, with the serials of its communities. */
    public String roster() {
        return PREFIX + key;
    }

    /** All private properties of a member with these marks. */
    public Map<String, Object> of(MemberMarks marks, long[] serials) {
        Map<String, Object> claims = new LinkedHashMap<>();
        marks.labels().forEach(label -> claims.put(onLabel(label), key));
        marks.properties().forEach((property, value) -> claims.put(onProperty(property), value));
        if (!marks.isEmpty()) {
            claims.put(roster(), serials);
        }
        return claims;
    }

    public static String onLabel(String label) {
        return LABEL_PREFIX + label;
    }

    public String onProperty(String property) {
        return roster() + "_" + property;
    }

    /** The label that a claim of any result is about, or null for any other key. */
    public static @Nullable String labelOf(String claim) {
        return claim.startsWith(LABEL_PREFIX) ? claim.substring(LABEL_PREFIX.length()) : null;
    }

    /** The property that a claim of any result is about, or null for any other key. */
    public static @Nullable String propertyOf(String claim) {
        return claim.startsWith(PREFIX) && !claim.startsWith(LABEL_PREFIX) && claim.length() > PROPERTY_START
                ? claim.substring(PROPERTY_START)
                : null;
    }

    public boolean ownsLabel(Node node, String label) {
        return isOwnStamp(node.getProperty(onLabel(label), null));
    }

    /** An edited value has become the user's. */
    public boolean ownsProperty(Node node, String property) {
        Object written = node.getProperty(onProperty(property), null);
        return written != null && Objects.deepEquals(written, node.getProperty(property, null));
    }

    /** A merge may have combined several into a list. */
    public boolean isOwnStamp(@Nullable Object stamp) {
        return key.equals(stamp)
                || (stamp instanceof String[] merged && Arrays.asList(merged).contains(key));
    }
}
