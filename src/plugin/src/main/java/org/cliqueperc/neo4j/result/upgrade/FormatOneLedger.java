package org.cliqueperc.neo4j.result.upgrade;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.neo4j.graphdb.Node;

/**
 * Format 1's record of the members, by the internal ids that they had. It is the Base64 of unsigned LEB128 numbers. For
 * each level: k, the number of communities, and for each of them its size and its members' ids in ascending order, the
 * first in full and the rest as differences.
 */
final class FormatOneLedger {
    static final String PROPERTY = "ledger";

    /** The marker's own element id when it was written. */
    static final String ANCHOR = "ledgerAnchor";

    private static final int BYTES_PER_ENTRY = 128;
    private static final int BYTES_PER_MEMBERSHIP = 8;

    /** The text and its bytes, with a copy on the way between the two. */
    private static final long BYTES_PER_CHARACTER = 3;

    /** Whether it is still in the database that wrote it. A copy may have changed every id. */
    final boolean isAtHome;

    private final Map<Long, List<CommunityKey>> placesByNode = new HashMap<>();
    private final Map<CommunityKey, Long> sizes = new HashMap<>();

    private FormatOneLedger(boolean isAtHome) {
        this.isAtHome = isAtHome;
    }

    /** Empty if it is missing or damaged. */
    static Optional<FormatOneLedger> read(Node marker, Job job) {
        if (!(marker.getProperty(PROPERTY, null) instanceof String text)) {
            return Optional.empty();
        }
        job.memory().charge(BYTES_PER_CHARACTER * text.length());
        FormatOneLedger ledger = new FormatOneLedger(marker.getElementId().equals(marker.getProperty(ANCHOR, null)));
        try {
            for (ByteBuffer in = ByteBuffer.wrap(Base64.getDecoder().decode(text)); in.hasRemaining(); ) {
                int k = (int) next(in);
                long count = next(in);
                for (long id = 0; id < count; id++) {
                    ledger.readCommunity(new CommunityKey(k, id), in, job);
                }
            }
            return Optional.of(ledger);
        } catch (BufferUnderflowException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private void readCommunity(CommunityKey place, ByteBuffer in, Job job) {
        long size = next(in);
        sizes.put(place, size);
        job.memory().charge(BYTES_PER_ENTRY);
        long nodeId = 0;
        for (long left = size; left > 0; left--) {
            nodeId += next(in);
            job.memory().charge(BYTES_PER_MEMBERSHIP + (placesByNode.containsKey(nodeId) ? 0 : BYTES_PER_ENTRY));
            placesByNode.computeIfAbsent(nodeId, unused -> new ArrayList<>(1)).add(place);
            job.checkpoint();
        }
    }

    private static long next(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = in.get();
            number |= (long) (part & Byte.MAX_VALUE) << shift;
            if (part >= 0) {
                return number;
            }
        }
    }

    Set<Long> nodeIds() {
        return placesByNode.keySet();
    }

    /** In ascending order. */
    List<CommunityKey> placesOf(long nodeId) {
        return placesByNode.getOrDefault(nodeId, List.of());
    }

    boolean lists(long nodeId, CommunityKey place) {
        return Collections.binarySearch(placesOf(nodeId), place) >= 0;
    }

    boolean has(CommunityKey place, long size) {
        return sizes.getOrDefault(place, -1L) == size;
    }
}
