package org.cliqueperc.cli.read;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Square matrices in Matrix Market's coordinate or array form. */
final class MatrixMarketReader {
    private MatrixMarketReader() {}

    static void read(String text, NetworkBuilder network, Consumer<String> notes) {
        String banner = text.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("")
                .toLowerCase(Locale.ROOT);
        Supplier<Stream<Row>> rows =
                () -> StreamSupport.stream(Lines.words(text).spliterator(), false)
                        .filter(row -> row.width() > 0 && !row.cell(0).startsWith("%"));
        Row size = rows.get().findFirst().orElse(new Row(1, List.of()));
        long nodes = size.whole(0, "the number of rows");
        if (size.whole(1, "the number of columns") != nodes) {
            throw size.error("the matrix has " + nodes + " rows and " + size.cell(1) + " columns, and that of a graph "
                    + "is square. If they are two kinds of node, project the graph onto one kind first.");
        }
        if (banner.contains("complex")) {
            throw new InputException("The matrix is complex. Save its pattern or its absolute values instead.");
        }
        if (banner.contains("array")) {
            NumberedNodes.declare(network, 1, nodes, size);
            readArray(rows.get().skip(1).iterator(), banner, size, network);
            return;
        }
        // The standard counts from 1, yet files that count from 0 are about.
        int firstId = rows.get()
                        .skip(1)
                        .anyMatch(row -> row.cell(0).equals("0") || row.cell(1).equals("0"))
                ? 0
                : 1;
        NumberedNodes.declare(network, firstId, nodes, size);
        boolean pattern = banner.contains("pattern");
        long entries = 0;
        for (Iterator<Row> each = rows.get().skip(1).iterator(); each.hasNext(); entries++) {
            Row row = each.next();
            int source = NumberedNodes.in(network, row, 0, firstId);
            int target = NumberedNodes.in(network, row, 1, firstId);
            if (pattern || row.width() < 3) {
                network.edge(source, target);
            } else {
                network.edge(source, target, Numbers.weight(row.cell(2), row.line()));
            }
        }
        long declared = size.whole(2, "the number of entries");
        if (entries != declared) {
            notes.accept(DimacsReader.miscount(size, declared, entries));
        }
    }

    /** Column by column; of a symmetric matrix only the lower triangle, and of a skew one not the diagonal. */
    private static void readArray(Iterator<Row> values, String banner, Row size, NetworkBuilder network) {
        int nodes = Integer.parseInt(size.cell(0));
        boolean triangle = banner.contains("symmetric");
        int belowDiagonal = banner.contains("skew") ? 1 : 0;
        for (int column = 0; column < nodes; column++) {
            for (int row = triangle ? column + belowDiagonal : 0; row < nodes; row++) {
                Row value = values.hasNext() ? values.next() : size;
                if (value.width() != 1) {
                    throw value.error("the matrix lacks values, or has several on a line. Check that it is whole.");
                }
                network.cell(row, column, Numbers.weight(value.cell(0), value.line()));
            }
        }
    }
}
