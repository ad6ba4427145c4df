package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** That chains are shortest, and critical members right, is checked against the oracle in the core. */
class ExplainTest {
    private static final String ENDS = "MATCH (a {id: $source}), (b {id: $target}) ";

    private final Cypher db = TestDatabase.empty();

    /** For each step its number, its nodes, the shared ones, how many relationships it has, and its critical nodes. */
    private List<String> explain(int source, int target, String arguments) {
        return db
                .column(
                        ENDS + "CALL cliqueperc.explain(a, b, " + arguments
                                + ") YIELD step, nodes, sharedNodes, relationships, criticalNodes"
                                + " RETURN [step, [n IN nodes | n.id], [n IN sharedNodes | n.id], size(relationships), [n IN criticalNodes | n.id]]",
                        "source",
                        source,
                        "target",
                        target)
                .stream()
                .map(String::valueOf)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            'Person', 'FRIEND', 3, {critical: true} => 3
            null, null, 3, {critical: true, query: 'MATCH (source)-->(target) RETURN *'} => 0
            """)
    void followsAStripOfTriangles(String arguments, int relationships) {
        db.load(TestGraph.parse("1-2 1-3 2-3 2-4 3-4 3-5 4-5 5-6 5-7 6-7"));
        assertThat(explain(1, 5, arguments))
                .containsExactly(
                        "[0, [1, 2, 3], [], " + relationships + ", [2, 3]]",
                        "[1, [2, 3, 4], [2, 3], " + relationships + ", [2, 3, 4]]",
                        "[2, [3, 4, 5], [3, 4], " + relationships + ", [3, 4]]");
        assertThat(explain(1, 7, arguments)).isEmpty();
        assertThat(explain(0, 1, arguments)).isEmpty();
    }

    @Test
    void honoursTheSelectionAndTheLeastSize() {
        db.load(TestGraph.parse("0-1 0-2 1-2 2-1 1-3 2-3"));
        assertThat(explain(0, 0, "'Person', 'FRIEND', 3")).containsExactly("[0, [0, 1, 2], [], 4, null]");
        assertThat(explain(0, 3, "'Person', 'FRIEND', 3, {minCommunitySize: 5}"))
                .isEmpty();
        assertThat(explain(0, 3, "'Person', 'FRIEND', 4, {critical: true}")).isEmpty();
        db.run("MATCH (n {id: 3}) REMOVE n:Person");
        assertThat(explain(0, 3, "'Person', 'FRIEND', 3")).isEmpty();
        assertThat(
                        db.error(
                                "MATCH (a {id: 0}) CALL cliqueperc.explain(a, null, 'Person', 'FRIEND', 3) YIELD step RETURN step"))
                .contains("target must be a node, not null");
    }

    /** A whole run would stumble over the missing weight, at the far end of the strip. */
    @Test
    void readsOnlyUntilTheCommunitiesOfOneEndAreKnown() {
        TestGraph graph = new TestGraph().cliqueOn(0, 2);
        IntStream.range(3, 30)
                .forEach(vertex -> graph.edge(vertex, vertex + 1, 1).edge(vertex, vertex + 2, 1));
        db.load(graph);
        db.run("MATCH ({id: 29})-[r]->() REMOVE r.weight");
        String weighted = "'Person', 'FRIEND', 3, {relationshipWeightProperty: 'weight'}";
        assertThat(explain(3, 0, weighted)).isEmpty();
        assertThat(explain(0, 2, weighted)).hasSize(1);
    }

    /** The definition: delete the node, percolate again, and take it back. Accounts have ids below 100. */
    @Slow
    @ParameterizedTest
    @ValueSource(
            strings = {
                "via: ['Device', 'Address']",
                "via: {Device: 0.7, Address: 0.1}, minWeight: 0.7, includeDirect: true",
                "via: {Device: 2, Address: 1}, intensity: 1.4",
                "via: '*'"
            })
    void criticalNodesOfTwoModeDataAreThoseWhoseDeletionPartsTheTwo(String evidence) {
        TwoModeSample.load(db, new Random(5), 14, 12);
        String arguments = "'Account', 'USES', 3, {" + evidence;
        Record longest = db.run(
                        "MATCH (a:Account), (b:Account) WHERE a.id < b.id < 7 CALL cliqueperc.explain(a, b, "
                                + arguments + ", critical: true}) YIELD criticalNodes"
                                + " RETURN a.id AS source, b.id AS target, collect([n IN criticalNodes | n.id]) AS steps ORDER BY reduce(count = 0, ids IN steps | count + size(ids)) DESC, source, target")
                .get(0);
        Map<String, Object> ends = Map.of("source", longest.get("source"), "target", longest.get("target"));
        List<Object> parting = new ArrayList<>();
        for (Object id :
                db.column("MATCH (n) WHERE NOT n.id IN [$ends.source, $ends.target] RETURN n.id", "ends", ends)) {
            try (Session session = db.session();
                    Transaction trial = session.beginTransaction()) {
                trial.run("MATCH (n {id: $id}) DETACH DELETE n", Map.of("id", id));
                if (!trial.run(
                                ENDS + "CALL cliqueperc.percolate(" + arguments
                                        + "}) YIELD nodes WHERE a IN nodes AND b IN nodes RETURN nodes",
                                ends)
                        .hasNext()) {
                    parting.add(id);
                }
            }
        }
        assertThat(parting)
                .anyMatch(id -> (Long) id >= 100)
                .hasSameElementsAs(longest.get("steps").asList(step -> step.asList()).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    @Test
    void relationshipsLeadThroughSharedNodesAndDirectLinks() {
        db.createInOrder("Account", 3);
        db.run("""
            MATCH (a {id: 0}), (b {id: 1}), (c {id: 2})
            CREATE (a)-[:USES]->(:Device {id: 100})<-[:USES]-(b), (b)-[:PAID]->(c)-[:PAID]->(a), (c)-[:USES]->(:Device {id: 101})""");
        String arguments = "'Account', ['USES', 'PAID'], 3, {via: 'Device', includeDirect: true, critical: true}";
        assertThat(explain(0, 2, arguments)).containsExactly("[0, [0, 1, 2], [], 4, [1, 100]]");
    }
}
