package org.cliqueperc.cli.read.format.tabular;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.table.RowScanner;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.table.TableWeights;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;

/** The cells of a matrix, whatever its shape. A 0, an empty cell or NA is no edge. */
final class MatrixCells {
    private static final Set<String> MISSING = Set.of("", "NA", "NaN", "nan", "-");

    private MatrixCells() {}

    static boolean isValue(String cell) {
        return MISSING.contains(cell) || Numbers.isNumber(cell);
    }

    /** NaN for text. */
    static double value(String cell) {
        return MISSING.contains(cell) ? 0 : Numbers.parse(cell);
    }

    static boolean isBinary(String cell) {
        double value = value(cell);
        return value == 0 || value == 1;
    }

    /** Whether all cells of the rows from a column on pass a test. */
    static boolean all(List<Row> rows, int firstColumn, Predicate<String> test) {
        for (Row row : rows) {
            for (int column = firstColumn; column < row.width(); column++) {
                if (!test.test(row.cell(column))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The rows are the nodes from 0, and the targets those of the columns. */
    static void addTo(NetworkBuilder network, Table body, int firstColumn, int[] targets) {
        TableWeights weights = new TableWeights(
                () -> body.rows().flatMap(row -> row.cells().stream().skip(firstColumn)), "");
        RowScanner row = body.scan(comment -> {});
        for (int source = 0; row.next(); source++) {
            if (row.width() > firstColumn + targets.length) {
                throw row.row()
                        .error("this row is longer than those at the top of the matrix. Remove the extra cells.");
            }
            for (int column = firstColumn; column < row.width(); column++) {
                String cell = row.cell(column);
                if (!MISSING.contains(cell)) {
                    network.cell(source, targets[column - firstColumn], weights.of(cell, row.line()));
                }
            }
        }
    }
}
