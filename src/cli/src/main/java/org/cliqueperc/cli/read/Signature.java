package org.cliqueperc.cli.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the formats that announce themselves by how they start. */
final class Signature {
    private static final int LINES_READ = 200;
    private static final int CHARACTERS_READ = 2000;

    private static final Pattern COMMENT = Pattern.compile("\\s*([#%].*|//.*)?");
    private static final Pattern DIMACS_COMMENT = Pattern.compile("\\s*(c(\\s.*)?)?");
    private static final Pattern DIMACS = Pattern.compile("\\s*p\\s+\\p{Alpha}+\\s+\\d+\\s+\\d+\\s*");
    private static final Pattern MATRIX_MARKET = pattern("%+ ?MatrixMarket");
    private static final Pattern PAJEK = Pattern.compile("(?im)^\\h*\\*vertices\\h+\\d");
    private static final Pattern GML = pattern("(\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++){0,9}graph\\s*\\[\\s*\\w");
    private static final Pattern XML = pattern("<(\\?xml|!--|!DOCTYPE|graphml|gexf|graph\\s|html)");
    private static final Pattern FIRST_ELEMENT = Pattern.compile("<(?:\\w+:)?(\\w+)|<!--.*?-->", Pattern.DOTALL);

    private static final List<Map.Entry<Pattern, String>> UNREADABLE = List.of(
            Map.entry(pattern("\\{\\s*\"|\\[\\s*[\\[{]"), "JSON"),
            Map.entry(pattern("(strict\\s+)?(di)?graph\\s*(\\w+|\"[^\"]*\")?\\s*\\{"), "Graphviz DOT"),
            Map.entry(pattern("dl[\\s,]+n[rc]?\\s*="), "UCINET DL"),
            Map.entry(pattern("nodedef>"), "GDF"),
            Map.entry(pattern("\\*node data"), "VNA"),
            Map.entry(pattern("LEDA\\.GRAPH"), "LEDA"),
            Map.entry(pattern("\\(tlp "), "Tulip"));

    private Signature() {}

    /** Throws for a known format that is not read, which would otherwise be taken for a table. */
    static Optional<GraphFormat> of(String text, Object file) {
        String start = text.lines()
                .filter(line -> !COMMENT.matcher(line).matches())
                .limit(LINES_READ)
                .map(line -> line.substring(0, Math.min(line.length(), CHARACTERS_READ)))
                .collect(Collectors.joining("\n"));
        if (MATRIX_MARKET.matcher(text).lookingAt()) {
            return Optional.of(GraphFormat.MATRIX_MARKET);
        }
        if (XML.matcher(start).lookingAt()) {
            return Optional.of(ofXml(text, file));
        }
        if (PAJEK.matcher(start).find()) {
            return Optional.of(GraphFormat.PAJEK);
        }
        if (GML.matcher(start).lookingAt()) {
            return Optional.of(GraphFormat.GML);
        }
        if (start.startsWith("version https://git-lfs")) {
            throw new InputException(file + " is a Git LFS pointer. Fetch the file itself with git lfs pull.");
        }
        for (Map.Entry<Pattern, String> other : UNREADABLE) {
            if (other.getKey().matcher(start).lookingAt()) {
                throw unreadable(file, other.getValue());
            }
        }
        return start.lines()
                .filter(line -> !DIMACS_COMMENT.matcher(line).matches())
                .findFirst()
                .filter(DIMACS.asMatchPredicate())
                .map(problemLine -> GraphFormat.DIMACS);
    }

    private static GraphFormat ofXml(String text, Object file) {
        Matcher element = FIRST_ELEMENT.matcher(text);
        String root = element.results()
                .filter(match -> match.group(1) != null)
                .map(match -> match.group(1))
                .findFirst()
                .orElse("");
        if (root.equalsIgnoreCase("html")) {
            throw new InputException(file + " is a web page. Download the raw file, not the page that shows it.");
        }
        return GraphFormat.named(root)
                .filter(format -> format == GraphFormat.GRAPHML || format == GraphFormat.GEXF)
                .orElseThrow(() -> unreadable(file, "XML with the root " + InputException.quote(root)));
    }

    private static InputException unreadable(Object file, String format) {
        return new InputException(
                file + " is " + format + ", which cannot be read. Export the graph as GraphML or as a CSV of edges.");
    }

    private static Pattern pattern(String start) {
        return Pattern.compile("\\s*+(?:" + start + ")", Pattern.CASE_INSENSITIVE);
    }
}
