package org.cliqueperc.neo4j.read;

import java.util.Iterator;
import java.util.function.Supplier;
import org.cliqueperc.job.Pulse;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** Roughly how many nodes and relationships are selected, counted only as far as the questions need. */
final class GraphSize implements AutoCloseable {
    /** Only every so many nodes have their degree read. */
    private static final int SAMPLING_STEP = 16;

    private final StoreSelection selector;
    private final Pulse pulse;
    private final Iterator<Supplier<ResourceIterator<Node>>> scans;
    private @Nullable ResourceIterator<Node> scan;
    private long nodes;
    private long relationships;

    GraphSize(Transaction tx, StoreSelection selector, Pulse pulse) {
        this.selector = selector;
        this.pulse = pulse;
        this.scans = selector.members.scans(tx).iterator();
    }

    boolean isAtLeast(long items) {
        while (nodes + relationships < items) {
            if (scan != null && scan.hasNext()) {
                Node node = scan.next();
                relationships += ++nodes % SAMPLING_STEP == 0 ? SAMPLING_STEP * selector.outDegreeOf(node) : 0;
                pulse.tick(GraphReading.COST);
            } else if (scans.hasNext()) {
                close();
                scan = scans.next().get();
            } else {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        if (scan != null) {
            scan.close();
        }
    }
}
