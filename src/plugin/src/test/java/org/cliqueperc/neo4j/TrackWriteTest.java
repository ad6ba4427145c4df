package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

@Slow
class TrackWriteTest {
    private static final String STATES = """
            MATCH (c:CliqueCommunity) RETURN c.window AS window, c.start AS start, c.end AS end, c.communityId AS communityId,
            c.trackId AS trackId, c.event AS event, c.fate AS fate, c.size AS size,
            COLLECT { MATCH (b)-[:BECOMES]->(c) RETURN b.trackId ORDER BY b.trackId } AS predecessors,
            COLLECT { MATCH (n)-[:IN_COMMUNITY]->(c) RETURN n ORDER BY n.id } AS nodes ORDER BY window, communityId""";
    private static final String DAY = "datetime('2024-03-29T00:00[Europe/Berlin]') + duration({days: w})";

    private final Cypher db = TestDatabase.empty();

    @BeforeEach
    void load() {
        TrackTest.loadExample(db, DAY);
    }

    private static String call(String procedure, String more) {
        return "CALL cliqueperc." + procedure + "('Person', 'MET', 3, {timeProperty: 'at', window: duration('P1D')"
                + more + "})";
    }

    private Map<String, Object> write(String more) {
        return db.row(call("track.write", more));
    }

    private void assertStoredAsStreamed(String more) {
        assertThat(db.rows(STATES))
                .isNotEmpty()
                .isEqualTo(db.rows(call("track", more)
                        + " YIELD window, start, end, communityId, trackId, event, fate, size, predecessors, nodes"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", batchSize: 7", ", keepIds: true, writeAs: ['relationships', 'labels', 'property']"})
    void isWrittenRewrittenAndClearedWhole(String more) {
        List<Map<String, Object>> before = db.snapshot();
        Map<String, Object> row = write(more);
        assertThat(row)
                .containsAllEntriesOf(Map.of(
                        "k",
                        3L,
                        "windowCount",
                        4L,
                        "trackCount",
                        4L,
                        "communityCount",
                        9L,
                        "nodesCreated",
                        10L,
                        "nodeCount",
                        12L,
                        "name",
                        "Person-MET"));
        assertThat(row.get("relationshipsWritten")).isEqualTo(db.count("MATCH ()-[r:!MET]->() RETURN count(r)"));
        assertStoredAsStreamed("");
        assertThat(
                        db.column(
                                "MATCH (:CliqueCommunity {window: 1})-[r:BECOMES]->() RETURN [round(r.overlap * 28, 9), r.matched] ORDER BY r.overlap"))
                .hasToString("[[12.0, false], [16.0, true], [21.0, true]]");
        assertThat(write(more)).containsEntry("changes", 0L).containsEntry("communitiesKept", 9L);
        db.run("CALL cliqueperc.clear('Person-MET')");
        assertThat(db.snapshot()).isEqualTo(before);
    }

    @Test
    void membersAreMarkedWithTheirTracks() {
        write(", writeAs: ['labels', 'property'], maxLabels: 4");
        assertThat(db.column("MATCH (n:Community_k3_1) RETURN [n.id, n.communities] ORDER BY n.id"))
                .hasToString("[[5, [0, 1]], [6, [0, 1]], [7, [0, 1]]]");
        assertThat(db.error(call("track.write", ", writeAs: 'labels', maxLabels: 3")))
                .contains("4 labels");
        assertThat(db.error(call("track.write", ", writePrimaryProperty: 'p'"))).contains("does not apply");
    }

    @Test
    void anAppendedDayChangesOnlyTheLastWindows() {
        write("");
        String earlier =
                "MATCH (c:CliqueCommunity WHERE c.window < 3)<-[r]-() RETURN elementId(r) AS id, properties(c), properties(r) ORDER BY id";
        List<Map<String, Object>> before = db.rows(earlier);
        TrackTest.meet(db, "1 2 3", 4, DAY);
        // A community with three memberships and one BECOMES, and two fates.
        assertThat(write(""))
                .containsAllEntriesOf(Map.of("changes", 7L, "communitiesKept", 9L, "communitiesAdded", 1L));
        assertThat(db.rows(earlier)).isEqualTo(before);
        assertStoredAsStreamed("");
    }

    @Test
    void aNoteStaysWithItsDayWhenTheFirstWindowMoves() {
        write("");
        db.run("MATCH (c:CliqueCommunity {window: 2, communityId: 1}) SET c.note = 'ring'");
        write(", from: date('2024-03-30')");
        assertStoredAsStreamed(", from: date('2024-03-30')");
        assertThat(db.column("MATCH (c {note: 'ring'}) RETURN [c.window, c.size, c.start.day]"))
                .hasToString("[[1, 3, 31]]");
        assertThat(db.error(call("track.write", ", from: date('2024-04-01')"))).contains("'note'", "force: true");
    }

    @Test
    void survivesEditsDeletionsAndACopy() {
        write(", writeAs: ['relationships', 'property']");
        db.run("MATCH (c:CliqueCommunity {window: 1, communityId: 0}) DETACH DELETE c");
        db.run("MATCH (n:Person {id: 11}) DETACH DELETE n");
        db.run(
                "MATCH (:Person {id: 1})-[:IN_COMMUNITY]->(c {window: 0}), (n:Person {id: 0}) CREATE (n)-[:BECOMES]->(n) SET c.event = 'edited'");
        db.copyInPlace();
        write("");
        assertThat(db.rows(STATES))
                .extracting(row -> row.get("event"))
                .hasSize(9)
                .doesNotContain("edited");
        assertThat(db.count("MATCH (n:Person) RETURN max(size(keys(n)))")).isEqualTo(1);
        db.run("CALL cliqueperc.clear('Person-MET')");
        assertThat(db.column("MATCH (n) OPTIONAL MATCH (n)-[r:!MET]->() RETURN DISTINCT [labels(n), type(r)]"))
                .extracting(String::valueOf)
                .containsExactlyInAnyOrder("[[Person], null]", "[[Person], BECOMES]");
    }

    @Test
    void followsAMergeOfTwoMembers() {
        String forms = ", writeAs: ['relationships', 'labels', 'property']";
        write(forms);
        db.merge(1, 9);
        write(forms);
        assertStoredAsStreamed("");
        db.run("CALL cliqueperc.clear('Person-MET')");
        assertThat(db.column("MATCH (n) RETURN DISTINCT labels(n) + keys(n)")).hasToString("[[Person, id]]");
    }

    @Test
    void takesTurnsWithAPlainResultOfItsName() {
        write("");
        db.run("CALL cliqueperc.percolate.write('Person', 'MET', 3)");
        assertThat(db.column("MATCH (c:!Person) RETURN coalesce(c.window, c.windowCount)"))
                .hasSize(3)
                .containsOnlyNulls();
        write("");
        assertStoredAsStreamed("");
    }

    @Test
    void seesTheCallersChangesAndIsRolledBackWithThem() {
        List<Map<String, Object>> before = db.snapshot();
        try (Session session = db.session();
                Transaction tx = session.beginTransaction()) {
            tx.run("MATCH ()-[r:MET]->() WHERE r.at.day = 1 DELETE r").consume();
            assertThat(tx.run(call("track.write", ""))
                            .single()
                            .get("windowCount")
                            .asInt())
                    .isEqualTo(3);
        }
        assertThat(db.snapshot()).isEqualTo(before);
    }

    @Test
    void aTerminatedWriteIsRepairedByTheNext() {
        assertThatThrownBy(() -> TestDatabase.terminatingAfter(6, () -> write(", batchSize: 5")))
                .hasMessageContaining("terminated");
        write(", batchSize: 5");
        assertStoredAsStreamed("");
    }
}
