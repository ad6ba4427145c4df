package org.cliqueperc.cli.read.format.numbered;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.Attributes;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.text.InputText;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;
import org.cliqueperc.cli.read.text.WordLines;
import org.jspecify.annotations.Nullable;

/** Pajek's networks, and the first network of a project file. Text above the vertices is a title. */
public final class PajekFormat extends GraphFormat {
    public PajekFormat() {
        super("Pajek", "pajek", "net", "paj");
    }

    @Override
    public boolean isAnnouncedBy(GraphInput input) {
        return input.start().contains("*")
                && Pattern.compile("(?im)^\\h*\\*vertices\\h+\\d")
                        .matcher(input.start())
                        .find();
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        new Reader(network).read(input.text());
    }

    private static final class Reader {
        private final NetworkBuilder network;
        private String section = "";
        private long vertexCount = -1;
        private @Nullable NumberedNodes vertices;

        /** In a two-mode network, the nodes of the first mode; a matrix then has those as rows and the others as columns. */
        private long firstMode;

        private long matrixCells;

        Reader(NetworkBuilder network) {
            this.network = network;
        }

        void read(InputText text) {
            Row last = new Row(1, List.of());
            for (Row row : WordLines.of(text)) {
                last = row;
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
            requireWholeMatrix(last);
        }

        private void begin(Row row) {
            section = section.replaceFirst(":.*", "");
            matrixCells = 0;
            network.setDirected(!section.startsWith("*edges"));
            if (section.equals("*vertices")) {
                vertexCount = row.whole(1, "the number of vertices");
                firstMode = Numbers.isCount(row.cell(2)) ? Math.min(row.whole(2, "a count"), vertexCount) : 0;
                vertices = NumberedNodes.declare(network, 1, vertexCount, row);
                for (long node = firstMode; firstMode > 0 && node < vertexCount; node++) {
                    network.markSecondKind((int) node);
                }
            }
        }

        private void add(Row row) {
            switch (section) {
                case "*vertices" -> network.label(node(row, 0), Attributes.unescaped(row.cell(1)));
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
            return Objects.requireNonNull(vertices).in(row, column);
        }
    }
}
