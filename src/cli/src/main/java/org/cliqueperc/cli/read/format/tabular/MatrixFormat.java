package org.cliqueperc.cli.read.format.tabular;

import java.util.List;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.Row;

/** A table of weights: a {@link SquareMatrix} or, with {@code --project}, a {@link TwoModeMatrix}. A title may head it. */
public final class MatrixFormat extends GraphFormat {
    private static final int MOST_TITLE_ROWS = 5;

    public MatrixFormat() {
        super("an adjacency matrix", "matrix");
    }

    @Override
    public String title(GraphInput input) {
        return input.options().projects() ? "a two-mode matrix" : super.title(input);
    }

    @Override
    public boolean fitsRowsOf(GraphInput input) {
        return fits(input.table(), input) || hasTitle(input);
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        Table table = input.table();
        if (!fits(table, input) && hasTitle(input)) {
            table = withoutTitle(table);
            network.leaveOut("the title above line " + table.sample().get(0).line());
        }
        if (input.options().projects()) {
            TwoModeMatrix.read(table, network);
        } else {
            SquareMatrix.read(table, network);
        }
    }

    /** Refuses a table that is a matrix of some kind, though none that can be read, and so no edge list. */
    static void refuseLookalike(Table whole) {
        for (Table table : List.of(whole, withoutTitle(whole))) {
            if (TwoModeMatrix.fits(table) || SquareMatrix.hasNamesOfRowsAbove(table)) {
                throw SquareMatrix.refusal(table);
            }
        }
    }

    private static boolean fits(Table table, GraphInput input) {
        return SquareMatrix.fits(table) || (input.options().projects() && TwoModeMatrix.fitsOnRequest(table));
    }

    private static boolean hasTitle(GraphInput input) {
        Table rest = withoutTitle(input.table());
        return !rest.equals(input.table()) && fits(rest, input);
    }

    /** A title is text, in rows too short to be a header. That of R lacks just one cell. */
    private static Table withoutTitle(Table table) {
        List<Row> sample = table.sample();
        int widest = table.widest();
        int rows = 0;
        while (rows < Math.min(MOST_TITLE_ROWS, sample.size())
                && sample.get(rows).width() < widest - 1
                && !MatrixCells.all(sample.subList(rows, rows + 1), 0, MatrixCells::isValue)) {
            rows++;
        }
        // The rows of a lower triangle are short too, but each has one cell more than the last.
        boolean isTriangle =
                rows > 1 && sample.get(rows).width() == sample.get(rows - 1).width() + 1;
        return isTriangle ? table : table.withoutFirst(rows);
    }
}
