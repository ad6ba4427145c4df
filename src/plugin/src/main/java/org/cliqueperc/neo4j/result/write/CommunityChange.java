package org.cliqueperc.neo4j.result.write;

import org.cliqueperc.neo4j.result.format.CommunityKey;

/**
 * What a refresh has done to one community, in node ids.
 *
 * @param nodeId is negative if the node was deleted
 * @param successorId is negative unless the community has merged
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record CommunityChange(
        long nodeId, CommunityKey place, Event event, long[] added, long[] removed, long successorId) {
    /** How a community differs from the one that was stored. */
    public enum Event {
        BORN,
        CHANGED,
        MERGED,
        DIED
    }
}
