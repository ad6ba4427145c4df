package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results that would give a wrong impression without a word. */
class NoticesTest {
    private final Cypher db = TestDatabase.empty();

    private String notice(String arguments) {
        return (String)
                db.row("CALL cliqueperc.percolate.stats(" + arguments + ")").get("notice");
    }

    @Test
    void followingTheAdviceOnTwoModeDataFindsTheRing() {
        db.createInOrder("Account", 3);
        db.run("""
            MATCH (a {id: 0}), (b {id: 1}), (c {id: 2})
            CREATE (a)-[:HAS]->(:Device)<-[:HAS]-(b)-[:HAS]->(:Phone)<-[:HAS]-(c)-[:HAS]->(:Address)<-[:HAS]-(a)""");
        String advice = "via: ['Address', 'Device', 'Phone']";
        assertThat(notice("'Account', 'HAS', 3"))
                .endsWith("reach Address, Device and Phone nodes: for two-mode data add " + advice + ".");
        assertThat(db.members("CALL cliqueperc.percolate('Account', 'HAS', 3, {" + advice + "})"))
                .isEqualTo(cover("0 1 2"));
        db.run("MATCH (a {id: 0}), (b {id: 1}) CREATE (a)-[:PAID]->(b)");
        assertThat(notice("'Account', '*', 3")).contains("no 3-clique").endsWith(advice + ", includeDirect: true.");
    }

    @Test
    void namesTheLargestOfAFewNodesThatMakeMostPairs() {
        db.run(
                "UNWIND range(1, 40) AS i CREATE (d:Device) FOREACH (j IN range(1, 3) | CREATE (:Account {id: 3 * i + j})-[:HAS]->(d))");
        String arguments = "'Account', 'HAS', 3, {via: '*'";
        assertThat(notice(arguments + "}")).isNull();
        List<Object> mailboxes = db.column("""
            UNWIND [2, 3] AS every CREATE (m:Mailbox) WITH m, every MATCH (a:Account) WHERE a.id % every = 0
            CREATE (a)-[:HAS]->(m) WITH DISTINCT m, every RETURN elementId(m) ORDER BY every""");
        assertThat(notice(arguments + "}"))
                .contains(
                        "2 via nodes make most",
                        "(:Mailbox) with elementId '" + mailboxes.get(0) + "', has 60 members",
                        "maxViaDegree");
        assertThat(notice(arguments + ", maxViaDegree: {Mailbox: 10}}")).isNull();
    }

    @Test
    void blamesTheLeastSizeOnlyIfLoweringItHelps() {
        db.load(TestGraph.karate());
        assertThat(notice("'Person', 'FRIEND', 5, {minCommunitySize: 9}"))
                .isEqualTo("No community has 9 nodes: lower minCommunitySize.");
        assertThat(notice("'Person', 'FRIEND', 6, {minCommunitySize: 9}"))
                .isEqualTo("There is no 6-clique, and so no community of any size: lower k.");
    }

    private Map<String, Object> recommended(String call) {
        assertThat(db.column(call + " YIELD recommended, notice WHERE NOT recommended RETURN notice"))
                .containsOnlyNulls();
        return db.row(call + " YIELD k, recommended, notice WHERE recommended RETURN k, notice");
    }

    /** A strip of triangles with two K4 on it: at k = 4 the giant has broken up, and only those are left. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            10 => 4 => at most twice the next.
            40 => 4 => It covers only 8 of the 42 nodes that k = 3 covers: cliqueperc.percolateBest chooses a k for each region.
            """)
    void saysWhichRuleRecommendsAK(int triangles, long k, String ending) {
        db.load(strip(0, triangles).edge(0, 3, 1).edge(6, 9, 1));
        Map<String, Object> row = recommended("CALL cliqueperc.percolateAll.stats('Person', 'FRIEND')");
        assertThat(row).containsEntry("k", k);
        assertThat((String) row.get("notice"))
                .startsWith("This k is recommended because")
                .endsWith(ending);
    }

    @Test
    void aLevelThatCoversAlmostNothingIsNotRecommended() {
        TestGraph graph = strip(0, 90).edge(0, 3, 1).edge(6, 9, 1);
        strip(100, 30).edges().forEach(edge -> graph.edge(edge.source(), edge.target(), 1));
        db.load(graph);
        Map<String, Object> row = recommended("CALL cliqueperc.percolateAll.stats('Person', 'FRIEND')");
        assertThat(row).containsEntry("k", 3L);
        assertThat((String) row.get("notice")).contains("highest modularity");
    }

    private static TestGraph strip(int first, int triangles) {
        TestGraph strip = new TestGraph().edge(first, first + 1, 1);
        IntStream.range(first, first + triangles)
                .forEach(vertex -> strip.edge(vertex, vertex + 2, 1).edge(vertex + 1, vertex + 2, 1));
        return strip;
    }

    @Test
    void aSweepSaysThatTheGiantHasJustFormed() {
        db.load(strip(0, 8).cliqueOn(20, 22));
        assertThat((String) recommended(
                                "CALL cliqueperc.percolate.sweep('Person', 'FRIEND', 3, [0.5, 2], {relationshipWeightProperty: 'weight'})")
                        .get("notice"))
                .contains("a giant community has just formed");
    }
}
