package org.cliqueperc.neo4j.read;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Reads nodes by label, and their relationships by type. Scanning the types is several times faster than expanding each
 * node, but would read a whole database for one small label. So it starts with the scan, and changes to expanding once
 * the scan has met too many relationships of other nodes: either way the cost follows the selected graph.
 */
final class StoreScan {
    private static final int MISSES_PER_SELECTED_ITEM = 3;

    private final Transaction tx;
    private final StoreSelection selector;

    /** Whether properties of the relationships will be read. */
    private final boolean readsProperties;

    private final Job job;
    private final Pulse pulse;

    StoreScan(Transaction tx, StoreSelection selector, boolean readsProperties, Job job) {
        this.tx = tx;
        this.selector = selector;
        this.readsProperties = readsProperties;
        this.job = job;
        this.pulse = job.pulse();
    }

    void readNodes(LabelFilter labels, NodeNumbers nodes) {
        ScanProgress progress = ScanProgress.ofNodes(tx, "reading nodes", labels.names(), job);
        for (Supplier<ResourceIterator<Node>> scan : labels.scans(tx)) {
            try (ResourceIterator<Node> found = scan.get()) {
                while (found.hasNext()) {
                    Node node = found.next();
                    if (labels.selectsScanned(node)) {
                        nodes.add(InternalIds.of(node));
                    }
                    progress.step();
                    pulse.tick(GraphReading.COST);
                }
            }
        }
    }

    /**
     * Offers at least the relationships that the nodes have in that direction, each once.
     *
     * @param restart must forget all that was taken so far
     * @param take says whether the relationship was of use
     */
    void readRelationships(NodeNumbers nodes, Direction direction, Runnable restart, Predicate<Relationship> take) {
        if (!scan(nodes.count(), take)) {
            restart.run();
            expand(nodes, direction, take);
        }
    }

    private boolean scan(int nodeCount, Predicate<Relationship> take) {
        ScanProgress progress = ScanProgress.ofRelationships(tx, selector.selection.types(), job);
        long missesLeft = (long) MISSES_PER_SELECTED_ITEM * nodeCount;
        for (Supplier<ResourceIterator<Relationship>> scan : selector.relationshipScans(readsProperties)) {
            try (ResourceIterator<Relationship> found = scan.get()) {
                while (found.hasNext()) {
                    missesLeft += take.test(found.next()) ? MISSES_PER_SELECTED_ITEM : -1;
                    progress.step();
                    pulse.tick(GraphReading.COST);
                    if (missesLeft < 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private void expand(NodeNumbers nodes, Direction direction, Predicate<Relationship> take) {
        job.begin("reading relationships", nodes.count());
        for (int number = 0; number < nodes.count(); number++) {
            try (ResourceIterable<Relationship> attached =
                    selector.relationshipsOf(InternalIds.node(tx, nodes.id(number)), direction)) {
                for (Relationship relationship : attached) {
                    // One between two of the nodes is met from both, and taken at its start.
                    long start = InternalIds.ofStart(relationship);
                    if (start == nodes.id(number) || !nodes.contains(start)) {
                        boolean unused = take.test(relationship);
                    }
                    pulse.tick(GraphReading.COST);
                }
            }
            pulse.step(GraphReading.COST);
        }
    }
}
