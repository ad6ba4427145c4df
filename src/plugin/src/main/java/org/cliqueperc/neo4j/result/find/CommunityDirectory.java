package org.cliqueperc.neo4j.result.find;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.IdList;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/**
 * Where a result's community nodes were last seen, so that a small result among large ones is found without reading
 * those. It is only a hint, since ids are reused and change in a copy: it counts only if it leads to exactly as many
 * stamped nodes as the marker says, and the database has no community node that no marker accounts for.
 */
public final class CommunityDirectory {
    /** A result that is scattered more widely has no directory, so the marker stays small. */
    private static final int MOST_RANGES = 512;

    /** Each range's first id leads to the id after its last. */
    private final NavigableMap<Long, Long> ranges = new TreeMap<>();

    private boolean overflowed;

    /** Reads the property of a marker. Any other value gives an empty directory. */
    public CommunityDirectory(@Nullable Object stored) {
        long[] bounds = StoredFormat.numbers(stored);
        for (int at = 0; at + 1 < bounds.length; at += 2) {
            put(bounds[at], bounds[at + 1]);
        }
    }

    public void add(long id) {
        Map.Entry<Long, Long> below = ranges.floorEntry(id);
        if (below == null || below.getValue() <= id) {
            Long aboveEnd = ranges.remove(id + 1);
            put(below != null && below.getValue() == id ? below.getKey() : id, aboveEnd == null ? id + 1 : aboveEnd);
        }
    }

    public void remove(long id) {
        Map.Entry<Long, Long> below = ranges.floorEntry(id);
        if (below != null && id < below.getValue()) {
            ranges.remove(below.getKey());
            put(below.getKey(), id);
            put(id + 1, below.getValue());
        }
    }

    private void put(long from, long to) {
        if (from >= 0 && from < to && !overflowed) {
            ranges.put(from, to);
            overflowed = ranges.size() > MOST_RANGES;
        }
    }

    /** Returns the marker's property, or nothing if the result is too scattered. An export may drop an empty list. */
    public Map<String, Object> toProperties() {
        long[] bounds = ranges.entrySet().stream()
                .flatMapToLong(range -> LongStream.of(range.getKey(), range.getValue()))
                .toArray();
        return overflowed ? Map.of() : Map.of(StoredNames.DIRECTORY, bounds.length == 0 ? new long[] {0, 0} : bounds);
    }

    /** Returns the ids of all the result's communities, or nothing if a scan must find them. */
    static Optional<IdList> lookUp(Transaction tx, ResultMarker marker, Job job) {
        Node node = InternalIds.node(tx, marker.nodeId());
        if (!node.hasProperty(StoredNames.DIRECTORY) || !isComplete(node)) {
            return Optional.empty();
        }
        NavigableMap<Long, Long> ranges = new CommunityDirectory(node.getProperty(StoredNames.DIRECTORY)).ranges;
        IdList found = new IdList(job);
        long end = 0;
        for (Map.Entry<Long, Long> range : ranges.entrySet()) {
            for (long id = Math.max(end, range.getKey()); id < range.getValue(); id++) {
                if (!isCommunityOf(marker, tx, id)) {
                    return Optional.empty();
                }
                found.add(id);
                job.checkpoint();
            }
            end = Math.max(end, range.getValue());
        }
        // Another's commit between the two counts of one census can make them differ.
        return found.count() == StoredFormat.count(node, StoredNames.COMMUNITY_COUNT)
                        && IntStream.range(0, 2).anyMatch(attempt -> showsNoStray(tx))
                ? Optional.of(found)
                : Optional.empty();
    }

    private static boolean isCommunityOf(ResultMarker marker, Transaction tx, long id) {
        try {
            Node node = InternalIds.node(tx, id);
            return node.hasLabel(StoredFormat.COMMUNITY)
                    && marker.claims().isOwnStamp(node.getProperty(StoredNames.STAMP, null));
        } catch (NotFoundException deleted) {
            return false;
        }
    }

    /**
     * Compares Neo4j's count of the label with the markers' counts, to notice copies and namesakes. While another result
     * is being written nothing can be told, and a copy is left alone until a later call.
     */
    private static boolean showsNoStray(Transaction tx) {
        long[] accounted = {0};
        boolean[] isSettled = {true};
        SharedScans.forEach(tx.findNodes(StoredFormat.MARKER), marker -> {
            if (StoredFormat.isMarker(marker)) {
                accounted[0] += StoredFormat.count(marker, StoredNames.COMMUNITY_COUNT);
                isSettled[0] &= isComplete(marker);
            }
        });
        if (!isSettled[0]) {
            return true;
        }
        try (Result rows = tx.execute("MATCH (:" + StoredNames.COMMUNITY_LABEL + ") RETURN count(*) AS total")) {
            return rows.<Long>columnAs("total").next() <= accounted[0];
        }
    }

    private static boolean isComplete(Node marker) {
        return StoredNames.COMPLETE.equals(marker.getProperty(StoredNames.STATUS, null));
    }
}
