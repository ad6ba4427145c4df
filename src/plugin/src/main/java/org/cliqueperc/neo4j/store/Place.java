package org.cliqueperc.neo4j.store;

import java.util.Comparator;
import org.neo4j.graphdb.Node;

/** A community as users name it: its k, and its id at that k. */
public record Place(int k, long id) implements Comparable<Place> {
    private static final Comparator<Place> ORDER =
            Comparator.comparingInt(Place::k).thenComparingLong(Place::id);

    /** A part that the user has made meaningless is negative. */
    public static Place of(Node community) {
        return new Place(Format.count(community, Format.K), Format.count(community, Format.COMMUNITY_ID));
    }

    @Override
    public int compareTo(Place other) {
        return ORDER.compare(this, other);
    }
}
