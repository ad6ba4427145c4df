package org.cliqueperc.bench.speed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.neo4j.graphdb.Transaction;

/** Where a call's time goes, and its loading and writing against plain Cypher that does the same. */
record PhaseTimes(SuiteContext bench, StoredGraph stored, List<List<Long>> communities) {
    private static final String STREAM = "MATCH (a:Node)-[:LINK]->(b:Node) RETURN id(a), id(b)";
    private static final String CREATE = """
            UNWIND $communities AS row
            CREATE (c:CypherCommunity {name: 'bench', k: $k, communityId: row.id, size: row.size, caption: row.caption})
            WITH c, row UNWIND row.members AS member
            MATCH (n) WHERE elementId(n) = member
            CREATE (n)-[:IN_COMMUNITY]->(c)""";

    /** In seconds. All that follows the computation is the rest: statistics, or writing and the commit. */
    private record Phases(double load, double compute, double total) {
        double rest() {
            return total - load - compute;
        }
    }

    void run() {
        Report report = bench.report();
        Timing<Phases> stats = call("percolate.stats(" + Neo4jSuite.ARGUMENTS + ")", () -> {});
        Timing<Phases> allStats = call("percolateAll.stats('Node', 'LINK', " + Neo4jSuite.CONFIG + ")", () -> {});
        Timing<Long> streamed = streamRelationships();
        // This one first, so that neither side of the comparison pays for growing the store files.
        Timing<Phases> withOverlaps = write("");
        Timing<Phases> memberships = write(", maxOverlaps: 0");
        if (memberships.finished()) {
            requireMemberships("cliqueperc.percolate.write");
        }
        Timing<?> created = createMemberships();

        report.columns("Call", "Load", "Compute", "Statistics, or write and commit", "Total", "Over load and compute");
        row("percolate.stats", stats);
        row("percolateAll.stats", allStats);
        row("percolate.write", withOverlaps);
        row("percolate.write, maxOverlaps: 0", memberships);

        report.columns("Work", "cliqueperc", "Cypher", "Cypher over cliqueperc");
        Timing<Phases> loaded = stats.part(Phases::load);
        report.row(
                "Loading " + Report.count(stored.graph().edgeCount()) + " relationships",
                loaded,
                streamed,
                streamed.over(loaded));
        Timing<Phases> written = memberships.part(Phases::rest);
        report.row(
                "Writing " + Report.count(membershipCount()) + " memberships", written, created, created.over(written));
    }

    private void row(String call, Timing<Phases> timing) {
        bench.report()
                .row(
                        call,
                        timing.cell(phases -> Report.time(phases.load)),
                        timing.cell(phases -> Report.time(phases.compute)),
                        timing.cell(phases -> Report.time(phases.rest())),
                        timing,
                        timing.over(timing.part(phases -> phases.load + phases.compute)));
    }

    private Timing<Phases> write(String moreConfig) {
        String config = "{name: 'bench', concurrency: " + Engine.THREADS + moreConfig + "}";
        return call("percolate.write('Node', 'LINK', " + Neo4jSuite.K + ", " + config + ")", this::eraseWrites);
    }

    private Timing<Phases> call(String procedure, Runnable before) {
        String query = "CALL cliqueperc." + procedure + " YIELD k, communityCount, preProcessingMillis, computeMillis"
                + " RETURN coalesce(max(preProcessingMillis), 0) AS load, coalesce(max(computeMillis), 0) AS compute,"
                + " sum(CASE k WHEN " + Neo4jSuite.K + " THEN communityCount END) AS communities";
        double cap = bench.options().cap();
        stored.plan(query, Map.of());
        Stopwatch.Trial<Map<String, Object>> trial = job -> {
            before.run();
            return stored.transaction(
                    cap, job, tx -> tx.execute(query).stream().toList().get(0));
        };
        Timing<Map<String, Object>> timing = bench.stopwatch()
                .time(
                        1,
                        cap,
                        trial,
                        row -> BenchmarkException.requireEqual(
                                procedure, (long) communities.size(), StoredGraph.number(row, "communities")));
        return timing.map(row -> new Phases(
                (double) StoredGraph.number(row, "load") / 1000,
                (double) StoredGraph.number(row, "compute") / 1000,
                timing.seconds()));
    }

    /** Through a visitor, which is the cheapest way to take rows: no map is built for them. */
    private Timing<Long> streamRelationships() {
        Function<Transaction, Long> stream = tx -> {
            long[] rows = {0};
            tx.execute(STREAM).accept(row -> ++rows[0] > 0);
            return rows[0];
        };
        return stored.time(
                bench,
                stream,
                rows -> BenchmarkException.requireEqual(
                        STREAM, (long) stored.graph().edgeCount(), rows));
    }

    private Timing<?> createMemberships() {
        Map<Long, Object> elementIds = new HashMap<>();
        stored.rows("MATCH (n:Node) RETURN n.id AS id, elementId(n) AS element", Map.of())
                .forEach(row ->
                        elementIds.put(StoredGraph.number(row, "id"), Objects.requireNonNull(row.get("element"))));
        List<Map<String, Object>> rows = new ArrayList<>();
        for (List<Long> members : communities) {
            rows.add(Map.of(
                    "id",
                    rows.size(),
                    "size",
                    members.size(),
                    "caption",
                    "Community " + rows.size(),
                    "members",
                    members.stream().map(elementIds::get).toList()));
        }
        Map<String, Object> parameters = Map.of("k", Neo4jSuite.K, "communities", rows);
        double cap = bench.options().cap();
        stored.plan(CREATE, parameters);
        Stopwatch.Trial<Object> trial = job -> {
            eraseWrites();
            return stored.transaction(
                    cap, job, tx -> tx.execute(CREATE, parameters).getQueryStatistics());
        };
        return bench.stopwatch().time(1, cap, trial, statistics -> requireMemberships("UNWIND and CREATE"));
    }

    private boolean requireMemberships(String writer) {
        String query = "MATCH (n)-[:IN_COMMUNITY]->(c) WITH c, collect(n.id) AS ids RETURN ids";
        List<List<Long>> written =
                stored.rows(query, Map.of()).stream().map(StoredGraph::ids).toList();
        return BenchmarkException.requireEqual(
                "the memberships of " + writer, StoredGraph.digest(communities), StoredGraph.digest(written));
    }

    private void eraseWrites() {
        stored.rows("MATCH (:CliquePercolation) CALL cliqueperc.clear('bench') YIELD name RETURN name", Map.of());
        stored.rows("MATCH (c:CypherCommunity) DETACH DELETE c", Map.of());
    }

    private long membershipCount() {
        return communities.stream().mapToLong(List::size).sum();
    }
}
