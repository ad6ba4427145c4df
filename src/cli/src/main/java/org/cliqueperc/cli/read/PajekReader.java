package org.cliqueperc.cli.read;

import java.util.List;
import java.util.Locale;

/** Pajek's networks, and the first network of a project file. Text above the vertices is a title. */
final class PajekReader {
    private final NetworkBuilder network;
    private String section = "";
    private long vertexCount = -1;

    /** In a two-mode network, the nodes of the first mode; a matrix then has those as rows and the others as columns. */
    private long firstMode;

    private long matrixCells;

    PajekReader(NetworkBuilder network) {
        this.network = network;
    }

    void read(String text) {
        for (Row row : Lines.words(text)) {
            String first = row.cell(0);
            if (first.startsWith("*")) {
                requireWholeMatrix(row);
                section = first.toLowerCase(Locale.ROOT);
                if (vertexCount >= 0 && !section.matches("\\*((arcs|edges)(list)?|matrix)(:.*)?")) {
                    network.leaveOut("the rest of the project from line " + row.line());
                    return;
                }
                begin(row);
            } else if (vertexCount >= 0 && row.width() > 0 && !first.startsWith("%") && !first.startsWith("#")) {
                add(row);
            }
        }
        if (vertexCount < 0) {
            throw new InputException("Pajek's line '*Vertices' is missing. Add it, with their number.");
        }
        requireWholeMatrix(new Row(text.lines().count(), List.of()));
    }

    private void begin(Row row) {
        section = section.replaceFirst(":.*", "");
        matrixCells = 0;
        network.setDirected(!section.startsWith("*edges"));
        if (section.equals("*vertices")) {
            vertexCount = row.whole(1, "the number of vertices");
            firstMode = Numbers.isCount(row.cell(2)) ? Math.min(row.whole(2, "a count"), vertexCount) : 0;
            NumberedNodes.declare(network, 1, vertexCount, row);
            for (long node = firstMode; firstMode > 0 && node < vertexCount; node++) {
                network.markSecondKind((int) node);
            }
        }
    }

    private void add(Row row) {
        switch (section) {
            case "*vertices" -> network.label(node(row, 0), row.cell(1));
            case "*arcslist", "*edgeslist" -> {
                for (int column = 1; column < row.width(); column++) {
                    network.edge(node(row, 0), node(row, column));
                }
            }
            case "*matrix" -> row.cells().forEach(cell -> addCell(cell, row));
            default -> addEdge(row.cell(0).endsWith(":") ? row.withoutFirstCell() : row);
        }
    }

    /** After the ends may come a weight, and then words for colours, labels and times. */
    private void addEdge(Row row) {
        String third = row.cell(2);
        if (third.isEmpty() || Character.isLetter(third.charAt(0)) || third.startsWith("[")) {
            network.edge(node(row, 0), node(row, 1));
        } else {
            network.edge(node(row, 0), node(row, 1), Numbers.weight(third, row.line()));
        }
    }

    /** The cells run on regardless of lines. */
    private void addCell(String cell, Row row) {
        if (matrixCells == matrixSize()) {
            throw row.error("the matrix has more than its " + matrixSize() + " cells. Correct it or '*Vertices'.");
        }
        long columns = vertexCount - firstMode;
        network.cell(
                (int) (matrixCells / columns),
                (int) (firstMode + matrixCells % columns),
                Numbers.weight(cell, row.line()));
        matrixCells++;
    }

    private void requireWholeMatrix(Row next) {
        if (section.equals("*matrix") && matrixCells < matrixSize()) {
            throw next.error("the matrix ends after " + matrixCells + " of its " + matrixSize()
                    + " cells. Check that the file is whole.");
        }
    }

    private long matrixSize() {
        return (firstMode > 0 ? firstMode : vertexCount) * (vertexCount - firstMode);
    }

    private int node(Row row, int column) {
        return NumberedNodes.in(network, row, column, 1);
    }
}
