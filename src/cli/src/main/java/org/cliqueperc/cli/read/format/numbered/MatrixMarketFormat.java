package org.cliqueperc.cli.read.format.numbered;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;
import org.cliqueperc.cli.read.text.WordLines;

/** Matrix Market's coordinate and array forms. A matrix that is not square is two-mode data. */
public final class MatrixMarketFormat extends GraphFormat {
    public MatrixMarketFormat() {
        super("Matrix Market", "mtx", "matrixmarket");
    }

    @Override
    public boolean isAnnouncedBy(GraphInput input) {
        String banner = bannerOf(input);
        return banner.startsWith("%") && banner.matches("%+ ?matrixmarket.*");
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        String banner = bannerOf(input);
        if (banner.contains("complex")) {
            throw new InputException("The matrix is complex. Save its pattern or its absolute values instead.");
        }
        boolean isArray = banner.contains("array");
        Optional<Row> commented = isArray ? Optional.empty() : sizeInComment(input);
        Row size = commented.or(() -> dataOf(input).findFirst()).orElse(new Row(1, List.of()));
        Supplier<Stream<Row>> entries = () -> dataOf(input).skip(commented.isPresent() ? 0 : 1);
        long rowCount = size.whole(0, "the number of rows");
        long columnCount = size.whole(1, "the number of columns");
        if (rowCount != columnCount && !input.options().projects()) {
            throw size.error(
                    "the matrix has " + rowCount + " rows and " + columnCount + " columns, and that of a graph is "
                            + "square. If they are two kinds of node, add --project first to link the rows or --project second "
                            + "to link the columns.");
        }
        // The standard counts from 1, yet files that count from 0 are about.
        int firstId = !isArray
                        && entries.get()
                                .anyMatch(row ->
                                        row.cell(0).equals("0") || row.cell(1).equals("0"))
                ? 0
                : 1;
        NumberedNodes rows = NumberedNodes.declare(network, firstId, rowCount, size);
        boolean isSymmetric = banner.contains("symmetric");
        NumberedNodes columns = input.options().projects() && !isSymmetric
                ? NumberedNodes.declareColumns(network, firstId, columnCount, size)
                : rows;
        if (isSymmetric && rowCount != columnCount) {
            throw size.error("a symmetric matrix is square. Correct its size or its first line.");
        }
        network.setDirected(!isSymmetric);
        if (isArray) {
            readArray(entries.get().iterator(), banner, size, rows, columns, network);
            return;
        }
        boolean isPattern = banner.contains("pattern");
        long found = 0;
        for (Iterator<Row> each = entries.get().iterator(); each.hasNext(); found++) {
            Row row = each.next();
            if (isPattern || row.width() < 3) {
                network.edge(rows.in(row, 0), columns.in(row, 1));
            } else {
                network.edge(rows.in(row, 0), columns.in(row, 1), Numbers.weight(row.cell(2), row.line()));
            }
        }
        long declared = size.whole(2, "the number of entries");
        if (found != declared) {
            input.note(NumberedNodes.miscount(size, declared, found));
        }
    }

    /** Column by column; of a symmetric matrix only the lower triangle, and of a skew one not the diagonal. */
    private static void readArray(
            Iterator<Row> values,
            String banner,
            Row size,
            NumberedNodes rows,
            NumberedNodes columns,
            NetworkBuilder network) {
        boolean triangle = banner.contains("symmetric");
        int belowDiagonal = banner.contains("skew") ? 1 : 0;
        for (int column = 0; column < columns.count(); column++) {
            for (int row = triangle ? column + belowDiagonal : 0; row < rows.count(); row++) {
                Row value = values.hasNext() ? values.next() : size;
                if (value.width() != 1) {
                    throw value.error("the matrix lacks values, or has several on a line. Check that it is whole.");
                }
                network.cell(rows.at(row), columns.at(column), Numbers.weight(value.cell(0), value.line()));
            }
        }
    }

    /**
     * Network Repository turns the line with the size into a comment. It counts only if the first line of data cannot
     * be the size, since it is no three counts or does not count the entries as the comment does.
     */
    private static Optional<Row> sizeInComment(GraphInput input) {
        Optional<Row> comment = WordLines.stream(List.of(input.text().head()))
                .takeWhile(row -> row.width() == 0 || row.cell(0).startsWith("%"))
                .map(row -> new Row(
                        row.line(),
                        List.of(String.join(" ", row.cells())
                                .replaceFirst("^%+ ?", "")
                                .split(" ", -1))))
                .filter(MatrixMarketFormat::isThreeCounts)
                .reduce((earlier, later) -> later);
        return comment.filter(size -> {
            Row first = dataOf(input).findFirst().orElse(new Row(0, List.of()));
            if (!isThreeCounts(first)) {
                return true;
            }
            long lines = dataOf(input).count();
            return size.whole(2, "a count") == lines && first.whole(2, "a count") != lines - 1;
        });
    }

    private static boolean isThreeCounts(Row row) {
        return row.width() == 3 && row.cells().stream().allMatch(Numbers::isCount);
    }

    private static Stream<Row> dataOf(GraphInput input) {
        return WordLines.stream(input.text())
                .filter(row -> row.width() > 0 && !row.cell(0).startsWith("%"));
    }

    private static String bannerOf(GraphInput input) {
        String text = input.text().head().stripLeading();
        int end = text.indexOf('\n');
        return text.startsWith("%")
                ? text.substring(0, end < 0 ? text.length() : end).toLowerCase(Locale.ROOT)
                : "";
    }
}
