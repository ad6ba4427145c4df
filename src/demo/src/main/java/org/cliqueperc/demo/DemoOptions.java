package org.cliqueperc.demo;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import org.cliqueperc.cli.GraphOptions;
import org.cliqueperc.cli.read.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The demo's command line. */
@Command(
        name = "demo",
        sortOptions = false,
        usageHelpWidth = 100,
        customSynopsis = "mvn -q compile exec:exec@demo -Dargs=\"[OPTIONS]\"",
        description = "Prints the k-clique communities of Les Miserables, or of your file, from a temporary Neo4j.%n")
final class DemoOptions {
    private static final int DEFAULT_HTTP_PORT = 7474;
    private static final int DEFAULT_BOLT_PORT = 7687;

    @Option(names = "-k", paramLabel = "K", description = "Clique size, 2 or more. Default: ${DEFAULT-VALUE}.")
    int k = 5;

    @Option(names = "--edges", paramLabel = "FILE", description = "Your graph in any format, plain or with gzip.")
    @Nullable
    Path edges;

    @Mixin
    GraphOptions graph = new GraphOptions();

    @Option(names = "--serve", description = "Write the communities and keep running, with Neo4j Browser and Bolt.")
    boolean serve;

    @Option(
            names = "--max-k",
            paramLabel = "K",
            description = "Highest k to write. Default: all for the sample, -k for a file.")
    @Nullable
    Integer maxK;

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            description = "Port of Browser. Default: " + DEFAULT_HTTP_PORT + ".")
    @Nullable
    Integer httpPort;

    @Option(
            names = "--bolt-port",
            paramLabel = "PORT",
            description = "Port of Bolt. Default: " + DEFAULT_BOLT_PORT + ".")
    @Nullable
    Integer boltPort;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    boolean help;

    void validate() {
        graph.validate(k, maxK);
        if (graph.projects()) {
            throw new InputException("The demo loads one kind of node. For --project, use the command line.");
        }
        if (edges == null && graph.describesFile()) {
            throw new InputException(
                    "--format, --columns, --header, --encoding and --entry describe a file. Name it with --edges.");
        }
        if (!serve && (maxK != null || httpPort != null || boltPort != null)) {
            throw new InputException("--max-k, --http-port and --bolt-port apply to a running demo. Add --serve.");
        }
    }

    @Nullable
    Ports ports() {
        return serve
                ? new Ports(
                        requireNonNullElse(httpPort, DEFAULT_HTTP_PORT),
                        requireNonNullElse(boltPort, DEFAULT_BOLT_PORT))
                : null;
    }

    /** Null is every k, which on an unknown graph can cost far more than the one k that was asked for. */
    @Nullable
    Integer highestWrittenK() {
        return maxK == null && edges != null ? Integer.valueOf(k) : maxK;
    }
}
