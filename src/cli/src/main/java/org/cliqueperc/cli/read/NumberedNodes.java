package org.cliqueperc.cli.read;

/** The nodes of a format that gives only their count. They are a network's first, so they have the numbers from 0. */
final class NumberedNodes {
    private NumberedNodes() {}

    static void declare(NetworkBuilder network, int firstId, long count, Row declaration) {
        if (count > Limits.MOST_DECLARED_NODES) {
            throw declaration.error("the file declares " + count + " nodes, and the limit is "
                    + Limits.MOST_DECLARED_NODES + ". Correct the count, or give an edge list.");
        }
        for (int i = 0; i < count; i++) {
            network.node(Integer.toString(firstId + i));
        }
    }

    /** The node whose id stands in a cell. */
    static int in(NetworkBuilder network, Row row, int column, int firstId) {
        long node = row.whole(column, "a node's number") - firstId;
        if (node < 0 || node >= network.nodeCount()) {
            throw row.error("there is no node " + row.cell(column) + ": the file declares " + firstId + " to "
                    + (firstId + network.nodeCount() - 1) + ". Correct the one or the other.");
        }
        return (int) node;
    }
}
