package org.cliqueperc.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cliqueperc.testing.Runs.communities;
import static org.cliqueperc.testing.TestGraph.cover;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Published results, and inputs that have tripped other programs. */
class KnownAnswersTest {
    private static List<List<Integer>> one(int size) {
        return List.of(IntStream.range(0, size).boxed().toList());
    }

    @ParameterizedTest
    @EnumSource
    void karateClubAsInNetworkX(Algorithm algorithm) {
        TestGraph karate = TestGraph.karate();
        assertThat(communities(karate, 2, algorithm)).isEqualTo(one(34));
        assertThat(communities(karate, 3, algorithm)).hasSize(3).containsAll(cover("0 4 5 6 10 16 | 24 25 31"));
        assertThat(communities(karate, 4, algorithm)).isEqualTo(cover("0 1 2 3 7 13 | 8 30 32 33 | 23 29 32 33"));
        assertThat(communities(karate, 5, algorithm)).isEqualTo(cover("0 1 2 3 7 13"));
        assertThat(communities(karate, 6, algorithm)).isEmpty();
        assertThatThrownBy(() -> communities(karate, 1, algorithm)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @EnumSource
    void overlappingCliques(Algorithm algorithm) {
        TestGraph twoK5 = new TestGraph().cliqueOn(0, 4).cliqueOn(2, 6);
        assertThat(communities(twoK5, 4, algorithm)).isEqualTo(one(7));
        assertThat(communities(twoK5, 5, algorithm)).isEqualTo(cover("0 1 2 3 4 | 2 3 4 5 6"));

        TestGraph letters = new TestGraph();
        cover("a b c d f l | c d e g l | f h i m | h i j k m n")
                .forEach(clique ->
                        letters.clique(clique.stream().mapToInt(v -> v).toArray()));
        assertThat(communities(letters, 4, algorithm)).isEqualTo(cover("a b c d e f g l | f h i j k m n"));
    }

    @ParameterizedTest
    @EnumSource
    void oneCommunityInsideAnother(Algorithm algorithm) {
        TestGraph graph =
                TestGraph.parse("1-4 1-5 2-6 2-7 3-8 3-9").cliqueOn(1, 3).cliqueOn(4, 9);
        assertThat(communities(graph, 3, algorithm)).isEqualTo(cover("1 2 3 4 5 6 7 8 9 | 1 2 3"));
    }

    /** Each edge of 0 1 2 is in a 4-clique of the large community, but the triangle is in none. */
    @ParameterizedTest
    @EnumSource
    void triangleCoveredOnlyByItsEdgesDoesNotPercolate(Algorithm algorithm) {
        TestGraph graph = new TestGraph()
                .cliqueOn(4, 12)
                .clique(0, 1, 4, 5)
                .clique(0, 4, 5, 6)
                .clique(1, 2, 7, 8)
                .clique(1, 7, 8, 9)
                .clique(2, 0, 10, 11)
                .clique(2, 10, 11, 12)
                .clique(0, 1, 2, 3);
        assertThat(communities(graph, 4, algorithm)).isEqualTo(cover("0 1 2 4 5 6 7 8 9 10 11 12 | 0 1 2 3"));
    }

    @ParameterizedTest
    @EnumSource
    void triangleCountsOnceHoweverItIsStored(Algorithm algorithm) {
        for (String edges : List.of("0-1 1-2 2-0", "0-1 1-2 0-2 1-1", "0-1 1-0 1-2 2-1 0-2 2-0 0-1 1-2 0-2")) {
            assertThat(communities(TestGraph.parse(edges), 3, algorithm)).isEqualTo(one(3));
        }
        assertThat(communities(new TestGraph(), 2, algorithm)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(mode = EXCLUDE, names = "SCP")
    void completeGraphs(Algorithm algorithm) {
        TestGraph k200 = new TestGraph().cliqueOn(0, 199);
        for (int k : new int[] {3, 100, 200}) {
            assertThat(communities(k200, k, algorithm)).isEqualTo(one(200));
        }
        assertThat(Runs.levels(k200, 3, Request.EVERY_K, algorithm, 2)).hasSize(198);
    }

    /** Two cliques of 400 with a staircase between them: a search is hundreds of levels deep. */
    @ParameterizedTest
    @EnumSource(names = {"BLOOM_TREE", "PIVOT_TREE"})
    void deepSearchesFitASmallStack(Algorithm algorithm) throws InterruptedException {
        TestGraph graph = new TestGraph().cliqueOn(0, 399).cliqueOn(400, 799);
        IntStream.range(0, 400).forEach(a -> IntStream.range(0, a).forEach(b -> graph.edge(a, 400 + b, 1)));
        Level[] found = new Level[1];
        Thread thread = new Thread(
                null,
                () -> found[0] = Runs.levels(graph, 400, 400, algorithm, 1).get(0),
                "small",
                1);
        thread.start();
        thread.join();
        assertThat(Runs.lists(found[0].communities())).isEqualTo(one(800));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "PIVOT_TREE"})
    void billionsOfMaximalCliques(Algorithm algorithm) {
        TestGraph graph = TestGraph.moonMoser(20);
        assertThat(communities(graph, 3, algorithm)).isEqualTo(one(60));
        assertThat(communities(graph, 5, algorithm)).isEqualTo(one(60));
        assertThat(Runs.levels(graph, 3, 6, algorithm, 2)).hasSize(4).allMatch(level -> level.count() == 1);
        assertThat(Runs.levels(graph, 3, Request.EVERY_K, algorithm, 2))
                .hasSize(18)
                .allMatch(level -> Runs.lists(level.communities()).equals(one(60)));
    }

    @Test
    void oneHugeClique() {
        assertThat(Runs.levels(new TestGraph().cliqueOn(0, 999), 2, Request.EVERY_K, Algorithm.AUTO, 2))
                .hasSize(999)
                .allMatch(level -> level.count() == 1 && level.communities().size(0) == 1000);
    }

    @Slow
    @ParameterizedTest
    @EnumSource(mode = EXCLUDE, names = "NODE_INDEX")
    void hubInVeryManyCommunities(Algorithm algorithm) {
        TestGraph windmill = new TestGraph();
        IntStream.range(0, 200_000).forEach(blade -> windmill.clique(0, 2 * blade + 1, 2 * blade + 2));
        assertThat(communities(windmill, 3, algorithm)).hasSize(200_000).allMatch(c -> c.size() == 3 && c.get(0) == 0);
    }

    @Test
    void smallCommunitiesAreLeftOutWithoutRenumbering() {
        Request request = new Request(3, Request.EVERY_K, Algorithm.AUTO, CliqueRules.ALL, 5);
        List<String> all = Runs.rows(Runs.levels(TestGraph.karate(), 3, Request.EVERY_K, Algorithm.AUTO, 1));
        assertThat(Runs.rows(Runs.percolate(TestGraph.karate(), PairRules.PLAIN, request, 1)
                        .levels()))
                .containsExactly(all.get(0), all.get(1), all.get(3), all.get(6));
    }
}
