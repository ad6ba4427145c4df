package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random edits under two results of one recipe. One is refreshed around each edit and the other whole, and they must give
 * the same rows and end up alike. More histories run with -Dhistories=N.
 */
@Slow
class RefreshModelTest {
    private static final int PEOPLE = 30;
    private static final int STEPS = 40;
    private static final List<String> RECIPES = List.of(
            "percolate.write('Person', 'FRIEND', 3, config {.*, maxOverlaps: 2, captionProperty: 'id'})",
            "percolateAll.write('Person', 'FRIEND', config {.*, writeCountProperty: config.name + 'Count'})",
            "percolate.write('Person', 'USES', 3, config {.*, via: {Device: 1}, maxViaDegree: {Device: 4}})",
            "percolate.write('Person', 'FRIEND', 3, config {.*, relationshipWeightProperty: 'weight', intensity: 0.3})",
            "percolateAll.write('Person', 'FRIEND', config {.*, direction: 'directed', minCommunitySize: 4, maxOverlaps: 1})",
            "percolate.write('Person', 'FRIEND', 3, config {.*, writeAs: ['labels', 'property'], writeLabelPrefix: config.name, writeProperty: config.name})");

    private static final String REFRESH = """
            CALL cliqueperc.refresh($name, {batchSize: $batchSize,
              around: CASE WHEN $ids IS NOT NULL THEN COLLECT { MATCH (n) WHERE elementId(n) IN $ids RETURN n } END})
            YIELD community, k, communityId, event, added, removed, successor
            RETURN [k, communityId, event, community IS NULL, successor.communityId,
              COLLECT { UNWIND added AS n RETURN n.id ORDER BY n.id }, COLLECT { UNWIND removed AS n RETURN n.id ORDER BY n.id }]""";

    private static final String STATE = """
            MATCH (m:CliquePercolation {name: $name})
            RETURN [m.status, m.maxK, m.communityCount, m.overlapsTruncated, m._cliquepercNextIds] AS line
            UNION ALL
            MATCH (c:CliqueCommunity {name: $name}) RETURN [c.k, c.communityId, c.size, c.caption, c._cliquepercSerial] AS line
            UNION ALL
            MATCH (n)-[r]->(c:CliqueCommunity {name: $name}) RETURN [n.id, n.k, n.communityId, type(r), r.sharedNodes, c.k, c.communityId] AS line
            UNION ALL
            MATCH (n:Person) UNWIND labels(n) + keys(n) AS mark WITH n, mark WHERE mark STARTS WITH $name
            RETURN [n.id, replace(mark, $name, ''), n[mark]] AS line""";

    private final Cypher db = TestDatabase.empty();
    private Random random;

    static IntStream seeds() {
        return IntStream.range(0, Math.max(RECIPES.size(), 2 * Integer.getInteger("histories", 1)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void localRefreshLeavesWhatAWholeOneDoes(int seed) {
        random = new Random(seed);
        String recipe = RECIPES.get(seed % RECIPES.size());
        boolean twoMode = recipe.contains("via");
        db.load(TestGraph.clustered(PEOPLE, 12, 5, random));
        for (int device = 0; twoMode && device < 12; device++) {
            db.run(
                    "CREATE (d:Device {id: $id}) WITH d MATCH (n:Person) WHERE n.id IN $ids CREATE (n)-[:USES]->(d)",
                    "id",
                    PEOPLE + device,
                    "ids",
                    random.ints(3, 0, PEOPLE).boxed().toList());
        }
        List.of("near", "whole")
                .forEach(name -> db.run(
                        "WITH $config AS config CALL cliqueperc." + recipe + " YIELD name RETURN name",
                        "config",
                        Map.of("name", name)));
        int rows = 0;
        for (int step = 0; step < STEPS; step++) {
            List<Object> touched = new ArrayList<>(edit(twoMode));
            touched.addAll(edit(twoMode));
            List<Object> changes = refresh("near", touched);
            assertThat(changes).as("rows of step %d", step).isEqualTo(refresh("whole", null));
            assertThat(db.column(STATE, "name", "near"))
                    .as("step %d", step)
                    .containsExactlyInAnyOrderElementsOf(db.column(STATE, "name", "whole"));
            rows += changes.size();
        }
        assertThat(rows).isPositive();
        assertThat(refresh("near", null)).isEmpty();
    }

    private List<Object> refresh(String name, List<Object> around) {
        return db.column(REFRESH, "name", name, "ids", around, "batchSize", random.nextInt(8) == 0 ? 10 : null);
    }

    /** Returns the element ids that a user would pass as around. */
    private List<Object> edit(boolean twoMode) {
        String type = twoMode ? "USES" : "FRIEND";
        String pick = "MATCH (a:Person)-[r:" + type + "]->(b) WITH a, r, b ORDER BY a.id, b.id SKIP $skip LIMIT 1 ";
        String edit = switch (random.nextInt(10)) {
            case 0 ->
                "MATCH (a:Person {id: $id}) WITH a, COLLECT { MATCH (a)-[:" + type
                        + "|IN_COMMUNITY]-(b) WHERE coalesce(b.name, 'near') = 'near' RETURN b } AS ends DETACH DELETE a WITH ends";
            case 1 -> pick + "SET r.weight = $weight WITH [a, b] AS ends";
            case 2, 3, 4 -> pick + "DELETE r WITH [a, b] AS ends";
            default ->
                twoMode
                        ? pick + "MATCH (c:Person {id: $id}) CREATE (c)-[:USES]->(b) WITH [c, b] AS ends"
                        : "MATCH (a:Person {id: $id})-[:FRIEND]-()-[:FRIEND]-(b) WHERE a <> b AND NOT (a)-[:FRIEND]-(b) WITH a, b ORDER BY b.id SKIP $skip % 3 LIMIT 1"
                                + " CREATE (a)-[:FRIEND {weight: $weight}]->(b) WITH [a, b] AS ends";
        };
        return db.column(
                edit + " UNWIND ends AS n RETURN elementId(n)",
                "id",
                random.nextInt(PEOPLE),
                "skip",
                random.nextInt(PEOPLE),
                "weight",
                random.nextDouble());
    }
}
