package org.cliqueperc.neo4j.result.format;

import java.util.Comparator;
import org.cliqueperc.stored.StoredNames;
import org.neo4j.graphdb.Node;

/** A community as users name it: its k, and its id at that k. */
public record CommunityKey(int k, long id) implements Comparable<CommunityKey> {
    private static final Comparator<CommunityKey> ORDER =
            Comparator.comparingInt(CommunityKey::k).thenComparingLong(CommunityKey::id);

    /** A part that the user has made meaningless is negative. */
    public static CommunityKey of(Node community) {
        return new CommunityKey(
                StoredFormat.count(community, StoredNames.K), StoredFormat.count(community, StoredNames.COMMUNITY_ID));
    }

    @Override
    public int compareTo(CommunityKey other) {
        return ORDER.compare(this, other);
    }
}
