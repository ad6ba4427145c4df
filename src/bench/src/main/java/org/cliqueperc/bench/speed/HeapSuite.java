package org.cliqueperc.bench.speed;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.EdgeFile;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Request;
import org.neo4j.graphdb.Transaction;

/** Whether hard jobs fit a small heap beside Neo4j itself. Each runs once, cold, in a JVM with that heap. */
public final class HeapSuite {
    private static final double SECONDS_TO_STORE = 120;

    private HeapSuite() {}

    public static void run(SuiteContext bench) {
        bench.report().heading("An embedded Neo4j with a small heap");
        Optional<Dataset> university = bench.graphs().named("UNC28");
        Optional<Dataset> egos = bench.graphs().named("facebook_combined");
        Optional<Dataset> proteins = bench.graphs().named("BioGrid-All");
        bench.report().columns("Graph", "k", "Heap", "The call, with all members returned");
        university.ifPresent(graph -> row(bench, graph, Engine.EVERY_K, 1));
        egos.ifPresent(graph -> row(bench, graph, Engine.EVERY_K, 1));
        proteins.ifPresent(graph -> row(bench, graph, Engine.EVERY_K, 2));
    }

    private static void row(SuiteContext bench, Dataset graph, Request request, int gibibytes) {
        double cap = bench.options().cap();
        List<String> command = Subprocess.java(
                List.of("-Xmx" + gibibytes + "g"),
                "",
                HeapSuite.class,
                bench.graphs().fileOf(graph).toString(),
                Engine.ksOf(request),
                Double.toString(cap));
        Subprocess child = Subprocess.run(command, List.of(), cap + SECONDS_TO_STORE);
        bench.report()
                .row(graph.name(), Engine.ksOf(request), gibibytes + " GiB", outcome(bench, graph, request, child));
    }

    private static Object outcome(SuiteContext bench, Dataset graph, Request request, Subprocess child) {
        List<String> lines = child.output();
        if (child.capped() || (child.status() == 0 && lines.isEmpty())) {
            return Timing.stopped(Timing.Outcome.CAPPED, bench.options().cap());
        }
        if (child.status() != 0) {
            return "failed with status " + child.status() + ": "
                    + child.errors().lines().findFirst().orElse("");
        }
        Map<Integer, String> digests = lines.stream()
                .skip(1)
                .map(line -> line.split(" ", -1))
                .collect(Collectors.toMap(cells -> Integer.valueOf(cells[0]), cells -> cells[1]));
        boolean checked = bench.answers().confirm(graph, request, digests, "Neo4j");
        return new Timing<>(Timing.Outcome.FINISHED, Double.parseDouble(lines.get(0)), 0, digests, 1, checked);
    }

    /** The small JVM. From a file, k and a cap, it prints the seconds and each k with its digest; at the cap, nothing. */
    public static void main(String[] arguments) {
        String call = arguments[1].equals(Engine.ksOf(Engine.EVERY_K))
                ? "percolateAll('Node', 'LINK', "
                : "percolate('Node', 'LINK', " + arguments[1] + ", ";
        String query =
                "CALL cliqueperc." + call + Neo4jSuite.CONFIG + ") YIELD k, nodes RETURN k, [n IN nodes | n.id] AS ids";
        Function<Transaction, Map<Long, List<List<Long>>>> byK = tx -> tx.execute(query).stream()
                .collect(Collectors.groupingBy(
                        row -> StoredGraph.number(row, "k"),
                        Collectors.mapping(StoredGraph::ids, Collectors.toList())));
        double cap = Double.parseDouble(arguments[2]);
        StoredGraph.with(EdgeFile.read(Path.of(arguments[0])), stored -> {
            Timing<Map<Long, List<List<Long>>>> run = Stopwatch.once(1, cap, job -> stored.transaction(cap, job, byK));
            if (run.finished()) {
                System.out.println(run.seconds());
                run.value().forEach((k, communities) -> System.out.println(k + " " + StoredGraph.digest(communities)));
            }
        });
    }
}
