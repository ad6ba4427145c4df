package org.cliqueperc.cli.read.format.numbered;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;

/** UCINET's DL language: full and half matrices, edge lists and node lists, of one mode or two. Only the first is read. */
public final class UcinetFormat extends GraphFormat {
    public UcinetFormat() {
        super("UCINET DL", "dl", "ucinet");
    }

    @Override
    public boolean isAnnouncedBy(GraphInput input) {
        return input.start().regionMatches(true, 0, "dl", 0, 2)
                && input.startsWith("dl[\\s,]+((n[rcm]?|format)\\s*=|n[rc]?\\h+\\d+\\s+\\p{Alpha}+\\W)");
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        String text = input.text().whole();
        Matcher data = Pattern.compile("(?i)(?<![^\\s,])data\\s*:").matcher(text);
        if (!data.find()) {
            throw new InputException("UCINET's line 'data:' is missing. Add it above the first row.");
        }
        String above = text.substring(0, data.start());
        long firstLine = text.substring(0, data.end()).lines().count();
        UcinetHeader header = new UcinetHeader(above);
        new Reader(header, text.substring(data.end()), firstLine, input, network).read();
        network.leaveOut(header.matrixCount() - 1, "further relation");
    }

    /** The nodes of the rows or the columns. Embedded labels take the numbers in the order in which they appear. */
    private static final class Axis {
        private final NumberedNodes nodes;
        private final NetworkBuilder network;
        private final Map<String, Integer> byLabel = new HashMap<>();
        private int labelled;

        Axis(NumberedNodes nodes, List<String> labels, NetworkBuilder network) {
            this.nodes = nodes;
            this.network = network;
            labels.forEach(this::add);
        }

        int in(Row row, int column, boolean isLabel) {
            if (!isLabel) {
                return nodes.in(row, column);
            }
            // UCINET ignores letter case in labels.
            Integer known = byLabel.get(row.cell(column).toLowerCase(Locale.ROOT));
            if (known == null && (labelled == nodes.count() || row.cell(column).isEmpty())) {
                throw row.error(InputException.quote(row.cell(column)) + " is none of the " + nodes.count()
                        + " nodes that the file declares. Correct the label or the count.");
            }
            return known != null ? known : add(row.cell(column));
        }

        private int add(String label) {
            int node = nodes.at(labelled++);
            byLabel.putIfAbsent(label.toLowerCase(Locale.ROOT), node);
            network.label(node, label);
            return node;
        }
    }

    private static final class Reader {
        private final UcinetHeader header;
        private final NetworkBuilder network;
        private final Iterator<Row> lines;
        private final Axis rows;
        private final Axis columns;
        private Row line = new Row(1, List.of());
        private int next;

        Reader(UcinetHeader header, String data, long firstLine, GraphInput input, NetworkBuilder network) {
            this.header = header;
            this.network = network;
            long[] number = {firstLine};
            this.lines = data.lines()
                    .map(text -> new Row(number[0]++, UcinetHeader.wordsOf(text)))
                    .iterator();
            boolean twoModes = header.layout().endsWith("2") || header.rowCount() != header.columnCount();
            if (twoModes && !input.options().projects()) {
                throw new InputException(
                        input + " has two kinds of node, which have no cliques. Add --project first to "
                                + "link the rows or --project second to link the columns.");
            }
            List<String> labels =
                    header.rowLabels().isEmpty() && !twoModes ? header.columnLabels() : header.rowLabels();
            this.rows = new Axis(NumberedNodes.declare(network, 1, header.rowCount(), line), labels, network);
            this.columns = input.options().projects() && !header.layout().endsWith("half")
                    ? new Axis(
                            NumberedNodes.declareColumns(network, 1, header.columnCount(), line),
                            header.columnLabels(),
                            network)
                    : rows;
        }

        void read() {
            switch (header.layout()) {
                case "fullmatrix", "fm", "full" -> readMatrix(true, true);
                case "lowerhalf", "lh" -> readMatrix(true, false);
                case "upperhalf", "uh" -> readMatrix(false, true);
                case "edgelist", "edgelist1", "el1", "edgelist2", "el2" -> readLists(true);
                case "nodelist", "nodelist1", "nl1", "nodelist2", "nl2" -> readLists(false);
                default ->
                    throw new InputException("UCINET's layout " + InputException.quote(header.layout())
                            + " cannot be read. Export the data as a full matrix or an edge list.");
            }
        }

        /** A line with ! or | ends a relation. */
        private void readLists(boolean oneEdgeEach) {
            while (lines.hasNext()) {
                Row row = lines.next();
                if (row.cell(0).equals("!") || row.cell(0).equals("|")) {
                    return;
                }
                int source = row.width() == 0 ? 0 : rows.in(row, 0, header.embedsRowLabels());
                for (int column = 1; column < (oneEdgeEach ? Math.min(2, row.width()) : row.width()); column++) {
                    int target = columns.in(row, column, header.embedsColumnLabels());
                    if (oneEdgeEach && row.width() > 2) {
                        network.edge(source, target, Numbers.weight(row.cell(2), row.line()));
                    } else {
                        network.edge(source, target);
                    }
                }
            }
        }

        /** The cells run on regardless of lines. */
        private void readMatrix(boolean belowDiagonal, boolean aboveDiagonal) {
            if (!belowDiagonal || !aboveDiagonal) {
                network.setDirected(false);
            }
            int[] targets = new int[columns.nodes.count()];
            for (int column = 0; column < targets.length; column++) {
                targets[column] = header.embedsColumnLabels() ? nextLabel(columns) : columns.nodes.at(column);
            }
            for (int row = 0; row < rows.nodes.count(); row++) {
                int source = header.embedsRowLabels() ? nextLabel(rows) : rows.nodes.at(row);
                for (int column = belowDiagonal ? 0 : row;
                        column < (aboveDiagonal ? targets.length : Math.min(row + 1, targets.length));
                        column++) {
                    if (column != row || header.hasDiagonal()) {
                        requireCell();
                        String cell = line.cell(next++);
                        boolean isMissing = cell.equals(".") || cell.equalsIgnoreCase("NA");
                        network.cell(source, targets[column], isMissing ? 0 : Numbers.weight(cell, line.line()));
                    }
                }
            }
            if (header.matrixCount() == 1 && hasCell()) {
                throw line.error("the matrix has more cells than its size allows. Correct the one or the other.");
            }
        }

        private int nextLabel(Axis axis) {
            requireCell();
            return axis.in(line, next++, true);
        }

        private void requireCell() {
            if (!hasCell()) {
                throw line.error("the matrix ends too early. Check its size, and that the file is whole.");
            }
        }

        private boolean hasCell() {
            while (next == line.width() && lines.hasNext()) {
                line = lines.next();
                next = 0;
            }
            return next < line.width();
        }
    }
}
