package org.cliqueperc.bench.truth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.F1;
import org.cliqueperc.measure.Nmi;

/**
 * The true groups of a graph.
 *
 * @param nodeCount the graph's vertices, and after them any members that have no edge
 */
record KnownGroups(IntLists groups, int nodeCount) {
    static Path fileOf(Dataset graph, Path folder) {
        return folder.resolve(graph.name() + ".groups.gz");
    }

    /** The file has a group on each line, in the ids of the edge list. */
    static KnownGroups read(Dataset graph, Path folder, Job job) {
        Map<Long, Integer> vertices = new HashMap<>();
        IntStream.range(0, graph.vertexCount()).forEach(vertex -> vertices.put(graph.id(vertex), vertex));
        IntLists groups = new IntLists(job.memory());
        try (InputStream in = new GZIPInputStream(Files.newInputStream(fileOf(graph, folder)))) {
            List<String> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            for (String line : lines) {
                Arrays.stream(line.strip().split("\\s+", -1))
                        .map(Long::valueOf)
                        .distinct()
                        .forEach(id -> groups.add(vertices.computeIfAbsent(id, unused -> vertices.size())));
                groups.endSortedList();
            }
        } catch (IOException | NumberFormatException e) {
            throw new BenchmarkException(
                    "Cannot read " + fileOf(graph, folder) + ". Give a gzip file with a group of ids on each line.", e);
        }
        return new KnownGroups(groups, vertices.size());
    }

    double f1(IntLists communities, Job job) {
        return F1.between(communities, groups, nodeCount, job);
    }

    double nmi(IntLists communities, Job job) {
        return Nmi.MAX.between(communities, groups, nodeCount, nodeCount, job);
    }
}
