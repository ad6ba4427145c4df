package org.cliqueperc.neo4j.read;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** The part of a selected graph that has been read so far, node by node: all edges of the nodes that were expanded. */
final class ExploredRegion {
    private final Transaction tx;
    private final StoreSelection selector;
    private final SharedNodes shared;
    private final Job job;
    private final Pulse pulse;
    private final NodeNumbers nodes;
    private final NodeNumbers expanded;
    private final EdgeList edges;

    /**
     * With a via, several relationships to one node count once. So these hold, for each via node and each member by its
     * number, how many nodes had been expanded when it was last linked.
     */
    private int[] viaLinkedAt = {};

    private int[] memberLinkedAt = {};

    /** A closed region leaves out the edges to nodes that it does not know yet. */
    private boolean isClosed;

    ExploredRegion(Transaction tx, StoreSelection selector, Job job) {
        this.tx = tx;
        this.selector = selector;
        this.shared = new SharedNodes(selector, job);
        this.job = job;
        this.pulse = job.pulse();
        this.nodes = new NodeNumbers(job);
        this.expanded = new NodeNumbers(job);
        this.edges = new EdgeList(job);
    }

    /** Reads at least the node's neighbourhood, or nothing if the node is not selected. */
    static Projection around(Node node, Transaction tx, GraphSelection selection, Job job) {
        StoreSelection selector = new StoreSelection(tx, selection);
        ExploredRegion region = new ExploredRegion(tx, selector, job);
        if (selector.members.selects(node)) {
            region.expandAll(1, index -> InternalIds.of(node), () -> true);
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
        Node node = InternalIds.node(tx, id);
        int number = nodes.add(id);
        expanded.add(id);

        try (ResourceIterable<Relationship> relationships = selector.relationshipsOf(node, Direction.BOTH)) {
            for (Relationship relationship : relationships) {
                pulse.tick(GraphReading.COST);
                if (!mayRead.getAsBoolean()) {
                    return;
                }
                if (selector.linksDirectly()) {
                    addEdge(relationship, node, number);
                }
                if (selector.selection.via() != null) {
                    addMeetings(shared.across(relationship, node), number, mayRead);
                }
            }
        }
    }

    private void addEdge(Relationship relationship, Node node, int number) {
        boolean outgoing = InternalIds.ofStart(relationship) == InternalIds.of(node);
        long otherId = outgoing ? InternalIds.ofEnd(relationship) : InternalIds.ofStart(relationship);
        if (isWanted(otherId)
                && (nodes.contains(otherId) || selector.members.selects(relationship.getOtherNode(node)))) {
            int other = nodes.add(otherId);
            if (selector.selection.via() == null) {
                selector.addTo(edges, relationship, outgoing ? number : other, outgoing ? other : number);
            } else if (!selector.isOwn(relationship)) {
                memberLinkedAt = job.memory().ensure(memberLinkedAt, other + 1L);
                if (isFirstLink(memberLinkedAt, other)) {
                    edges.add(number, other, 1);
                }
            }
        }
    }

    private boolean isFirstLink(int[] linkedAt, int number) {
        boolean isFirst = linkedAt[number] != expanded.count();
        linkedAt[number] = expanded.count();
        return isFirst;
    }

    private void addMeetings(int via, int number, BooleanSupplier mayRead) {
        viaLinkedAt = job.memory().ensure(viaLinkedAt, via + 1L);
        if (via < 0 || !isFirstLink(viaLinkedAt, via)) {
            return;
        }
        for (int index = 0; index < shared.size(via) && mayRead.getAsBoolean(); index++) {
            if (isWanted(shared.memberId(via, index))) {
                edges.add(number, nodes.add(shared.memberId(via, index)), shared.weight(via));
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
        return new Projection(nodes.toIds(job.memory()), graph, edges.count(), List.of(), 0, System.nanoTime());
    }
}
