package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.Random;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights and bounds by label, and direct links, in two-mode data. */
class ViaEvidenceTest {
    private static final String EVIDENCE =
            "via: {Device: 1, Address: 0.25}, maxViaDegree: {Address: 3}, includeDirect: true";

    private final Cypher db = TestDatabase.empty();

    @Slow
    @ParameterizedTest
    @ValueSource(
            strings = {
                "CALL cliqueperc.percolateAll(@, {#, minWeight: 1.25})",
                "CALL cliqueperc.percolate(@, 3, {#, intensity: 1.1})",
                "CALL cliqueperc.percolate.stats(@, 3, {#}) YIELD relationshipCount, weightedModularity RETURN relationshipCount, round(weightedModularity, 9)",
                "MATCH (n:Account) CALL cliqueperc.communitiesOf(n, @, 3, {#, minWeight: 1, maxWeight: 2.25}) YIELD nodes RETURN n, nodes",
                "MATCH (n:Account) CALL cliqueperc.cliquesOf(n, @, {#, minWeight: 1.25, minSize: 2}) YIELD nodes RETURN n, nodes"
            })
    void equalsThePairsThatCypherAddsUp(String call) {
        TwoModeSample.load(db, new Random(2), 30, 40);
        db.run("""
            MATCH (a:Account), (b:Account) WHERE a.id < b.id
            WITH a, b, COUNT { MATCH (a)--(d:Device)--(b) RETURN DISTINCT d }
              + 0.25 * COUNT { MATCH (a)--(s:Address)--(b) WHERE COUNT { MATCH (s)--(user) RETURN DISTINCT user } <= 3 RETURN DISTINCT s }
              + toInteger(EXISTS { (a)-[:USES]-(b) }) AS weight
            WHERE weight > 0 WITH collect([a, b, weight]) AS pairs UNWIND pairs AS pair
            WITH pair[0] AS a, pair[1] AS b, pair[2] AS weight CREATE (a)-[:SHARES {weight: weight}]->(b)""");
        assertThat(db.rows(call.replace("@", "'Account', 'USES'").replace("#", EVIDENCE)))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(db.rows(
                        call.replace("@", "'Account', 'SHARES'").replace("#", "relationshipWeightProperty: 'weight'")));
    }

    @Test
    void directLinksCountOnlyIfAskedFor() {
        db.createInOrder("Account", 3);
        db.run(
                "MATCH (a {id: 0}), (b {id: 1}), (c {id: 2}) CREATE (a)-[:USES]->(:Device {at: 1})<-[:USES]-(b), (b)-[:PAID {at: 2}]->(c)-[:PAID {at: 3}]->(a)");
        String arguments = "('Account', ['USES', 'PAID'], 3, {via: 'Device'";
        assertThat(db.row("CALL cliqueperc.percolate.stats" + arguments + "})"))
                .containsEntry("communityCount", 0L)
                .containsEntry(
                        "notice",
                        "via leaves out 2 selected relationships that join two selected nodes directly: add includeDirect: true to count direct links.");
        assertThat(db.column("CALL cliqueperc.percolate.stats" + arguments + ", includeDirect: false}) YIELD notice"))
                .containsOnlyNulls();
        assertThat(db.members("CALL cliqueperc.percolate" + arguments + ", includeDirect: true})"))
                .isEqualTo(cover("0 1 2"));
        assertThat(db.column("CALL cliqueperc.percolate.relationships" + arguments
                        + ", includeDirect: true}) YIELD relationships RETURN [r IN relationships | type(r)]"))
                .hasToString("[[USES, USES], [PAID], [PAID]]");
        String track =
                "CALL cliqueperc.track" + arguments + ", includeDirect: true, timeProperty: 'at', window: $window})";
        assertThat(db.members(track, "window", 3)).isEqualTo(cover("0 1 2"));
        assertThat(db.members(track, "window", 2)).isEmpty();
    }

    @Test
    void aSumOfFractionsReachesItsBound() {
        db.run(
                "CREATE (d:Device), (s:Address) FOREACH (id IN [0, 1, 2] | CREATE (d)<-[:USES]-(:Account {id: id})-[:USES]->(s))");
        assertThat(
                        db.members(
                                "CALL cliqueperc.percolate('Account', 'USES', 3, {via: {Device: 0.7, Address: 0.1}, minWeight: 0.8})"))
                .isEqualTo(cover("0 1 2"));
    }

    @Test
    void aNodeWithSeveralLabelsTakesTheHighestWeightAndTheLowestBound() {
        db.run("CREATE (d:Device:Address) FOREACH (id IN [0, 1, 2] | CREATE (:Account {id: id})-[:USES]->(d))");
        String call =
                "CALL cliqueperc.percolate('Account', 'USES', 3, {via: {Device: 2, Address: 1}, minWeight: 2, maxWeight: 2, maxViaDegree: {Device: 9, Address: $most}})";
        assertThat(db.members(call, "most", 3)).hasSize(1);
        assertThat(db.members(call, "most", 2)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            via: {} => via is an empty map
            via: {Device: 0} => via for 'Device' must be a number above 0
            via: {Devise: 1} => Did you mean 'Device'?
            via: 'Device', maxViaDegree: {Account: 5} => maxViaDegree names the label 'Account', which via does not
            via: 'Device', maxViaDegree: {Device: 1} => maxViaDegree for 'Device' must be a whole number of 2 or more
            via: {Device: 2}, aggregation: 'count' => aggregation does not apply to via
            includeDirect: true => includeDirect applies only with via
            """)
    void refusesEvidenceThatHasNoMeaning(String config, String error) {
        db.run("CREATE (:Account)-[:USES]->(:Device)");
        assertThat(db.error("CALL cliqueperc.percolate('Account', 'USES', 3, {" + config + "})"))
                .contains(error);
    }
}
