package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cliqueperc.server.Server;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** A refresh runs the stored recipe, reports what changed, and keeps what the user has added to communities that end. */
class RefreshTest {
    private static final String ROWS = """
            WITH $config AS config CALL cliqueperc.refresh('r', config {.*, around: CASE WHEN $ids IS NOT NULL THEN COLLECT { MATCH (n:Person) WHERE n.id IN $ids RETURN n } END})
            YIELD community, communityId, event, added, removed, successor
            RETURN [communityId, event, [n IN added | n.id], [n IN removed | n.id], successor.communityId, labels(community)]""";

    private final Cypher db = TestDatabase.empty();

    /** The triangles 1 2 3 and 3 4 5, and far from them 6 7 8. Nodes 0 and 9 have no friend. */
    @BeforeEach
    void load() {
        db.createInOrder("Person", 10);
        List.of(List.of(1, 2, 3), List.of(3, 4, 5), List.of(6, 7, 8)).forEach(this::befriend);
        write(Map.of());
    }

    private void write(Map<String, Object> config) {
        db.run(
                "WITH $config AS config CALL cliqueperc.percolate.write('Person', 'FRIEND', 3, config {.*, name: 'r'}) YIELD name RETURN name",
                "config",
                config);
    }

    private void befriend(List<Integer> ids) {
        db.run(
                "MATCH (a:Person), (b:Person) WHERE a.id IN $ids AND b.id IN $ids AND a.id < b.id MERGE (a)-[:FRIEND]->(b)",
                "ids",
                ids);
    }

    private void part(int one, int other) {
        db.run("MATCH (:Person {id: $a})-[r:FRIEND]-(:Person {id: $b}) DELETE r", "a", one, "b", other);
    }

    private String refresh(Map<String, Object> config, List<Integer> around) {
        return db.column(ROWS, "config", config, "ids", around).toString().replace("CliqueCommunity", "C");
    }

    private String error(Map<String, Object> config) {
        return db.error(ROWS, "config", config, "ids", null);
    }

    @Test
    void resultWhoseClearBrokeOffIsRefreshedWhole() {
        assertThatThrownBy(() ->
                        TestDatabase.terminatingAfter(4, () -> db.run("CALL cliqueperc.clear('r', {batchSize: 1})")))
                .hasMessageContaining("terminated");
        assertThat(db.count("MATCH ()-[r:IN_COMMUNITY]->() RETURN count(r)")).isLessThan(9);

        refresh(Map.of(), List.of(9));

        assertThat(db.column("MATCH (m:CliquePercolation) RETURN m.status")).containsExactly("complete");
        assertThat(db.column("MATCH (c:CliqueCommunity) RETURN COUNT { (c)<-[:IN_COMMUNITY]-() }"))
                .containsExactly(3L, 3L, 3L);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void reportsAMergeAndASplitAndDatesOnlyThose(boolean local) {
        List<Integer> around = local ? List.of(2, 4) : null;
        String times = "MATCH (c:CliqueCommunity) RETURN c.changedAt ORDER BY c.communityId";
        List<Object> before = db.column(times);
        befriend(List.of(2, 4));
        assertThat(refresh(Map.of(), around))
                .isEqualTo("[[0, changed, [4, 5], [], null, [C]], [1, merged, [], [3, 4, 5], 0, null]]");
        assertThat(db.column(times))
                .doesNotContainNull()
                .endsWith(before.get(2))
                .first()
                .isNotEqualTo(before.get(0));
        part(2, 4);
        assertThat(refresh(Map.of(), around))
                .isEqualTo("[[0, changed, [], [4, 5], null, [C]], [3, born, [3, 4, 5], [], null, [C]]]");
        part(4, 5);
        assertThat(refresh(Map.of(), local ? List.of(4, 5) : null)).isEqualTo("[[3, died, [], [3, 4, 5], null, null]]");
        assertThat(refresh(Map.of(), null)).isEqualTo("[]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"relationships", "labels"})
    void aroundLeavesTheRestUntilItIsAskedAbout(String form) {
        write(Map.of("writeAs", form));
        befriend(List.of(0, 1, 2));
        befriend(List.of(7, 8, 9));
        assertThat(refresh(Map.of(), List.of(0, 1, 2))).isEqualTo("[[0, changed, [0], [], null, [C]]]");
        assertThat(
                        db.column(
                                "MATCH (c:CliqueCommunity {communityId: 2}) CALL cliqueperc.refresh('r', {around: c}) YIELD added RETURN added[0].id"))
                .containsExactly(9L);
    }

    @Test
    void communityWithAdditionsIsArchivedAndThenTheUsers() {
        db.run("""
                MATCH (:Person {id: 5})-[r:IN_COMMUNITY]->(c) SET c.note = 'ring', r.role = 'mule' CREATE (:Case)-[:ABOUT]->(c)""");
        befriend(List.of(2, 4));
        assertThat(error(Map.of("onRemoved", "refuse"))).contains("force: true", "onRemoved: 'archive'");
        assertThat(refresh(Map.of("batchSize", 2), List.of(2, 4)))
                .endsWith("[1, merged, [], [3, 4, 5], 0, [FormerC]]]");
        String former = """
                MATCH (:Case)-[:ABOUT]->(c:FormerCliqueCommunity)
                RETURN [c.note, c._cliqueperc, COLLECT { MATCH (c)-[r]-() RETURN [type(r), r.role] ORDER BY type(r) }]""";
        assertThat(db.column(former))
                .hasToString("[[ring, null, [[ABOUT, null], [FORMERLY_IN_COMMUNITY, mule], [MERGED_INTO, null]]]]");
        assertThat(refresh(Map.of(), null)).isEqualTo("[]");
        db.run("CALL cliqueperc.clear('r', {force: true})");
        assertThat(db.column(former)).hasToString("[[ring, null, [[ABOUT, null], [FORMERLY_IN_COMMUNITY, mule]]]]");
    }

    @Test
    void editedRecipeIsRunWholeAndCheckedLikeACall() {
        String edit = "MATCH (m:CliquePercolation) SET m += $properties";
        db.run(edit, "properties", Map.of("recipe_minCommunitySize", 4));
        assertThat(refresh(Map.of(), List.of(6))).contains("[0, died", "[1, died", "[2, died");
        db.run(edit, "properties", Map.of("recipe_k", "many"));
        assertThat(error(Map.of())).contains("recipe of the result 'r' is not valid", "k must be a whole number");
        db.run(edit, "properties", Map.of("recipe_k", 3, "recipe_query", "RETURN 1 AS source, 2 AS target"));
        assertThat(error(Map.of())).contains("query belongs to one call");
        assertThat(error(Map.of("minWeight", 1))).contains("runs the stored recipe");
        assertThat(db.error("CALL cliqueperc.refresh('R')")).contains("Did you mean 'r'?");
    }

    @Test
    void queryIsNeverStoredAndMustBeGivenAgain() {
        String query = "MATCH (source)-[:FRIEND]->(target) WHERE source.id < $below RETURN source, target";
        db.run(
                "CALL cliqueperc.percolate.write(null, null, 3, {name: 'r', query: $query, parameters: {below: 9}})",
                "query",
                query);
        assertThat(db.snapshot().toString()).doesNotContain("MATCH", "below");
        assertThat(error(Map.of())).contains("never stored");
        assertThat(refresh(Map.of("query", query, "parameters", Map.of("below", 6)), List.of(1)))
                .startsWith("[[2, died");
    }

    /** The second waits for the first, and then sees its edge. */
    @Test
    void twoTransactionsRefreshTheirOwnChangesAtOnce() {
        String change = """
                MATCH (a:Person {id: $a}), (b:Person) WHERE b.id IN $others CREATE (a)-[:FRIEND]->(b) WITH a, collect(b) AS others
                CALL cliqueperc.refresh('r', {around: others + a}) YIELD communityId RETURN communityId""";
        CompletableFuture<List<Object>> second;
        try (Session session = db.session();
                Transaction first = session.beginTransaction()) {
            assertThat(first.run(change, Map.of("a", 0, "others", List.of(1, 2)))
                            .list())
                    .hasSize(1);
            second = CompletableFuture.supplyAsync(() -> db.column(change, "a", 9, "others", List.of(7, 8)));
            Server.await(() -> second.isDone()
                    || !db.rows(
                                    "SHOW TRANSACTIONS YIELD statusDetails WHERE statusDetails CONTAINS 'waiting for other'")
                            .isEmpty());
            first.commit();
        }
        assertThat(second.join()).containsExactly(2L);
        assertThat(refresh(Map.of(), null)).isEqualTo("[]");
    }

    @Test
    void tracksAreRefreshedWholeWithTheCaptionsOfTheirWindows() {
        db.run("""
                MATCH (a)-[r:FRIEND]->(b) SET r.at = date('2024-01-01') WITH a, b WHERE a.id > 5
                CREATE (a)-[:FRIEND {at: date('2024-01-02')}]->(b)""");
        db.run(
                "CALL cliqueperc.track.write('Person', 'FRIEND', 3, {name: 'r', timeProperty: 'at', window: duration('P1D'), from: date('2024-01-01'), captionProperty: 'id'})");
        db.run(
                "MATCH (a:Person {id: 9}), (b:Person) WHERE b.id IN [7, 8] CREATE (a)-[:FRIEND {at: date('2024-01-02')}]->(b)");
        assertThat(refresh(Map.of(), List.of(1))).isEqualTo("[[0, changed, [9], [], null, [C]]]");
        assertThat(db.column("MATCH (c:CliqueCommunity) RETURN c.caption ORDER BY c.window, c.communityId"))
                .containsExactly("1, 2, 3 (3)", "3, 4, 5 (3)", "6, 7, 8 (3)", "7, 8, 6 (4)");
    }
}
