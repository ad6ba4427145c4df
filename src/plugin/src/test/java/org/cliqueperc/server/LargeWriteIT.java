package org.cliqueperc.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.cliqueperc.neo4j.Cypher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A million memberships on a server with a low transaction memory limit, which is killed on the way. */
@EnabledIfSystemProperty(named = "large", matches = "true")
class LargeWriteIT {
    /** Cliques of 50 nodes, each a community on so many levels. */
    private static final int CLIQUES = 422;

    private static final int LEVELS = 48;
    private static final String WRITE =
            "CALL cliqueperc.percolateAll.write('Person', 'FRIEND', {batchSize: $size, maxK: " + (LEVELS + 2) + "})";
    private static final String MEMBERSHIPS = "MATCH ()-[r:IN_COMMUNITY]->() RETURN count(r)";
    private static final String STATUS = "MATCH (m:CliquePercolation) RETURN m.status";

    private static final long EXPECTED = 50L * CLIQUES * LEVELS;

    @Test
    void needsBatchesAndSurvivesTerminationAndAKill(@TempDir Path home) throws IOException {
        try (Server server = new Server(home, "db.memory.transaction.max=48m")) {
            server.db().run("""
                    UNWIND range(1, $cliques) AS clique
                    CALL () {
                      UNWIND range(1, 50) AS i CREATE (n:Person) WITH collect(n) AS nodes
                      UNWIND range(1, 49) AS b UNWIND nodes[0..b] AS a WITH a, nodes[b] AS other CREATE (a)-[:FRIEND]->(other)
                    } IN TRANSACTIONS OF 10 ROWS""", "cliques", CLIQUES);

            assertThat(server.db().error(WRITE, "size", null)).contains("does not fit in memory", "batchSize");
            assertThat(server.db().column(STATUS)).isEmpty();
            assertFailsEarlyNearTheDenseThreshold(server.db());

            assertReadingShowsItsProgressAndStops(server.db());

            CompletableFuture<?> terminated =
                    CompletableFuture.runAsync(() -> server.db().run(WRITE, "size", 100));
            Server.await(() -> server.db().count(MEMBERSHIPS) > 0);
            server.db()
                    .run(
                            "TERMINATE TRANSACTIONS $ids",
                            "ids",
                            server.db()
                                    .column(
                                            "SHOW TRANSACTIONS YIELD transactionId, statusDetails WHERE statusDetails STARTS WITH 'cliqueperc: writing' RETURN transactionId"));
            assertThatThrownBy(terminated::join).hasMessageContaining("terminated");
            server.assertIdle();
            assertThat(server.db().column(STATUS)).containsExactly("writing");
            server.db().run("CALL cliqueperc.clear('Person-FRIEND', {batchSize: 2000})");
            assertThat(server.db().count("MATCH (n) RETURN count(n)")).isEqualTo(50L * CLIQUES);

            CompletableFuture<?> killed =
                    CompletableFuture.runAsync(() -> server.db().run(WRITE, "size", 1000));
            Server.await(() -> server.db().count(MEMBERSHIPS) > 20_000);
            server.kill();
            assertThatThrownBy(killed::join).isNotNull();
            server.start();
            assertThat(server.db().column(STATUS)).containsExactly("writing");
            assertThat(server.db().count(MEMBERSHIPS)).isBetween(20_000L, EXPECTED - 1);

            assertThat(server.db().row(WRITE, "size", 2000)).containsEntry("communityCount", (long) CLIQUES * LEVELS);
            assertThat(server.db().column(STATUS)).containsExactly("complete");
            assertThat(server.db().count(MEMBERSHIPS)).isEqualTo(EXPECTED);
            assertThat(server.db().count("MATCH (c:CliqueCommunity) RETURN count(c)"))
                    .isEqualTo((long) CLIQUES * LEVELS);
            server.assertIdle();
        }
    }

    private static void assertReadingShowsItsProgressAndStops(Cypher db) {
        assertShowsProgressAndStops(db, "'Person', 'FRIEND', 99", "reading relationships");
        assertShowsProgressAndStops(
                db,
                "null, null, 99, {query: 'MATCH (source)-[:FRIEND]->(target) RETURN source, target'}",
                "running the query");
    }

    private static void assertShowsProgressAndStops(Cypher db, String arguments, String phase) {
        CompletableFuture<?> reading = CompletableFuture.runAsync(() ->
                db.run("UNWIND range(1, 100000) AS i CALL cliqueperc.percolate(" + arguments + ") YIELD k RETURN k"));
        Server.await(() -> {
            db.run("""
                    SHOW TRANSACTIONS YIELD transactionId AS id, statusDetails
                    WHERE statusDetails =~ 'cliqueperc: ' + $phase + ' [1-4][0-9]%'
                    TERMINATE TRANSACTIONS id YIELD message RETURN message""", "phase", phase);
            return reading.isDone();
        });
        assertThatThrownBy(reading::join).hasMessageContaining("terminated");
    }

    /** Each member has 49 relationships, so two memberships make it dense. Some of these sizes fit, and some do not. */
    private static void assertFailsEarlyNearTheDenseThreshold(Cypher db) {
        String write = """
                CALL cliqueperc.percolateAll.write(null, null, {name: 'near', minK: 49, parameters: {nodes: $nodes},
                  query: 'MATCH (source:Person) WITH source LIMIT $nodes MATCH (source)-[:FRIEND]->(target) RETURN source, target'})""";
        for (int cliques : new int[] {200, 100, 60, 40, 30, 20}) {
            assertThat(db.error(write, "nodes", 50 * cliques)).contains("does not fit in memory", "batchSize");
        }
        assertThat(db.row(write, "nodes", 50 * 15)).containsEntry("changes", 15L * (2 + 100 + 1));
        db.run("CALL cliqueperc.clear('near', {batchSize: 2000})");
    }
}
