package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Statistics, estimates and NMI, as they reach a client. */
class StatsTest {
    private final Cypher db = TestDatabase.empty();

    @BeforeEach
    void loadKarate() {
        db.load(TestGraph.karate());
    }

    @Test
    void oneK() {
        Map<String, Object> row = db.row("CALL cliqueperc.percolate.stats('Person', 'FRIEND', 4, {concurrency: 1})");
        assertThat(row)
                .containsAllEntriesOf(Map.of(
                        "k",
                        4L,
                        "communityCount",
                        3L,
                        "coveredNodes",
                        12L,
                        "overlappingNodes",
                        2L,
                        "largestSize",
                        6L,
                        "largestShare",
                        0.5,
                        "sizeRatio",
                        1.5,
                        "nodeCount",
                        34L,
                        "relationshipCount",
                        78L,
                        "algorithm",
                        "bloomTree"));
        assertThat((Double) row.get("modularity")).isCloseTo(0.114707, within(1e-6));
        assertThat(row.get("configuration"))
                .isEqualTo(Map.of(
                        "algorithm",
                        "auto",
                        "concurrency",
                        1L,
                        "direction",
                        "any",
                        "aggregation",
                        "max",
                        "minCommunitySize",
                        0L));
        assertThat(db.row("CALL cliqueperc.percolate.stats('Person', 'FRIEND', 6)"))
                .containsEntry("k", 6L)
                .containsEntry("communityCount", 0L)
                .containsEntry("sizeRatio", null)
                .containsEntry("entropy", 0.0);
    }

    @Test
    void everyK() {
        assertThat(db.column(
                        "CALL cliqueperc.percolateAll.stats('Person', 'FRIEND') YIELD k, largestSize, recommended, algorithm"
                                + " RETURN [k, largestSize, recommended, algorithm]"))
                .hasToString("[[3, 25, false, pivotTree], [4, 6, true, pivotTree], [5, 6, false, pivotTree]]");
        assertThat(db.rows("CALL cliqueperc.percolateAll.stats('Person', 'FRIEND', {minK: 6})"))
                .isEmpty();
    }

    @Slow
    @Test
    void estimateTellsAHopelessJobFromAnEasyOne() {
        db.load(TestGraph.random(300, 0.9, new Random(1)), "Dense", "FRIEND");
        Map<String, Object> all = db.row("CALL cliqueperc.percolateAll.estimate('Dense', 'FRIEND')");
        assertThat(all).containsEntry("nodeCount", 300L);
        assertThat((Double) all.get("expectedSeconds")).isGreaterThan(86_400);
        assertThat((String) all.get("expectedTime")).containsAnyOf("days", "years");
        assertThat((Long) all.get("bytesMin")).isLessThan((Long) all.get("bytesMax"));
        assertThat((String) all.get("requiredMemory")).matches("\\[.+B \\.\\.\\. .+B]");

        Map<String, Object> low = db.row("CALL cliqueperc.percolate.estimate('Dense', 'FRIEND', 4)");
        assertThat((Long) low.get("bytesMax")).isLessThan(100L << 20);
        assertThat((Double) low.get("expectedSeconds")).isLessThan(10);
    }

    @Test
    void theTimeLimitIsTheCallers() {
        String call = "CALL cliqueperc.percolateAll('Dense', 'FRIEND', {maxEstimatedSeconds: $limit})";
        db.load(TestGraph.random(60, 0.8, new Random(1)), "Dense", "FRIEND");
        assertThat(db.error(call, "limit", 1e-6))
                .contains("would take too long", "maxEstimatedSeconds")
                .doesNotContain("heap");
        assertThat(db.error(call, "limit", 0)).contains("maxEstimatedSeconds must be a number above 0");
        assertThat(db.rows(call, "limit", Double.POSITIVE_INFINITY))
                .isNotEmpty()
                .isEqualTo(db.rows(call, "limit", null));
    }

    @Test
    void nmiTakesNodesOrIds() {
        Map<String, Object> row = db.row("""
                CALL cliqueperc.percolate('Person', 'FRIEND', 3) YIELD nodes WITH collect(nodes) AS three
                CALL cliqueperc.percolate('Person', 'FRIEND', 4) YIELD nodes WITH three, collect(nodes) AS four
                RETURN cliqueperc.nmi(three, four) AS nodes,
                       cliqueperc.nmi(three, [c IN four | [n IN c | elementId(n)]]) AS mixed,
                       cliqueperc.nmi(three, four, {variant: 'LFK', nodeCount: 34}) AS lfk""");
        assertThat((Double) row.get("nodes")).isCloseTo(0.064687, within(1e-6)).isEqualTo(row.get("mixed"));
        assertThat((Double) row.get("lfk")).isCloseTo(0.075096, within(1e-6));
        assertThat(db.column("""
                RETURN [cliqueperc.nmi([[1, 2, 2], [], [3]], [[3.0], [2, 1]]), cliqueperc.nmi([[1]], []),
                        cliqueperc.nmi([], []), cliqueperc.nmi([[1, 2]], [[3, 4]]), cliqueperc.nmi(null, [])]""")).hasToString("[[1.0, 0.0, 1.0, 0.0, null]]");
        assertThat(db.error("RETURN cliqueperc.nmi([1, 2], [[1]])"))
                .contains("Each community of coverA must be a list");
        assertThat(db.error("RETURN cliqueperc.nmi([[1, 2]], [[3]], {nodeCount: 2})"))
                .contains("nodeCount must be a whole number of 3 or more");
    }
}
