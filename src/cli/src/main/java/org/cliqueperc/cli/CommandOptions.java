package org.cliqueperc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.cli.read.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the command line takes. */
@Command(
        name = "cliqueperc",
        sortOptions = false,
        usageHelpWidth = 100,
        customSynopsis = "java -jar cliqueperc-VERSION-cli.jar FILE [OPTIONS]",
        description = "Finds the overlapping k-clique communities of a graph file, exactly.%n",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done, with or without communities",
            "1:A file could not be read or written",
            "2:The options are wrong",
            "3:The job is too large"
        })
final class CommandOptions {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The graph, plain or with gzip.")
    private @Nullable Path file;

    @Option(names = "--edges", paramLabel = "FILE", description = "The same as FILE, as the demo spells it.")
    private @Nullable Path edges;

    @Option(
            names = "-k",
            paramLabel = "K",
            description = "Clique size, 2 or more. Default: show every k and use the recommended one.")
    @Nullable
    Integer k;

    @Option(names = "--max-k", paramLabel = "K", description = "Highest k in the table of levels and on the page.")
    @Nullable
    Integer maxK;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a .csv, .tsv, .graphml, .svg or .html file. May be repeated.")
    List<Path> outputs = new ArrayList<>();

    @Mixin
    GraphOptions graph = new GraphOptions();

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

    Path file() {
        Path named = file != null ? file : edges;
        if (named == null || (file != null && edges != null)) {
            throw new InputException("Name one graph file. See --help for the options.");
        }
        return named;
    }
}
