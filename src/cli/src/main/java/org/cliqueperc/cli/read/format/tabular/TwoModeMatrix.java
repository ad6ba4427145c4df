package org.cliqueperc.cli.read.format.tabular;

import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.cli.read.Columns;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.table.Header;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;

/** A table whose rows are one kind of node and whose columns are another, with or without their names. */
final class TwoModeMatrix {
    /** From this many columns of values on, mostly zeros and ones are sign enough. */
    private static final int WIDE = 4;

    private TwoModeMatrix() {}

    /** Whether it would be nonsense as an edge list, in which the values would be nodes. */
    static boolean fits(Table table) {
        List<Row> sample = table.sample();
        if (sample.size() < 2 || table.widest() < 3 || !hasValuesUnderPlainHeader(table)) {
            return false;
        }
        Row top = sample.get(0);
        List<Row> body = sample.subList(1, sample.size());
        boolean namedRows =
                body.stream().noneMatch(row -> MatrixCells.isValue(row.cell(0))) && hasDistinctRowNames(table);
        if (MatrixCells.all(body, 1, MatrixCells::isBinary)) {
            return table.widest() >= WIDE || namedRows || MatrixCells.all(sample, 0, MatrixCells::isBinary);
        }
        return (namedRows && top.cell(0).isEmpty())
                || (top.width() > WIDE && IntStream.range(1, WIDE).allMatch(column -> isMostlyBinary(body, column)));
    }

    /** The same where the user has said that the data is two-mode, so that the values may be any. */
    static boolean fitsOnRequest(Table table) {
        return fits(table)
                || (table.sample().size() > 1
                        && table.widest() >= WIDE
                        && hasValuesUnderPlainHeader(table)
                        && !Numbers.isNumber(table.sample().get(1).cell(0))
                        && hasDistinctRowNames(table));
    }

    static void read(Table table, NetworkBuilder network) {
        List<Row> sample = table.sample();
        if (sample.isEmpty()) {
            return;
        }
        Row top = sample.get(0);
        List<Row> rest = sample.subList(1, sample.size());
        boolean emptyCorner = top.cell(0).isEmpty();
        boolean namedColumns = emptyCorner
                || !MatrixCells.all(List.of(top), 1, MatrixCells::isValue)
                || (MatrixCells.all(rest, 1, MatrixCells::isBinary)
                        && !MatrixCells.all(List.of(top), 1, MatrixCells::isBinary));
        // R leaves out the corner.
        boolean lacksCorner = namedColumns && table.widest() == top.width() + 1;
        boolean namedRows = emptyCorner
                || lacksCorner
                || rest.stream().anyMatch(row -> !MatrixCells.isValue(row.cell(0)))
                || (MatrixCells.all(rest, 1, MatrixCells::isBinary)
                        && hasDistinctRowNames(table)
                        && rest.stream().anyMatch(row -> !MatrixCells.isBinary(row.cell(0))));
        Table body = table.withoutFirst(namedColumns ? 1 : 0);
        int firstColumn = namedRows ? 1 : 0;
        body.rows().forEach(row -> {
            String number = Integer.toString(network.nodeCount() + 1);
            network.label(
                    network.node("row " + number), namedRows && !row.cell(0).isEmpty() ? row.cell(0) : number);
        });
        int[] targets = new int[table.widest() - firstColumn];
        for (int column = 0; column < targets.length; column++) {
            String name = namedColumns ? top.cell(column + (lacksCorner ? 0 : firstColumn)) : "";
            targets[column] = network.node("column " + (column + 1));
            network.label(targets[column], name.isEmpty() ? Integer.toString(column + 1) : name);
            network.markSecondKind(targets[column]);
        }
        MatrixCells.addTo(network, body, firstColumn, targets);
    }

    private static boolean hasValuesUnderPlainHeader(Table table) {
        List<Row> sample = table.sample();
        Header header = new Header(sample.get(0));
        return MatrixCells.all(sample.subList(1, sample.size()), 1, MatrixCells::isValue)
                && sample.stream().skip(1).anyMatch(row -> row.width() > 1)
                && header.weight() == Columns.NONE
                && header.candidates(List.of()).stream()
                        .allMatch(ends -> ends.naming() == Header.Naming.PAIR
                                && ends.columns().source() > 0);
    }

    private static boolean hasDistinctRowNames(Table table) {
        return table.sampleOf(0).size() == table.sample().size() - 1;
    }

    private static boolean isMostlyBinary(List<Row> rows, int column) {
        return 3
                        * rows.stream()
                                .filter(row -> MatrixCells.isBinary(row.cell(column)))
                                .count()
                > 2L * rows.size();
    }
}
