package org.cliqueperc.cli.read.format.tabular;

import java.util.List;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.ReadOptions;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.table.Header;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;

/** A table with an edge in each row. It is what a file is taken for when no other format fits, and is read as a stream. */
public final class EdgeListFormat extends GraphFormat {
    public EdgeListFormat() {
        super("an edge list", "edges", "edgelist", "csv", "tsv", "ncol");
    }

    @Override
    public boolean hasColumns() {
        return true;
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        ReadOptions options = input.options();
        Table table = input.table();
        if (table.sample().isEmpty()) {
            return;
        }
        if (options.columns() == null && options.format() == null) {
            refuseLookalikes(input);
        }
        if (!options.deniesHeader()) {
            table = EdgeListPreamble.withoutTitle(table, input, network);
        }
        if (options.header() == null && EdgeListPreamble.startsWithCounts(table)) {
            network.leaveOut("the counts on line " + table.sample().get(0).line());
            table = table.withoutFirst(1);
        }
        // KONECT marks a graph without directions so.
        if (table.hasTopCommentThatStartsWith("sym ")) {
            network.setDirected(false);
        }
        EdgeListLayout layout = EdgeListLayout.of(table, input);
        CommentedEdges comments = new CommentedEdges(table, layout);
        new EdgeRows(table, layout, network).addAll(comments);
        comments.report(input, network);
    }

    private static void refuseLookalikes(GraphInput input) {
        Table table = input.table();
        Row first = table.sample().get(0);
        Header header = new Header(first);
        if (header.candidates(List.of()).isEmpty()) {
            if (!input.options().projects() && ColumnOfNames.fits(table, input.hasExtension("csv"))) {
                throw ColumnOfNames.refusal(table);
            }
            if (header.isOfNodes() && !input.options().deniesHeader()) {
                throw first.error("'Id' and 'Label' head a table of nodes. Give the table of edges instead.");
            }
            if (first.width() == 2
                    && header.weight() == 1
                    && table.sampleOf(1).stream().allMatch(Numbers::isNumber)
                    && table.sample().size() > 1) {
                throw first.error("one of the two columns is a weight. Give both ends of each edge before it.");
            }
        }
        if (table.sample().stream().allMatch(row -> row.width() == 1)) {
            throw first.error("there is only one column. Give both ends of an edge on each line, as in: alice,bob");
        }
        MatrixFormat.refuseLookalike(table);
        if (table.hasTopCommentThatStartsWith("bip ") && !input.options().projects()) {
            throw new InputException("'% bip' marks a two-mode network, which has no cliques and numbers its two "
                    + "kinds of node alike. Add --project first or --project second to link the nodes of one kind.");
        }
    }
}
