package org.cliqueperc.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.cliqueperc.JobTooLargeException;
import org.cliqueperc.cli.NetworkSummary;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.Network;
import org.cliqueperc.cli.write.CommunityReport;
import org.cliqueperc.cli.write.CommunityReport.Community;
import org.cliqueperc.cli.write.Text;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.QueryExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Loads a graph into a temporary Neo4j, prints its communities and, if asked, keeps serving them. */
public final class Demo {
    /** The build takes this exit code for a success, or Maven would bury the refusal's one line in a trace. */
    private static final int REFUSED = 1;

    private static final int CRASHED = 70;

    private final DemoOptions options;
    private final PrintWriter out;
    private final PrintWriter err;

    private Demo(DemoOptions options, PrintWriter out, PrintWriter err) {
        this.options = options;
        this.out = out;
        this.err = err;
    }

    public static void main(String[] args) throws IOException, KernelException {
        // Jetty logs through SLF4J, which otherwise announces on the console that it has no logger.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        CommandLine console = new CommandLine(new DemoOptions());
        Thread.currentThread().setUncaughtExceptionHandler((thread, crash) -> {
            crash.printStackTrace(console.getErr());
            System.exit(CRASHED);
        });
        System.exit(run(args, console.getOut(), console.getErr()));
    }

    /** Returns the exit code. With {@code --serve} it returns only once the thread is interrupted. */
    static int run(String[] args, PrintWriter out, PrintWriter err) throws IOException, KernelException {
        DemoOptions options = new DemoOptions();
        CommandLine commandLine = new CommandLine(options);
        try {
            commandLine.parseArgs(args);
            if (options.help) {
                commandLine.usage(out);
            } else {
                options.validate();
                new Demo(options, out, err).run();
            }
            return 0;
        } catch (ParameterException e) {
            err.println(e.getMessage() + ". See --help for the options.");
        } catch (InputException e) {
            err.println(Text.printable(String.valueOf(e.getMessage())));
        } catch (QueryExecutionException e) {
            err.println(ExceptionUtils.getRootCause(e).getMessage());
        }
        return REFUSED;
    }

    private void run() throws IOException, KernelException {
        // Both checks come before Neo4j starts, which takes seconds.
        Ports ports = options.ports();
        if (ports != null) {
            ports.requireFree();
        }
        Network network = options.edges == null ? null : read(options.edges);
        err.println("Starting a temporary Neo4j, which takes several seconds.");

        try (TemporaryNeo4j neo4j = new TemporaryNeo4j()) {
            GraphDatabaseService database = neo4j.start(ports);
            DemoGraph graph = network == null
                    ? DemoGraph.storeSample(database)
                    : DemoGraph.store(database, String.valueOf(options.edges), network);
            DemoQueries analysis = new DemoQueries(database, graph, options.k, options.graph.minWeight(), out);
            analysis.printGraphSize();
            List<Community> communities = analysis.percolate();
            new CommunityReport(out, options.graph.printsAll()).print(options.k, communities);
            if (ports != null) {
                analysis.writeLevels(options.highestWrittenK());
                serve(ports, Overview.of(options.k, communities));
            }
        }
    }

    private Network read(Path file) {
        Network network = options.graph.read(file, note -> err.println(Text.printable(note)));
        try {
            err.println(NetworkSummary.of(network, options.graph));
        } catch (JobTooLargeException e) {
            throw new InputException("The graph does not fit into memory. Give Java more with -Xmx.", e);
        }
        return network;
    }

    private void serve(Ports ports, Overview overview) {
        out.println();
        out.println("Browser: " + ports.browserAddress());
        out.println("Bolt:    " + ports.boltAddress() + " (no login)");
        out.println("Paste:   " + overview.query());
        out.println("Shows:   " + overview.scope());
        out.println();
        out.println("Ctrl-C stops the demo and deletes its database.");
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException stop) {
            // The flag stays clear: Neo4j cannot close its files on an interrupted thread.
            out.println("Stopping.");
        }
    }
}
