package org.cliqueperc.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Generated;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;

/** What a user of the command line waits for: starting Java, reading, computing and writing, beside an earlier release. */
public final class WholeRunsSuite {
    private static final String NO_JAR =
            "Skipped: it runs the packaged command line. Run mvn package -DskipTests first.";
    private static final int LARGE_EDGES = 100_000_000;
    private static final String LARGE_HEAP = "-Xmx16g";
    private static final double LARGE_CAP = 3600;

    private final SuiteContext bench;

    /** This release first. */
    private final List<CommandJar> jars;

    private WholeRunsSuite(SuiteContext bench, List<CommandJar> jars) {
        this.bench = bench;
        this.jars = jars;
    }

    public static void run(SuiteContext bench) {
        bench.report().heading("Whole runs of the command line");
        List<CommandJar> jars = new ArrayList<>(CommandJar.current().stream().toList());
        if (jars.isEmpty()) {
            bench.report().note(NO_JAR);
            return;
        }
        Optional.ofNullable(bench.options().earlier())
                .flatMap(CommandJar::ofRelease)
                .ifPresent(jars::add);
        bench.report()
                .note(
                        jars.size() == 1
                                ? "To compare, give --earlier the command-line jar of another release."
                                : "The earlier release is " + jars.get(1).jar().getFileName()
                                        + ". Their tables of members are compared.");
        try {
            new WholeRunsSuite(bench, jars).measure();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The graph of {@link ScaleSuite} as a text file, once. This JVM needs 2 GiB beside the 16 of the command line. */
    public static void runLarge(SuiteContext bench) {
        Report report = bench.report();
        report.heading("Every k of a very large edge list, from the command line");
        Optional<CommandJar> jar = CommandJar.current();
        if (jar.isEmpty()) {
            report.note(NO_JAR);
            return;
        }
        Path file = report.path("social.edges");
        try {
            try {
                write(Generated.social(LARGE_EDGES), file);
                Timing<Subprocess> run = jar.get().run(List.of(LARGE_HEAP), List.of(file.toString()), LARGE_CAP);
                report.columns("Lines", "Bytes", "Heap", "Whole run", "It says");
                report.row(
                        LARGE_EDGES,
                        Files.size(file),
                        LARGE_HEAP,
                        run,
                        run.cell(process -> process.errors().lines().findFirst().orElse("")));
                if (run.finished()) {
                    Files.write(report.path("social.txt"), run.value().output());
                    report.note("Its table of levels is in " + report.path("social.txt") + ".");
                }
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new BenchmarkException(
                    "Cannot write " + file + ". It needs 1.6 GB; choose a folder with --output.", e);
        }
    }

    private void measure() throws IOException {
        Optional<Path> sparse = bench.graphs().named("com-dblp").map(bench.graphs()::fileOf);
        Optional<Path> dense = bench.graphs().named("facebook_combined").map(bench.graphs()::fileOf);
        Path triangle = Files.writeString(bench.report().path("triangle.csv"), "a,b\nb,c\nc,a\n");
        bench.report().columns("Run", "Now", "Earlier", "Faster by");
        row("--version", "", "--version");
        row("A triangle to CSV", ".csv", triangle.toString());
        if (sparse.isPresent()) {
            row("com-dblp to CSV, k=4", ".csv", sparse.get().toString(), "-k", "4");
        }
        if (dense.isPresent()) {
            row("facebook_combined to a page", ".html", dense.get().toString());
        }
    }

    /** The extension is that of the output, if there is one. */
    private void row(String title, String extension, String... arguments) throws IOException {
        List<Path> outputs = new ArrayList<>();
        List<Supplier<Timing<?>>> rivals = new ArrayList<>();
        for (CommandJar jar : jars) {
            Path output = bench.report().path("whole-run-" + outputs.size() + extension);
            List<String> all = new ArrayList<>(List.of(arguments));
            all.addAll(extension.isEmpty() ? List.of() : List.of("-o", output.toString()));
            outputs.add(output);
            rivals.add(() -> jar.run(List.of(), all, bench.options().cap()));
        }
        List<Timing<?>> times = bench.race(rivals);
        boolean compared =
                jars.size() == 2 && extension.equals(".csv") && times.stream().allMatch(Timing::finished);
        if (compared && !Files.readAllLines(outputs.get(0)).equals(Files.readAllLines(outputs.get(1)))) {
            throw new BenchmarkException(title + ": " + outputs.get(0) + " and " + outputs.get(1) + " differ.");
        }
        Timing<?> now = times.get(0).confirmed(compared);
        Optional<Timing<?>> earlier = times.stream().skip(1).findFirst().map(time -> time.confirmed(compared));
        bench.report()
                .row(
                        title,
                        now,
                        earlier.map(Timing::toString).orElse(Timing.NONE),
                        earlier.map(time -> time.over(now)).orElse(Timing.NONE));
    }

    private static void write(Dataset graph, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                out.write(graph.id(graph.source(edge)) + " " + graph.id(graph.target(edge)) + "\n");
            }
        }
    }
}
