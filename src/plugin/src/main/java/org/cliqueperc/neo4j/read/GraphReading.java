package org.cliqueperc.neo4j.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongToIntFunction;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.neo4j.clock.EventTimes;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** One reading of a selected graph, by whichever reader the selection needs. */
final class GraphReading {
    /** The work of one read in the units of a {@link org.cliqueperc.job.Pulse}. It is high, since a read may wait for the disk. */
    static final int COST = 256;

    final EdgeList edges;

    /** Null unless the call is over time; then each edge gets one. */
    final @Nullable EventTimes times;

    /** Sentences on what a reader left out or found suspect. */
    final List<String> notices = new ArrayList<>();

    private final Transaction tx;
    private final GraphSelection selection;

    /** Continues the reason why the graph does not fit, if a reader knows more. */
    private String blame = "";

    GraphReading(Transaction tx, GraphSelection selection, EdgeList edges, @Nullable EventTimes times) {
        this.tx = tx;
        this.selection = selection;
        this.edges = edges;
        this.times = times;
    }

    /**
     * Returns the node ids by vertex, which ascend so that no result depends on the order of reading.
     *
     * @param weighted whether a via must give its pairs their weights
     */
    long[] read(boolean weighted, Job job, Memory forIds) {
        try (Job scratch = job.scope()) {
            NodeNumbers nodes = new NodeNumbers(scratch);
            if (selection.query() != null) {
                new QueryReader(tx, selection, nodes, this, scratch).read(selection.query());
            } else if (selection.gdsGraph() != null) {
                new GdsReader(tx, selection.gdsGraph(), selection, nodes, edges, scratch).read();
            } else {
                StoreSelection selector = new StoreSelection(tx, selection);
                if (times != null) {
                    selector.requireProperties(times.propertyKeys());
                }
                boolean readsProperties =
                        selection.via() == null && (times != null || selection.weightProperty() != null);
                StoreScan scan = new StoreScan(tx, selector, readsProperties, scratch);
                scan.readNodes(selector.members, nodes);
                if (selection.via() != null) {
                    new ViaReader(tx, selector, nodes, this, scratch).read(scan, weighted);
                } else {
                    readRelationships(scan, selector, nodes);
                }
            }
            nodes.sort(edges::renumber);
            return nodes.toIds(forIds);
        } catch (TooLargeException e) {
            throw explained(e);
        }
    }

    void blame(String cause) {
        blame = "; " + cause;
    }

    TooLargeException explained(TooLargeException failure) {
        return blame.isEmpty() ? failure : new TooLargeException(failure.getMessage() + blame);
    }

    private void readRelationships(StoreScan scan, StoreSelection selector, NodeNumbers nodes) {
        LongToIntFunction numberOf = nodes.lookup();
        Function<Relationship, String> namer = selector::describe;
        scan.readRelationships(nodes, Direction.OUTGOING, this::clearEdges, relationship -> {
            int source = numberOf.applyAsInt(InternalIds.ofStart(relationship));
            int target = numberOf.applyAsInt(InternalIds.ofEnd(relationship));
            if (source == NodeNumbers.ABSENT || target == NodeNumbers.ABSENT) {
                return false;
            }
            if (selector.addTo(edges, relationship, source, target) && times != null) {
                times.addFrom(relationship, 1, namer);
            }
            return true;
        });
    }

    void clearEdges() {
        edges.clear();
        if (times != null) {
            times.clear();
        }
    }
}
