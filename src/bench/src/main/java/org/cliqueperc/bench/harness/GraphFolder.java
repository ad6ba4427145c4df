package org.cliqueperc.bench.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The chosen graphs of a folder, each read when it is first needed. A graph that is absent gets a line of report. */
public final class GraphFolder {
    private static final Pattern EDGE_LIST = Pattern.compile(".+\\.(edges|txt|csv)(\\.gz)?");

    private final Path folder;
    private final List<String> chosen;
    private final Report report;
    /** Smallest file first. */
    private final Map<String, Path> files = new LinkedHashMap<>();

    private final Map<String, Dataset> read = new HashMap<>();

    GraphFolder(Path folder, List<String> chosen, Report report) {
        this.folder = folder;
        this.chosen = chosen;
        this.report = report;
        try (Stream<Path> listing = Files.list(folder)) {
            listing.filter(file ->
                            EDGE_LIST.matcher(file.getFileName().toString()).matches())
                    .sorted(Comparator.comparingLong(
                                    (Path file) -> file.toFile().length())
                            .thenComparing(Path::toString))
                    .forEachOrdered(file -> files.putIfAbsent(EdgeFile.nameOf(file), file));
        } catch (IOException e) {
            throw new BenchmarkException(
                    "Cannot list " + folder.toAbsolutePath() + ". Name a folder of edge lists.", e);
        }
        if (files.isEmpty()) {
            throw new BenchmarkException("No edge list in " + folder + ". Name them NAME.edges or NAME.edges.gz.");
        }
        for (String name : chosen) {
            if (!files.containsKey(name) && !Files.exists(weightedFile(name))) {
                throw new BenchmarkException(
                        "No graph '" + name + "' in " + folder + ". Choose from " + files.keySet());
            }
        }
        files.keySet().removeIf(name -> !isChosen(name));
    }

    public List<Dataset> all() {
        return files.keySet().stream().map(this::get).toList();
    }

    /** Those of the names that are there. */
    public List<Dataset> named(List<String> names) {
        List<String> absent =
                names.stream().filter(name -> !files.containsKey(name)).toList();
        if (!absent.isEmpty()) {
            skip(String.join(", ", absent));
        }
        return names.stream().filter(files::containsKey).map(this::get).toList();
    }

    public Optional<Dataset> named(String name) {
        return named(List.of(name)).stream().findFirst();
    }

    /** For work that any graph can stand in for. */
    public Optional<Dataset> namedOrLargest(String name) {
        return named(
                files.containsKey(name) ? name : files.keySet().stream().reduce(name, (smaller, larger) -> larger));
    }

    public Optional<Dataset> weighted(String name) {
        if (isChosen(name) && Files.exists(weightedFile(name))) {
            return Optional.of(EdgeFile.read(weightedFile(name)));
        }
        skip(name + ".weighted");
        return Optional.empty();
    }

    /** For another process to read. */
    public Path fileOf(Dataset graph) {
        return Objects.requireNonNull(files.get(graph.name())).toAbsolutePath();
    }

    /** The digests by k in {@code expected/NAME.tsv}; none without that file. */
    Map<Integer, String> expectedDigests(String name) {
        Path file = folder.resolve("expected").resolve(name + ".tsv");
        Map<Integer, String> digests = new HashMap<>();
        if (Files.exists(file)) {
            try (Stream<String> lines = Files.lines(file)) {
                lines.skip(1)
                        .filter(line -> !line.isBlank())
                        .map(line -> line.strip().split("\t", -1))
                        .forEach(row -> digests.put(Integer.parseInt(row[0]), row[row.length - 1]));
            } catch (IOException | UncheckedIOException | NumberFormatException e) {
                throw new BenchmarkException(
                        "Cannot read " + file
                                + ". Give it a header, then tab-separated rows with k first and the digest last.",
                        e);
            }
        }
        return digests;
    }

    private Dataset get(String name) {
        return read.computeIfAbsent(name, n -> EdgeFile.read(Objects.requireNonNull(files.get(n))));
    }

    private boolean isChosen(String name) {
        return chosen.isEmpty() || chosen.contains(name);
    }

    private Path weightedFile(String name) {
        return folder.resolve(name + ".weighted");
    }

    private void skip(String names) {
        report.note("Skipped, as absent or not chosen: " + names + ".");
    }
}
