package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;

class EvaluateTest {
    private static final String EVALUATE =
            "WITH [ids IN $cover | [id IN ids | COLLECT { MATCH (n {id: id}) RETURN n }[0]]] AS cover CALL cliqueperc.evaluate(cover, 'Person', 'FRIEND')";

    private final Cypher db = TestDatabase.empty();

    @Test
    void scoresOurOwnCommunitiesAsQualityAndStatsDo() {
        db.load(TestGraph.karate());
        String columns = "size, sharedNodes, internalEdges, boundaryEdges, density, conductance, topMembers";
        String own =
                "CALL cliqueperc.percolate('Person', 'FRIEND', 3) YIELD nodes WITH collect(nodes) AS cover CALL cliqueperc.evaluate(cover, 'Person', 'FRIEND')";
        assertThat(db.rows(own + " YIELD index, " + columns + " RETURN index AS communityId, " + columns))
                .hasSize(3)
                .isEqualTo(db.rows("CALL cliqueperc.percolate.quality('Person', 'FRIEND', 3)"));
        assertThat((Double) db.column(own + " YIELD modularity RETURN sum(modularity)")
                        .get(0))
                .isCloseTo(0.185774, within(1e-6));
    }

    /** Zachary's instructor is 0 and the club's president 33. */
    @Test
    void takesAnyListsInTheirOrder() {
        db.load(TestGraph.karate());
        assertThat(db.column(
                        EVALUATE
                                + " YIELD index, size, sharedNodes, internalEdges, topMembers RETURN [index, size, sharedNodes, internalEdges, [n IN topMembers | n.id]]",
                        "cover",
                        List.of(
                                List.of(11, 0, 11),
                                List.of(),
                                IntStream.range(0, 34).boxed().toList(),
                                List.of(9))))
                .hasToString(
                        "[[0, 2, 2, 1, [0, 11]], [1, 0, 0, 0, []], [2, 34, 3, 78, [33, 0, 32]], [3, 1, 1, 0, [9]]]");
    }

    @Test
    void refusesWhatIsNoCoverOfTheGraph() {
        db.load(TestGraph.parse("0-1"));
        db.run("CREATE (:Stranger {id: 2})");
        assertThat(db.error(EVALUATE + " YIELD size RETURN size", "cover", cover("0 2")))
                .contains("is in cover but not in the selected graph");
        Map.of(
                        "null",
                        "cover must be a list of lists, not null",
                        "[1]",
                        "Each community of cover must be a list of nodes, not 1",
                        "[[1]]",
                        "must be a node, not 1",
                        "[[[1]]]",
                        "must be a node, not a list")
                .forEach((cover, error) -> assertThat(
                                db.error("CALL cliqueperc.evaluate(" + cover + ", 'Person', 'FRIEND')"))
                        .contains(error));
    }
}
