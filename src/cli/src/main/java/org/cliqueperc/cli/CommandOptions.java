package org.cliqueperc.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.CliquePercolation;
import org.cliqueperc.cli.read.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the command line takes, and which of it goes together. */
@Command(
        name = "cliqueperc",
        sortOptions = false,
        usageHelpWidth = 100,
        customSynopsis = "java -jar cliqueperc-VERSION-cli.jar FILE [OPTIONS]",
        description = "Finds the overlapping k-clique communities of a graph file or a Neo4j database, exactly.%n",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done, with or without communities",
            "1:A file or the database could not be read or written",
            "2:The options are wrong",
            "3:The job is too large"
        })
final class CommandOptions {
    static final String STANDARD_STREAM = "-";

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The graph: a file, - for standard input, or a database as neo4j://HOST or bolt://HOST.")
    private @Nullable String file;

    @Option(names = "--edges", paramLabel = "FILE", description = "The same as FILE, as the demo spells it.")
    private @Nullable String edges;

    @Option(
            names = "-k",
            paramLabel = "K",
            description = "Clique size, 2 or more. Default: show every k and use the recommended one.")
    @Nullable
    Integer k;

    @Option(names = "--max-k", paramLabel = "K", description = "Highest k in the table of levels and on the page.")
    @Nullable
    Integer maxK;

    @Option(names = "--best", description = "Choose the best communities across k, each region at its own.")
    boolean best;

    @Option(names = "--max-size", paramLabel = "N", description = "With --best: choose none that has more members.")
    @Nullable
    Integer maxSize;

    @Option(
            names = "--truth",
            paramLabel = "FILE",
            description = "Known groups, one a line or as node,group rows: adds F1 and NMI to the table.")
    @Nullable
    Path truth;

    @Mixin
    OutputOptions outputs = new OutputOptions();

    @Mixin
    PairOptions pairs = new PairOptions();

    @Mixin
    DatabaseOptions database = new DatabaseOptions();

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Print the version.")
    boolean version;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    boolean help;

    void validate() {
        database.validate(source(), pairs.file.describesFile() || pairs.file.projects());
        if (database.onlyClears() && !outputs.isEmpty()) {
            throw new InputException("--clear alone reads no graph, so there is no output. Leave out the one.");
        }
        inputFiles();
        pairs.file.validate(k, maxK);
        pairs.validate(isTwoMode());
        outputs.validate();
        if (!pairs.intensities().isEmpty() && (k == null || maxK != null || best)) {
            throw new InputException("--intensity applies to one k, since its levels do not nest."
                    + " Give -k, such as -k 3, and neither --max-k nor --best.");
        }
        if (best && k != null) {
            throw new InputException("--best chooses each community's k. Leave out -k, or bound it with --max-k.");
        }
        if (maxSize != null && !best) {
            throw new InputException("--max-size bounds the best communities. Add --best.");
        }
        if (maxSize != null && maxSize < 2) {
            throw new InputException("--max-size is " + maxSize + ". Give 2 or more.");
        }
    }

    /** A file's name, a dash or a database's address. */
    String source() {
        String named = file != null ? file : edges;
        if (named == null || (file != null && edges != null)) {
            throw new InputException("Name one graph file. See --help for the options.");
        }
        return named;
    }

    /** It is null for standard input and for a database. */
    @Nullable
    Path graphFile() {
        try {
            return database.isUsed() || source().equals(STANDARD_STREAM) ? null : Path.of(source());
        } catch (InvalidPathException e) {
            throw new InputException(source() + " cannot be a file's name here (" + e.getReason() + ").", e);
        }
    }

    /** The files that no output may replace. */
    List<Path> inputFiles() {
        List<Path> inputs = new ArrayList<>();
        Path graphFile = graphFile();
        if (graphFile != null) {
            inputs.add(graphFile);
        }
        if (truth != null) {
            inputs.add(truth);
        }
        return inputs;
    }

    boolean isTwoMode() {
        return pairs.file.projects() || database.isTwoMode();
    }

    /** The lowest k of a table of levels. */
    int minK() {
        return Math.min(
                CliquePercolation.USUAL_MIN_K, requireNonNullElse(k, requireNonNullElse(maxK, Integer.MAX_VALUE)));
    }

    /** One k as a report, a table of members or lines shows none, and on a large graph they are a sixth of the run. */
    boolean needsStatistics() {
        return showsTable()
                || outputs.has(OutputFormat.JSON)
                || outputs.has(OutputFormat.SVG)
                || outputs.has(OutputFormat.HTML);
    }

    boolean showsTable() {
        return k == null || maxK != null || truth != null || pairs.intensities().size() > 1;
    }
}
