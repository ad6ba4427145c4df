package org.cliqueperc.bench.speed;

import java.util.List;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;

/** The procedures in an embedded Neo4j. */
public final class Neo4jSuite {
    static final int K = 4;
    static final String CONFIG = "{concurrency: " + Engine.THREADS + "}";
    static final String ARGUMENTS = "'Node', 'LINK', " + K + ", " + CONFIG;

    private Neo4jSuite() {}

    public static void run(SuiteContext bench) {
        bench.graphs()
                .namedOrLargest("com-dblp")
                .ifPresent(graph -> StoredGraph.with(graph, stored -> measure(bench, stored)));
        SweepTimes.run(bench);
    }

    /** Writes come last, since deleted records would slow the reads. */
    private static void measure(SuiteContext bench, StoredGraph stored) {
        Dataset graph = stored.graph();
        bench.report().heading(graph.name() + " in Neo4j at k=" + K);
        String query = "CALL cliqueperc.percolate(" + ARGUMENTS + ") YIELD nodes RETURN [n IN nodes | n.id] AS ids";
        double cap = bench.options().cap();
        Timing<List<List<Long>>> run = Stopwatch.once(
                1,
                cap,
                job -> stored.transaction(
                        cap,
                        job,
                        tx -> tx.execute(query).stream().map(StoredGraph::ids).toList()));
        if (!run.finished()) {
            bench.report().note("Skipped: one run takes " + run + ". Raise --cap, or choose another graph.");
            return;
        }
        List<List<Long>> communities = run.value();
        if (!bench.answers().confirm(graph, K, StoredGraph.digest(communities), "cliqueperc.percolate")) {
            bench.report()
                    .note("No second answer confirms these communities. The calls are checked against each other.");
        }
        new OneNodeTimes(bench, stored, communities).run();
        new PhaseTimes(bench, stored, communities).run();
    }
}
