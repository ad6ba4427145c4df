package org.cliqueperc.cli.read.file;

import java.util.List;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.format.GraphInput;

/** Names the formats of text that are not read, which would otherwise be taken for tables. */
final class UnreadFormats {
    private static final String BY_GEPHI = "Open it in Gephi, and export it as GraphML";

    private static final List<Unread> KNOWN = List.of(
            new Unread("nodedef>", "GDF", BY_GEPHI),
            new Unread("*node data", "VNA", BY_GEPHI),
            new Unread("(tlp ", "Tulip", BY_GEPHI),
            new Unread("LEDA.GRAPH", "LEDA", "Convert it with NetworkX's read_leda and write_graphml"),
            new Unread(">>graph6<<", "graph6", "Convert it with NetworkX's read_graph6 and write_graphml"),
            new Unread(">>sparse6<<", "sparse6", "Convert it with NetworkX's read_sparse6 and write_graphml"),
            new Unread("@prefix ", "RDF", "Select the pairs with SPARQL, and save them as CSV"));

    private record Unread(String start, String title, String remedy) {}

    private UnreadFormats() {}

    /** Does nothing for any other file. */
    static void refuse(GraphInput input) {
        String root = input.xmlRoot();
        if (root.equals("html")) {
            throw new InputException(input + " is a web page. Download the raw file, not the page that shows it.");
        }
        if (!root.isEmpty()) {
            throw refusal(
                    input,
                    "XML with the root " + InputException.quote(root),
                    "Export the graph as GraphML or as a CSV of edges");
        }
        if (input.start().startsWith("version https://git-lfs")) {
            throw new InputException(input + " is a Git LFS pointer. Fetch the file itself with git lfs pull.");
        }
        for (Unread format : KNOWN) {
            if (input.start()
                    .regionMatches(true, 0, format.start(), 0, format.start().length())) {
                throw refusal(input, format.title(), format.remedy());
            }
        }
    }

    private static InputException refusal(GraphInput input, String title, String remedy) {
        return new InputException(input + " is " + title + ", which cannot be read. " + remedy + ".");
    }
}
