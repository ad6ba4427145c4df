package org.cliqueperc.cli.read.format.numbered;

import java.util.Iterator;
import java.util.List;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;
import org.cliqueperc.cli.read.text.WordLines;

/** The DIMACS challenges' "p edge NODES EDGES", with an "e" or "a" line for each edge. */
public final class DimacsFormat extends GraphFormat {
    public DimacsFormat() {
        super("DIMACS", "dimacs", "clq", "col");
    }

    /** Any line that starts with c is a comment, and there may be very many. */
    @Override
    public boolean isAnnouncedBy(GraphInput input) {
        return (input.start().startsWith("c") || input.start().startsWith("p"))
                && WordLines.stream(List.of(input.text().head()))
                        .filter(row -> !isComment(row))
                        .limit(1)
                        .anyMatch(row -> String.join(" ", row.cells()).matches("p \\p{Alpha}+ \\d+ \\d+"));
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        Iterator<Row> rows =
                WordLines.stream(input.text()).filter(row -> !isComment(row)).iterator();
        if (!rows.hasNext()) {
            return;
        }
        Row problem = rows.next();
        if (!problem.cell(0).equals("p")) {
            throw misplaced(problem);
        }
        NumberedNodes nodes = NumberedNodes.declare(network, 1, problem.whole(2, "the number of nodes"), problem);
        long edges = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            String kind = row.cell(0);
            // The PACE challenges drop the letter.
            boolean isBare = Numbers.isCount(kind) && row.width() == 2;
            if (isBare || kind.equals("e") || kind.equals("a")) {
                network.setDirected(kind.equals("a"));
                addEdge(isBare ? row : row.withoutFirstCell(), nodes, network);
                edges++;
            } else if (kind.length() > 1 || !"nvdx".contains(kind)) {
                throw misplaced(row);
            }
        }
        long declared = problem.whole(3, "the number of edges");
        // Some files list each edge in both directions, and some count it so.
        if (declared != edges && declared != 2 * edges && 2 * declared != edges) {
            input.note(NumberedNodes.miscount(problem, declared, edges));
        }
    }

    private static boolean isComment(Row row) {
        String first = row.cell(0);
        return first.isEmpty() || "c#%".indexOf(first.charAt(0)) >= 0 || first.startsWith("//");
    }

    private static InputException misplaced(Row row) {
        return row.error("DIMACS has one 'p' line, and then an 'e' or 'a' line for each edge. "
                + "Correct this line, or start it with c.");
    }

    /** More than one number after the ends are a flow's bounds and cost, not a weight. */
    private static void addEdge(Row row, NumberedNodes nodes, NetworkBuilder network) {
        if (row.width() == 3) {
            network.edge(nodes.in(row, 0), nodes.in(row, 1), Numbers.weight(row.cell(2), row.line()));
        } else {
            network.edge(nodes.in(row, 0), nodes.in(row, 1));
        }
    }
}
