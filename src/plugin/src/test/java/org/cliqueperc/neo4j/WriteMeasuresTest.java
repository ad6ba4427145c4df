package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Primary communities, counts, quality and strengths in a stored result. */
@Slow
class WriteMeasuresTest {
    private static final String ALL =
            "writePrimaryProperty: 'primary', writeCountProperty: 'count', writeQuality: true, assignLeftovers: true";
    private static final String WEIGHTED = "relationshipWeightProperty: 'weight', ";

    private final Cypher db = TestDatabase.empty();

    private void assertStoredAsStreamed(int k, String suffix) {
        String arguments = "('Person', 'FRIEND', " + k + ", {relationshipWeightProperty: 'weight'";
        assertThat(db.rows("""
                MATCH (n:Person) CALL (n) { MATCH (n)-[r:IN_COMMUNITY]->(c {k: $k}) WITH r ORDER BY c.communityId RETURN collect(r.strength) AS strengths }
                RETURN n.id AS id, n['primary' + $suffix] AS primary, coalesce(n['count' + $suffix], 0) AS count, strengths ORDER BY id""", "k", k, "suffix", suffix))
                .isEqualTo(
                        db.rows(
                                "CALL cliqueperc.percolate.memberships" + arguments
                                        + ", assignLeftovers: true}) YIELD node, primaryCommunityId, strengths RETURN node.id AS id, primaryCommunityId AS primary, size(strengths) AS count, strengths ORDER BY id"));
        assertThat(db.column(
                        "MATCH (c:CliqueCommunity {k: $k}) RETURN c {.communityId, .size, .sharedNodes, .internalEdges, .boundaryEdges, .density, .conductance} ORDER BY c.communityId",
                        "k",
                        k))
                .isNotEmpty()
                .isEqualTo(
                        db.rows(
                                "CALL cliqueperc.percolate.quality" + arguments
                                        + "}) YIELD communityId, size, sharedNodes, internalEdges, boundaryEdges, density, conductance"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", batchSize: 50"})
    void followTheGraphAndLeaveWithTheResult(String more) {
        db.load(TestGraph.clustered(60, 9, 8, new Random(1)));
        List<Map<String, Object>> before = db.snapshot();
        String one = "CALL cliqueperc.percolate.write('Person', 'FRIEND', 4, {" + WEIGHTED + ALL + more + "})";
        Map<String, Object> row = db.row(one);
        assertThat(row.get("nodePropertiesWritten"))
                .isEqualTo(db.count("MATCH (n:Person) RETURN count(n.primary) + count(n.count)"));
        assertStoredAsStreamed(4, "");
        assertThat(db.row(one)).containsEntry("changes", 0L);

        db.run("MATCH (a:Person), (b:Person) WHERE a.id < b.id < 6 CREATE (a)-[:FRIEND {weight: 3, added: true}]->(b)");
        db.run("CALL cliqueperc.percolateAll.write('Person', 'FRIEND', {" + WEIGHTED + ALL + more + "})");
        assertStoredAsStreamed(3, "_k3");
        assertStoredAsStreamed(5, "_k5");
        assertThat(db.count("MATCH (n:Person) RETURN count(n.primary)")).isZero();

        db.run("CALL cliqueperc.percolate.write('Person', 'FRIEND', 4)");
        assertThat(
                        db.count(
                                "MATCH (n:Person)-[r:IN_COMMUNITY]->(c) RETURN count(r.strength) + count(c.density) + count(n.primary_k3)"))
                .isZero();
        db.run(one);
        db.run("MATCH ()-[r {added: true}]->() DELETE r");
        db.run("CALL cliqueperc.clear('Person-FRIEND')");
        assertThat(db.snapshot()).isEqualTo(before);
    }

    @Test
    void followMergedAndDeletedMembersWithinTheCallersTransaction() {
        db.load(TestGraph.parse("6-7 7-8").cliqueOn(0, 3).cliqueOn(3, 6).cliqueOn(9, 12));
        String write = "CALL cliqueperc.percolate.write('Person', 'FRIEND', 4, {" + WEIGHTED + ALL + "})";
        db.run(write);
        db.merge(0, 9);
        db.merge(1, 8);
        db.run("MATCH (n {id: 4}) DETACH DELETE n WITH count(*) AS gone " + write + " YIELD changes RETURN changes");
        assertStoredAsStreamed(4, "");
        db.run("CALL cliqueperc.clear('Person-FRIEND')");
        assertThat(db.column("MATCH (n) RETURN DISTINCT keys(n)")).hasToString("[[id]]");
    }

    @Test
    void aTieGoesToTheLowestStoredId() {
        db.load(TestGraph.parse("2-3 3-4 2-4 3-5").cliqueOn(0, 2));
        String write =
                "CALL cliqueperc.percolate.write('Person', 'FRIEND', 3, {writePrimaryProperty: 'primary', keepIds: true})";
        db.run(write);
        db.run("MATCH (a {id: 4}), (b {id: 5}) CREATE (a)-[:FRIEND]->(b)");
        db.run(write);
        assertThat(db.column("MATCH (n:Person) RETURN n.primary ORDER BY n.id"))
                .containsExactly(0L, 0L, 0L, 1L, 1L, 1L);
    }

    @Test
    void whatIsTheUsersStaysTheUsers() {
        db.load(TestGraph.parse("2-3").cliqueOn(0, 2));
        String write = "CALL cliqueperc.percolate.write('Person', 'FRIEND', 3, {" + ALL + "})";
        db.run("MATCH (n {id: 3}) SET n.primary = 'school'");
        assertThat(db.error(write)).contains("already has the property 'primary'", "writePrimaryProperty");
        db.run("MATCH (n {id: 3}) REMOVE n.primary");

        db.run("CALL cliqueperc.percolate.write('Person', 'FRIEND', 3)");
        db.run("MATCH (c:CliqueCommunity) SET c.density = 'thick'");
        assertThat(db.error(write)).contains("already has the property 'density'");
        db.run("MATCH (c:CliqueCommunity) REMOVE c.density");

        db.run(write);
        db.run("MATCH (n {id: 1}) SET n.primary = 7");
        db.run("MATCH (m:CliquePercolation) DELETE m");
        db.copyInPlace();
        db.run("CALL cliqueperc.clear('Person-FRIEND')");
        assertThat(db.column("MATCH (n) RETURN properties(n) ORDER BY n.id"))
                .containsExactly(Map.of("id", 0L), Map.of("id", 1L, "primary", 7L), Map.of("id", 2L), Map.of("id", 3L));
    }
}
