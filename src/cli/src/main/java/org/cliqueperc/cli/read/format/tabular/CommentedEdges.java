package org.cliqueperc.cli.read.format.tabular;

import java.util.function.Consumer;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.Row;
import org.jspecify.annotations.Nullable;

/** Watches the comments of an edge list for lines such as "#java,bob", whose mark may be part of a name. */
final class CommentedEdges implements Consumer<Row> {
    private final Table table;
    private final EdgeListLayout layout;
    private long lookalikes;
    private @Nullable Row firstDoubtful;

    CommentedEdges(Table table, EdgeListLayout layout) {
        this.table = table;
        this.layout = layout;
    }

    @Override
    public void accept(Row comment) {
        String text = comment.cell(0);
        Row header = layout.header();
        if (text.length() < 2
                || !Character.isLetterOrDigit(text.charAt(1))
                || (header != null && comment.line() <= header.line())) {
            return;
        }
        Row cells = table.split(comment);
        boolean looksLikeEdge = cells.width() <= table.widest()
                && !cells.endsAt(layout.columns()).contains("");
        lookalikes += looksLikeEdge ? 1 : 0;
        if (firstDoubtful == null && (looksLikeEdge || Character.isLetter(text.charAt(1)))) {
            firstDoubtful = comment;
        }
    }

    void report(GraphInput input, NetworkBuilder network) {
        network.leaveOut(lookalikes, "comment", lookalikes == 1 ? " that looks like an edge" : " that look like edges");
        if (firstDoubtful != null) {
            input.note("Line " + firstDoubtful.line() + " and all others that start with "
                    + firstDoubtful.cell(0).charAt(0)
                    + " are read as comments. If that is part of a name, put the name in double quotes.");
        }
    }
}
