package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The best communities as a stored result, and captions that name members. */
class BestWriteTest {
    private static final String STORED = """
            MATCH (c:CliqueCommunity) RETURN c.k AS k, c.communityId AS communityId, c.size AS size,
              COLLECT { MATCH (n)-[:IN_COMMUNITY]->(c) RETURN n ORDER BY n.id } AS nodes, c.score AS score ORDER BY communityId""";

    private final Cypher db = TestDatabase.empty();

    /** A clique of five and one of four that share node 4, and two triangles on 8 to 11. */
    @BeforeEach
    void load() {
        db.load(new TestGraph().cliqueOn(0, 4).cliqueOn(4, 7).clique(8, 9, 10).clique(9, 10, 11));
    }

    private Map<String, Object> write(Map<String, Object> config) {
        return db.row("CALL cliqueperc.percolateBest.write('Person', 'FRIEND', $config)", "config", config);
    }

    @Test
    void storesWhatIsStreamedAndClearsWhole() {
        List<Map<String, Object>> before = db.snapshot();
        Map<String, Object> config = Map.of(
                "writeAs",
                List.of("relationships", "labels", "property"),
                "writeQuality",
                true,
                "writePrimaryProperty",
                "main");
        assertThat(write(config))
                .containsEntry("minK", 3L)
                .containsEntry("maxK", 5L)
                .containsEntry("communityCount", 3L);
        assertThat(db.rows(STORED)).isEqualTo(db.rows("CALL cliqueperc.percolateBest('Person', 'FRIEND')"));
        assertThat(db.column("MATCH (n:Community_k5_0:Community_k4_1) RETURN [n.id, n.communities, n.main]"))
                .hasToString("[[4, [0, 1], 0]]");
        assertThat(write(config)).containsEntry("changes", 0L);
        db.run("CALL cliqueperc.clear('Person-FRIEND')");
        assertThat(db.snapshot()).isEqualTo(before);
    }

    @Test
    void communityThatMovesToAnotherKKeepsItsNodeAndItsCaptionFollows() {
        write(Map.of("captionProperty", "id"));
        String last = "MATCH (c:CliqueCommunity {communityId: 2}) RETURN [c.k, c.caption, c.topMembers, c.note]";
        db.run("MATCH (c:CliqueCommunity {communityId: 2}) SET c.note = 'mine'");
        assertThat(db.column(last)).hasToString("[[3, 9, 10, 8 (4), [9, 10, 8], mine]]");
        db.run("MATCH (a:Person {id: 8}), (b:Person {id: 11}) CREATE (a)-[:FRIEND]->(b)");
        assertThat(
                        db.column(
                                "CALL cliqueperc.refresh('Person-FRIEND') YIELD k, communityId, event RETURN [k, communityId, event]"))
                .hasToString("[[4, 2, changed]]");
        assertThat(db.column(last)).hasToString("[[4, 8, 9, 10 (4), [8, 9, 10], mine]]");
        write(Map.of("keepIds", true));
        assertThat(db.column(last)).hasToString("[[4, k4 #2 (4), null, mine]]");
        assertThat(db.error(
                        "CALL cliqueperc.percolateBest.write('Person', 'FRIEND', $config)",
                        "config",
                        Map.of("captionProperty", "nosuchkey")))
                .contains("No property 'nosuchkey'");
    }
}
