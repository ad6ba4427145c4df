package org.cliqueperc.neo4j.read;

import org.cliqueperc.neo4j.node.InternalIds;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterator;

/**
 * The scan of a type, for reading properties. Its own relationships are bare ids, and load their record once for their ends
 * and again for each property. Those from a scan of the whole store have it at hand, which saves a quarter of the time.
 *
 * <p>So both run side by side, and the type's scan alone says what is read. The store's is dropped for good once it is out
 * of step, or would have to pass more than it is used for.
 */
final class PairedScan implements ResourceIterator<Relationship> {
    /** In ids, since passing unused ones takes time too, and nothing can stop it meanwhile. */
    private static final int WIDEST_GAP = 1 << 12;

    private final ResourceIterator<Relationship> ofType;
    private final ResourceIterator<Relationship> ofStore;
    private boolean isPaired = true;
    private long count;
    private long lastId = -1;

    PairedScan(ResourceIterator<Relationship> ofType, ResourceIterator<Relationship> ofStore) {
        this.ofType = ofType;
        this.ofStore = ofStore;
    }

    @Override
    public boolean hasNext() {
        return ofType.hasNext();
    }

    @Override
    public Relationship next() {
        Relationship bare = ofType.next();
        long id = InternalIds.of(bare);
        isPaired &= id <= Math.min(lastId, 2 * count++) + WIDEST_GAP;
        while (isPaired && lastId < id && ofStore.hasNext()) {
            Relationship loaded = ofStore.next();
            lastId = InternalIds.of(loaded);
            if (lastId == id) {
                return loaded;
            }
        }
        isPaired = false;
        return bare;
    }

    @Override
    public void close() {
        try (ofType) {
            ofStore.close();
        }
    }
}
