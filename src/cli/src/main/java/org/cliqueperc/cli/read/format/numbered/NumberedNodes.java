package org.cliqueperc.cli.read.format.numbered;

import org.cliqueperc.cli.read.InputLimits;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.text.Row;

/** Nodes of which a format gives only the count, and which its edges call by number. */
final class NumberedNodes {
    private final int offset;
    private final int firstId;
    private final int count;

    private NumberedNodes(int offset, int firstId, int count) {
        this.offset = offset;
        this.firstId = firstId;
        this.count = count;
    }

    /** Their ids are their numbers. */
    static NumberedNodes declare(NetworkBuilder network, int firstId, long count, Row declaration) {
        NumberedNodes nodes = next(network, firstId, count, declaration);
        for (int i = 0; i < count; i++) {
            network.node(Integer.toString(firstId + i));
        }
        return nodes;
    }

    /** The columns of two-mode data, which are numbered apart from the rows. */
    static NumberedNodes declareColumns(NetworkBuilder network, int firstId, long count, Row declaration) {
        NumberedNodes nodes = next(network, firstId, count, declaration);
        for (int i = 0; i < count; i++) {
            int node = network.node("column " + (firstId + i));
            network.label(node, Integer.toString(firstId + i));
            network.markSecondKind(node);
        }
        return nodes;
    }

    int count() {
        return count;
    }

    /** The network's node at a position from 0 among these. */
    int at(int position) {
        return offset + position;
    }

    /** The network's node whose number stands in a cell. */
    int in(Row row, int column) {
        long position = row.whole(column, "a node's number") - firstId;
        if (position < 0 || position >= count) {
            throw row.error("there is no node " + row.cell(column) + ": the file declares " + firstId + " to "
                    + (firstId + count - 1) + ". Correct the one or the other.");
        }
        return at((int) position);
    }

    /** The note for a file that has more or fewer edges than it says. */
    static String miscount(Row declaration, long declared, long found) {
        return "Line " + declaration.line() + " announces " + declared + " edges, but " + found
                + " follow. Check that the file is whole.";
    }

    private static NumberedNodes next(NetworkBuilder network, int firstId, long count, Row declaration) {
        if (network.nodeCount() + count > InputLimits.MOST_DECLARED_NODES) {
            throw declaration.error("the file declares " + (network.nodeCount() + count) + " nodes, and the limit is "
                    + InputLimits.MOST_DECLARED_NODES + ". Correct the count, or give an edge list.");
        }
        return new NumberedNodes(network.nodeCount(), firstId, (int) count);
    }
}
