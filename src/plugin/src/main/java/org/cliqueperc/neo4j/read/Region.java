package org.cliqueperc.neo4j.read;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.Selection;
import org.cliqueperc.neo4j.store.Ids;
import org.cliqueperc.neo4j.store.NodeNumbers;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** The part of a selected graph that has been read so far, node by node: all edges of the nodes that were expanded. */
final class Region {
    private final Transaction tx;
    private final Selector selector;
    private final SharedNodes shared;
    private final Job job;
    private final Pulse pulse;
    private final NodeNumbers nodes;
    private final NodeNumbers expanded;
    private final EdgeList edges;

    /** Once it is, edges to nodes that are not yet known are left out. */
    private boolean isClosed;

    Region(Transaction tx, Selector selector, Job job) {
        this.tx = tx;
        this.selector = selector;
        this.shared = new SharedNodes(selector, job);
        this.job = job;
        this.pulse = job.pulse();
        this.nodes = new NodeNumbers(job);
        this.expanded = new NodeNumbers(job);
        this.edges = new EdgeList(job);
    }

    /** At least the node's neighbourhood; nothing if it is not selected. */
    static Projection around(Node node, Transaction tx, Selection selection, Job job) {
        Selector selector = new Selector(tx, selection);
        Region region = new Region(tx, selector, job);
        if (selector.members.selects(node)) {
            region.expandAll(1, index -> Ids.of(node), () -> true);
            region.isClosed = true;
            region.expandAllKnown(() -> true);
        }
        return region.project(job);
    }

    int expandedCount() {
        return expanded.count();
    }

    boolean isExpanded(long id) {
        return expanded.contains(id);
    }

    int edgeCount() {
        return edges.count();
    }

    void expandAllKnown(BooleanSupplier mayRead) {
        expandAll(nodes.count(), nodes::id, mayRead);
    }

    /** @param mayRead is asked before each step. After a no, the region is incomplete for good */
    void expandAll(int count, IntToLongFunction idAt, BooleanSupplier mayRead) {
        job.begin("exploring", Math.max(1, count));
        for (int index = count - 1; index >= 0; index--) {
            expand(idAt.applyAsLong(index), mayRead);
            job.advance(1);
        }
    }

    /** Reads the node's edges, except those already read from their other end. */
    private void expand(long id, BooleanSupplier mayRead) {
        if (expanded.contains(id) || !mayRead.getAsBoolean()) {
            return;
        }
        Node node = Ids.node(tx, id);
        int number = nodes.add(id);
        expanded.add(id);
        Set<Integer> sharedSoFar = new HashSet<>();
        try (ResourceIterable<Relationship> relationships = selector.relationshipsOf(node, Direction.BOTH)) {
            for (Relationship relationship : relationships) {
                pulse.tick(Reading.COST);
                if (!mayRead.getAsBoolean()) {
                    return;
                }
                if (selector.selection.via() == null) {
                    addEdge(relationship, node, number);
                } else {
                    int via = shared.across(relationship, node);
                    if (via >= 0 && sharedSoFar.add(via)) {
                        addMeetings(via, number, mayRead);
                    }
                }
            }
        }
    }

    private void addEdge(Relationship relationship, Node node, int number) {
        boolean outgoing = Ids.ofStart(relationship) == Ids.of(node);
        long otherId = outgoing ? Ids.ofEnd(relationship) : Ids.ofStart(relationship);
        if (isWanted(otherId)
                && (nodes.contains(otherId) || selector.members.selects(relationship.getOtherNode(node)))) {
            int other = nodes.add(otherId);
            selector.addTo(edges, relationship, outgoing ? number : other, outgoing ? other : number);
        }
    }

    private void addMeetings(int via, int number, BooleanSupplier mayRead) {
        for (int index = 0; index < shared.size(via) && mayRead.getAsBoolean(); index++) {
            if (isWanted(shared.memberId(via, index))) {
                edges.add(number, nodes.add(shared.memberId(via, index)));
            }
            pulse.tick(1);
        }
    }

    private boolean isWanted(long id) {
        return !expanded.contains(id) && (!isClosed || nodes.contains(id));
    }

    Projection project(Job job) {
        nodes.sort(edges::renumber);
        Graph graph = Graph.of(nodes.count(), edges, selector.selection.rules(), job);
        return new Projection(nodes.toIds(job.memory()), graph, edges.count(), 0, System.nanoTime());
    }
}
