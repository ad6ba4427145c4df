package org.cliqueperc.cli.read.format.tabular;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.table.Header;
import org.cliqueperc.cli.read.table.Table;

/** A node and its neighbours on each line, as NetworkX and Gephi write them. A colon may follow the node. */
public final class AdjacencyListFormat extends GraphFormat {
    static final String ADVICE = "If each line is a node and its neighbours, add --format adjlist.";

    public AdjacencyListFormat() {
        super("an adjacency list", "adjlist", "adj");
    }

    /** NetworkX heads its lists with the time, and typed ones have colons. */
    @Override
    public boolean isSuggestedBy(GraphInput input) {
        Table table = input.table();
        return input.hasExtension("adjlist")
                || table.hasTopCommentThatStartsWith("GMT ")
                || (!table.sample().isEmpty()
                        && table.sample().stream().allMatch(row -> row.cell(0).endsWith(":")));
    }

    /** Lines of so many lengths that they cannot be edges with a slip or two. */
    @Override
    public boolean fitsRowsOf(GraphInput input) {
        Table table = input.table();
        BitSet widths = new BitSet();
        table.sample().stream().skip(1).forEach(row -> widths.set(row.width()));
        return input.hasExtension("adj")
                || (widths.cardinality() >= 3
                        && widths.length() > 4
                        && new Header(table.sample().get(0))
                                .candidates(table.sample())
                                .isEmpty()
                        && couldBe(table));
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

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        input.table().rows().forEach(row -> {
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
