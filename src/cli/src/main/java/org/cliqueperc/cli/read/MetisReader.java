package org.cliqueperc.cli.read;

import java.util.List;
import java.util.stream.StreamSupport;

/** METIS, the format of the tenth DIMACS challenge: after the counts, line i has the neighbours of node i. */
final class MetisReader {
    private MetisReader() {}

    /** Other formats use the extension .graph too. */
    static boolean fits(String text) {
        try {
            read(text, new NetworkBuilder());
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    static void read(String text, NetworkBuilder network) {
        List<Row> rows = StreamSupport.stream(Lines.words(text).spliterator(), false)
                .filter(row -> !row.cell(0).startsWith("%"))
                .dropWhile(row -> row.width() == 0)
                .toList();
        Row counts = rows.isEmpty() ? new Row(1, List.of()) : rows.get(0);
        long nodes = counts.whole(0, "the number of nodes");
        NumberedNodes.declare(network, 1, nodes, counts);
        // Three digits say whether nodes have sizes, whether they have weights, and whether edges have.
        long flags = counts.width() > 2 ? counts.whole(2, "the format") : 0;
        long nodeWeights = counts.width() > 3 ? counts.whole(3, "the number of weights") : flags / 10 % 10;
        int first = (int) Math.min(Short.MAX_VALUE, flags / 100 + nodeWeights);
        boolean weighted = flags % 10 == 1;
        long ends = 0;
        for (int node = 0; node < rows.size() - 1; node++) {
            Row row = rows.get(node + 1);
            for (int column = first; column < row.width(); column += weighted ? 2 : 1, ends++) {
                int neighbour = NumberedNodes.in(network, row, column, 1);
                if (neighbour >= node && weighted) {
                    network.edge(node, neighbour, Numbers.weight(row.cell(column + 1), row.line()));
                } else if (neighbour >= node) {
                    network.edge(node, neighbour);
                }
            }
        }
        if (ends != 2 * counts.whole(1, "the number of edges")
                || rows.stream().skip(nodes + 1).anyMatch(row -> row.width() > 0)) {
            throw counts.error(
                    "the counts of nodes and edges do not fit the lines below. Check that the file is whole.");
        }
    }
}
