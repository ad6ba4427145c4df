package org.cliqueperc.neo4j.read;

import java.util.function.LongToIntFunction;
import java.util.function.Supplier;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.store.Ids;
import org.cliqueperc.neo4j.store.NodeNumbers;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Reads a graph selected by labels and types. Scanning the types is several times faster than expanding each node, but
 * would read a whole database for one small label. So it starts with the scan, and changes to expanding once the scan
 * has met too many relationships of other nodes: either way the cost follows the selected graph.
 */
final class StoreReader {
    private static final int MISSES_PER_SELECTED_ITEM = 3;

    /** In the units of a {@link Pulse}; a read may have to wait for the disk. */
    static final int READ_COST = 256;

    private final Transaction tx;
    private final Selector selector;
    private final NodeNumbers nodes;
    private final EdgeList edges;
    private final Job job;
    private final Pulse pulse;
    private LongToIntFunction numberOf = id -> NodeNumbers.ABSENT;

    StoreReader(Transaction tx, Selector selector, NodeNumbers nodes, EdgeList edges, Job job) {
        this.tx = tx;
        this.selector = selector;
        this.nodes = nodes;
        this.edges = edges;
        this.job = job;
        this.pulse = job.pulse();
    }

    void read() {
        readNodes();
        numberOf = nodes.lookup();
        if (!scanRelationships()) {
            edges.clear();
            expandNodes();
        }
    }

    private void readNodes() {
        ScanProgress progress = ScanProgress.ofNodes(tx, selector.labelNames(), job);
        for (Supplier<ResourceIterator<Node>> scan : selector.nodeScans()) {
            try (ResourceIterator<Node> found = scan.get()) {
                while (found.hasNext()) {
                    Node node = found.next();
                    if (selector.selectsScanned(node)) {
                        nodes.add(Ids.of(node));
                    }
                    progress.step();
                    pulse.tick(READ_COST);
                }
            }
        }
    }

    private boolean scanRelationships() {
        ScanProgress progress = ScanProgress.ofRelationships(tx, selector.typeNames(), job);
        long missesLeft = (long) MISSES_PER_SELECTED_ITEM * nodes.count();
        for (Supplier<ResourceIterator<Relationship>> scan : selector.relationshipScans()) {
            try (ResourceIterator<Relationship> found = scan.get()) {
                while (found.hasNext()) {
                    missesLeft += addIfSelected(found.next()) ? MISSES_PER_SELECTED_ITEM : -1;
                    progress.step();
                    if (missesLeft < 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private void expandNodes() {
        job.begin("reading relationships", nodes.count());
        for (int number = 0; number < nodes.count(); number++) {
            try (ResourceIterable<Relationship> outgoing =
                    selector.relationshipsOf(Ids.node(tx, nodes.id(number)), Direction.OUTGOING)) {
                for (Relationship relationship : outgoing) {
                    addIfSelected(relationship);
                }
            }
            job.advance(1);
            pulse.tick(READ_COST);
        }
    }

    private boolean addIfSelected(Relationship relationship) {
        pulse.tick(READ_COST);
        int source = numberOf.applyAsInt(Ids.ofStart(relationship));
        int target = numberOf.applyAsInt(Ids.ofEnd(relationship));
        if (source == NodeNumbers.ABSENT || target == NodeNumbers.ABSENT) {
            return false;
        }
        selector.addTo(edges, relationship, source, target);
        return true;
    }
}
