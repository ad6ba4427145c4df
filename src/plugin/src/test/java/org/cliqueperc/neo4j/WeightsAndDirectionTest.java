package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.RealGraphs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsAndDirectionTest {
    private static final String WEIGHT = "relationshipWeightProperty: 'weight', ";

    private final Cypher db = TestDatabase.empty();

    private List<List<Integer>> triangles(String config) {
        return db.members("CALL cliqueperc.percolate('Person', 'FRIEND', 3, {" + config + "})");
    }

    @Test
    void intensityAsPublishedForR() {
        db.load(TestGraph.parse(
                "a-b=0.1 a-c=0.3 a-d=0.3 b-c=0.2 b-d=0.2 d-e=0.1 d-f=0.1 d-g=0.1 e-f=0.1 e-g=0.1 f-g=0.1 g-h=-0.2"));
        assertThat(triangles(WEIGHT + "intensity: 0.09"))
                .containsExactlyInAnyOrderElementsOf(cover("a b c d | d e f g"));
        assertThat(triangles(WEIGHT + "intensity: 0.1")).isEqualTo(cover("a b c d"));
        assertThat(triangles(WEIGHT + "intensity: 0.17")).isEqualTo(cover("a b c d"));
        assertThat(triangles(WEIGHT + "intensity: 0.17, intensityVariant: 'CFinder'"))
                .containsExactlyInAnyOrderElementsOf(cover("a b c | a b d"));
        assertThat(
                        db.column(
                                "CALL cliqueperc.percolate.sweep('Person', 'FRIEND', 3, [0.17, 1, 0.09], {" + WEIGHT
                                        + "algorithm: 'scp'}) YIELD intensity, communityCount, recommended RETURN [intensity, communityCount, recommended]"))
                .hasToString("[[0.17, 1, false], [1.0, 0, false], [0.09, 2, true]]");
        assertThat(db.row("CALL cliqueperc.percolate.write('Person', 'FRIEND', 3, {" + WEIGHT + "intensity: 0.17})"))
                .containsEntry("relationshipsWritten", 4L)
                .containsEntry("algorithm", "scp");
    }

    @Test
    void negativeWeightsCountByTheirSizeAndZeroIsNoEdge() {
        db.load(TestGraph.parse("0-1=-2 1-2=2 0-2=-2 3-4=9 4-5=9 3-5=0"));
        assertThat(triangles(WEIGHT + "intensity: 1.9")).isEqualTo(cover("0 1 2"));
        assertThat(triangles(WEIGHT + "intensity: 0")).isEqualTo(cover("0 1 2"));
    }

    @ParameterizedTest
    @CsvSource({"3, 0.35, 45, 9", "4, 0.27, 62, 29"})
    void sweepRecommendsWhatTheRVignettePicks(int k, double intensity, long communities, long uncovered) {
        db.load(RealGraphs.read("vignette150.weighted"));
        db.run("MATCH (n) WHERE NOT (n)--() DELETE n");
        List<Double> intensities = DoubleStream.iterate(400, i -> i >= 10, i -> i - 5)
                .map(i -> i / 1000)
                .boxed()
                .toList();
        Map<String, Object> row = db.row(
                "CALL cliqueperc.percolate.sweep('Person', 'FRIEND', $k, $all, {relationshipWeightProperty: 'weight'})"
                        + " YIELD intensity, communityCount, coveredNodes, recommended WHERE recommended RETURN *",
                "k",
                k,
                "all",
                intensities);
        assertThat(row)
                .containsEntry("intensity", intensity)
                .containsEntry("communityCount", communities)
                .containsEntry("coveredNodes", 150 - uncovered);
        String stats = "CALL cliqueperc.percolate.stats('Person', 'FRIEND', 3, {" + WEIGHT + "intensity: 0.35";
        assertThat(db.row(stats + "})")).containsEntry("overlappingNodes", 94L);
        assertThat(db.row(stats + ", intensityVariant: 'cfinder'})")).containsEntry("communityCount", 75L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"max", "min", "sum", "count"})
    void weightBoundsFilterPairsForEveryAlgorithm(String aggregation) {
        TestGraph graph = TestGraph.clustered(40, 14, 12, new Random(5));
        db.load(graph);
        double least = aggregation.equals("count") ? 1 : 0.2;
        double most = aggregation.equals("count") ? 3 : 0.95;
        TestGraph kept = new TestGraph();
        db.run("""
                MATCH (a)-[r]-(b) WHERE a.id < b.id
                WITH a, b, %s(r.weight) AS weight WHERE $least <= weight <= $most RETURN a.id, b.id""".formatted(aggregation), "least", least, "most", most)
                .forEach(pair -> kept.edge(pair.get(0).asInt(), pair.get(1).asInt(), 1));
        for (String algorithm : List.of("bloomTree", "nodeIndex", "pivotTree", "scp")) {
            assertThat(triangles(WEIGHT
                            + "aggregation: '%s', minWeight: %s, maxWeight: %s, algorithm: '%s'"
                                    .formatted(aggregation, least, most, algorithm)))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(new Oracle(kept).members(3));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {"null | is missing", "0.0 / 0.0 | is NaN", "1 / 0.0 | is Infinity", "'2' | is the string '2'"})
    void badWeightsNameTheirRelationship(String weight, String message) {
        db.load(TestGraph.parse("0-1 1-2 2-0"));
        Object id = db.column("MATCH ({id: 0})-[r]->() SET r.weight = " + weight + " RETURN elementId(r)")
                .get(0);
        assertThat(db.error("CALL cliqueperc.percolate('Person', 'FRIEND', 3, {" + WEIGHT + "minWeight: 1})"))
                .contains("'" + id + "' " + message);
    }

    @Test
    void defaultWeightCoversMissingOnes() {
        db.load(TestGraph.parse("0-1 1-2 2-0"));
        db.run("MATCH ({id: 0})-[r]->() REMOVE r.weight");
        assertThat(triangles(WEIGHT + "minWeight: 1, defaultWeight: 1")).hasSize(1);
        assertThat(triangles(WEIGHT + "minWeight: 1, defaultWeight: 0.5")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a-b a-c b-c, 1, 0", "a-b b-c c-a, 0, 0", "a-b b-a b-c c-a, 1, 0", "a-b b-a b-c c-b a-c c-a, 1, 1"})
    void direction(String edges, int directed, int mutual) {
        db.load(TestGraph.parse(edges));
        assertThat(triangles("direction: 'any'")).hasSize(1);
        assertThat(triangles("direction: 'directed'")).hasSize(directed);
        assertThat(triangles("direction: 'mutual'")).hasSize(mutual);
        assertThat(db.row("CALL cliqueperc.percolateAll.write('Person', 'FRIEND', {direction: 'directed'})"))
                .containsEntry("communityCount", (long) directed);
    }
}
