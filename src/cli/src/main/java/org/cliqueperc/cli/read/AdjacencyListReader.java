package org.cliqueperc.cli.read;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Set;

/** A node and its neighbours on each line, as NetworkX and Gephi write them. A colon may follow the node. */
final class AdjacencyListReader {
    static final String ADVICE = "If each line is a node and its neighbours, add --format adjlist.";

    private AdjacencyListReader() {}

    /** NetworkX heads its lists with the time, and typed ones have colons. */
    static boolean isMarked(Table table) {
        return table.comments().oneAtTopStartsWith("GMT ")
                || (!table.sample().isEmpty()
                        && table.sample().stream().allMatch(row -> row.cell(0).endsWith(":")));
    }

    /** Lines of so many lengths that they cannot be edges with a slip or two. */
    static boolean fits(Table table) {
        IntSummaryStatistics widths =
                table.sample().stream().skip(1).mapToInt(Row::width).distinct().summaryStatistics();
        return widths.getCount() >= 3
                && widths.getMax() >= 4
                && new Header(table.sample().get(0)).candidates(table.sample()).isEmpty()
                && couldBe(table);
    }

    /** No node starts two lines, and most neighbours start one. */
    static boolean couldBe(Table table) {
        Set<String> nodes = new HashSet<>();
        if (!table.rows().allMatch(row -> nodes.add(row.cell(0)))) {
            return false;
        }
        long balance = table.rows()
                .flatMap(row -> row.cells().stream().skip(1))
                .mapToLong(neighbour -> nodes.contains(neighbour) ? 2 : -1)
                .sum();
        return balance >= 0;
    }

    static void read(Table table, NetworkBuilder network) {
        table.rows().forEach(row -> {
            String node = row.cell(0).endsWith(":") ? withoutLast(row.cell(0)) : row.cell(0);
            if (node.isEmpty() || row.cell(1).startsWith("{")) {
                throw row.error("this is not a node and its neighbours. Write the graph as an edge list or GraphML.");
            }
            int source = network.node(node);
            for (String cell : row.cells().subList(1, row.width())) {
                String neighbour = cell.endsWith(",") ? withoutLast(cell) : cell;
                if (!neighbour.isEmpty()) {
                    network.edge(source, network.node(neighbour));
                }
            }
        });
    }

    private static String withoutLast(String text) {
        return text.substring(0, text.length() - 1);
    }
}
