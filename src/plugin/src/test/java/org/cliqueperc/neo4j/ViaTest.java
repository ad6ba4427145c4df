package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two-mode data, and the other ways to select a graph that need no label and type of their own. */
class ViaTest {
    private final Cypher db = TestDatabase.empty();

    /** Attendances point either way, and some come twice. The same pairs are stored as SHARES, by the definition. */
    private void load(int seed, int maxDegree) {
        Random random = new Random(seed);
        db.createInOrder("Person", 40);
        List<List<Integer>> events = IntStream.range(0, 36)
                .map(event -> event % 3 * 13)
                .mapToObj(town -> random.ints(1 + random.nextInt(7), town, town + 14)
                        .boxed()
                        .toList())
                .toList();
        db.run("""
                UNWIND $events AS guests CREATE (e:Event) WITH e, guests UNWIND guests AS id MATCH (p:Person {id: id})
                WITH CASE WHEN (id + size(guests)) % 4 = 0 THEN [e, p] ELSE [p, e] END AS pair
                WITH pair[0] AS a, pair[1] AS b CREATE (a)-[:AT]->(b)""", "events", events);
        db.run("CREATE (o:Other) WITH o MATCH (p:Person) CREATE (p)-[:AT]->(o)");
        db.run("""
                MATCH (a:Person)-[:AT]-(e:Event)-[:AT]-(b:Person)
                WHERE a.id < b.id AND COUNT { MATCH (e)-[:AT]-(p:Person) RETURN DISTINCT p } <= $most
                WITH a, b, count(DISTINCT e) AS shared CREATE (a)-[:SHARES {weight: shared}]->(b)""", "most", maxDegree);
    }

    @Slow
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            1 => 99 => CALL cliqueperc.percolate(@, 4, {#})
            2 => 4 => CALL cliqueperc.percolate(@, 3, {#})
            3 => 99 => CALL cliqueperc.percolate(@, 3, {#, minWeight: 2, maxWeight: 3})
            4 => 99 => CALL cliqueperc.percolate(@, 3, {#, intensity: 1.5})
            5 => 5 => CALL cliqueperc.percolateAll(@, {#})
            6 => 99 => CALL cliqueperc.percolateAll.stats(@, {#}) YIELD k, relationshipCount, weightedModularity RETURN k, relationshipCount, round(weightedModularity, 9)
            7 => 99 => CALL cliqueperc.percolate.sweep(@, 3, [1, 2], {#}) YIELD intensity, coveredNodes
            8 => 99 => CALL cliqueperc.percolate.memberships(@, 4, {#})
            9 => 99 => CALL cliqueperc.percolate.quality(@, 4, {#})
            10 => 5 => CALL cliqueperc.percolate.relationships(@, 4, {#}) YIELD communityId, source, target
            11 => 99 => CALL cliqueperc.percolate.estimate(@, 4, {#}) YIELD nodeCount, relationshipCount
            12 => 99 => CALL cliqueperc.cliques.stats(@, {#})
            13 => 99 => CALL cliqueperc.cliques(@, {#})
            14 => 99 => CALL cliqueperc.cliqueGraph(@, 3, {#})
            15 => 5 => MATCH (n) CALL cliqueperc.cliquesOf(n, @, {#, minWeight: 2, minSize: 2}) YIELD nodes RETURN n, nodes
            16 => 5 => MATCH (n) CALL cliqueperc.communitiesOf(n, @, 4, {#}) YIELD nodes RETURN n, nodes
            17 => 99 => MATCH (n) CALL cliqueperc.communitiesOf(n, @, 3, {#, minWeight: 2}) YIELD nodes RETURN n, nodes
            18 => 99 => CALL cliqueperc.percolate.write(@, 4, {#}) YIELD communityCount, relationshipsWritten
            """)
    void everyProcedureEqualsTheStoredProjection(int seed, int maxDegree, String call) {
        load(seed, maxDegree);
        assertThat(db.rows(
                        call.replace("@", "'Person', 'AT'").replace("#", "via: ['Event'], maxViaDegree: " + maxDegree)))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(db.rows(
                        call.replace("@", "'Person', 'SHARES'").replace("#", "relationshipWeightProperty: 'weight'")));
    }

    @Test
    void theRelationshipsOfAPairAreThoseToWhatItShares() {
        load(1, 5);
        assertThat(db.column("""
                CALL cliqueperc.percolate.relationships('Person', 'AT', 3, {via: 'Event', maxViaDegree: 5}) YIELD source, target, relationships
                RETURN DISTINCT COLLECT { UNWIND relationships AS r RETURN r ORDER BY r } = COLLECT {
                  MATCH (p)-[r:AT]-(e:Event) WHERE p IN [source, target] AND (source)--(e)--(target) AND COUNT { MATCH (e)--(q:Person) RETURN DISTINCT q } <= 5
                  RETURN r ORDER BY r }""")).containsExactly(true);
    }

    @Test
    void aSmallLabelIsReadByExpandingItsNodes() {
        db.load(TestGraph.moonMoser(8), "Dense", "AT");
        db.run("CREATE (e:Event) FOREACH (id IN [0, 1, 2] | CREATE (:Person {id: id})<-[:AT]-(e))");
        assertThat(db.members("CALL cliqueperc.percolate('Person', 'AT', 3, {via: 'Event'})"))
                .isEqualTo(cover("0 1 2"));
    }

    @Test
    void aProjectionThatCannotFitNamesItsLargestNode() {
        Object crowd = db.column(
                        "CREATE (e:Event) FOREACH (i IN range(1, 20000) | CREATE (:Person)-[:AT]->(e)) RETURN elementId(e)")
                .get(0);
        assertThat(db.error("CALL cliqueperc.percolate('Person', 'AT', 3, {via: 'Event'})"))
                .contains("does not fit in memory", "'" + crowd + "'", "20000 members", "maxViaDegree");
        assertThat(db.rows("CALL cliqueperc.percolate('Person', 'AT', 3, {via: 'Event', maxViaDegree: 100})"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            'Person', 'AT', 3, {} => for two-mode data add via: 'Event'.
            ['Person', 'Event'], 'AT', 3, {} => The graph has two sides and so no triangle
            'Person', 'AT', 3, {via: 'Event', minWeight: 2} => No two selected nodes are linked through a via node
            '*', 'AT', 3, {direction: 'mutual'} => have left no pair
            'Person', 'AT', 3, {via: 'Event', minCommunitySize: 5} => lower minCommunitySize
            null, null, 3, {query: 'MATCH (source:Event)-->(target) RETURN *', name: 'x'} => The selection has no nodes: check the query.
            """)
    void anEmptyResultNamesItsLikelyCause(String arguments, String notice) {
        db.run("CREATE (e:Event) FOREACH (i IN range(1, 3) | CREATE (:Person)-[:AT]->(e))");
        assertThat((String) db.row("CALL cliqueperc.percolate.write(" + arguments + ")")
                        .get("notice"))
                .contains(notice)
                .isEqualTo(db.row("CALL cliqueperc.percolate.stats(" + arguments.replace(", name: 'x'", "") + ")")
                        .get("notice"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id(a) AS source, id(b) AS target, type(r) AS type",
                "elementId(a) AS source, elementId(b) AS target",
                "a AS source, elementId(b) AS target"
            })
    void aQueryMayReturnIds(String columns) {
        db.load(TestGraph.karate());
        assertThat(db.rows(
                        "CALL cliqueperc.percolate(null, null, 3, {query: $query})",
                        "query",
                        "MATCH (a)-[r]->(b) RETURN " + columns))
                .isEqualTo(db.rows("CALL cliqueperc.percolate('Person', 'FRIEND', 3)"));
    }

    /** All its rows would take days. */
    @ParameterizedTest
    @ValueSource(strings = {"-i", "1000000000 + i", "'Ada'", "'4:0:' + i", "1.5"})
    void aQueryStopsAtItsFirstBadRow(String source) {
        assertThat(db.error(
                        "CALL cliqueperc.percolate(null, null, 3, {query: $query})",
                        "query",
                        "UNWIND range(1, 1000000) AS i UNWIND range(1, 1000000) AS j RETURN " + source
                                + " AS source, null AS target"))
                .contains("'source' in row 1 of the query must be a node, or the id() or elementId() of one");
    }
}
