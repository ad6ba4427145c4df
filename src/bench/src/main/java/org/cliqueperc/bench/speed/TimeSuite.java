package org.cliqueperc.bench.speed;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliqueperc.bench.harness.EdgeFile;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Generated;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;

/** Tracking, against one percolation of all times and against a Cypher loop over the windows. A weight is the time. */
public final class TimeSuite {
    private static final long WEEK = 604_800;
    private static final int K = 6;
    private static final int FEW_WINDOWS = 300;

    private TimeSuite() {}

    public static void run(SuiteContext bench) {
        bench.report().heading("Communities over time");
        Path events = bench.options().events();
        if (events == null) {
            bench.report().note("Skipped: name a file of timed contacts with --events.");
        } else {
            StoredGraph.with(EdgeFile.read(events), stored -> weeks(bench, stored));
        }
        StoredGraph.with(
                Generated.meetings(FEW_WINDOWS),
                few -> StoredGraph.with(Generated.meetings(10 * FEW_WINDOWS), many -> growth(bench, few, many)));
    }

    private static String track(int k, long window) {
        return "CALL cliqueperc.track('Node', 'LINK', %d, {timeProperty: 'weight', window: %d, concurrency: %d})"
                .formatted(k, window, Engine.THREADS);
    }

    private static String loop(int k, long window) {
        return """
                MATCH ()-[r:LINK]->() WITH toInteger(min(r.weight)) AS first, toInteger(max(r.weight)) AS last
                UNWIND range(first, last, %2$d) AS start
                CALL cliqueperc.percolate(null, null, %1$d, {parameters: {start: start}, query:
                  'MATCH (source)-[r:LINK]->(target) WHERE $start <= r.weight < $start + %2$d RETURN source, target'})
                YIELD nodes""".formatted(k, window);
    }

    /** The loop gets an index on the times, and gives no tracks. */
    private static long indexAndLoop(StoredGraph stored, int k, long window) {
        stored.rows("CREATE INDEX FOR ()-[r:LINK]-() ON r.weight", Map.of());
        stored.rows("CALL db.awaitIndexes()", Map.of());
        return stored.count(loop(k, window));
    }

    private static void weeks(SuiteContext bench, StoredGraph stored) {
        long communities = indexAndLoop(stored, K, WEEK);
        String whole = "CALL cliqueperc.percolate('Node', 'LINK', " + K + ", " + Neo4jSuite.CONFIG + ")";
        String withTimes = whole.replace("{", "{relationshipWeightProperty: 'weight', ");
        long inAll = stored.count(whole + " YIELD size");
        List<Timing<?>> times = bench.race(List.of(
                stored.rival(bench, whole, Map.of(), inAll),
                stored.rival(bench, withTimes, Map.of(), inAll),
                stored.rival(bench, track(K, WEEK), Map.of(), communities),
                stored.rival(bench, loop(K, WEEK) + " RETURN nodes", Map.of(), communities)));
        List<String> names = List.of(
                "One percolate",
                "The same, reading each time as a weight",
                "track, by week",
                "A Cypher loop over the weeks");
        bench.report().columns(stored.graph().name() + " at k=" + K, "Time", "Over one percolate");
        for (int i = 0; i < names.size(); i++) {
            bench.report().row(names.get(i), times.get(i), times.get(i).over(times.get(0)));
        }
    }

    private static void growth(SuiteContext bench, StoredGraph few, StoredGraph many) {
        List<Timing<?>> times = bench.race(Stream.of(few, many)
                .map(stored ->
                        stored.rival(bench, track(Neo4jSuite.K, 1), Map.of(), indexAndLoop(stored, Neo4jSuite.K, 1)))
                .toList());
        bench.report()
                .columns(
                        "Meetings at k=" + Neo4jSuite.K,
                        few.graph().name(),
                        many.graph().name(),
                        "Growth");
        bench.report().row("track", times.get(0), times.get(1), times.get(1).over(times.get(0)));
    }
}
