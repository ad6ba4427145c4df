package org.cliqueperc.bench.speed;

import java.util.List;
import java.util.Map;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Generated;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;

/** Two-mode data through via, against the same projection through a query. */
public final class TwoModeSuite {
    private static final int ACTORS = 200_000;
    private static final int MEMBERSHIPS = 1_000_000;
    private static final int CROWD = 3000;
    private static final String OPTIONS = Neo4jSuite.K + ", {concurrency: " + Engine.THREADS + ", ";
    private static final String VIA = "CALL cliqueperc.percolate('Actor', 'LINK', " + OPTIONS + "via: 'Cast'})";

    /** Each pair once for each cast, which is the quickest way to put it. */
    private static final String QUERY = "CALL cliqueperc.percolate(null, null, " + OPTIONS
            + "query: 'MATCH (source:Actor)-[:LINK]->(:Cast)<-[:LINK]-(target:Actor) WHERE id(source) < id(target) RETURN source, target'})";

    private TwoModeSuite() {}

    public static void run(SuiteContext bench) {
        bench.report().heading("Two-mode data at k=" + Neo4jSuite.K);
        StoredGraph.with(Generated.casts(ACTORS, MEMBERSHIPS), stored -> measure(bench, stored));
    }

    private static void measure(SuiteContext bench, StoredGraph stored) {
        stored.rows("MATCH (n:Node) WHERE n.id < $actors SET n:Actor", Map.of("actors", ACTORS));
        stored.rows("MATCH (n:Node&!Actor) SET n:Cast", Map.of());
        List<List<Long>> communities = members(stored, VIA);
        BenchmarkException.requireEqual(
                "the communities through via",
                StoredGraph.digest(members(stored, QUERY)),
                StoredGraph.digest(communities));
        stored.rows(
                "CREATE (e:Event) FOREACH (i IN range(1, $crowd) | CREATE (:Guest)-[:AT]->(e))",
                Map.of("crowd", CROWD));
        List<Timing<?>> times = bench.race(List.of(
                stored.rival(bench, VIA, Map.of(), communities.size()),
                stored.rival(bench, QUERY, Map.of(), communities.size()),
                stored.rival(
                        bench, "CALL cliqueperc.percolate('Guest', 'AT', " + OPTIONS + "via: 'Event'})", Map.of(), 1)));
        bench.report().columns("Graph", "via", "query", "query over via");
        bench.report()
                .row(
                        Report.count(stored.graph().edgeCount()) + " memberships, the whole call",
                        times.get(0),
                        times.get(1),
                        times.get(1).over(times.get(0)));
        Timing<?> viaRead = reading(bench, stored, VIA, communities.size());
        Timing<?> queryRead = reading(bench, stored, QUERY, communities.size());
        bench.report().row("The projection alone", viaRead, queryRead, queryRead.over(viaRead));
        bench.report()
                .row("One event with " + Report.count(CROWD) + " members", times.get(2), Timing.NONE, Timing.NONE);
    }

    /** From the database to pairs in memory, as the statistics report it. */
    private static Timing<?> reading(SuiteContext bench, StoredGraph stored, String call, long communities) {
        String query = call.replace("percolate(", "percolate.stats(");
        return stored.time(
                        bench,
                        tx -> tx.execute(query).stream().toList().get(0),
                        row -> BenchmarkException.requireEqual(
                                query, communities, StoredGraph.number(row, "communityCount")))
                .part(row -> (double) StoredGraph.number(row, "preProcessingMillis") / 1000);
    }

    private static List<List<Long>> members(StoredGraph stored, String call) {
        return stored.rows(call + " YIELD nodes RETURN [n IN nodes | n.id] AS ids", Map.of()).stream()
                .map(StoredGraph::ids)
                .toList();
    }
}
