package org.cliqueperc.cli.read;

import java.util.function.Consumer;

/** The DIMACS challenges' "p edge NODES EDGES", with an "e" or "a" line for each edge. */
final class DimacsReader {
    private DimacsReader() {}

    static void read(String text, NetworkBuilder network, Consumer<String> notes) {
        Row problem = null;
        long edges = 0;
        for (Row row : Lines.words(text)) {
            String kind = row.cell(0);
            if (kind.equals("p") && problem == null) {
                problem = row;
                NumberedNodes.declare(network, 1, row.whole(2, "the number of nodes"), row);
            } else if (problem != null && (kind.equals("e") || kind.equals("a"))) {
                addEdge(row.withoutFirstCell(), network);
                edges++;
            } else if (problem != null && Numbers.isCount(kind) && row.width() == 2) {
                // The PACE challenges drop the letter.
                addEdge(row, network);
                edges++;
            } else if (!kind.matches("[nvdx]?|[c#%].*")) {
                throw row.error("DIMACS has one 'p' line, and then an 'e' or 'a' line for each edge. "
                        + "Correct this line, or start it with c.");
            }
        }
        long declared = problem == null ? 0 : problem.whole(3, "the number of edges");
        // Some files list each edge in both directions, and some count it so.
        if (problem != null && declared != edges && declared != 2 * edges && 2 * declared != edges) {
            notes.accept(miscount(problem, declared, edges));
        }
    }

    static String miscount(Row declaration, long declared, long found) {
        return "Line " + declaration.line() + " announces " + declared + " edges, but " + found
                + " follow. Check that the file is whole.";
    }

    /** More than one number after the ends are a flow's bounds and cost, not a weight. */
    private static void addEdge(Row row, NetworkBuilder network) {
        int source = NumberedNodes.in(network, row, 0, 1);
        int target = NumberedNodes.in(network, row, 1, 1);
        if (row.width() == 3) {
            network.edge(source, target, Numbers.weight(row.cell(2), row.line()));
        } else {
            network.edge(source, target);
        }
    }
}
