package org.cliqueperc.neo4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A frozen version-1 result can be rewritten and cleared: as stored, after a copy, and without its ledger. */
class FormatOneTest {
    private static final String AS_STORED = "SET m.status = 'complete'";
    private static final String COPIED = "SET m.ledgerAnchor = '4:another-database:7'";
    private static final String STRIPPED = "REMOVE m.ledger, m.ledgerAnchor";

    private final Cypher db = TestDatabase.empty();
    private List<Map<String, Object>> original;

    @BeforeEach
    void loadFrozenResult() throws IOException {
        db.run("UNWIND range(1, 300) AS i CREATE (:Filler)");
        db.load(new TestGraph().cliqueOn(0, 3).cliqueOn(3, 5));
        original = db.snapshot();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(new byte[] {3, 2});
        writeCommunity(out, 0, 3);
        writeCommunity(out, 3, 5);
        out.write(new byte[] {4, 1});
        writeCommunity(out, 0, 3);
        String ledger = Base64.getEncoder().encodeToString(out.toByteArray());
        try (InputStream script = getClass().getResourceAsStream("format-1.cypher")) {
            db.run(new String(script.readAllBytes(), UTF_8), "ledger", ledger);
        }
    }

    /** From the description in Ledger. */
    private void writeCommunity(ByteArrayOutputStream out, int first, int last) {
        out.write(last - first + 1);
        long previous = 0;
        for (Object id : db.column(
                "MATCH (n:Person) WHERE $a <= n.id <= $b RETURN id(n) ORDER BY id(n)", "a", first, "b", last)) {
            long gap = (Long) id - previous;
            for (; gap > 127; gap /= 128) {
                out.write((int) (128 + gap % 128));
            }
            out.write((int) gap);
            previous = (Long) id;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {AS_STORED, COPIED, STRIPPED})
    void isCleared(String history) {
        db.run("MATCH (m:CliquePercolation) " + history);
        assertThat(db.row("CALL cliqueperc.clear('frozen')"))
                .containsAllEntriesOf(Map.of(
                        "nodesDeleted",
                        4L,
                        "relationshipsDeleted",
                        13L,
                        "nodeLabelsRemoved",
                        11L,
                        "nodePropertiesRemoved",
                        10L));
        assertThat(db.snapshot()).isEqualTo(original);
    }

    @ParameterizedTest
    @ValueSource(strings = {AS_STORED, COPIED, STRIPPED})
    void isRewrittenToTheSame(String history) {
        String contents = """
                MATCH (n:!Filler)
                RETURN COLLECT { UNWIND labels(n) AS label RETURN label ORDER BY label } AS labels,
                       COLLECT { UNWIND keys(n) AS key
                                 WITH key WHERE NOT key =~ '_cliqueperc.*|ledger.*|createdAt|formatVersion|changedAt|recipe_.*'
                                 RETURN [key, n[key]] ORDER BY key } AS properties,
                       COLLECT { MATCH (n)-[r]->(c:CliqueCommunity) RETURN [type(r), r.sharedNodes, c.caption] ORDER BY c.caption } AS links""";
        List<Map<String, Object>> frozen = db.rows(contents);
        db.run("MATCH (m:CliquePercolation) " + history);
        assertThat(db.row("CALL cliqueperc.percolateAll.write('Person', 'FRIEND', {name: 'frozen', "
                        + WriteTest.EVERY_FORM + "})"))
                .containsEntry("changes", 0L)
                .containsEntry("notice", null);
        assertThat(db.rows(contents)).containsExactlyInAnyOrderElementsOf(frozen);
        assertThat(db.column("MATCH (m:CliquePercolation) RETURN [m.formatVersion, m.ledger]"))
                .hasToString("[[2, null]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {COPIED, STRIPPED})
    void strangerWithAnEqualLabelAndPropertyKeepsThemEvenUnderForce(String history) {
        db.run("MATCH (m:CliquePercolation) " + history);
        db.run("CREATE (:City:Community_k3_0 {communities_k3: [0]})-[:NEAR]->(:Town)");
        db.run("CALL cliqueperc.clear('frozen', {force: true})");
        assertThat(
                        db.column(
                                "MATCH (n) WHERE n:Community_k3_0 OR n.communities_k3 IS NOT NULL RETURN [n:City, n:Community_k3_0, n.communities_k3]"))
                .hasToString("[[true, true, [0]]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {AS_STORED, COPIED, STRIPPED})
    void membershipAddedByHandNeedsForce(String history) {
        db.run("MATCH (m:CliquePercolation) " + history);
        db.run("MATCH (n:Person {id: 0}), (c:CliqueCommunity {k: 3, communityId: 1}) CREATE (n)-[:IN_COMMUNITY]->(c)");
        assertThat(db.error("CALL cliqueperc.clear('frozen')")).contains("force: true", "was in format 1");
    }

    @Test
    void communitiesWithoutTheirMarkerAreClearedByForce() {
        db.run("MATCH (m:CliquePercolation) DELETE m");
        assertThat(db.row("CALL cliqueperc.clear('frozen', {force: true})").get("notice"))
                .asString()
                .contains("lost its marker");
        assertThat(db.count("MATCH (n:CliqueCommunity|CliquePercolation) RETURN count(n)"))
                .isZero();
    }
}
