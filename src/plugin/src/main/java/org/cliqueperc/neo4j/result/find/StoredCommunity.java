package org.cliqueperc.neo4j.result.find;

import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * A community node as it is stored. A number that the user has removed or made meaningless is negative.
 *
 * @param start is that of its window, and null unless it is tracked
 */
public record StoredCommunity(
        long nodeId, CommunityKey place, @Nullable Object start, long serial, int size) {
    static StoredCommunity of(Node node) {
        return new StoredCommunity(
                InternalIds.of(node),
                CommunityKey.of(node),
                startOf(node),
                StoredFormat.count(node, StoredNames.SERIAL),
                StoredFormat.count(node, StoredNames.SIZE));
    }

    private static @Nullable Object startOf(Node node) {
        Object start = node.getProperty(StoredNames.START, null);
        return start != null && EntityKind.COMMUNITY.owns(StoredNames.START, node.getProperties(StoredNames.EXTRAS))
                ? start
                : null;
    }
}
