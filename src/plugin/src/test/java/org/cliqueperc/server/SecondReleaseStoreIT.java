package org.cliqueperc.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.CypherScript;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Session;

/** A server with APOC and its triggers, which starts on a store in format 2 that an earlier release has written. */
@EnabledIfSystemProperty(named = "large", matches = "true")
class SecondReleaseStoreIT {
    private static Server server;
    private static Cypher db;
    private static boolean hasApoc;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        FrozenStore.unpack("format-2-store.zip", home);
        hasApoc = Server.install("apoc.jars", home);
        Files.write(
                Files.createDirectories(home.resolve("conf")).resolve("apoc.conf"),
                List.of("apoc.trigger.enabled=true", "apoc.trigger.refresh=200"));
        server = new Server(home, "dbms.security.procedures.unrestricted=apoc.trigger.*");
        db = server.db();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** The results are those of format-2-store.cypher. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Plain | percolate.write('Plain', 'FRIEND', 3, {name: 'Plain', keepIds: true})
            Rich | percolateAll.write('Rich', 'FRIEND', {name: 'Rich', writeAs: ['relationships', 'labels', 'property'], writeQuality: true, writePrimaryProperty: 'main', batchSize: 4})
            Timed | track.write('Timed', 'FRIEND', 3, {name: 'Timed', timeProperty: 'at', window: 1})
            """)
    void resultIsRewrittenWithoutAChangeAndThenRefreshed(String name, String call) {
        String read = """
                MATCH (n)-[r]->(c:CliqueCommunity {name: $name})
                RETURN elementId(r) AS id, properties(r), labels(n), n {.*, changedAt: 0, _cliquepercExtras: 0}, c {.*, changedAt: 0, _cliquepercExtras: 0} ORDER BY id""";
        List<Map<String, Object>> before = db.rows(read, "name", name);
        assertThat(db.error("CALL cliqueperc.refresh($name)", "name", name)).contains("Write it once more");
        assertThat(db.row("CALL cliqueperc." + call))
                .containsEntry("changes", 0L)
                .containsEntry("communitiesAdded", 0L);
        assertThat(db.rows(read, "name", name)).isNotEmpty().isEqualTo(before);
        assertThat(db.column("""
                MATCH (a:$($name) {id: 5})-[r:FRIEND]->(b {id: 6}) DELETE r WITH DISTINCT a, b
                CALL cliqueperc.refresh($name, {around: [a, b]}) YIELD event RETURN DISTINCT event""", "name", name)).containsExactly("died");
        db.run("CALL cliqueperc.clear($name, {force: true})", "name", name);
        assertThat(db.column(
                        "MATCH (n:$($name)) RETURN DISTINCT [labels(n), keys(n), COUNT { (n)-[:!FRIEND]-() }]",
                        "name",
                        name))
                .hasToString("[[[" + name + "], [id], 0]]");
    }

    @Test
    void triggerExampleRefreshesInEachCommit() throws IOException {
        assumeTrue(hasApoc);
        db.load(new TestGraph().cliqueOn(0, 4).edge(5, 6, 1));
        List<String> statements =
                CypherScript.statements(Files.readString(Path.of("cypher-examples/27-refresh-with-a-trigger.cypher")));
        db.run(statements.get(0));
        try (Session system = db.systemSession()) {
            system.run(statements.get(1)).consume();
        }
        Server.await(() -> !db.rows("CALL apoc.trigger.list()").isEmpty());
        String size = "MATCH (c:CliqueCommunity {name: 'live'}) RETURN c.size";
        db.run("MATCH (a:Person {id: 5}), (b:Person) WHERE b.id < 4 CREATE (a)-[:FRIEND]->(b)");
        assertThat(db.column(size)).containsExactly(6L);
        db.run("MATCH (:Person {id: 5})-[r:FRIEND]->(:Person {id: 0}) DELETE r");
        assertThat(db.column(size)).containsExactly(5L);
        db.run("MATCH (n:Person {id: 4}) DETACH DELETE n");
        assertThat(db.column(size)).isEmpty();
    }
}
