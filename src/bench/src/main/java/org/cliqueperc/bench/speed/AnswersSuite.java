package org.cliqueperc.bench.speed;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.Omega;

/** The other ways to ask, against percolate with all its rows. Each is checked by its number of rows. */
public final class AnswersSuite {
    private static final int FLAGGED = 100;
    private static final int DENSE_K = 40;
    private static final int COMMUNITY_SIZE = 10;

    private AnswersSuite() {}

    public static void run(SuiteContext bench) {
        bench.graphs()
                .namedOrLargest("com-dblp")
                .ifPresent(graph -> StoredGraph.with(graph, stored -> againstPercolate(bench, stored)));
        bench.graphs()
                .named("facebook_combined")
                .ifPresent(graph -> StoredGraph.with(graph, stored -> denseRelationships(bench, stored)));
        omega(bench);
    }

    private static String call(String procedure) {
        return "CALL cliqueperc." + procedure + "(" + Neo4jSuite.ARGUMENTS + ")";
    }

    private static void againstPercolate(SuiteContext bench, StoredGraph stored) {
        bench.report().heading("Other answers on " + stored.graph().name() + " at k=" + Neo4jSuite.K);
        long communities = stored.count(call("percolate") + " YIELD size");
        Map<String, Object> flagged = stored.rows(
                        call("percolate")
                                + " YIELD nodes WITH nodes LIMIT 1 UNWIND range(0, size(nodes) - 1, 1 + size(nodes) / "
                                + (FLAGGED + 1) + ") AS i WITH nodes[i] AS n LIMIT " + FLAGGED
                                + " SET n:Flagged RETURN collect(elementId(n)) AS ids",
                        Map.of())
                .get(0);
        String ofFlagged =
                "MATCH (n) WHERE elementId(n) IN $ids WITH collect(n) AS flagged CALL cliqueperc.communitiesOf(flagged, "
                        + Neo4jSuite.ARGUMENTS + ") YIELD node, nodes RETURN node, nodes";
        List<String> names = List.of(
                "percolate",
                "percolate.memberships",
                "percolate.quality",
                "percolate.relationships",
                "communitiesOf, " + FLAGGED + " nodes of the largest community");
        List<Long> rows = List.of(
                communities,
                (long) stored.graph().vertexCount(),
                communities,
                stored.count(call("percolate.relationships") + " YIELD source"),
                stored.count(call("percolate") + " YIELD nodes UNWIND nodes AS n WITH n WHERE n:Flagged"));
        List<Timing<?>> times = bench.race(IntStream.range(0, names.size())
                .mapToObj(i -> stored.rival(
                        bench,
                        names.get(i).startsWith("percolate") ? call(names.get(i)) : ofFlagged,
                        flagged,
                        rows.get(i)))
                .toList());
        bench.report().columns("Call", "Rows", "Time", "Over percolate");
        for (int i = 0; i < names.size(); i++) {
            bench.report()
                    .row(names.get(i), rows.get(i), times.get(i), times.get(i).over(times.get(0)));
        }
    }

    private static void denseRelationships(SuiteContext bench, StoredGraph stored) {
        String call =
                "CALL cliqueperc.percolate.relationships('Node', 'LINK', " + DENSE_K + ", " + Neo4jSuite.CONFIG + ")";
        long rows = stored.count(call + " YIELD source");
        bench.report().columns("Call", "Rows", "Time");
        bench.report()
                .row(
                        "percolate.relationships on " + stored.graph().name() + " at k=" + DENSE_K,
                        rows,
                        bench.race(List.of(stored.rival(bench, call, Map.of(), rows)))
                                .get(0));
    }

    /** Two covers by blocks, one shifted by half a block. */
    private static void omega(SuiteContext bench) {
        List<Timing<?>> times = bench.race(Stream.of(100_000, 1_000_000)
                .<Supplier<Timing<?>>>map(nodes ->
                        () -> Stopwatch.once(1, bench.options().cap(), job -> {
                            IntLists a = blocks(nodes, 0, job);
                            IntLists b = blocks(nodes, COMMUNITY_SIZE / 2, job);
                            return () -> Omega.between(a, b, nodes, nodes, job);
                        }))
                .toList());
        bench.report().columns("omega, communities of " + COMMUNITY_SIZE, "10^5 nodes", "10^6 nodes", "Growth");
        bench.report().row("Time", times.get(0), times.get(1), times.get(1).over(times.get(0)));
    }

    private static IntLists blocks(int nodes, int shift, Job job) {
        IntLists blocks = new IntLists(job.memory());
        for (int start = shift; start + COMMUNITY_SIZE <= nodes; start += COMMUNITY_SIZE) {
            blocks.addList(IntStream.range(start, start + COMMUNITY_SIZE).toArray(), 0, COMMUNITY_SIZE);
        }
        return blocks;
    }
}
