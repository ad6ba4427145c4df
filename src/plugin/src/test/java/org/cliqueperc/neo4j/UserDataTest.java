package org.cliqueperc.neo4j;

import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.neo4j.WriteTest.EVERY_FORM;

import java.util.List;
import java.util.Map;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plugin never overwrites or removes what it did not write. At k=4, node 0 is a member and node 9 is not. */
class UserDataTest {
    private static final String WRITE =
            "CALL cliqueperc.percolate.write('Person', 'FRIEND', 4, {name: 'r', " + EVERY_FORM;
    private static final String FIND =
            "MATCH (member {id: 0}), (outsider {id: 9}), (c:CliqueCommunity {communityId: 0}), (marker:CliquePercolation) ";

    private final Cypher db = TestDatabase.empty();

    @BeforeEach
    void loadKarate() {
        db.load(TestGraph.karate());
    }

    private void assertRefusedUnchanged(String call, String message) {
        List<Map<String, Object>> before = db.snapshot();
        for (String batching : List.of("})", ", batchSize: 2})")) {
            assertThat(db.error(call + batching)).contains(message);
            assertThat(db.snapshot()).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            MATCH (n {id: 33}) SET n.communities = [0] => already has the property 'communities'
            MATCH (n {id: 9}) SET n:Community_k4_2 => already has the label 'Community_k4_2'
            CREATE (:CliquePercolation {name: 'r'}) => belongs to no result
            CREATE (:CliqueCommunity {name: 'r'}) => belongs to no result
            CALL cliqueperc.percolate.write('Person', 'FRIEND', 3, {writeAs: 'property'}) => Choose another writeProperty
            """)
    void collisionsAreRefused(String setUp, String message) {
        db.run(setUp);
        assertRefusedUnchanged(WRITE, message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CREATE (outsider)-[:LIKES]->(c)",
                "CREATE (c)-[:NESTED_IN]->(outsider)",
                "CREATE (member)-[:IN_COMMUNITY]->(c)",
                "MATCH (member)-[r:IN_COMMUNITY]->(c) DELETE r CREATE (outsider)-[:IN_COMMUNITY]->(c)",
                "MATCH (member)-[r:IN_COMMUNITY]->(c) SET r.role = 'leader'",
                "SET c.title = 'Instructors'",
                "SET c:Reviewed",
                "CREATE (marker)-[:RUN_BY]->(outsider)",
                "SET marker.note = 'keep'"
            })
    void additionsSurviveARewriteAndGoOnlyByForce(String addition) {
        List<Map<String, Object>> original = db.snapshot();
        db.run(WRITE + "})");
        db.run(FIND + addition);
        List<Map<String, Object>> annotated = db.snapshot();
        db.run(WRITE + "})");
        // All but the marker, which has a new time.
        assertThat(annotated)
                .filteredOn(not(db.snapshot()::contains))
                .extracting(row -> row.get("kind"))
                .containsExactly(List.of("CliquePercolation"));
        if (addition.contains("marker")) {
            assertThat(db.count(
                            "MATCH (m:CliquePercolation) RETURN count(m.note) + COUNT { (:CliquePercolation)--() }"))
                    .isEqualTo(1);
        } else {
            assertRefusedUnchanged(WRITE.replace(", 4,", ", 5,"), "force: true");
        }
        assertRefusedUnchanged("CALL cliqueperc.clear('r', {force: false", "force: true");
        db.run(WRITE.replace(", 4,", ", 5,") + ", force: true})");
        db.run(FIND + addition);
        db.run("CALL cliqueperc.clear('r', {force: true})");
        assertThat(db.snapshot()).isEqualTo(original);
    }

    @Test
    void equalLabelsAndPropertiesAddedLaterSurviveAClear() {
        db.run(WRITE + "})");
        db.run(FIND + "SET outsider:Community_k4_0, outsider.communities = [0], member.communities = [0, 7]");
        db.run("MATCH (a {id: 0}), (b {id: 9}) CREATE (a)-[:IN_COMMUNITY]->(b)");
        db.run("MATCH (n {id: 1}) DETACH DELETE n");
        assertRefusedUnchanged(WRITE + ", force: true", "already has the");
        assertThat(db.row("CALL cliqueperc.clear('r')"))
                .containsEntry("nodeLabelsRemoved", 13L)
                .containsEntry("nodePropertiesRemoved", 10L);
        assertThat(
                        db.column(
                                "MATCH (n) WHERE n.communities IS NOT NULL RETURN [n.id, n.communities, n:Community_k4_0] ORDER BY n.id"))
                .hasToString("[[0, [0, 7], false], [9, [0], true]]");
        assertThat(db.count("MATCH ()-[r:IN_COMMUNITY]->() RETURN count(r)")).isEqualTo(1);
    }

    @Test
    void newerFormatIsRefusedEvenWithForce() {
        db.run(WRITE + "})");
        db.run(FIND + "SET marker.formatVersion = 3");
        assertRefusedUnchanged(WRITE + ", force: true", "Upgrade the plugin");
        assertRefusedUnchanged("CALL cliqueperc.clear('r', {force: true", "Upgrade the plugin");
    }

    @Test
    void copyOfACommunityNodeIsRefusedEvenWithForce() {
        db.run(WRITE + "})");
        db.run(FIND + "CREATE (copy:CliqueCommunity) SET copy = properties(c), copy.name = 'archive'");
        assertRefusedUnchanged("CALL cliqueperc.clear('r', {force: true", "one node is a copy");
        db.run("MATCH (copy {name: 'archive'}) REMOVE copy._cliqueperc");
        db.run("CALL cliqueperc.clear('r')");
        assertThat(db.column("MATCH (c:CliqueCommunity) RETURN c.name")).containsExactly("archive");
    }

    @Test
    void resultWithARenamedMarkerGoesByItsNewName() {
        List<Map<String, Object>> original = db.snapshot();
        db.run(WRITE + "})");
        db.run(FIND + "SET marker.name = 'archive'");
        assertRefusedUnchanged(WRITE, "renamed to 'archive'");
        assertThat(db.row(WRITE.replace("'r'", "'archive'") + "})")).containsEntry("communitiesKept", 3L);
        assertThat(db.column("MATCH (c:CliqueCommunity) RETURN DISTINCT c.name"))
                .containsExactly("archive");
        db.run("CALL cliqueperc.clear('archive')");
        assertThat(db.snapshot()).isEqualTo(original);
    }

    @Test
    void propertyThatAnotherResultHasTakenOverIsLeftToIt() {
        db.run(WRITE + "})");
        db.run("MATCH (n:Person) REMOVE n.communities");
        db.run("CALL cliqueperc.percolate.write('Person', 'FRIEND', 4, {name: 'heir', writeAs: 'property'})");
        assertThat(db.row("CALL cliqueperc.clear('r')")).containsEntry("nodePropertiesRemoved", 0L);
        assertThat(db.row("CALL cliqueperc.clear('heir')")).containsEntry("nodePropertiesRemoved", 12L);
    }
}
