package org.cliqueperc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;

class CliquePercolationTest {
    private static CliquePercolationBuilder<Integer> builder(TestGraph graph) {
        CliquePercolationBuilder<Integer> builder = CliquePercolation.builder();
        IntStream.range(0, graph.vertexCount()).forEach(builder::node);
        graph.edges().forEach(edge -> builder.edge(edge.source(), edge.target(), edge.weight()));
        return builder;
    }

    private static CliquePercolationBuilder<String> triangle() {
        return CliquePercolation.<String>builder().edge("a", "b").edge("b", "c").edge("a", "c");
    }

    private static <N> List<List<N>> members(List<Community<N>> communities) {
        return communities.stream().map(each -> List.copyOf(each.members())).toList();
    }

    /** Each pair of numbers is an edge. */
    private static NumberedEdges numbered(boolean directed, int... ends) {
        return new NumberedEdges() {
            @Override
            public int edgeCount() {
                return ends.length / 2;
            }

            @Override
            public int source(int edge) {
                return ends[2 * edge];
            }

            @Override
            public int target(int edge) {
                return ends[2 * edge + 1];
            }

            @Override
            public boolean isDirected(int edge) {
                return directed;
            }
        };
    }

    @Test
    void everyQuestionAgreesWithTheDefinition() {
        for (int seed = 0; seed < 12; seed++) {
            TestGraph test = TestGraph.clustered(24, 4, 7, new Random(seed));
            Oracle oracle = new Oracle(test);
            CliquePercolation<Integer> graph = builder(test).build();
            CliquePercolation<Integer> directed =
                    builder(test).direction(Direction.DIRECTED).build();
            CommunityHierarchy<Integer> all = graph.everyK();
            List<Community<Integer>> byLevel = new ArrayList<>();
            for (int k = 3; k <= 10; k++) {
                assertThat(members(graph.communities(k))).isEqualTo(oracle.members(k));
                assertThat(members(all.level(k))).isEqualTo(oracle.members(k));
                byLevel.addAll(all.level(k));
            }
            assertThat(all).isEqualTo(byLevel).allSatisfy(community -> {
                assertThat(community.parentId().isPresent()).isEqualTo(community.k() > 3);
                community
                        .parentId()
                        .ifPresent(parent -> assertThat(
                                        all.level(community.k() - 1).get(parent).members())
                                .containsAll(community.members()));
            });
            assertThat(members(directed.communities(3)))
                    .isEqualTo(Oracle.members(oracle.communities(3, oracle::isDirected, face -> true)));
            List<Double> intensities = List.of(0.6, 0.2, 9.0, 0.6);
            assertThat(graph.sweep(3, intensities).stream().map(CliquePercolationTest::members))
                    .isEqualTo(intensities.stream()
                            .map(least -> Oracle.members(
                                    oracle.communities(3, clique -> oracle.isMoreIntense(clique, least), face -> true)))
                            .toList());
        }
    }

    @Test
    void theBestAreCommunitiesOfTheHierarchy() {
        CliquePercolation<Integer> graph = builder(new TestGraph()
                        .cliqueOn(0, 5)
                        .cliqueOn(6, 9)
                        .cliqueOn(10, 12)
                        .clique(5, 6)
                        .clique(9, 10))
                .build();
        List<Community<Integer>> best = graph.best();
        assertThat(best).extracting(Community::k).containsExactly(6, 4, 3);
        assertThat(best).extracting(Community::id).containsExactly(0, 1, 2);
        assertThat(best).allMatch(community -> community.score().isPresent());
        assertThat(best.get(1).members()).isEqualTo(Set.of(6, 7, 8, 9));
        assertThat(graph.everyK().best(4)).extracting(Community::k).containsExactly(4, 3);
        assertThat(graph.everyK().recommendedK()).hasValue(3);
    }

    @Test
    void weightOptionsApplyInTheDocumentedOrder() {
        CliquePercolationBuilder<String> builder = triangle().edge("b", "a", -3).edge("c", "c", 7);
        assertThat(builder.build().edgeCount()).isEqualTo(3);
        assertThat(builder.minWeight(2).build().edgeCount()).isZero();
        assertThat(builder.absoluteWeights().build().edgeCount()).isOne();
        assertThat(builder.aggregation(Aggregation.SUM).maxWeight(3).build().edgeCount())
                .isZero();
        assertThat(builder.aggregation(Aggregation.COUNT).build().edgeCount()).isOne();
    }

    @Test
    void membersAreLinkedByTheGroupsThatTheyShare() {
        CliquePercolationBuilder<Integer> builder = CliquePercolation.builder();
        List.of(0, 1, 2, 2).forEach(member -> builder.membership(member, 0));
        List.of(1, 2, 3, 4).forEach(member -> builder.membership(member, 1));
        assertThat(members(builder.build().communities(3))).containsExactly(List.of(0, 1, 2, 3, 4));
        assertThat(members(builder.minWeight(2).build().communities(2))).containsExactly(List.of(1, 2));
        assertThat(builder.minWeight(1).maxGroupSize(3).build().edgeCount()).isEqualTo(3);
    }

    @Test
    void numberedEdgesWithoutADirectionGoBothWays() {
        CliquePercolationBuilder<String> mutual =
                CliquePercolation.<String>builder().direction(Direction.MUTUAL);
        List<String> nodes = List.of("a", "b", "c", "alone");
        assertThat(mutual.build(nodes, numbered(true, 0, 1, 1, 2, 2, 0)).edgeCount())
                .isZero();
        Set<String> members = mutual.build(nodes, numbered(false, 0, 1, 1, 2, 2, 0))
                .communities(3)
                .get(0)
                .members();
        assertThat(List.of("a", "c", "alone", "unknown"))
                .map(members::contains)
                .containsExactly(true, true, false, false);
    }

    @Test
    void anEmptyGraphHasNoCommunity() {
        CliquePercolation<String> graph =
                CliquePercolation.<String>builder().minWeight(1).build();
        assertThat(graph.everyK()).isEmpty();
        assertThat(graph.best()).isEmpty();
        assertThat(graph.communities(3, 0.5)).isEmpty();
        assertThat(graph.everyK().recommendedK()).isEmpty();
    }

    @Test
    void eachMistakeIsNamed() {
        CliquePercolation<String> graph = triangle().build();
        refuses(() -> graph.communities(1), "k is 1");
        refuses(() -> graph.everyK(4, 3), "maxK is 3");
        refuses(() -> graph.everyK(3, 4).level(5), "above maxK, 4");
        refuses(() -> graph.communities(3, -1), "An intensity is -1.0");
        refuses(() -> graph.communities(3, 0.5), "needs weights");
        refuses(() -> triangle().minWeight(1).build(), "need weights");
        refuses(() -> triangle().edge("a", null), "A node is null");
        refuses(() -> triangle().edge("a", "b", Double.NaN), "from a to b is NaN");
        refuses(() -> triangle().edge("a", "b", 1).minWeight(2).maxWeight(1).build(), "at least minWeight");
        refuses(() -> triangle().membership("a", "paper"), "either edges or memberships");
        refuses(() -> triangle().threads(0), "threads is 0");
        refuses(() -> triangle().build(List.of("a"), numbered(true)), "nodes of its own");
        refuses(() -> CliquePercolation.builder().build(List.of("a"), numbered(true, 0, 1)), "names the node 1");
        refuses(() -> CliquePercolation.builder().buildTwoMode(List.of("a"), numbered(true, 0, -1)), "the group -1");
    }

    private static void refuses(ThrowingCallable call, String message) {
        assertThatThrownBy(call).hasMessageContaining(message);
    }

    @Test
    void aCallInProgressCanBeCancelledEitherWay() {
        AtomicBoolean stop = new AtomicBoolean();
        List<Runnable> onProgress = new ArrayList<>();
        CliquePercolation<Integer> graph = builder(TestGraph.karate())
                .progress((phase, percent) -> onProgress.forEach(Runnable::run))
                .cancelWhen(stop::get)
                .build();

        onProgress.add(() -> stop.set(true));
        assertThatExceptionOfType(CancellationException.class).isThrownBy(graph::everyK);
        stop.set(false);

        onProgress.set(0, Thread.currentThread()::interrupt);
        assertThatExceptionOfType(CancellationException.class).isThrownBy(graph::everyK);
        assertThat(Thread.interrupted()).isTrue();

        onProgress.clear();
        assertThat(graph.communities(3)).hasSize(3);
    }

    @Slow
    @Test
    void aHopelessCallIsRefusedWithAKThatWorks() {
        CliquePercolation<Integer> graph = builder(TestGraph.random(300, 0.9, new Random(1)))
                .maxEstimatedTime(Duration.ofMinutes(1))
                .build();
        assertThatExceptionOfType(JobTooLargeException.class)
                .isThrownBy(graph::everyK)
                .satisfies(refusal -> assertThat(refusal.feasibleMaxK()).isPresent());
    }
}
