package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** What a write stores, and that replacing and clearing it leave nothing behind. */
class WriteTest {
    static final String EVERY_FORM = "writeAs: ['relationships', 'labels', 'property']";

    private final Cypher db = TestDatabase.empty();

    @BeforeEach
    void loadKarate() {
        db.load(TestGraph.karate());
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "1", "7"})
    void everyFormHoldsTheStreamedCommunitiesAndClearUndoesIt(String batchSize) {
        List<Map<String, Object>> before = db.snapshot();
        assertThat(db.row("CALL cliqueperc.percolateAll.write('Person', 'FRIEND', {" + EVERY_FORM + ", batchSize: "
                        + batchSize + "})"))
                .containsAllEntriesOf(Map.of(
                        "name",
                        "Person-FRIEND",
                        "minK",
                        3L,
                        "maxK",
                        5L,
                        "communityCount",
                        7L,
                        "nodesCreated",
                        8L,
                        "relationshipsWritten",
                        54L + 4 + 3,
                        "nodeLabelsWritten",
                        54L,
                        "nodePropertiesWritten",
                        32L + 12 + 6,
                        "overlapsTruncated",
                        false));
        assertThat(db.snapshot()).hasSize(before.size() + 8 + 61);

        String row = " RETURN k, communityId, n.id AS id ORDER BY k, communityId, id";
        List<Map<String, Object>> streamed = db.rows(
                "CALL cliqueperc.percolateAll('Person', 'FRIEND') YIELD k, communityId, nodes UNWIND nodes AS n" + row);
        assertThat(db.rows(
                        "MATCH (n)-[:IN_COMMUNITY]->(c:CliqueCommunity) WITH n, c.k AS k, c.communityId AS communityId"
                                + row))
                .isEqualTo(streamed);
        assertThat(db.rows("UNWIND range(3, 5) AS k MATCH (n) UNWIND n['communities_k' + k] AS communityId" + row))
                .isEqualTo(streamed);
        assertThat(db.rows("UNWIND range(3, 5) AS k UNWIND range(0, 5) AS communityId MATCH (n)"
                        + " WHERE 'Community_k' + k + '_' + communityId IN labels(n)" + row))
                .isEqualTo(streamed);
        assertThat(
                        db.column(
                                "MATCH (a)-[r:NESTED_IN|OVERLAPS]->(b) RETURN a.caption + ' ' + type(r) + ' ' + b.caption + coalesce(' ' + r.sharedNodes, '')"))
                .containsExactlyInAnyOrder(
                        "k3 #0 (25) OVERLAPS k3 #1 (6) 1",
                        "k3 #0 (25) OVERLAPS k3 #2 (3) 1",
                        "k4 #1 (4) OVERLAPS k4 #2 (4) 2",
                        "k4 #0 (6) NESTED_IN k3 #0 (25)",
                        "k4 #1 (4) NESTED_IN k3 #0 (25)",
                        "k4 #2 (4) NESTED_IN k3 #0 (25)",
                        "k5 #0 (6) NESTED_IN k4 #0 (6)");
        assertThat(
                        db.column(
                                "MATCH (m:CliquePercolation) RETURN [m.name, m.formatVersion, m.status, m.minK, m.maxK, m.createdAt <= datetime()]"))
                .hasToString("[[Person-FRIEND, 2, complete, 3, 5, true]]");

        assertThat(db.row("CALL cliqueperc.clear('Person-FRIEND', {batchSize: " + batchSize + "})"))
                .containsEntry("notice", null)
                .containsAllEntriesOf(Map.of(
                        "name",
                        "Person-FRIEND",
                        "nodesDeleted",
                        8L,
                        "relationshipsDeleted",
                        61L,
                        "nodeLabelsRemoved",
                        54L,
                        "nodePropertiesRemoved",
                        50L));
        assertThat(db.snapshot()).isEqualTo(before);
        assertThat(db.row("CALL cliqueperc.clear('Person-FRIEND')")).containsEntry("nodesDeleted", 0L);
    }

    @Test
    void namesAreIndependent() {
        db.run("CALL cliqueperc.percolate.write('Person', 'FRIEND', 3, {name: 'kept', writeAs: 'labels'})");
        List<Map<String, Object>> before = db.snapshot();
        db.run("CALL cliqueperc.percolate.write('Person', 'FRIEND', 4, {" + EVERY_FORM + "})");
        assertThat(db.row("CALL cliqueperc.percolate.write('Person', 'FRIEND', 9)"))
                .containsEntry("communityCount", 0L);
        assertThat(db.snapshot()).hasSize(before.size() + 1).containsAll(before);
    }

    @Test
    void writeIsPartOfTheCallersTransaction() {
        List<Map<String, Object>> before = db.snapshot();
        try (Session session = db.session();
                Transaction tx = session.beginTransaction()) {
            tx.run("CALL cliqueperc.percolate.write('Person', 'FRIEND', 3, {" + EVERY_FORM + "})")
                    .consume();
            tx.run("CALL cliqueperc.percolate.write('Person', 'FRIEND', 4, {" + EVERY_FORM + "})")
                    .consume();
            assertThat(tx.run("MATCH ()-[r:IN_COMMUNITY]->() RETURN r").list()).hasSize(14);
        }
        assertThat(db.snapshot()).isEqualTo(before);
    }

    @Test
    void starLeavesOutWhatThePluginWrote() {
        db.run("CREATE (:CliqueCommunity {name: 'my own'})");
        String stats =
                "CALL cliqueperc.percolate.stats($labels, $types, 3) YIELD nodeCount, relationshipCount RETURN [nodeCount, relationshipCount]";
        db.run("CALL cliqueperc.percolateAll.write('*', '*')");
        assertThat(db.column(stats, "labels", "*", "types", "*")).hasToString("[[35, 78]]");
        assertThat(db.column(stats, "labels", List.of("Person", "CliqueCommunity"), "types", "*"))
                .hasToString("[[42, 78]]");
        assertThat(db.column(stats, "labels", "CliqueCommunity", "types", "OVERLAPS"))
                .hasToString("[[8, 3]]");
        assertThat(db.error("CALL cliqueperc.percolate.write('CliqueCommunity', 'OVERLAPS', 2, {name: '*-*'})"))
                .contains("would replace");
    }

    @Test
    void overlapsAroundAHubAreBounded() {
        TestGraph windmill = new TestGraph();
        IntStream.range(0, 100).forEach(blade -> windmill.clique(0, 2 * blade + 1, 2 * blade + 2));
        db.load(windmill, "Blade", "FRIEND");
        String overlaps = "MATCH (a)-[:OVERLAPS]->(b) WHERE a.communityId < b.communityId RETURN count(*)";
        assertThat(db.row("CALL cliqueperc.percolate.write('Blade', 'FRIEND', 3)"))
                .containsEntry("overlapsTruncated", true);
        assertThat(db.count(overlaps)).isEqualTo(25 * 24 / 2 + 75 * 25);
        assertThat(db.row("CALL cliqueperc.percolate.write('Blade', 'FRIEND', 3, {maxOverlaps: 99})"))
                .containsEntry("overlapsTruncated", false);
        assertThat(db.count(overlaps)).isEqualTo(100 * 99 / 2);
    }

    @Test
    void tooManyLabelsAreRefusedBeforeAnyIsCreated() {
        assertThat(
                        db.error(
                                "CALL cliqueperc.percolate.write('Person', 'FRIEND', 3, {writeAs: 'labels', writeLabelPrefix: 'Never', maxLabels: 2})"))
                .contains("3 labels, more than maxLabels (2)");
        assertThat(db.error("CALL cliqueperc.percolate('Never_k3_0', 'FRIEND', 3)"))
                .contains("No label");
    }
}
