package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** A row for each node, each community's own links, and its quality. */
class MembersTest {
    private static final String MEMBERSHIPS =
            " YIELD node, communityIds, strengths, primaryCommunityId RETURN [node.id, communityIds, [s IN strengths | round(s, 9)], primaryCommunityId]";

    private final Cypher db = TestDatabase.empty();

    @Test
    void everyNodeHasARowAndLeftoversFollowTheirNeighbours() {
        db.load(TestGraph.parse("6-7").cliqueOn(1, 4).cliqueOn(4, 6));
        String call =
                "CALL cliqueperc.percolate.memberships('Person', 'FRIEND', 3, {assignLeftovers: $all})" + MEMBERSHIPS;
        assertThat(db.column(call, "all", false))
                .extracting(String::valueOf)
                .hasSize(8)
                .contains("[0, [], [], null]", "[4, [0, 1], [0.6, 0.4], 0]", "[6, [1], [1.0], 1]", "[7, [], [], null]");
        assertThat(db.column(call, "all", true))
                .extracting(String::valueOf)
                .contains("[0, [], [], null]", "[7, [], [], 1]");
        assertThat(db.rows("CALL cliqueperc.percolate.memberships('Person', 'FRIEND', 9)"))
                .hasSize(8);
    }

    @Test
    void aCommunityHasOnlyThePairsOfItsOwnCliques() {
        db.load(TestGraph.parse("1-4 1-5 2-6 2-7 3-8 3-9 2-1").cliqueOn(1, 3).cliqueOn(4, 9));
        String call =
                "CALL cliqueperc.percolate.relationships('Person', 'FRIEND', 3) YIELD communityId, source, target, relationships ";
        assertThat(
                        db.column(
                                call
                                        + "WITH communityId, count(*) AS pairs, sum(size(relationships)) AS stored RETURN [communityId, pairs, stored]"))
                .hasToString("[[0, 21, 21], [1, 3, 4]]");
        db.run(call + "UNWIND relationships AS r DELETE r");
        assertThat(db.count("MATCH ()-[r]->() RETURN count(r)")).isZero();
    }

    @Test
    void twoTrianglesJoinedByALightLink() {
        db.load(TestGraph.parse("0-1=2 1-2=2 2-0=2 3-4=2 4-5=2 5-3=2 2-3=1"));
        assertThat(db.rows("CALL cliqueperc.percolate.quality('Person', 'FRIEND', 3)"))
                .hasSize(2)
                .allSatisfy(row -> assertThat(row)
                        .containsAllEntriesOf(Map.of(
                                "size",
                                3L,
                                "sharedNodes",
                                0L,
                                "internalEdges",
                                3L,
                                "boundaryEdges",
                                1L,
                                "density",
                                1.0,
                                "conductance",
                                1.0 / 7)));
        Map<String, Object> weighted = db.row(
                "CALL cliqueperc.percolate.stats('Person', 'FRIEND', 3, {relationshipWeightProperty: 'weight'})");
        assertThat((Double) weighted.get("modularity")).isCloseTo(5.0 / 14, within(1e-12));
        assertThat((Double) weighted.get("weightedModularity")).isCloseTo(11.0 / 26, within(1e-12));
        assertThat((String) weighted.get("notice"))
                .contains("relationshipWeightProperty alone leaves the communities unchanged");
        assertThat(db.row("CALL cliqueperc.percolate.stats('Person', 'FRIEND', 3)"))
                .containsEntry("weightedModularity", null)
                .containsEntry("notice", null);
        String byQuery =
                "CALL cliqueperc.percolateAll.stats(null, null, {query: 'MATCH (source)-[r]->(target) RETURN source, target' + $more})";
        assertThat(db.row(byQuery, "more", "")).containsEntry("weightedModularity", null);
        assertThat(db.row(byQuery, "more", ", -r.weight AS weight"))
                .containsEntry("weightedModularity", weighted.get("weightedModularity"));
    }

    @Slow
    @ParameterizedTest
    @CsvSource({"1, 2, any", "2, 3, any", "3, 4, any", "4, 5, any", "5, 3, directed", "6, 4, directed"})
    void randomGraphsEqualTheOracle(int seed, int k, String direction) {
        TestGraph graph = TestGraph.clustered(50, 10, 9, new Random(seed));
        db.load(graph);
        Oracle oracle = new Oracle(graph);
        List<Oracle.Community> communities =
                oracle
                        .communities(k, clique -> direction.equals("any") || oracle.isDirected(clique), face -> true)
                        .stream()
                        .sorted(Comparator.comparing(Oracle.Community::members, Oracle.ROW_ORDER))
                        .toList();
        List<List<Integer>> members = Oracle.members(communities);
        String arguments = "('Person', 'FRIEND', " + k + ", {direction: '" + direction + "'})";

        assertThat(
                        db.column(
                                "CALL cliqueperc.percolate.relationships" + arguments
                                        + " YIELD communityId, source, target WITH communityId, collect([source.id, target.id]) AS pairs RETURN reduce(ends = [], pair IN pairs | ends + pair) ORDER BY communityId"))
                .hasToString(communities.stream()
                        .map(Oracle.Community::edgeEnds)
                        .toList()
                        .toString());
        assertThat(
                        db.column(
                                "CALL cliqueperc.percolate.relationships" + arguments
                                        + " YIELD source, target, relationships RETURN DISTINCT size(relationships) = COUNT { (source)--(target) } AND all(r IN relationships WHERE EXISTS { (source)-[r]-(target) })"))
                .containsExactly(true);

        List<Record> rows = db.run("CALL cliqueperc.percolate.memberships" + arguments);
        assertThat(rows).hasSize(graph.vertexCount());
        for (Record row : rows) {
            int node = row.get("node").get("id").asInt();
            List<Integer> ids = IntStream.range(0, members.size())
                    .filter(id -> members.get(id).contains(node))
                    .boxed()
                    .toList();
            List<Long> links = ids.stream()
                    .map(id -> links(oracle, List.of(node), members.get(id)))
                    .toList();
            double sum = links.stream().mapToLong(count -> count).sum();
            assertThat(row.get("communityIds").asList(Value::asInt)).isEqualTo(ids);
            assertThat(row.get("strengths").asList())
                    .isEqualTo(links.stream().map(count -> (double) count / sum).toList());
            assertThat(row.get("primaryCommunityId").asInt(-1))
                    .isEqualTo(ids.isEmpty() ? -1 : ids.get(links.indexOf(Collections.max(links))));
        }

        List<Integer> all = IntStream.range(0, graph.vertexCount()).boxed().toList();
        assertThat(db.column("CALL cliqueperc.percolate.quality" + arguments
                        + " YIELD internalEdges, boundaryEdges RETURN [internalEdges, boundaryEdges]"))
                .isEqualTo(members.stream()
                        .map(own ->
                                List.of(links(oracle, own, own) / 2, links(oracle, own, all) - links(oracle, own, own)))
                        .toList());
    }

    private static long links(Oracle oracle, List<Integer> from, List<Integer> to) {
        return from.stream()
                .mapToLong(a -> to.stream().filter(b -> oracle.adjacent(a, b)).count())
                .sum();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'Person', 'FRIEND', {minSize: $size}",
                "null, null, {minSize: $size, query: 'MATCH (source) OPTIONAL MATCH (source)-->(target) RETURN *'}"
            })
    void cliquesOfANodeAndOfASizeEqualTheOracle(String arguments) {
        TestGraph graph = TestGraph.clustered(30, 6, 8, new Random(1));
        db.load(graph);
        Oracle oracle = new Oracle(graph);
        for (int size = 1; size <= 9; size += 2) {
            assertThat(db.members(
                            "CALL cliqueperc.cliques(" + arguments.replace("minSize", "exactSize") + ")", "size", size))
                    .containsExactlyInAnyOrderElementsOf(oracle.cliques(size));
            assertThat(db.run(
                            "MATCH (n) CALL cliqueperc.cliquesOf(n, " + arguments
                                    + ") YIELD nodes RETURN [n.id] + [m IN nodes | m.id]",
                            "size",
                            size))
                    .extracting(row -> row.get(0).asList(Value::asInt))
                    .containsExactlyInAnyOrderElementsOf(oracle.maximalCliques(size).stream()
                            .flatMap(clique -> clique.stream()
                                    .map(node -> Stream.concat(Stream.of(node), clique.stream())
                                            .toList()))
                            .toList());
        }
    }

    /** Reading further would stumble over the missing weight, and listing all would never end. */
    @Test
    void cliquesDoOnlyTheWorkThatTheirRowsNeed() {
        db.load(TestGraph.parse("0-1 1-2 2-0 2-3 3-4 0-3=0.1"));
        db.run("MATCH ({id: 3})-[r]->() REMOVE r.weight");
        assertThat(
                        db.members(
                                "MATCH (n {id: 0}) CALL cliqueperc.cliquesOf(n, 'Person', 'FRIEND', {relationshipWeightProperty: 'weight', minWeight: 1, minSize: 1})"))
                .isEqualTo(cover("0 1 2"));
        db.load(TestGraph.moonMoser(20), "Dense", "KNOWS");
        assertThat(db.rows("CALL cliqueperc.cliques('Dense', 'KNOWS', {exactSize: 8}) YIELD size RETURN size LIMIT 3"))
                .hasSize(3);
        assertThat(db.rows("CALL cliqueperc.cliques('Dense', 'KNOWS', {exactSize: 10000000000})"))
                .isEmpty();
        assertThat(db.rows("MATCH (n:Dense) CALL cliqueperc.cliquesOf(n, 'Person', 'FRIEND') YIELD size RETURN size"))
                .isEmpty();
    }

    @Test
    void minWeightKeepsOnlyPositiveLinksWithAndWithoutAnIntensity() {
        db.load(TestGraph.parse("0-1=0.9 1-2=0.9 2-0=0.9")
                .edge(3, 4, -0.9)
                .edge(4, 5, -0.9)
                .edge(5, 3, -0.9));
        String call =
                "CALL cliqueperc.percolate('Person', 'FRIEND', 3, {relationshipWeightProperty: 'weight', intensity: $intensity, minWeight: $least})";
        assertThat(db.members(call, "intensity", 0.5, "least", null)).hasSize(2);
        assertThat(db.members(call, "intensity", 0.5, "least", 1e-300))
                .isEqualTo(cover("0 1 2"))
                .isEqualTo(db.members(call, "intensity", null, "least", 1e-300));
    }

    @Test
    void f1AndOmegaTakeCoversAsNmiDoes() {
        assertThat(db.column("""
                WITH [[1, 2, 3], [3, 4]] AS a, [[1, 2], [3, 4]] AS b
                RETURN [x IN [cliqueperc.f1(a, b), cliqueperc.f1(a, a), cliqueperc.f1(a, []), cliqueperc.f1(a, null),
                    cliqueperc.omega(a, b), cliqueperc.omega(a, a), cliqueperc.omega(a, b, {nodeCount: 5})] | round(x, 4)]""")).hasToString("[[0.9, 1.0, 0.0, null, 0.4, 1.0, 0.5455]]");
        assertThat(db.error("RETURN cliqueperc.f1([], [], {x: 1})")).contains("takes none");
    }
}
