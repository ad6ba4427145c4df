package org.cliqueperc.cli.read.format.tabular;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.table.Header;
import org.cliqueperc.cli.read.table.RowScanner;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;

/** A square table of weights, with or without names above and beside it. It is one way to read a table. */
final class SquareMatrix {
    /** Up to this width a table of numbers is more likely a few edges. */
    private static final int WIDEST_EDGE_LIST = 3;

    private final Table body;
    private final List<String> columnNames;
    private final int firstColumn;
    private final int size;
    private final List<String> rowNames = new ArrayList<>();

    private SquareMatrix(Table table, boolean namedColumns, boolean namedRows, int size) {
        Row top = table.sample().get(0);
        this.body = table.withoutFirst(namedColumns ? 1 : 0);
        this.columnNames = namedColumns ? top.cells().subList(top.width() - size, top.width()) : List.of();
        this.firstColumn = namedRows ? 1 : 0;
        this.size = size;
    }

    static boolean fits(Table table) {
        return readings(table).anyMatch(SquareMatrix::isConvincing);
    }

    static void read(Table table, NetworkBuilder network) {
        List<SquareMatrix> readings = readings(table).toList();
        readings.stream()
                .filter(SquareMatrix::isConvincing)
                .findFirst()
                .or(() -> readings.stream().filter(SquareMatrix::holdsNumbers).findFirst())
                .or(() -> readings.stream().findFirst())
                .orElseThrow(() -> refusal(table))
                .addTo(network);
    }

    /** Whether most names beside the rows stand above the columns too, as in a matrix with a slip in it. */
    static boolean hasNamesOfRowsAbove(Table table) {
        Row top = table.sample().get(0);
        if (top.width() <= WIDEST_EDGE_LIST + 1) {
            return false;
        }
        Set<String> above = new HashSet<>(top.cells());
        Set<String> beside = table.sampleOf(0);
        long namedInBoth = beside.stream()
                .filter(name -> !Numbers.isNumber(name) && above.contains(name))
                .count();
        // The sample of a wide matrix has only its first rows.
        int expected =
                table.rowCount(table.sample().size() + 1L) > table.sample().size()
                        ? Math.min(top.width(), table.sample().size())
                        : top.width();
        return 2 * namedInBoth > expected && table.sampleOf(1).stream().anyMatch(Numbers::isNumber);
    }

    /** Why a table is no adjacency matrix. */
    static InputException refusal(Table table) {
        for (Row row : table.withoutFirst(1).sample()) {
            for (String cell : row.cells().subList(1, row.width())) {
                if (!MatrixCells.isValue(cell)) {
                    return row.error(InputException.quote(cell) + " is no number, as the cells of a matrix must be. "
                            + "Correct it, and remove any titles or totals.");
                }
            }
        }
        return new InputException(
                "A table of " + table.rowCount(Long.MAX_VALUE) + " rows and "
                        + table.widest()
                        + " columns is no adjacency matrix unless its rows and columns name the same nodes. Make them agree, "
                        + "or, if they are two kinds of node, add --project first to link the rows or --project second to link the columns.");
    }

    /** Each way in which the table could be square. */
    private static Stream<SquareMatrix> readings(Table table) {
        List<SquareMatrix> readings = new ArrayList<>();
        int top = table.sample().isEmpty() ? 0 : table.sample().get(0).width();
        int rows = 0;
        int widest = 0;
        for (RowScanner row = table.scan(comment -> {}); rows <= top + 1 && row.next(); rows++) {
            widest = rows == 0 ? 0 : Math.max(widest, row.width());
        }
        if (top < 2) {
            return readings.stream();
        }
        if (rows == top && widest <= top) {
            readings.add(new SquareMatrix(table, true, true, top - 1));
            readings.add(new SquareMatrix(table, false, false, top));
        } else if (rows == top + 1 && widest <= top + 1) {
            readings.add(new SquareMatrix(table, true, widest > top, top));
        } else if (rows == top - 1 && widest <= top) {
            readings.add(new SquareMatrix(table, false, true, rows));
        }
        return readings.stream();
    }

    private boolean isConvincing() {
        if (size < 2 || !holdsNumbers()) {
            return false;
        }
        List<Row> rows = body.sample();
        if (hasSameNamesBothWays()) {
            return size > 2 || !columnNames.stream().allMatch(Numbers::isNumber);
        }
        boolean numberedRows = rows.stream().allMatch(row -> Numbers.isCount(row.cell(0)));
        boolean namesDiffer = firstColumn == 1 && !columnNames.isEmpty() && !numberedRows && !wereRenamedByR();
        boolean numbersAsNames = firstColumn == 1 && columnNames.isEmpty() && numberedRows;
        boolean numbersAsHeader = !columnNames.isEmpty()
                && columnNames.stream().allMatch(Numbers::isNumber)
                && !IntStream.range(0, size)
                        .allMatch(i ->
                                MatrixCells.value(columnNames.get(i)) == MatrixCells.value(columnNames.get(0)) + i);
        if (namesDiffer || numbersAsNames || numbersAsHeader || namesEnds()) {
            return false;
        }
        int known = Math.min(size, rows.size());
        boolean evenDiagonal = IntStream.range(0, known).allMatch(i -> at(i, i) == at(0, 0));
        boolean symmetric =
                IntStream.range(0, known).allMatch(i -> IntStream.range(0, i).allMatch(j -> at(i, j) == at(j, i)));
        boolean binary = IntStream.range(0, known)
                .allMatch(i -> IntStream.range(0, size).allMatch(j -> at(i, j) == 0 || at(i, j) == 1));
        if (size + firstColumn <= WIDEST_EDGE_LIST) {
            return size == WIDEST_EDGE_LIST && evenDiagonal && at(0, 0) == 0;
        }
        boolean full = rows.stream().allMatch(row -> row.width() == size + firstColumn);
        return full && (evenDiagonal || symmetric || binary || size > 2 * WIDEST_EDGE_LIST);
    }

    private boolean namesEnds() {
        return !new Header(new Row(0, columnNames))
                .candidates(List.of()).stream().allMatch(ends -> ends.naming() == Header.Naming.PAIR);
    }

    private boolean holdsNumbers() {
        return MatrixCells.all(body.sample(), firstColumn, MatrixCells::isValue);
    }

    private boolean hasSameNamesBothWays() {
        return firstColumn == 1
                && Set.copyOf(columnNames).size() == size
                && Set.copyOf(columnNames).equals(Set.copyOf(rowNames()));
    }

    /** R turns "Jean Valjean" into Jean.Valjean above a column, or numbers the columns V1, V2. */
    private boolean wereRenamedByR() {
        return IntStream.range(0, size)
                .allMatch(i -> columnNames.get(i).matches("[VX]?\\d+")
                        || letters(columnNames.get(i))
                                .endsWith(letters(rowNames().get(i))));
    }

    private void addTo(NetworkBuilder network) {
        boolean matched = hasSameNamesBothWays();
        List<String> names = firstColumn == 1 ? rowNames() : columnNames;
        if (!matched && !columnNames.isEmpty() && names.stream().allMatch(Numbers::isCount)) {
            names = columnNames;
        }
        for (int node = 0; node < size; node++) {
            network.label(network.node(Integer.toString(node + 1)), names.isEmpty() ? "" : names.get(node));
        }
        int[] targets = matched
                ? columnNames.stream().mapToInt(names::indexOf).toArray()
                : IntStream.range(0, size).toArray();
        MatrixCells.addTo(network, body, firstColumn, targets);
    }

    private List<String> rowNames() {
        if (rowNames.isEmpty()) {
            for (RowScanner row = body.scan(comment -> {}); row.next(); ) {
                rowNames.add(row.cell(0));
            }
        }
        return rowNames;
    }

    private double at(int row, int column) {
        return MatrixCells.value(body.sample().get(row).cell(firstColumn + column));
    }

    private static String letters(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }
}
