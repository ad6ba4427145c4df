package org.cliqueperc.bench.speed;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;

/** What explain costs beside communitiesOf: in small rings among many accounts, and in a community of countless cliques. */
public final class ExplainSuite {
    private static final int ACCOUNTS = 50_000;
    private static final int RINGS = 40;
    private static final int RING_SIZE = 12;

    /** Each device of a ring has three accounts, and shares two with the next. */
    private static final int DEVICES_PER_RING = RING_SIZE - 2;

    private static final String DENSE = "facebook_combined";
    private static final int DENSE_K = 20;
    private static final int DENSE_PAIRS = 5;

    private static final String PAIRS =
            "UNWIND $pairs AS pair MATCH (a) WHERE elementId(a) = pair[0] MATCH (b) WHERE elementId(b) = pair[1] ";

    private ExplainSuite() {}

    public static void run(SuiteContext bench) {
        bench.report().heading("Explaining why two nodes are together");
        bench.report()
                .columns(
                        "Pairs",
                        "Cliques returned",
                        "communitiesOf",
                        "explain",
                        "explain over communitiesOf",
                        "With critical");
        StoredGraph.with(rings(), stored -> measureRings(bench, stored));
        bench.graphs().named(DENSE).ifPresent(graph -> StoredGraph.with(graph, stored -> measureDense(bench, stored)));
    }

    /** Accounts come first, and each has a device of its own too. */
    private static Dataset rings() {
        IntStream own = IntStream.range(0, ACCOUNTS).flatMap(account -> IntStream.of(account, ACCOUNTS + account));
        IntStream shared = IntStream.range(0, RINGS * DEVICES_PER_RING).flatMap(device -> {
            int first = device / DEVICES_PER_RING * RING_SIZE + device % DEVICES_PER_RING;
            return IntStream.range(first, first + 3).flatMap(account -> IntStream.of(account, 2 * ACCOUNTS + device));
        });
        return new Dataset(
                "rings",
                LongStream.range(0, 2L * ACCOUNTS + RINGS * DEVICES_PER_RING).toArray(),
                IntStream.concat(own, shared).toArray(),
                new double[0]);
    }

    private static void measureRings(SuiteContext bench, StoredGraph stored) {
        stored.rows("MATCH (n:Node) WHERE n.id < $accounts SET n:Account", Map.of("accounts", ACCOUNTS));
        stored.rows("MATCH (n:Node&!Account) SET n:Device", Map.of());
        stored.rows(
                "MATCH (a:Account)-[:LINK]->()<-[:LINK]-(b) WHERE a.id < b.id WITH DISTINCT a, b CREATE (a)-[:PAID]->(b)",
                Map.of());
        Map<String, Object> ends = stored.rows("""
            CALL cliqueperc.percolate('Account', 'PAID', 3) YIELD nodes
            RETURN collect([elementId(head(nodes)), elementId(last(nodes))]) AS pairs""", Map.of()).get(0);
        String pairs = "The two ends of " + RINGS + " rings of " + RING_SIZE;
        long steps = (long) RINGS * DEVICES_PER_RING;
        BenchmarkException.requireEqual(
                "the steps", steps, row(bench, stored, pairs + ", linked directly", ends, "'Account', 'PAID', 3, {"));
        BenchmarkException.requireEqual(
                "the steps",
                steps,
                row(bench, stored, pairs + ", through via", ends, "'Account', 'LINK', 3, {via: 'Device', "));
    }

    private static void measureDense(SuiteContext bench, StoredGraph stored) {
        Map<String, Object> ends =
                stored.rows("""
            CALL cliqueperc.percolate('Node', 'LINK', $k) YIELD nodes WITH nodes LIMIT 1
            UNWIND nodes AS n WITH n ORDER BY COUNT { (n)--() }, n.id
            WITH collect(elementId(n)) AS members
            RETURN [i IN range(0, $count - 1) | members[2 * i..2 * i + 2]] AS pairs""", Map.of("k", DENSE_K, "count", DENSE_PAIRS)).get(0);
        row(
                bench,
                stored,
                DENSE_PAIRS + " pairs of the least linked members of the largest community of " + DENSE + " at k="
                        + DENSE_K,
                ends,
                "'Node', 'LINK', " + DENSE_K + ", {");
    }

    /** The arguments end in an open map. Returns the number of cliques in all chains. */
    private static long row(
            SuiteContext bench, StoredGraph stored, String name, Map<String, Object> pairs, String arguments) {
        String open = arguments + "concurrency: " + Engine.THREADS;
        String lookup = PAIRS + "CALL cliqueperc.communitiesOf(a, " + open + "}) YIELD nodes RETURN nodes";
        String explain = PAIRS + "CALL cliqueperc.explain(a, b, " + open
                + "%s}) YIELD nodes, sharedNodes, relationships, criticalNodes RETURN nodes, sharedNodes, relationships, criticalNodes";
        long steps = stored.rows(explain.formatted(""), pairs).size();
        List<Timing<?>> times = bench.race(List.of(
                stored.rival(bench, lookup, pairs, stored.rows(lookup, pairs).size()),
                stored.rival(bench, explain.formatted(""), pairs, steps),
                stored.rival(bench, explain.formatted(", critical: true"), pairs, steps)));
        bench.report()
                .row(
                        name,
                        Report.count(steps),
                        times.get(0),
                        times.get(1),
                        times.get(1).over(times.get(0)),
                        times.get(2));
        return steps;
    }
}
