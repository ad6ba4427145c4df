package org.cliqueperc.cli;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.cliqueperc.cli.read.Columns;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.Network;
import org.cliqueperc.cli.read.ReadOptions;
import org.cliqueperc.cli.read.Side;
import org.cliqueperc.cli.read.file.GraphFile;
import org.cliqueperc.cli.read.file.GraphFormats;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that the command line shares with the demo. */
public final class GraphOptions {
    @Option(names = "--min-weight", paramLabel = "W", description = "Leave out edges that weigh less.")
    private @Nullable Double minWeight;

    @Option(names = "--all", description = "Print every community and member, however many.")
    private boolean all;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            completionCandidates = FormatNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: detected.")
    private @Nullable String format;

    @Option(
            names = "--columns",
            paramLabel = "N",
            split = ",",
            description = "Positions of source, target and, if wanted, weight, from 1.")
    private @Nullable List<Integer> columns;

    @Option(names = "--header", negatable = true, description = "Whether the first row is a header. Default: detected.")
    private @Nullable Boolean header;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Encoding of a file that is not Unicode, such as windows-1252.")
    private @Nullable Charset encoding;

    @Option(
            names = "--project",
            paramLabel = "first|second",
            description = "For two kinds of node: link those of one kind by what they share.")
    private @Nullable String project;

    @Option(
            names = "--entry",
            paramLabel = "NAME",
            description = "The file in an archive, or the sheet of a workbook. Default: detected.")
    private @Nullable String entry;

    /** The help asks for these only when it is printed. */
    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return GraphFormats.choices().iterator();
        }
    }

    public boolean projects() {
        return project != null;
    }

    public @Nullable Double minWeight() {
        return minWeight;
    }

    public boolean printsAll() {
        return all;
    }

    public boolean describesFile() {
        return format != null
                || columns != null
                || header != null
                || encoding != null
                || project != null
                || entry != null;
    }

    /** Checks these options, and the two that the programs declare themselves because their defaults differ. */
    public void validate(@Nullable Integer k, @Nullable Integer maxK) {
        if (k != null && k < 2) {
            throw new InputException("-k is " + k + ". Give a clique size of 2 or more.");
        }
        if (k != null && maxK != null && maxK < k) {
            throw new InputException("--max-k is below -k, which is " + k + ". Raise the one or lower the other.");
        }
        if (maxK != null && maxK < 2) {
            throw new InputException("--max-k is " + maxK + ". Give a clique size of 2 or more.");
        }
        if (minWeight != null && !Double.isFinite(minWeight)) {
            throw new InputException("--min-weight is " + minWeight + ". Give a finite number.");
        }
        hints();
    }

    /** Without the check that a bound on weights has weights to work on, which counting may yet supply. */
    public Network readAsIs(Path file, Consumer<String> notes) {
        return GraphFile.read(file, hints(), notes);
    }

    public Network readAsIs(InputStream in, Consumer<String> notes) {
        return GraphFile.read(in, hints(), notes);
    }

    /** The cells of a further file, such as one of known groups, without comments and blank rows. */
    public List<List<String>> rows(Path file) {
        return GraphFile.rows(file, encoding);
    }

    public Network read(Path file, Consumer<String> notes) {
        Network network = readAsIs(file, notes);
        if (minWeight != null && !network.isWeighted()) {
            throw new InputException("--min-weight needs weights, and none were found in " + file
                    + ". Call them 'weight' there, or give their position as the third of --columns.");
        }
        return network;
    }

    private ReadOptions hints() {
        String word = format == null ? null : GraphFormats.named(format).words().get(0);
        return new ReadOptions(word, encoding, header, columns == null ? null : Columns.at(columns), side(), entry);
    }

    private @Nullable Side side() {
        if (project == null) {
            return null;
        }
        return switch (project.toLowerCase(Locale.ROOT)) {
            case "first" -> Side.FIRST;
            case "second" -> Side.SECOND;
            default -> throw new InputException("--project is '" + project + "'. Give first or second.");
        };
    }
}
