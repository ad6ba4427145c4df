package org.cliqueperc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.cliqueperc.NumberedEdges;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputGraph;
import org.cliqueperc.cli.write.CommunityReport;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.cli.write.LevelTable;
import org.cliqueperc.job.Job;

/** The steps of one run with valid options: read, build, search, report and write. */
final class CommandRun {
    private final CommandOptions options;
    private final Terminal terminal;
    private final ProgressLine progress;
    private final Job job;
    private boolean hasGraph;

    CommandRun(CommandOptions options, Terminal terminal, ProgressLine progress, Job job) {
        this.options = options;
        this.terminal = terminal;
        this.progress = progress;
        this.job = job;
    }

    void run() {
        for (OutputFile output : options.outputs.files()) {
            output.requireWritable(options.inputFiles());
        }
        if (options.database.isUsed()) {
            new DatabaseRun(options, terminal, progress::say, job).run(this::analyse);
        } else {
            analyse(this::readFile);
        }
    }

    /** Whether the run got as far as having its graph. */
    boolean hasGraph() {
        return hasGraph;
    }

    /** The input is supplied, so that no caller holds on to its edges during the search. */
    private Findings analyse(Supplier<InputGraph> input) {
        Path truthFile = options.truth;
        List<List<String>> truthRows = truthFile == null ? List.of() : readTruth(truthFile);
        BuiltGraph built = build(input.get());
        hasGraph = true;
        progress.say(built.summary());
        KnownGroups truth = truthFile == null ? null : new KnownGroups(truthFile, truthRows, built.input(), job);
        if (truth != null) {
            progress.say(truth.summary());
        }
        Advice advice = new Advice(options, built, job);
        advice.onGraph().ifPresent(progress::say);
        Findings findings = new CommunitySearch(options, built, truth, progress::say, job).run();
        OutputFormat piped = options.outputs.piped;
        if (piped == null) {
            printReport(findings, advice);
        } else {
            pipe(findings, advice, piped);
        }
        for (OutputFile output : options.outputs.files()) {
            output.write(findings, job);
            progress.say("Wrote " + output.file());
        }
        return findings;
    }

    private InputGraph readFile() {
        GraphOptions reading = options.pairs.file;
        Path file = options.graphFile();
        String title = file == null ? "standard input" : String.valueOf(file.getFileName());
        job.begin("reading " + title, 0);
        return InputGraph.of(
                title,
                file == null ? reading.readAsIs(terminal.in(), progress::say) : reading.readAsIs(file, progress::say),
                reading.projects());
    }

    private List<List<String>> readTruth(Path file) {
        try {
            return options.pairs.file.rows(file);
        } catch (InputException e) {
            throw new InputException("--truth: " + e.getMessage(), e);
        }
    }

    private BuiltGraph build(InputGraph input) {
        String needy = options.pairs.needingWeights();
        NumberedEdges edges = input.edges();
        if (needy != null && edges != null && edges.edgeCount() > 0 && !edges.isWeighted() && !input.isTwoMode()) {
            throw new InputException(needy + " needs weights, and none were found in " + input.title() + ". "
                    + (options.database.isUsed()
                            ? "Give --weight-property, or return a column 'weight' from a query"
                            : "Call them 'weight' there, or give their position as the third of --columns")
                    + ", or count repeated edges with --aggregation count.");
        }
        return BuiltGraph.of(input, options.pairs, options.outputs.has(OutputFormat.GRAPHML), progress);
    }

    private void printReport(Findings findings, Advice advice) {
        PrintWriter out = terminal.out();
        boolean isEmpty = findings.communities().count() == 0;
        String emptiness = isEmpty ? advice.onEmptiness(findings) : "";
        progress.clear();
        if (options.showsTable() && (findings.isSweep() || !findings.levels().isEmpty())) {
            LevelTable.print(findings, out);
            advice.onRecommendation(findings).forEach(out::println);
            out.println();
        }
        if (isEmpty) {
            out.println(emptiness);
        } else {
            new CommunityReport(out, options.pairs.file.printsAll()).print(findings);
        }
        out.flush();
    }

    /** Standard output has nothing else, so what the report would have explained goes to standard error. */
    private void pipe(Findings findings, Advice advice, OutputFormat format) {
        advice.onRecommendation(findings).forEach(progress::say);
        if (findings.communities().count() == 0) {
            progress.say(advice.onEmptiness(findings));
        }
        progress.clear();
        try {
            format.write(findings, terminal.out(), job);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        progress.clear();
        terminal.out().flush();
    }
}
