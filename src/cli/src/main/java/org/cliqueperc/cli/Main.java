package org.cliqueperc.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.Network;
import org.cliqueperc.cli.write.CommunityReport;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.cli.write.LevelTable;
import org.cliqueperc.cli.write.Text;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.job.TooSlowException;
import org.cliqueperc.percolation.Level;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads a graph file, percolates it, prints the communities and writes the outputs. */
public final class Main {
    static final int DONE = 0;
    static final int BAD_FILE = 1;
    static final int BAD_OPTIONS = 2;
    static final int TOO_LARGE = 3;

    /** At k = 2 the communities are only the connected components. */
    private static final int USUAL_MIN_K = 3;

    private final CommandOptions options = new CommandOptions();
    private final Terminal terminal;
    private final ProgressLine progress;

    Main(Terminal terminal) {
        this.terminal = terminal;
        this.progress = new ProgressLine(terminal.err(), terminal.interactive());
    }

    public static void main(String[] args) {
        System.exit(new Main(Terminal.ofProcess()).run(args));
    }

    /** Returns the exit code. */
    int run(String... args) {
        CommandLine commandLine = new CommandLine(options).setExpandAtFiles(false);
        List<OutputFile> outputs;
        try {
            commandLine.parseArgs(args);
            if (options.help) {
                commandLine.usage(terminal.out());
                return DONE;
            }
            if (options.version) {
                String version = Main.class.getPackage().getImplementationVersion();
                terminal.out().println("cliqueperc " + requireNonNullElse(version, "(not packaged)"));
                terminal.out().flush();
                return DONE;
            }
            options.file();
            options.graph.validate(options.k, options.maxK);
            outputs = options.outputs.stream().map(OutputFile::of).toList();
        } catch (ParameterException e) {
            return fail(BAD_OPTIONS, e.getMessage() + ". See --help for the options.");
        } catch (InputException e) {
            return fail(BAD_OPTIONS, String.valueOf(e.getMessage()));
        }
        return runChecked(outputs);
    }

    private int runChecked(List<OutputFile> outputs) {
        try (Job job = new Job(progress, Runtime.getRuntime().availableProcessors())) {
            outputs.forEach(output -> output.requireWritable(options.file()));
            Findings findings = find(outputs.stream().anyMatch(output -> output.kind() == OutputFile.Kind.HTML), job);
            print(findings);
            for (OutputFile output : outputs) {
                output.write(findings, job);
                say("Wrote " + output.file());
            }
        } catch (InputException e) {
            return fail(BAD_FILE, String.valueOf(e.getMessage()));
        } catch (TooLargeException e) {
            return fail(
                    TOO_LARGE,
                    "The job is too large: " + cause(e) + ". Ask for fewer levels with -k or --max-k"
                            + (e instanceof TooSlowException ? "." : ", or give Java more memory with -Xmx."));
        } catch (OutOfMemoryError e) {
            return fail(TOO_LARGE, "The graph does not fit into memory. Give Java more with -Xmx.");
        }
        return terminal.out().checkError() ? fail(BAD_FILE, "The printed report was cut off.") : DONE;
    }

    private Findings find(boolean forPage, Job job) {
        Path file = options.file();
        job.begin("reading " + file.getFileName(), 0);
        Network network = options.graph.read(file, this::say);
        Graph graph = network.toGraph(options.graph.minWeight(), job);
        say(network.summary(graph, options.graph.minWeight(), job));
        int maxK = requireNonNullElse(options.maxK, Request.EVERY_K);
        int minK = Math.min(USUAL_MIN_K, requireNonNullElse(options.k, maxK));
        List<Level> levels = options.k == null || options.maxK != null
                ? levels(graph, minK, maxK, job)
                : forPage ? everyLevelOrOnly(options.k, graph, minK, job) : levels(graph, options.k, options.k, job);
        return Findings.of(String.valueOf(file.getFileName()), network.names(), graph, levels, options.k, minK, job);
    }

    /** The page's slider is not worth failing for. */
    private List<Level> everyLevelOrOnly(int k, Graph graph, int minK, Job job) {
        try {
            return levels(graph, minK, Request.EVERY_K, job);
        } catch (TooLargeException e) {
            say("The page shows only k = " + k + ", because every k is too large a job: " + cause(e) + ".");
            return levels(graph, k, k, job);
        }
    }

    private static List<Level> levels(Graph graph, int minK, int maxK, Job job) {
        return Percolation.compute(graph, Request.of(minK, maxK, Algorithm.AUTO), job)
                .levels();
    }

    private void print(Findings findings) {
        progress.clear();
        if ((options.k == null || options.maxK != null) && !findings.levels().isEmpty()) {
            LevelTable.print(findings, terminal.out());
            terminal.out().println();
        }
        new CommunityReport(terminal.out(), options.graph.printsAll())
                .print(findings.chosen().k(), findings.communities());
        terminal.out().flush();
    }

    /** The command line has no lowest k to lower, so such advice names one k instead. */
    private static String cause(TooLargeException e) {
        return e.reason()
                + e.feasibleLevels()
                        .map(levels -> levels.needsLowerMinK()
                                ? "; any -k up to " + levels.maxK() + " works"
                                : "; --max-k " + levels.maxK() + " works")
                        .orElse("");
    }

    private int fail(int exitCode, String message) {
        say(message);
        return exitCode;
    }

    private void say(String message) {
        progress.clear();
        terminal.err().println(Text.printable(message));
        terminal.err().flush();
    }
}
