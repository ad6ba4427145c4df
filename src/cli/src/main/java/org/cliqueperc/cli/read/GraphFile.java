package org.cliqueperc.cli.read;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a graph file in any {@link GraphFormat}. What cannot be told for certain is an error or a note, never silent. */
public final class GraphFile {
    /** The other extensions, such as .net and .mtx, are also given to plain edge lists. */
    private static final Set<GraphFormat> TOLD_BY_EXTENSION =
            Set.of(GraphFormat.SIF, GraphFormat.METIS, GraphFormat.GML, GraphFormat.GRAPHML, GraphFormat.GEXF);

    private final Path file;
    private final ReadOptions hints;
    private final String text;
    private @Nullable Table table;

    private GraphFile(Path file, ReadOptions hints, String text) {
        this.file = file;
        this.hints = hints;
        this.text = text;
    }

    /** The notes say which reading was taken where the file allows two. */
    public static Network read(Path file, ReadOptions hints, Consumer<String> notes) {
        return new GraphFile(file, hints, TextFile.read(file, hints.encoding())).read(notes);
    }

    /** The same for standard input. */
    public static Network read(InputStream in, ReadOptions hints, Consumer<String> notes) {
        Path name = Path.of("Standard input");
        return new GraphFile(name, hints, TextFile.read(in, name, hints.encoding())).read(notes);
    }

    /** The cells of a file that is a table but no graph, without comments and blank rows. */
    public static List<List<String>> rows(Path file, @Nullable Charset encoding) {
        return Table.of(TextFile.read(file, encoding)).rows().map(Row::cells).toList();
    }

    private Network read(Consumer<String> notes) {
        return readAs(hints.format() != null ? hints.format() : detect(), notes);
    }

    /** What the file says about itself comes first, then its extension, and last the shape of its rows. */
    private GraphFormat detect() {
        Optional<GraphFormat> announced = Signature.of(text, file);
        if (announced.isPresent()) {
            return announced.get();
        }
        if (hints.columns() != null) {
            return GraphFormat.EDGES;
        }
        String extension = extension();
        GraphFormat named = GraphFormat.named(extension).orElse(GraphFormat.EDGES);
        if (hints.header() == null) {
            if (TOLD_BY_EXTENSION.contains(named)) {
                return named;
            }
            if (extension.equals("graph") && MetisReader.fits(text)) {
                return GraphFormat.METIS;
            }
            if (extension.equals("adjlist") || AdjacencyListReader.isMarked(table())) {
                return GraphFormat.ADJACENCY_LIST;
            }
        }
        if (MatrixReader.fits(table())) {
            return GraphFormat.MATRIX;
        }
        if (hints.header() == null && SifReader.fits(table())) {
            return GraphFormat.SIF;
        }
        return hints.header() == null && (named == GraphFormat.ADJACENCY_LIST || AdjacencyListReader.fits(table()))
                ? GraphFormat.ADJACENCY_LIST
                : GraphFormat.EDGES;
    }

    private Network readAs(GraphFormat format, Consumer<String> notes) {
        if (format != GraphFormat.EDGES && (hints.columns() != null || hints.header() != null)) {
            throw new InputException("--columns and --header describe an edge list, and " + file + " is "
                    + format.title() + ". Leave them out, or add --format edges if it is one.");
        }
        NetworkBuilder network = new NetworkBuilder(hints.project());
        switch (format) {
            case EDGES -> new EdgeTableReader(hints, extension().equals("csv"), notes).read(table(), network);
            case MATRIX -> MatrixReader.read(table(), network);
            case ADJACENCY_LIST -> AdjacencyListReader.read(table(), network);
            case SIF -> SifReader.read(table(), network);
            case GRAPHML -> new GraphmlReader(network).read(text);
            case GEXF -> new GexfReader(network).read(text);
            case GML -> new GmlReader(text, network).read();
            case PAJEK -> new PajekReader(network).read(text);
            case MATRIX_MARKET -> MatrixMarketReader.read(text, network, notes);
            case DIMACS -> DimacsReader.read(text, network, notes);
            case METIS -> MetisReader.read(text, network);
        }
        return network.build(format.title(), file);
    }

    private Table table() {
        if (table == null) {
            table = Table.of(NetworkXAttributes.asColumn(text));
        }
        return table;
    }

    private String extension() {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
