package org.cliqueperc.cli.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A square table of weights, with or without names above and beside it. A 0, an empty cell or NA is no edge. */
final class MatrixReader {
    private static final Set<String> MISSING = Set.of("", "NA", "NaN", "nan", "-");

    /** Up to this width a table of numbers is more likely a few edges. */
    private static final int WIDEST_EDGE_LIST = 3;

    private final Table body;
    private final List<String> columnNames;
    private final int firstColumn;
    private final int size;

    private MatrixReader(Table table, boolean namedColumns, boolean namedRows, int size) {
        Row top = table.sample().get(0);
        this.body = table.withoutFirst(namedColumns ? 1 : 0);
        this.columnNames = namedColumns ? top.cells().subList(top.width() - size, top.width()) : List.of();
        this.firstColumn = namedRows ? 1 : 0;
        this.size = size;
    }

    static boolean fits(Table table) {
        return readings(table).anyMatch(MatrixReader::isConvincing);
    }

    static void read(Table table, NetworkBuilder network) {
        readings(table)
                .filter(MatrixReader::isConvincing)
                .findFirst()
                .or(() -> readings(table).filter(MatrixReader::holdsNumbers).findFirst())
                .or(() -> readings(table).findFirst())
                .orElseThrow(() -> refusal(table))
                .addTo(network);
    }

    /** Whether a table that does not fit is still a matrix of some kind, and so no edge list. */
    static boolean resembles(Table table) {
        Row top = table.sample().get(0);
        List<Row> rows = table.withoutFirst(1).sample();
        if (top.width() <= WIDEST_EDGE_LIST + 1) {
            return false;
        }
        long namedInBoth = table.sampleOf(0).stream()
                .filter(name -> !Numbers.isNumber(name) && top.cells().contains(name))
                .count();
        boolean namedAlike =
                2 * namedInBoth > top.width() && table.sampleOf(1).stream().anyMatch(Numbers::isNumber);
        return namedAlike
                || (rows.stream().allMatch(row -> row.cells().stream().skip(1).allMatch(MatrixReader::isValue))
                        && IntStream.rangeClosed(1, WIDEST_EDGE_LIST).allMatch(column -> isMostlyBinary(rows, column)));
    }

    private static boolean isMostlyBinary(List<Row> rows, int column) {
        long binary = rows.stream()
                .mapToDouble(row -> value(row.cell(column)))
                .filter(value -> value == 0 || value == 1)
                .count();
        return 3 * binary > 2L * rows.size();
    }

    /** Why a table is no adjacency matrix. */
    static InputException refusal(Table table) {
        for (Row row : table.withoutFirst(1).sample()) {
            for (String cell : row.cells().subList(1, row.width())) {
                if (!isValue(cell)) {
                    return row.error(InputException.quote(cell) + " is no number, as the cells of a matrix must be. "
                            + "Correct it, and remove any titles or totals.");
                }
            }
        }
        return new InputException("A table of " + table.lineCount() + " rows and "
                + table.sample().stream().mapToInt(Row::width).max().orElse(0)
                + " columns is no adjacency matrix unless its rows and columns name the same nodes. Make them agree, "
                + "or, if they are two kinds of node, project the graph onto one kind.");
    }

    /** Each way in which the table could be square. */
    private static Stream<MatrixReader> readings(Table table) {
        List<MatrixReader> readings = new ArrayList<>();
        int top = table.sample().isEmpty() ? 0 : table.sample().get(0).width();
        if (top < 2 || table.lineCount() > 2L * top + 2) {
            return readings.stream();
        }
        int rows = (int) table.rows().count();
        int widest = table.rows().skip(1).mapToInt(Row::width).max().orElse(0);
        if (rows == top && widest <= top) {
            readings.add(new MatrixReader(table, true, true, top - 1));
            readings.add(new MatrixReader(table, false, false, top));
        } else if (rows == top + 1 && widest <= top + 1) {
            readings.add(new MatrixReader(table, true, widest > top, top));
        } else if (rows == top - 1 && widest <= top) {
            readings.add(new MatrixReader(table, false, true, rows));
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
                && !IntStream.range(0, size).allMatch(i -> value(columnNames.get(i)) == value(columnNames.get(0)) + i);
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
        return body.sample().stream()
                .allMatch(row -> row.cells().stream().skip(firstColumn).allMatch(MatrixReader::isValue));
    }

    private boolean hasSameNamesBothWays() {
        return firstColumn == 1
                && Set.copyOf(columnNames).size() == size
                && Set.copyOf(columnNames).equals(Set.copyOf(rowNames()));
    }

    /** R turns "Jean Valjean" into Jean.Valjean above a column, or numbers the columns V1, V2. */
    private boolean wereRenamedByR() {
        List<String> rowNames = rowNames();
        return IntStream.range(0, size)
                .allMatch(i -> columnNames.get(i).matches("[VX]?\\d+")
                        || letters(columnNames.get(i)).endsWith(letters(rowNames.get(i))));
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
        Weights weights = new Weights(
                () -> body.rows().flatMap(row -> row.cells().stream().skip(firstColumn)), "");
        int[] source = {0};
        body.rows().forEach(row -> {
            for (int column = firstColumn; column < row.width(); column++) {
                if (!MISSING.contains(row.cell(column))) {
                    network.cell(source[0], targets[column - firstColumn], weights.of(row, column));
                }
            }
            source[0]++;
        });
    }

    private List<String> rowNames() {
        return body.rows().map(row -> row.cell(0)).toList();
    }

    private double at(int row, int column) {
        return value(body.sample().get(row).cell(firstColumn + column));
    }

    private static boolean isValue(String cell) {
        return MISSING.contains(cell) || Numbers.isNumber(cell);
    }

    private static double value(String cell) {
        return MISSING.contains(cell) ? 0 : Numbers.parse(cell);
    }

    private static String letters(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }
}
