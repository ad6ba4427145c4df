package org.cliqueperc.cli.read.format.numbered;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.text.InputText;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;
import org.cliqueperc.cli.read.text.WordLines;

/** METIS, the format of the tenth DIMACS challenge: after the counts, line i has the neighbours of node i. */
public final class MetisFormat extends GraphFormat {
    /** The format code that means sizes of nodes to METIS, and repeated edges to the challenge. */
    private static final int SIZES_OR_MULTIGRAPH = 100;

    private static final int SAMPLED_LINES = 1000;

    /** Those of a triangle. */
    private static final int FEWEST_TELLING_ENDS = 6;

    /** Where the neighbours stand on a line. */
    private record LineLayout(int first, boolean weighted) {
        /** Three digits say whether nodes have sizes, whether they have weights, and whether edges have. */
        static LineLayout of(Row counts, boolean isMultigraph) {
            long code = isMultigraph || counts.width() < 3 ? 0 : counts.whole(2, "the format");
            long nodeWeights = counts.width() > 3 ? counts.whole(3, "the number of weights") : code / 10 % 10;
            return new LineLayout((int) Math.min(Short.MAX_VALUE, code / 100 + nodeWeights), code % 10 == 1);
        }

        int step() {
            return weighted ? 2 : 1;
        }
    }

    public MetisFormat() {
        super("METIS", "metis");
    }

    /** Edge lists get the extension .graph too. A METIS file with a slip is still one, and gets its own error. */
    @Override
    public boolean isSuggestedBy(GraphInput input) {
        return input.hasExtension("metis")
                || (input.hasExtension("graph") && (listsAnswerEachOther(sampleOf(input)) || isValid(input)));
    }

    /** With two cells on every line it could as well be an edge list. */
    @Override
    public boolean fitsRowsOf(GraphInput input) {
        if (input.table().widest() <= 2) {
            return false;
        }
        List<Row> sample = sampleOf(input);
        return sample.stream().skip(1).anyMatch(row -> row.width() > 2) && listsAnswerEachOther(sample);
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        Iterator<Row> rows = rowsOf(input.text()).iterator();
        Row counts = rows.hasNext() ? rows.next() : new Row(1, List.of());
        NumberedNodes nodes = NumberedNodes.declare(network, 1, counts.whole(0, "the number of nodes"), counts);
        long edges = counts.whole(1, "the number of edges");
        LineLayout layout = LineLayout.of(counts, isMultigraph(counts, input.text()));
        network.setDirected(false);
        long ends = 0;
        long loops = 0;
        for (long node = 0; rows.hasNext(); node++) {
            Row row = rows.next();
            if (node >= nodes.count() && row.width() > 0) {
                throw counts.error("METIS's counts of nodes and edges do not fit the lines below: there are more than "
                        + nodes.count() + ", one for each node. Correct the counts.");
            }
            for (int column = layout.first(); column < row.width(); column += layout.step(), ends++) {
                int neighbour = nodes.in(row, column);
                loops += neighbour == node ? 1 : 0;
                if (neighbour >= node && layout.weighted()) {
                    network.edge((int) node, neighbour, Numbers.weight(row.cell(column + 1), row.line()));
                } else if (neighbour >= node) {
                    network.edge((int) node, neighbour);
                }
            }
        }
        // Every edge stands on the lines of both its ends, but a loop may stand once.
        if (ends != 2 * edges && ends + loops != 2 * edges) {
            throw counts.error("METIS's counts of nodes and edges do not fit the lines below: " + edges + " edges have "
                    + 2 * edges + " ends, and the lines list " + ends
                    + ". Correct the count, or check that the file is whole.");
        }
    }

    private boolean isValid(GraphInput input) {
        try {
            read(input, new NetworkBuilder());
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** With sizes, each line has one cell more than its neighbours. */
    private static boolean isMultigraph(Row counts, InputText text) {
        return counts.width() == 3
                && counts.whole(2, "the format") == SIZES_OR_MULTIGRAPH
                && rowsOf(text).skip(1).mapToLong(Row::width).sum()
                        != 2 * counts.whole(1, "the number of edges") + counts.whole(0, "the number of nodes");
    }

    /** Whether line j names i wherever line i names j, which an edge list does only by a rare chance. */
    private static boolean listsAnswerEachOther(List<Row> sample) {
        if (sample.size() < 4
                || sample.get(0).width() < 2
                || sample.get(0).width() > 4
                || !sample.stream().allMatch(row -> row.cells().stream().allMatch(Numbers::isCount))) {
            return false;
        }
        return listsAnswerEachOther(sample, LineLayout.of(sample.get(0), false))
                || listsAnswerEachOther(sample, LineLayout.of(sample.get(0), true));
    }

    private static boolean listsAnswerEachOther(List<Row> sample, LineLayout layout) {
        List<BitSet> lists = Stream.generate(BitSet::new).limit(sample.size()).toList();
        for (int node = 1; node < sample.size(); node++) {
            Row row = sample.get(node);
            for (int column = layout.first(); column < row.width(); column += layout.step()) {
                long neighbour = Long.parseLong(row.cell(column));
                if (neighbour < sample.size() && neighbour != node) {
                    lists.get(node).set((int) neighbour);
                }
            }
        }
        // A list that repeats its own node at its start is an adjacency list.
        boolean startsWithOwnNumber = IntStream.range(1, sample.size())
                .allMatch(node -> sample.get(node).cell(0).equals(Integer.toString(node)));
        return !startsWithOwnNumber
                && lists.stream().mapToInt(BitSet::cardinality).sum() >= FEWEST_TELLING_ENDS
                && IntStream.range(1, sample.size())
                        .allMatch(node -> lists.get(node).stream()
                                .allMatch(other -> lists.get(other).get(node)));
    }

    private static List<Row> sampleOf(GraphInput input) {
        return rowsOf(List.of(input.text().head())).limit(SAMPLED_LINES).toList();
    }

    /** A blank line after the counts is a node without neighbours. */
    private static Stream<Row> rowsOf(Iterable<String> text) {
        return WordLines.stream(text)
                .filter(row -> !row.cell(0).startsWith("%"))
                .dropWhile(row -> row.width() == 0);
    }
}
