package org.cliqueperc.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.testing.TestGraph.cover;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.CypherScript;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Beside the real Graph Data Science plugin, whose jars are in the folder that the property {@code gds} names. */
class GdsIT {
    private static Server server;
    private static Cypher db;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        assumeTrue(Server.install("gds", home), "needs -Dgds=FOLDER and Neo4j 5");
        server = new Server(home, "dbms.security.procedures.unrestricted=gds.*");
        db = server.db();
        db.load(TestGraph.clustered(80, 14, 8, new Random(1)));
        db.run("MATCH (n) WHERE n.id % 9 = 0 REMOVE n:Person SET n:Bot");
        db.run("MATCH (a:Person), (b:Person) WHERE a.id < b.id < 7 CREATE (a)-[:LIKES]->(b)");
        db.run("CREATE (:Person {id: 80})");
        for (String orientation : List.of("NATURAL", "UNDIRECTED")) {
            db.run(
                    "CALL gds.graph.project($name, ['Person', 'Bot'], {FRIEND: {orientation: $name, properties: 'weight'}, LIKES: {orientation: $name}})",
                    "name",
                    orientation);
        }
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            UNDIRECTED => CALL cliqueperc.percolateAll('*', '*', {#})
            UNDIRECTED => CALL cliqueperc.percolate.memberships('Person', 'FRIEND', 3, {#})
            UNDIRECTED => CALL cliqueperc.percolate('*', 'FRIEND', 3, {#, relationshipWeightProperty: 'weight', aggregation: 'sum', minWeight: 0.75})
            UNDIRECTED => CALL cliqueperc.percolate('*', '*', 3, {#, relationshipWeightProperty: 'weight', defaultWeight: 1, intensity: 0.6})
            NATURAL => CALL cliqueperc.percolate(['Bot', 'Person'], 'FRIEND', 4, {#, direction: 'directed'})
            NATURAL => CALL cliqueperc.percolate('*', '*', 2, {#, direction: 'mutual'})
            NATURAL => MATCH (n) WHERE n.id < 5 CALL cliqueperc.communitiesOf(n, 'Person', '*', 3, {#}) YIELD nodes RETURN nodes
            NATURAL => MATCH (n {id: 2}) CALL cliqueperc.cliquesOf(n, '*', '*', {#}) YIELD nodes RETURN nodes
            NATURAL => CALL cliqueperc.percolate.write('Person', 'FRIEND', 4, {#}) YIELD name, communityCount CALL cliqueperc.clear(name) YIELD nodesDeleted RETURN communityCount, nodesDeleted
            """)
    void equalsReadingTheDatabase(String graph, String call) {
        assertThat(db.rows(call.replace("#", "gdsGraph: '" + graph + "'")))
                .isNotEmpty()
                .isEqualTo(db.rows(call.replace("#", "gdsGraph: null")));
    }

    @Test
    void readsWhatExistsOnlyInTheCatalog() {
        db.run(
                "UNWIND [[1, 2], [2, 79], [79, 1]] AS pair MATCH (a {id: pair[0]}), (b {id: pair[1]}) RETURN gds.graph.project('made up', a, b)");
        assertThat(db.members("CALL cliqueperc.percolate('*', '*', 3, {gdsGraph: 'made up'})"))
                .isEqualTo(cover("1 2 79"));
        assertThat(
                        db.column(
                                "CALL cliqueperc.percolate.relationships('*', '*', 3, {gdsGraph: 'made up'}) YIELD relationships RETURN size(relationships)"))
                .containsExactly(0L, 0L, 0L);
    }

    /** Stored nodes have all of these graphs' ids. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            numbers => UNWIND [[1, 2], [2, 3], [3, 1]] AS pair RETURN gds.graph.project($name, pair[0], pair[1])
            mixed => MATCH (a {id: 1}) UNWIND [[a, 2], [2, 3], [3, a]] AS pair RETURN gds.graph.project($name, pair[0], pair[1])
            generated => CALL gds.graph.generate($name, 10, 5, {relationshipSeed: 1})
            filtered => CALL gds.graph.generate('whole', 10, 5, {relationshipSeed: 1}) YIELD name CALL gds.graph.filter($name, name, '*', '*') YIELD nodeCount RETURN nodeCount
            """)
    void aGraphWhoseIdsAreNoNodesGivesOnlyNumbers(String name, String projection) {
        db.run(projection, "name", name);
        List<Map<String, Object>> before = db.snapshot();
        for (String call : List.of(
                "CALL cliqueperc.percolate.write('*', '*', 3, {gdsGraph: $name})",
                "CALL cliqueperc.percolate('*', '*', 3, {gdsGraph: $name})",
                "CALL cliqueperc.percolateBest.memberships('*', '*', {gdsGraph: $name})",
                "CALL cliqueperc.cliques('*', '*', {gdsGraph: $name})",
                "MATCH (n {id: 1}) CALL cliqueperc.explain(n, n, '*', '*', 3, {gdsGraph: $name}) YIELD nodes RETURN nodes")) {
            assertThat(db.error(call, "name", name)).contains("'" + name + "' was generated or projected from numbers");
        }
        assertThat(db.snapshot()).isEqualTo(before);
        assertThat(db.count(
                        "CALL cliqueperc.percolate.stats('*', '*', 3, {gdsGraph: $name}) YIELD communityCount",
                        "name",
                        name))
                .isPositive();
    }

    @Test
    void aGraphWithoutRelationshipsHasNoCommunities() {
        db.run("MATCH (n:Bot) RETURN gds.graph.project('lonely', n, null)");
        assertThat(db.rows("CALL cliqueperc.percolate('*', '*', 3, {gdsGraph: 'lonely'})"))
                .isEmpty();
    }

    @Test
    void saysWhatIsMissing() {
        assertThat(db.error("CALL cliqueperc.percolate('*', '*', 3, {gdsGraph: 'NATURL'})"))
                .contains("No GDS graph 'NATURL'. Did you mean 'NATURAL'?");
        assertThat(db.error("CALL cliqueperc.percolate('Bots', '*', 3, {gdsGraph: 'NATURAL'})"))
                .contains("Did you mean 'Bot'?");
        assertThat(
                        db.error(
                                "CALL cliqueperc.percolate('*', '*', 3, {gdsGraph: 'NATURAL', relationshipWeightProperty: 'weight'})"))
                .contains("LIKES", "'weight'");
        db.run("CREATE (:Gone)-[:FRIEND]->(:Gone)");
        db.run("CALL gds.graph.project('stale', 'Gone', 'FRIEND')");
        db.run("MATCH (n:Gone) DETACH DELETE n");
        assertThat(db.error("CALL cliqueperc.percolate('*', '*', 2, {gdsGraph: 'stale'})"))
                .contains("is not in the database", "project it again");
    }

    @Test
    void exampleRuns() throws IOException {
        List<String> statements =
                CypherScript.statements(Files.readString(Path.of("cypher-examples/23-gds-graph.cypher"))
                        .replace("minWeight: 3", "minWeight: 0.3"));
        assertThat(statements.stream().map(db::rows).toList().get(1))
                .isNotEmpty()
                .isEqualTo(
                        db.rows(
                                "CALL cliqueperc.percolate('Person', 'FRIEND', 4, {relationshipWeightProperty: 'weight', minWeight: 0.3}) YIELD communityId, size"));
        server.assertIdle();
    }
}
