package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The procedures around the best communities. The rule itself is tested in the core. */
class BestTest {
    private final Cypher db = TestDatabase.empty();

    /** A K7 and a K6 that are one community at k = 3, a K4 and a triangle apart from them, and a tail on the triangle. */
    private void loadRegionsOfDifferentDensity() {
        TestGraph graph = new TestGraph()
                .cliqueOn(0, 6)
                .cliqueOn(7, 12)
                .clique(5, 6, 7)
                .clique(6, 7, 8)
                .cliqueOn(13, 16)
                .cliqueOn(17, 19);
        IntStream.range(19, 26).forEach(vertex -> graph.edge(vertex, vertex + 1, 1));
        db.load(graph);
    }

    @Test
    void eachRegionGetsItsOwnK() {
        loadRegionsOfDifferentDensity();
        assertThat(db.members("CALL cliqueperc.percolateBest('Person', 'FRIEND')"))
                .isEqualTo(cover("0 1 2 3 4 5 6 | 7 8 9 10 11 12 | 13 14 15 16 | 17 18 19"));
        assertThat(
                        db.column(
                                "CALL cliqueperc.percolateBest('Person', 'FRIEND') YIELD k, communityId, size RETURN [communityId, k, size]"))
                .hasToString("[[0, 7, 7], [1, 6, 6], [2, 4, 4], [3, 3, 3]]");
        assertThat(db.row("CALL cliqueperc.percolateBest.stats('Person', 'FRIEND')"))
                .containsAllEntriesOf(
                        Map.of("minK", 3L, "maxK", 7L, "communityCount", 4L, "coveredNodes", 20L, "largestSize", 7L))
                .containsEntry("notice", null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{minK: 4, maxK: 5}", "{direction: 'directed', minCommunitySize: 5}"})
    void allProceduresShowTheSameRowsOfPercolateAll(String config) {
        db.load(TestGraph.clustered(90, 14, 9, new Random(3)));
        String arguments = "('Person', 'FRIEND', " + config + ")";
        List<Object> best =
                db.column("CALL cliqueperc.percolateBest" + arguments + " YIELD k, nodes RETURN [k, nodes]");
        assertThat(best)
                .hasSizeGreaterThan(2)
                .isSubsetOf(db.column("CALL cliqueperc.percolateAll" + arguments
                        + " YIELD k, nodes WITH nodes, max(k) AS k RETURN [k, nodes]"));
        assertThat(
                        db.column(
                                "CALL cliqueperc.percolateBest.memberships" + arguments
                                        + " YIELD node, communityIds UNWIND communityIds AS id WITH id, collect(node) AS nodes RETURN nodes ORDER BY id"))
                .isEqualTo(db.column("CALL cliqueperc.percolateBest" + arguments + " YIELD nodes"));
        assertThat(db.rows("CALL cliqueperc.percolateBest.quality" + arguments + " YIELD k, communityId, size"))
                .isEqualTo(db.rows("CALL cliqueperc.percolateBest" + arguments + " YIELD k, communityId, size"));
    }

    @Test
    void leftoversFillNoCommunityBeyondTheBound() {
        loadRegionsOfDifferentDensity();
        String sizes =
                "CALL cliqueperc.percolateBest.memberships('Person', 'FRIEND', {assignLeftovers: true, maxCommunitySize: $most}) YIELD primaryCommunityId AS id WITH id, count(*) AS size RETURN size ORDER BY id";
        assertThat(db.column(sizes, "most", null)).containsExactly(7L, 6L, 4L, 10L);
        assertThat(db.column(sizes, "most", 7)).containsExactly(7L, 6L, 4L, 7L, 3L);
        assertThat(db.column("CALL cliqueperc.percolateBest('Person', 'FRIEND', {maxCommunitySize: 6}) YIELD size"))
                .containsExactly(6L, 4L, 3L);
    }

    @Test
    void saysWhyNothingWasChosen() {
        db.load(new TestGraph().cliqueOn(0, 5));
        assertThat(db.row("CALL cliqueperc.percolateBest.stats('Person', 'FRIEND', {maxCommunitySize: 5})"))
                .containsEntry("communityCount", 0L)
                .containsEntry("minK", null)
                .hasEntrySatisfying(
                        "notice", notice -> assertThat((String) notice).contains("raise maxCommunitySize"));
        assertThat(db.rows("CALL cliqueperc.percolateBest('Person', 'FRIEND', {minK: 7})"))
                .isEmpty();
        assertThat(db.error("CALL cliqueperc.percolateBest('Person', 'FRIEND', {maxCommunitySize: 2})"))
                .contains("maxCommunitySize must be at least minK, which is 3");
        assertThat(db.error("CALL cliqueperc.percolateAll('Person', 'FRIEND', {maxCommunitySize: 9})"))
                .contains("call cliqueperc.percolateBest");
    }
}
