package org.cliqueperc.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Digest;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;

/** Runs NetworkX in the system's Python. The script keeps the time, so start-up and reading are off the clock. */
final class NetworkX {
    static final String PYTHON = "/usr/bin/python3";

    private static final String SCRIPT = "/org/cliqueperc/bench/speed/networkx_communities.py";
    private static final double SECONDS_TO_START = 60;

    private record Answer(double seconds, String digest) {}

    private NetworkX() {}

    static Optional<String> version() {
        if (!Files.isExecutable(Path.of(PYTHON))) {
            return Optional.empty();
        }
        List<String> command = List.of(PYTHON, "-c", "import networkx; print(networkx.__version__)");
        return Subprocess.run(command, List.of(), SECONDS_TO_START).output().stream()
                .findFirst();
    }

    static Timing<?> time(SuiteContext bench, Dataset graph, int k) {
        double cap = bench.options().mediumCap();
        return bench.stopwatch()
                .time(
                        1,
                        cap,
                        job -> () -> run(graph, k, cap),
                        answer -> bench.answers().confirm(graph, k, answer.digest, "NetworkX"))
                .part(Answer::seconds);
    }

    private static Answer run(Dataset graph, int k, double cap) {
        List<String> edges = IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> graph.id(graph.source(edge)) + " " + graph.id(graph.target(edge)))
                .toList();
        List<String> command = List.of(PYTHON, "-c", script(), Integer.toString(k), Double.toString(cap));
        Subprocess python = Subprocess.run(command, edges, cap + SECONDS_TO_START);
        if (python.capped() || python.output().equals(List.of("capped"))) {
            throw new Stopwatch.CapReached();
        }
        if (python.status() != 0) {
            throw new BenchmarkException(
                    "NetworkX failed on " + graph.name() + ". Leave that graph out with --graphs.\n" + python.errors());
        }
        Stream<LongStream> communities = python.output().stream()
                .skip(1)
                .map(line -> Stream.of(line.split(" ", -1)).mapToLong(Long::parseLong));
        return new Answer(Double.parseDouble(python.output().get(0)), Digest.of(communities));
    }

    private static String script() {
        try {
            return IOUtils.resourceToString(SCRIPT, UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
