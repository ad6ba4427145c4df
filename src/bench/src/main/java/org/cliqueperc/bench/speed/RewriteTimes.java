package org.cliqueperc.bench.speed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** A rewrite against a first write, as whole calls with their commit. It adds edges to the stored graph. */
record RewriteTimes(SuiteContext bench, StoredGraph stored) {
    private static final int NEW_EDGES = 100;
    private static final int TRIES_PER_EDGE = 100;
    private static final RelationshipType LINK = RelationshipType.withName("LINK");
    private static final String WRITE = "CALL cliqueperc.percolate.write('Node', 'LINK', " + Neo4jSuite.K
            + ", {name: 'bench', keepIds: $keepIds, concurrency: " + Engine.THREADS + "})";

    void run() {
        Timing<Map<String, Object>> first = write(false, () -> stored.rows("CALL cliqueperc.clear('bench')", Map.of()));
        if (!first.finished()) {
            return;
        }
        Timing<Map<String, Object>> unchanged = write(false, () -> {});
        if (unchanged.finished()) {
            BenchmarkException.requireEqual(
                    "the changes of an unchanged rewrite", 0L, StoredGraph.number(unchanged.value(), "changes"));
        }
        Random random = new Random(1);
        Timing<Map<String, Object>> grown = write(true, () -> addEdges(random));

        bench.report().columns("Write", "Total", "Of the first", "Changes", "Communities added", "Removed");
        row("First", first, first);
        row("Again, unchanged", unchanged, first);
        row("After " + NEW_EDGES + " new edges, keepIds", grown, first);
    }

    private void row(String write, Timing<Map<String, Object>> timing, Timing<?> first) {
        bench.report()
                .row(
                        write,
                        timing,
                        timing.cell(row -> Report.share(timing.seconds() / first.seconds())),
                        timing.cell(row -> StoredGraph.number(row, "changes")),
                        timing.cell(row -> StoredGraph.number(row, "communitiesAdded")),
                        timing.cell(row -> StoredGraph.number(row, "communitiesRemoved")));
    }

    private Timing<Map<String, Object>> write(boolean keepIds, Runnable before) {
        double cap = bench.options().cap();
        Map<String, Object> parameters = Map.of("keepIds", keepIds);
        stored.plan(WRITE, parameters);
        Stopwatch.Trial<Map<String, Object>> trial = job -> {
            before.run();
            return stored.transaction(
                    cap,
                    job,
                    tx -> tx.execute(WRITE, parameters).stream().toList().get(0));
        };
        return bench.stopwatch().time(1, cap, trial, row -> requireStreamedCommunities());
    }

    private boolean requireStreamedCommunities() {
        return BenchmarkException.requireEqual(
                "the stored memberships",
                digest("CALL cliqueperc.percolate(" + Neo4jSuite.ARGUMENTS
                        + ") YIELD nodes RETURN [n IN nodes | n.id] AS ids"),
                digest("MATCH (n)-[:IN_COMMUNITY]->(c:CliqueCommunity) WITH c, collect(n.id) AS ids RETURN ids"));
    }

    private String digest(String query) {
        return StoredGraph.digest(
                stored.rows(query, Map.of()).stream().map(StoredGraph::ids).toList());
    }

    /** Each closes a triangle. An edge between random nodes would seldom change a community. */
    private void addEdges(Random random) {
        try (Transaction tx = stored.database().beginTx()) {
            List<Node> nodes = tx.findNodes(Label.label("Node")).stream().toList();
            int added = 0;
            for (int tries = 0; added < NEW_EDGES && tries < NEW_EDGES * TRIES_PER_EDGE; tries++) {
                List<Node> around = neighbours(nodes.get(random.nextInt(nodes.size())));
                Collections.shuffle(around, random);
                if (around.size() >= 2 && !neighbours(around.get(0)).contains(around.get(1))) {
                    around.get(0).createRelationshipTo(around.get(1), LINK);
                    added++;
                }
            }
            tx.commit();
        }
    }

    private static List<Node> neighbours(Node node) {
        List<Node> neighbours = new ArrayList<>();
        try (ResourceIterable<Relationship> links = node.getRelationships(LINK)) {
            links.forEach(link -> neighbours.add(link.getOtherNode(node)));
        }
        return neighbours;
    }
}
