package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** Selecting a graph and getting its communities as rows. */
class StreamTest {
    private final Cypher db = TestDatabase.empty();

    @Test
    void rowsAreTheOraclesAndTheSameForEveryAlgorithmConcurrencyAndProcedure() {
        TestGraph graph = TestGraph.clustered(80, 14, 10, new Random(3));
        db.load(graph);
        assertThat(db.members("CALL cliqueperc.percolate('Person', 'FRIEND', 4)"))
                .containsExactlyInAnyOrderElementsOf(new Oracle(graph).members(4));
        List<Map<String, Object>> all = db.rows("CALL cliqueperc.percolateAll('Person', 'FRIEND')");
        List<Map<String, Object>> four = db.rows(
                "CALL cliqueperc.percolateAll('Person', 'FRIEND') YIELD k, communityId, size, nodes WHERE k = 4 RETURN *");
        for (String algorithm : List.of("auto", "BLOOMTREE", "nodeindex", "pivotTree", "scp")) {
            for (int concurrency : new int[] {1, 8}) {
                Map<String, Object> config = Map.of("algorithm", algorithm, "concurrency", concurrency);
                assertThat(db.rows("CALL cliqueperc.percolateAll('Person', 'FRIEND', $c)", "c", config))
                        .isEqualTo(all);
                assertThat(db.rows("CALL cliqueperc.percolate('Person', 'FRIEND', 4.0, $c)", "c", config))
                        .isEqualTo(four);
            }
        }
    }

    @Test
    void everyKComesWithParentsWithinItsRange() {
        db.load(TestGraph.karate());
        String columns = " YIELD k, communityId, parentId, size RETURN [k, communityId, parentId, size]";
        assertThat(db.column("CALL cliqueperc.percolateAll('Person', 'FRIEND')" + columns))
                .hasToString(
                        "[[3, 0, null, 25], [3, 1, null, 6], [3, 2, null, 3], [4, 0, 0, 6], [4, 1, 0, 4], [4, 2, 0, 4], [5, 0, 0, 6]]");
        assertThat(db.column("CALL cliqueperc.percolateAll('Person', 'FRIEND', {minK: 2, maxK: 3, minCommunitySize: 4})"
                        + columns))
                .hasToString("[[2, 0, null, 34], [3, 0, 0, 25], [3, 1, 0, 6]]");
        assertThat(db.rows("CALL cliqueperc.percolate('Person', 'FRIEND', 1000000000000, null)"))
                .isEmpty();
    }

    @Test
    void selectorsAreNamesListsOrAll() {
        db.run("""
                CREATE (a:A {id: 0}), (b:A:B {id: 1}), (c:B {id: 2}), (d:C {id: 3}),
                       (a)-[:X]->(b), (b)-[:X]->(c), (c)-[:Y]->(a), (a)-[:X]->(d), (d)-[:X]->(b), (a)-[:X]->(a)""");
        assertThat(db.members("CALL cliqueperc.percolate(['A', 'B'], ['X', 'Y', 'X'], 3)"))
                .isEqualTo(cover("0 1 2"));
        assertThat(db.members("CALL cliqueperc.percolate('*', 'X', 3)")).isEqualTo(cover("0 1 3"));
        assertThat(db.members("CALL cliqueperc.percolate('*', '*', 3)")).isEqualTo(cover("0 1 2 3"));
        assertThat(db.members("CALL cliqueperc.percolate('A', '*', 2)")).isEqualTo(cover("0 1"));
    }

    @Test
    void smallLabelAmongManyRelationshipsOfItsType() {
        db.load(TestGraph.parse("0-1 1-2"), "Few", "FRIEND");
        db.load(new TestGraph().cliqueOn(0, 40));
        db.run("MATCH (a:Few {id: 0}), (c:Few {id: 2}), (p:Person {id: 0}) CREATE (a)-[:FRIEND]->(c)-[:FRIEND]->(p)");
        assertThat(db.members("CALL cliqueperc.percolate('Few', 'FRIEND', 3, {aggregation: 'count', maxWeight: 1})"))
                .isEqualTo(cover("0 1 2"));
    }

    @Test
    void uncommittedChangesCount() {
        db.load(TestGraph.parse("0-1 1-2"));
        try (Session session = db.session();
                Transaction tx = session.beginTransaction()) {
            tx.run("MATCH (a {id: 0}), (b {id: 1}) CREATE (a)-[:FRIEND]->(:Person {id: 9})-[:FRIEND]->(b)");
            assertThat(tx.run("CALL cliqueperc.percolate('Person', 'FRIEND', 3)")
                            .single()
                            .get("size")
                            .asInt())
                    .isEqualTo(3);
        }
        assertThat(db.rows("CALL cliqueperc.percolate('Person', 'FRIEND', 3)")).isEmpty();
    }

    @Test
    void onlyWritingProceduresNeedAWriteTransaction() {
        assertThat(
                        db.column(
                                "SHOW PROCEDURES YIELD name, mode WHERE name STARTS WITH 'cliqueperc' AND mode <> 'READ' RETURN name"))
                .containsExactlyInAnyOrder(
                        "cliqueperc.clear",
                        "cliqueperc.percolate.write",
                        "cliqueperc.percolateAll.write",
                        "cliqueperc.percolateBest.write",
                        "cliqueperc.refresh",
                        "cliqueperc.track.write");
    }

    @Test
    void versionIsTheBuilds() {
        assertThat(db.column("RETURN cliqueperc.version()")).containsExactly(System.getProperty("plugin.version"));
    }

    @Test
    void queryProjectsPairsThatShareSomething() {
        db.run("""
                UNWIND [[0, 1, 2], [0, 1, 2], [1, 2, 3], [4]] AS authors CREATE (p:Paper)
                WITH * UNWIND authors AS id MERGE (a:Author {id: id}) CREATE (a)-[:WROTE]->(p)""");
        String query = """
                MATCH (a:Author) WHERE a.id >= $from
                OPTIONAL MATCH (a)-[:WROTE]->(p)<-[:WROTE]-(b) WHERE b.id > a.id
                RETURN a AS source, b AS target, count(p) AS weight ORDER BY a.id DESC""";
        assertThat(db.members(
                        "CALL cliqueperc.percolate(null, null, 3, {query: $q, parameters: {from: 0}})", "q", query))
                .isEqualTo(cover("0 1 2 3"));
        assertThat(db.members(
                        "CALL cliqueperc.percolateAll('*', '*', {query: $q, parameters: {from: 0}, minWeight: 2})",
                        "q",
                        query))
                .isEqualTo(cover("0 1 2"));
        assertThat(db.row(
                        "CALL cliqueperc.percolate.stats(null, null, 3, {query: $q, parameters: {from: 1}})",
                        "q",
                        query))
                .containsEntry("nodeCount", 4L)
                .containsEntry("relationshipCount", 3L);
    }

    @Test
    void queryGivesTheSameIdsAsSelectors() {
        db.load(TestGraph.clustered(60, 20, 5, new Random(1)));
        String query = "CYPHER 5 MATCH (a)-[:FRIEND]->(b) RETURN a AS source, b AS target ORDER BY rand() // shuffled";
        assertThat(db.rows("CALL cliqueperc.percolateAll(null, null, {query: $q})", "q", query))
                .isNotEmpty()
                .isEqualTo(db.rows("CALL cliqueperc.percolateAll('Person', 'FRIEND')"));
    }

    @Test
    void cliquesAndTheirGraph() {
        db.load(TestGraph.karate());
        Oracle oracle = new Oracle(TestGraph.karate());
        assertThat(db.members("CALL cliqueperc.cliques('Person', 'FRIEND')"))
                .containsExactlyInAnyOrderElementsOf(oracle.maximalCliques(3));
        assertThat(
                        db.column(
                                "CALL cliqueperc.cliques.stats('Person', 'FRIEND', {minSize: 2}) YIELD size, maximalCliques, allCliques RETURN [size, maximalCliques, allCliques]"))
                .hasToString("[[2, 11, 78.0], [3, 21, 45.0], [4, 2, 11.0], [5, 2, 2.0]]");
        assertThat(
                        db.column(
                                "CALL cliqueperc.cliqueGraph('Person', 'FRIEND', 4) YIELD source, target, overlap RETURN [size(source), size(target), overlap]"))
                .hasToString("[[5, 5, 4]]");
        assertThat(db.rows("CALL cliqueperc.cliqueGraph('Person', 'FRIEND', 3, {spanningForest: true})"))
                .hasSize(25 - 3);
        for (String config : List.of("{}", "{spanningForest: true}")) {
            assertThat(db.rows("CALL cliqueperc.cliqueGraph('Person', 'FRIEND', 99999999999, " + config + ")"))
                    .isEmpty();
        }
    }

    @Test
    void cliquesAndPairsAreLazy() {
        db.load(TestGraph.moonMoser(20));
        assertThat(db.column("CALL cliqueperc.cliques('Person', 'FRIEND') YIELD size RETURN size LIMIT 10"))
                .hasSize(10)
                .containsOnly(20L);
        assertThat(db.column(
                        "CALL cliqueperc.cliqueGraph('Person', 'FRIEND', 20) YIELD overlap RETURN overlap LIMIT 10"))
                .hasSize(10)
                .containsOnly(19L);
    }
}
