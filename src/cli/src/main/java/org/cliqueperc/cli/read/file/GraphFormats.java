package org.cliqueperc.cli.read.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.ReadOptions;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.format.nested.DotFormat;
import org.cliqueperc.cli.read.format.nested.GexfFormat;
import org.cliqueperc.cli.read.format.nested.GmlFormat;
import org.cliqueperc.cli.read.format.nested.GraphmlFormat;
import org.cliqueperc.cli.read.format.nested.JsonFormat;
import org.cliqueperc.cli.read.format.nested.XgmmlFormat;
import org.cliqueperc.cli.read.format.numbered.DimacsFormat;
import org.cliqueperc.cli.read.format.numbered.MatrixMarketFormat;
import org.cliqueperc.cli.read.format.numbered.MetisFormat;
import org.cliqueperc.cli.read.format.numbered.PajekFormat;
import org.cliqueperc.cli.read.format.numbered.UcinetFormat;
import org.cliqueperc.cli.read.format.tabular.AdjacencyListFormat;
import org.cliqueperc.cli.read.format.tabular.EdgeListFormat;
import org.cliqueperc.cli.read.format.tabular.MatrixFormat;
import org.cliqueperc.cli.read.format.tabular.Neo4jCsvFormat;
import org.cliqueperc.cli.read.format.tabular.SifFormat;

/** The list of formats, from which the values of {@code --format}, its help and detection all come. */
public final class GraphFormats {
    private static final GraphFormat EDGE_LIST = new EdgeListFormat();

    /** Where a file could be two of these by the same kind of sign, the earlier one wins. */
    private static final List<GraphFormat> ALL = List.of(
            EDGE_LIST,
            new MatrixFormat(),
            new MatrixMarketFormat(),
            new GraphmlFormat(),
            new GexfFormat(),
            new XgmmlFormat(),
            new PajekFormat(),
            new GmlFormat(),
            new JsonFormat(),
            new DotFormat(),
            new UcinetFormat(),
            new DimacsFormat(),
            new Neo4jCsvFormat(),
            new MetisFormat(),
            new SifFormat(),
            new AdjacencyListFormat());

    private GraphFormats() {}

    /** One value of {@code --format} for each. */
    public static List<String> choices() {
        return ALL.stream().map(format -> format.words().get(0)).toList();
    }

    /** By a value of {@code --format}. */
    public static GraphFormat named(String word) {
        String plain = word.toLowerCase(Locale.ROOT).replace("-", "");
        return first(format -> format.words().contains(plain))
                .orElseThrow(() -> new InputException(
                        "--format is '" + word + "'. Give one of " + String.join(", ", choices()) + "."));
    }

    /** The user's word comes first, then what the file says about itself, its extension, and last the shape of its rows. */
    static GraphFormat of(GraphInput input) {
        ReadOptions options = input.options();
        if (options.format() != null) {
            return named(options.format());
        }
        Optional<GraphFormat> announced = first(format -> format.isAnnouncedBy(input));
        if (announced.isPresent()) {
            return announced.get();
        }
        UnreadFormats.refuse(input);
        if (options.columns() != null) {
            return EDGE_LIST;
        }
        if (options.header() != null) {
            // A matrix read as edges would be nonsense, so it is still told, and then refuses the option.
            return first(format -> format instanceof MatrixFormat && format.fitsRowsOf(input))
                    .orElse(EDGE_LIST);
        }
        return first(format -> format.isSuggestedBy(input))
                .or(() -> first(format -> format.fitsRowsOf(input)))
                .orElse(EDGE_LIST);
    }

    private static Optional<GraphFormat> first(Predicate<GraphFormat> test) {
        for (GraphFormat format : ALL) {
            if (test.test(format)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }
}
