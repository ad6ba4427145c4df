package org.cliqueperc.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.BenchmarkOptions;
import org.cliqueperc.bench.harness.Engine;

/** Writes a result on a stored graph, and times its refreshes after new edges. A whole refresh checks each series. */
final class RefreshTimes {
    private static final int SMALL = 100;

    /** The first half of these warm the compiler. */
    private static final int EDGES_PER_REPEAT = 400;

    private static final String REFRESH = """
            CALL cliqueperc.refresh('bench', {concurrency: %d,
              around: CASE WHEN size($ends) > 0 THEN COLLECT { UNWIND $ends AS id MATCH (n) WHERE elementId(n) = id RETURN n } END})
            YIELD event RETURN count(*) AS changed""".formatted(Engine.THREADS);

    private final StoredGraph stored;
    private final int repeats;

    /** The local time is absent if the largest community lacks no edge. */
    record InTurns(double whole, OptionalDouble local) {}

    RefreshTimes(StoredGraph stored, BenchmarkOptions options) {
        this.stored = stored;
        this.repeats = options.repeats();
        stored.rows(
                "CALL cliqueperc.percolate.write('Node', 'LINK', " + Neo4jSuite.K
                        + ", {name: 'bench', batchSize: 50000})",
                Map.of());
    }

    /** Each edge joins two members of another community. */
    OptionalDouble inSmallCommunities() {
        List<Map<String, Object>> pairs = stored.rows("""
                MATCH (c:CliqueCommunity) WHERE c.size <= $small AND c.size > c.k WITH c ORDER BY c.communityId * 7919 % 10007
                CALL (c) {
                  WITH COLLECT { MATCH (n)-[:IN_COMMUNITY]->(c)
                    WHERE NOT EXISTS { (n)-[:IN_COMMUNITY]->(other) WHERE other.size > $small } RETURN n } AS members
                  UNWIND members AS a UNWIND members AS b WITH a, b WHERE a.id < b.id AND NOT (a)-[:LINK]-(b)
                  RETURN [elementId(a), elementId(b)] AS ends LIMIT 1
                }
                RETURN ends LIMIT $count""", Map.of("small", SMALL, "count", EDGES_PER_REPEAT * repeats));
        List<Double> times = pairs.stream().map(this::addAndRefresh).toList();
        wholeWithoutChange();
        return median(times.subList(times.size() / 2, times.size()));
    }

    InTurns wholeAndInTheLargest() {
        List<Map<String, Object>> pairs = stored.rows("""
                MATCH (c:CliqueCommunity) WITH c ORDER BY c.size DESC LIMIT 1
                WITH COLLECT { MATCH (n)-[:IN_COMMUNITY]->(c) RETURN n LIMIT $small } AS members
                UNWIND members AS a UNWIND members AS b WITH a, b WHERE a.id < b.id AND NOT (a)-[:LINK]-(b)
                RETURN [elementId(a), elementId(b)] AS ends LIMIT $count""", Map.of("small", SMALL, "count", repeats));
        List<Double> local = new ArrayList<>();
        List<Double> whole = new ArrayList<>();
        for (int turn = 0; turn < repeats; turn++) {
            if (turn < pairs.size()) {
                local.add(addAndRefresh(pairs.get(turn)));
            }
            whole.add(wholeWithoutChange());
        }
        return new InTurns(median(whole).orElseThrow(), median(local));
    }

    private double addAndRefresh(Map<String, Object> pair) {
        stored.rows(
                "MATCH (a) WHERE elementId(a) = $ends[0] MATCH (b) WHERE elementId(b) = $ends[1] CREATE (a)-[:LINK]->(b)",
                pair);
        long start = System.nanoTime();
        stored.rows(REFRESH, pair);
        return (System.nanoTime() - start) / 1e9;
    }

    private double wholeWithoutChange() {
        long start = System.nanoTime();
        Map<String, Object> row =
                stored.rows(REFRESH, Map.of("ends", List.of())).get(0);
        double seconds = (System.nanoTime() - start) / 1e9;
        BenchmarkException.requireEqual(
                "the communities that local refreshes missed", 0L, StoredGraph.number(row, "changed"));
        return seconds;
    }

    private static OptionalDouble median(List<Double> times) {
        return times.stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .skip(times.size() / 2)
                .findFirst();
    }
}
