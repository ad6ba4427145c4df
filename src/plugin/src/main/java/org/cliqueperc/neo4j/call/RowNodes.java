package org.cliqueperc.neo4j.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.node.InternalIds;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * The nodes for a call's rows. All are looked up before the first row, since the rest of the query may delete a node
 * that a later row also holds, and a deleted node cannot be looked up.
 */
public final class RowNodes {
    private static final int BYTES_PER_PROXY = 24;
    private static final int PROXIES_PER_CHARGE = 1024;

    /** The value around a proxy or a boxed number, and their places in two lists. */
    private static final int BYTES_PER_ROW_VALUE = 72;

    private final Transaction tx;
    private final IntToLongFunction nodeId;
    private final Job job;
    private final Pulse pulse;
    private final Node[] held;
    private int heldCount;
    private long widestRow;

    public RowNodes(Transaction tx, int vertexCount, IntToLongFunction nodeId, Job job) {
        this.tx = tx;
        this.nodeId = nodeId;
        this.job = job;
        this.pulse = job.pulse();
        this.held = job.memory().allocate(vertexCount, Long.BYTES, Node[]::new);
    }

    public void hold(int vertex) {
        pulse.tick(1);
        if (held[vertex] == null) {
            if (heldCount++ % PROXIES_PER_CHARGE == 0) {
                job.memory().charge(PROXIES_PER_CHARGE * BYTES_PER_PROXY);
                job.checkpoint();
            }
            held[vertex] = InternalIds.node(tx, nodeId.applyAsLong(vertex));
        }
    }

    public void holdAll(IntLists lists) {
        for (int at = 0; at < lists.itemCount(); at++) {
            hold(lists.item(at));
        }
    }

    /** It must be held. */
    public Node of(int vertex) {
        return held[vertex];
    }

    /** Accounts for a row with so many values in its lists. Rows exist one at a time, so only the widest counts. */
    public void chargeRow(long values) {
        if (values > widestRow) {
            job.memory().charge(BYTES_PER_ROW_VALUE * (values - widestRow));
            widestRow = values;
        }
    }

    /** One row's nodes, all of which must be held. */
    public List<Node> of(int[] vertices) {
        chargeRow(vertices.length);
        job.checkpoint();
        List<Node> nodes = new ArrayList<>(vertices.length);
        for (int vertex : vertices) {
            nodes.add(held[vertex]);
        }
        return nodes;
    }
}
