package org.cliqueperc.cli.read.format.tabular;

import static org.cliqueperc.cli.read.InputException.quote;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.Columns;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.table.RowScanner;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.table.TableWeights;
import org.cliqueperc.cli.read.text.Row;
import org.jspecify.annotations.Nullable;

/** The one pass that turns the rows of an edge list into edges. Every line of a large file goes through {@link #add}. */
final class EdgeRows {
    private final Table table;
    private final Columns columns;
    private final int mostCells;
    private final List<String> header;
    private final NetworkBuilder network;
    private final String otherFormat;
    private final TableWeights weights;

    /** Neo4j's Browser and shell put each string in quotes of its own. */
    private final boolean unquotes;

    /** The column that says of each edge whether it is directed, as in Gephi's tables. */
    private final int directionColumn;

    /** Data frames save a column of ids as 7.0 once it has held a gap. Null until such an id is met. */
    private @Nullable Boolean idsAreWhole;

    EdgeRows(Table table, EdgeListLayout layout, NetworkBuilder network) {
        this.table = table;
        this.columns = layout.columns();
        this.mostCells = layout.mostCells();
        this.header = layout.header() == null ? List.of() : layout.header().cells();
        this.network = network;
        int widest = table.widest();
        boolean ragged = table.sample().stream().anyMatch(row -> row.width() < widest);
        boolean couldBeLists = ragged && header.isEmpty() && AdjacencyListFormat.couldBe(table);
        this.otherFormat = couldBeLists ? " " + AdjacencyListFormat.ADVICE : "";
        this.weights = new TableWeights(
                () -> dataRows().map(row -> row.cell(columns.weight())),
                couldBeLists
                        ? "." + otherFormat.substring(0, otherFormat.length() - 1)
                        : ", or leave out all weights with " + columns.asOption());
        this.unquotes =
                !header.isEmpty() && table.sampleOf(columns.source()).stream().allMatch(EdgeRows::isQuoted);
        this.directionColumn = directionColumn();
    }

    /** Hands over each comment that it passes. */
    void addAll(Consumer<Row> comments) {
        RowScanner row = table.scan(comments);
        while (row.next()) {
            // Files joined end to end repeat their header.
            if (!row.is(header)) {
                add(row);
            }
        }
    }

    private void add(RowScanner row) {
        // An extra cell usually means an unquoted separator in a name, which shifts the cells after it.
        if (row.width() > mostCells) {
            throw tooManyCells(row.row());
        }
        int source = node(row, columns.source());
        int target = node(row, columns.target());
        if (directionColumn != Columns.NONE) {
            network.setDirected(row.cell(directionColumn).equalsIgnoreCase("directed"));
        }
        if (columns.weighted()) {
            network.edge(source, target, weights.of(row.cell(columns.weight()), row.line()));
        } else {
            network.edge(source, target);
        }
    }

    private int node(RowScanner row, int column) {
        char[] text = row.text();
        int start = row.start(column);
        int end = row.end(column);
        int last = end - 1;
        while (last > start && text[last] == '0') {
            last--;
        }
        boolean isPlain = start < end && text[last] != '.' && !unquotes && !row.spansLines();
        return isPlain ? network.node(text, start, end) : network.node(name(row.row(), column));
    }

    private String name(Row row, int column) {
        String cell = row.cell(column);
        String name = unquotes && isQuoted(cell)
                ? cell.substring(1, cell.length() - 1).strip()
                : cell;
        if (name.isEmpty()) {
            throw row.error("column " + (column + 1) + " names no node in " + quote(String.join(" ", row.cells()))
                    + ". Give both ends, with the same separator on every line, or start the line with #."
                    + otherFormat);
        }
        if (name.indexOf('\n') >= 0) {
            throw row.error("a quoted name runs on into the next line. Close its quote.");
        }
        return name.contains(".0") && idsAreWhole() ? name.substring(0, name.indexOf('.')) : name;
    }

    private boolean idsAreWhole() {
        if (idsAreWhole == null) {
            idsAreWhole = dataRows()
                    .flatMap(row -> row.endsAt(columns).stream())
                    .allMatch(Pattern.compile("-?\\d+(\\.0+)?").asMatchPredicate());
        }
        return idsAreWhole;
    }

    private int directionColumn() {
        for (int column = 0; column < header.size(); column++) {
            if (header.get(column).equalsIgnoreCase("type")
                    && table.sampleOf(column).stream().anyMatch(type -> type.matches("(?i)(un)?directed"))) {
                return column;
            }
        }
        return Columns.NONE;
    }

    private Stream<Row> dataRows() {
        return table.rows().filter(row -> !row.cells().equals(header));
    }

    private InputException tooManyCells(Row row) {
        Row first = table.sample().get(0);
        return row.error("there are " + row.width() + " columns, but line " + first.line() + " has " + first.width()
                + ". Give every line the same columns, and put a name that holds the separator in double quotes."
                + otherFormat);
    }

    private static boolean isQuoted(String cell) {
        return cell.length() > 2 && cell.startsWith("\"") && cell.endsWith("\"");
    }
}
