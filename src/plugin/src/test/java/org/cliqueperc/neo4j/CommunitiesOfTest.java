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

class CommunitiesOfTest {
    private final Cypher db = TestDatabase.empty();

    private void assertEqualsWholeRun(String arguments, String seeds) {
        List<Map<String, Object>> whole = db.rows(
                "CALL cliqueperc.percolate(" + arguments + ") YIELD k, size, nodes" + " UNWIND nodes AS n WITH * WHERE "
                        + seeds + " RETURN n.id AS id, collect([k, size, nodes]) AS rows ORDER BY id");
        List<Map<String, Object>> local =
                db.rows("MATCH (n) WHERE " + seeds + " CALL cliqueperc.communitiesOf(n, " + arguments
                        + ") YIELD k, size, nodes RETURN n.id AS id, collect([k, size, nodes]) AS rows ORDER BY id");
        List<Map<String, Object>> listed = db.rows("MATCH (n) WHERE " + seeds
                + " WITH collect(n) AS asked CALL cliqueperc.communitiesOf(asked + asked, " + arguments
                + ") YIELD k, size, nodes, node RETURN node.id AS id, collect([k, size, nodes]) AS rows ORDER BY id");
        assertThat(local).isNotEmpty().isEqualTo(whole).isEqualTo(listed);
    }

    @Slow
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'Person', 'FRIEND', 2",
                "'Person', 'FRIEND', 3",
                "'*', '*', 4",
                "'Person', 'FRIEND', 4, {minCommunitySize: 7}",
                "'Person', 'FRIEND', 3, {direction: 'mutual'}",
                "'Person', 'FRIEND', 4, {direction: 'directed'}",
                "'Person', 'FRIEND', 3, {aggregation: 'count', minWeight: 2, maxWeight: 2}",
                "'Person', 'FRIEND', 3, {relationshipWeightProperty: 'weight', intensity: 0.6, intensityVariant: 'cfinder'}",
                "null, null, 4, {query: 'MATCH (source)-->(target) RETURN *'}"
            })
    void everyNodeGetsWhatAWholeRunGivesIt(String arguments) {
        db.load(TestGraph.clustered(120, 25, 9, new Random(arguments.length())));
        db.run("MATCH (n) WHERE n.id % 11 = 0 REMOVE n:Person");
        assertEqualsWholeRun(arguments, "true");
        assertEqualsWholeRun(arguments, "n.id % 9 = 1");
        assertThat(db.rows("CALL cliqueperc.communitiesOf([], " + arguments + ")"))
                .isEmpty();
    }

    @Test
    void longChainIsFinishedByAWholeRun() {
        TestGraph strip = new TestGraph();
        for (int i = 0; i < 3000; i++) {
            strip.edge(i, i + 1, 1).edge(i, i + 2, 1);
        }
        db.load(strip);
        assertEqualsWholeRun("'Person', 'FRIEND', 3", "n.id = 1500");
    }

    /** A whole run would stumble over the missing weight. */
    @Test
    void distantRelationshipsAreNotRead() {
        db.load(TestGraph.parse("0-1 1-2 2-0 2-3 3-4 4-5"));
        db.run("MATCH ({id: 4})-[r]->() REMOVE r.weight");
        assertThat(
                        db.members(
                                "MATCH (n {id: 0}) CALL cliqueperc.communitiesOf(n, 'Person', 'FRIEND', 3, {relationshipWeightProperty: 'weight'})"))
                .isEqualTo(TestGraph.cover("0 1 2"));
    }
}
