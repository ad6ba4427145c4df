package org.cliqueperc.neo4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.neo4j.WriteTest.EVERY_FORM;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rewrite keeps the nodes of matched communities, and writes only what differs. */
class RewriteTest {
    private static final String CAPTIONS = "MATCH (c:CliqueCommunity) RETURN c.caption ORDER BY c.k, c.communityId";

    private final Cypher db = TestDatabase.empty();

    /** Communities of 5, 4 and 3 nodes in a chain, and seven nodes without an edge. */
    @BeforeEach
    void load() {
        db.load(new TestGraph().cliqueOn(0, 4).cliqueOn(4, 7).cliqueOn(7, 9));
        db.run("UNWIND range(10, 16) AS id CREATE (:Person {id: id})");
    }

    private static String call(String config) {
        return "CALL cliqueperc.percolate.write('Person', 'FRIEND', 3, {name: 'r', " + config + "})";
    }

    /** Kept, added, removed and changes. */
    private String write(String config) {
        return db.column(
                        call(config)
                                + " YIELD communitiesKept AS k, communitiesAdded AS a, communitiesRemoved AS r, changes RETURN [k, a, r, changes]")
                .get(0)
                .toString();
    }

    private void befriend(Integer... ids) {
        db.run(
                "MATCH (a:Person), (b:Person) WHERE a.id IN $ids AND b.id IN $ids AND a.id < b.id MERGE (a)-[:FRIEND]->(b)",
                "ids",
                List.of(ids));
    }

    private void isolate(int id) {
        db.run("MATCH (:Person {id: $id})-[r:FRIEND]-() DELETE r", "id", id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "3"})
    void unchangedGraphChangesNothingAndReportsTheWholeResult(String batchSize) {
        String call = "CALL cliqueperc.percolateAll.write('Person', 'FRIEND', {" + EVERY_FORM + ", batchSize: "
                + batchSize + "})";
        Map<String, Object> first = db.row(call);
        assertThat(first).containsEntry("communitiesAdded", 6L).containsEntry("changes", 6L + (26 + 3 + 3) + 26 + 23);
        List<Map<String, Object>> before = db.snapshot();
        Map<String, Object> second = db.row(call);
        assertThat(second).containsEntry("communitiesKept", 6L).containsEntry("changes", 0L);
        for (String column : List.of(
                "communityCount",
                "nodesCreated",
                "relationshipsWritten",
                "nodeLabelsWritten",
                "nodePropertiesWritten")) {
            assertThat(second).containsEntry(column, first.get(column));
        }
        assertThat(db.snapshot())
                .hasSameSizeAs(before)
                .filteredOn(row -> !before.contains(row))
                .extracting(row -> row.get("kind"))
                .containsExactly(List.of("CliquePercolation"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'relationships'", "'labels'", "'property'"})
    void theAnalystsWorkFollowsItsCommunityThroughARenumbering(String form) {
        write("writeAs: " + form);
        db.run("""
                MATCH (c:CliqueCommunity {communityId: 2})
                SET c:Reviewed, c.note = 'ring', c.caption = 'Trio', c.name = 'The founders'
                CREATE (:Case)-[:ABOUT]->(c)""");
        befriend(7, 8, 9, 10, 11, 12);
        assertThat(write("writeAs: " + form)).startsWith("[3, 0, 0,");
        assertThat(db.column("MATCH (:Case)-[:ABOUT]->(c:Reviewed) RETURN [c.communityId, c.size, c.note, c.name]"))
                .hasToString("[[0, 6, ring, The founders]]");
        assertThat(db.column(CAPTIONS)).containsExactly("Trio", "k3 #1 (5)", "k3 #2 (4)");
    }

    @Test
    void keepIdsLeavesOthersAloneAndNeverReusesAnId() {
        String config = EVERY_FORM + ", keepIds: true";
        write(config);
        befriend(9, 10, 11, 12, 13, 14);
        // A node, 6 memberships, an overlap, 6 labels and 6 properties.
        assertThat(write(config)).isEqualTo("[3, 1, 0, 20]");
        assertThat(db.column(CAPTIONS)).containsExactly("k3 #0 (5)", "k3 #1 (4)", "k3 #2 (3)", "k3 #3 (6)");
        assertThat(db.column("MATCH (a)-[:OVERLAPS]->(b) RETURN [a.communityId, b.communityId] ORDER BY a.communityId"))
                .hasToString("[[0, 1], [1, 2], [2, 3]]");
        assertThat(db.column("MATCH (n:Community_k3_2:Community_k3_3) RETURN [n.id, n.communities]"))
                .hasToString("[[9, [2, 3]]]");

        List.of(10, 11, 12, 13).forEach(this::isolate);
        assertThat(write(config)).isEqualTo("[3, 0, 1, 20]");
        befriend(14, 15, 16);
        write(config);
        assertThat(db.column(CAPTIONS)).containsExactly("k3 #0 (5)", "k3 #1 (4)", "k3 #2 (3)", "k3 #4 (3)");
    }

    @Test
    void largerOverlapInheritsWhenCommunitiesJoin() {
        write("keepIds: true");
        befriend(4, 7, 8);
        assertThat(write("keepIds: true")).startsWith("[2, 0, 1,");
        assertThat(db.column(CAPTIONS)).containsExactly("k3 #0 (5)", "k3 #1 (6)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c.note = 'ring'", "c.caption = 'Trio'", "c.name = 'Trio'"})
    void editedCommunityWithoutAMatchNeedsForce(String edit) {
        write(EVERY_FORM);
        db.run("MATCH (c:CliqueCommunity {communityId: 2}) SET " + edit);
        isolate(9);
        assertThat(db.error(call(EVERY_FORM))).contains("force: true");
        assertThat(write(EVERY_FORM + ", force: true")).startsWith("[2, 0, 1,");
    }

    @Test
    void annotatedMembershipStaysUntilItsMemberLeaves() {
        write("force: false");
        db.run("MATCH (:Person {id: 0})-[r:IN_COMMUNITY]->() SET r.role = 'leader'");
        isolate(1);
        // A membership, the size and the caption.
        assertThat(write("keepIds: true, force: true")).isEqualTo("[3, 0, 0, 3]");
        assertThat(db.count("MATCH ()-[r {role: 'leader'}]->() RETURN count(r)"))
                .isEqualTo(1);
        isolate(0);
        assertThat(db.error(call("force: false"))).contains("'role'", "force: true");
    }

    @Test
    void changedFormsLeaveNothingOfTheOldOnes() {
        write(EVERY_FORM);
        assertThat(write("writeRelationshipType: 'MEMBER_OF'")).isEqualTo("[3, 0, 0, " + (12 + 12 + 12 + 10) + "]");
        assertThat(db.column("MATCH (n:Person) RETURN DISTINCT [labels(n), keys(n)]"))
                .hasToString("[[[Person], [id]]]");
        assertThat(db.column("MATCH (:Person)-[r]->(:CliqueCommunity) RETURN DISTINCT type(r)"))
                .containsExactly("MEMBER_OF");
    }

    @Test
    void frozenFormatTwoGainsOnlyOptionalProperties() throws IOException {
        db.clear();
        db.load(new TestGraph().cliqueOn(0, 3).cliqueOn(3, 5));
        List<Map<String, Object>> original = db.snapshot();
        try (InputStream script = getClass().getResourceAsStream("format-2.cypher")) {
            db.run(new String(script.readAllBytes(), UTF_8));
        }
        List<Map<String, Object>> frozen = db.snapshot();
        assertThat(db.error("CALL cliqueperc.refresh('frozen')")).contains("has no recipe", "Write it once more");
        assertThat(db.row(
                        "CALL cliqueperc.percolateAll.write('Person', 'FRIEND', {name: 'frozen', " + EVERY_FORM + "})"))
                .containsEntry("changes", 0L);
        db.run("""
                MATCH (n:CliquePercolation|CliqueCommunity)
                FOREACH (key IN split(n._cliquepercExtras, ',') | REMOVE n[key]) REMOVE n._cliquepercExtras
                WITH n WHERE n:CliquePercolation SET n.createdAt = datetime('2026-12-21T00:00Z')""");
        assertThat(db.snapshot()).isEqualTo(frozen);
        db.run("CALL cliqueperc.clear('frozen')");
        assertThat(db.snapshot()).isEqualTo(original);
    }

    @Test
    void usersOwnChangedAtStaysTheUsers() {
        write("force: false");
        db.run("MATCH (c:CliqueCommunity) REMOVE c._cliquepercExtras SET c.changedAt = 'Monday'");
        isolate(1);
        write("force: false");
        assertThat(db.column("MATCH (c:CliqueCommunity) RETURN DISTINCT c.changedAt"))
                .containsExactly("Monday");
    }

    @Test
    void secondResultOnOnePropertyGetsANotice() {
        write("writeAs: 'property'");
        db.load(new TestGraph().clique(0, 1, 2), "Bot", "FRIEND");
        assertThat(db.row("CALL cliqueperc.percolate.write('Bot', 'FRIEND', 3, {writeAs: 'property'})")
                        .get("notice"))
                .asString()
                .contains("'r' also writes the property 'communities'");
    }

    @Test
    void optionalPropertiesAreThePluginsOnlyWhereListed() {
        write("force: false");
        db.run("""
                MATCH (:Person {id: 0})-[r:IN_COMMUNITY]->(c), (other:CliqueCommunity {communityId: 1})
                SET c.a = 1, c.b = 2, c._cliquepercExtras = 'a,b,changedAt', r.a = 1, r._cliquepercExtras = 'a', other.a = 3""");
        assertThat(write("force: false")).isEqualTo("[3, 0, 0, 3]");
        assertThat(db.snapshot().toString())
                .doesNotContain("Extras=a", "a=1", "b=2")
                .contains("a=3");
    }
}
