package org.cliqueperc.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MeasuresTest {
    @AutoClose
    private final Job job = Runs.job(1);

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    private LevelStatistics statistics(TestGraph graph, int k) {
        Level level = Level.withoutParents(k, Runs.intLists(new Oracle(graph).members(k), job));
        return LevelStatistics.of(graph.build(PairRules.PLAIN, job), List.of(level, level), job)
                .get(1);
    }

    private double nmi(Nmi variant, List<List<Integer>> a, List<List<Integer>> b, int nodes) {
        return variant.between(Runs.intLists(a, job), Runs.intLists(b, job), 100, nodes, job);
    }

    @Test
    void entropyAsPublishedForR() {
        TestGraph graph = TestGraph.parse("a-b a-c a-d b-c b-d d-e d-f e-f f-g f-h f-i g-h g-i h-i i-j");
        assertThat(statistics(graph, 3).entropy()).isCloseTo(1.8567796, within(1e-7));
        assertThat(statistics(graph, 4).entropy()).isCloseTo(0.9709506, within(1e-7));
    }

    @Test
    void modularityIsShensEq() {
        assertThat(statistics(new TestGraph().cliqueOn(0, 4).cliqueOn(3, 7), 5).modularity())
                .isCloseTo(3 / 19.0, within(1e-12));
        assertThat(statistics(TestGraph.karate(), 3).modularity()).isCloseTo(0.185774, within(1e-6));
        assertThat(statistics(TestGraph.karate(), 4).modularity()).isCloseTo(0.114707, within(1e-6));
    }

    @Test
    void countsAndSizes() {
        LevelStatistics level = statistics(TestGraph.karate(), 4);
        assertThat(List.of(level.communityCount(), level.coveredNodes(), level.overlappingNodes(), level.largestSize()))
                .containsExactly(3, 12, 2, 6);
        assertThat(level.largestShare()).isEqualTo(0.5);
        assertThat(level.sizeRatio()).isEqualTo(1.5);
        assertThat(level.sizeDistribution())
                .containsEntry("min", 4L)
                .containsEntry("p50", 4L)
                .containsEntry("p75", 6L)
                .containsEntry("p999", 6L)
                .containsEntry("max", 6L)
                .containsEntry("mean", 14 / 3.0);
        assertThat(statistics(TestGraph.karate(), 5).sizeRatio()).isNull();
    }

    @Test
    void withoutABreakUpTheHighestEntropyIsRecommended() {
        TestGraph graph = TestGraph.parse("0-8 1-8 8-9 0-9 9-10").cliqueOn(0, 7);
        assertThat(Recommendation.ofK(List.of(statistics(graph, 2), statistics(graph, 3), statistics(graph, 4)))
                        .orElseThrow()
                        .index())
                .isEqualTo(2);
        assertThat(Recommendation.ofK(List.of(statistics(graph, 9)))).isEmpty();
    }

    @Test
    void nmiAsPublishedForNetworKit() {
        List<List<Integer>> blocks = IntStream.range(0, 10)
                .mapToObj(block ->
                        IntStream.range(10 * block, 10 * block + 10).boxed().toList())
                .toList();
        for (int i = 1; i <= 10; i++) {
            assertThat(nmi(Nmi.MAX, blocks, blocks.subList(0, i), 100)).isCloseTo(i / 10.0, within(1e-9));
        }
        assertThat(nmi(Nmi.MAX, cover("0 1 | 0"), cover("0 | 1"), 2)).isCloseTo(0.5, within(1e-9));
        assertThat(nmi(Nmi.LFK, blocks, blocks.subList(0, 1), 100)).isCloseTo(0.55, within(1e-9));
        assertThat(nmi(Nmi.LFK, blocks, blocks.subList(0, 5), 100)).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void nmiOfKarateLevels() {
        Oracle karate = new Oracle(TestGraph.karate());
        assertThat(nmi(Nmi.MAX, karate.members(3), karate.members(4), 32)).isCloseTo(0.064687, within(1e-6));
        assertThat(nmi(Nmi.LFK, karate.members(3), karate.members(4), 32)).isCloseTo(0.063929, within(1e-6));
        assertThat(nmi(Nmi.MAX, karate.members(3), karate.members(4), 34)).isCloseTo(0.074285, within(1e-6));
        assertThat(nmi(Nmi.LFK, karate.members(3), karate.members(4), 34)).isCloseTo(0.075096, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nmiEqualsTheDefinitionOverAllPairs(int seed) {
        Random random = new Random(seed);
        List<List<Integer>> a = randomCover(random);
        List<List<Integer>> b = randomCover(random);
        double[] ofA = entropies(a, b);
        double[] ofB = entropies(b, a);
        assertThat(nmi(Nmi.MAX, a, b, 100))
                .isCloseTo((ofA[0] - ofA[1] + ofB[0] - ofB[1]) / 2 / Math.max(ofA[0], ofB[0]), within(1e-9));
        assertThat(nmi(Nmi.LFK, a, b, 100)).isCloseTo(1 - (ofA[2] + ofB[2]) / 2, within(1e-9));
    }

    /** Tiny and huge communities, since a pair of those can match while disjoint. */
    private static List<List<Integer>> randomCover(Random random) {
        return IntStream.range(0, 1 + random.nextInt(8))
                .mapToObj(i -> random.ints(0, 100)
                        .distinct()
                        .limit(1 + random.nextInt(i % 2 == 0 ? 90 : 2))
                        .boxed()
                        .toList())
                .toList();
    }

    /** H(X), H(X|Y), and the mean of H(x|Y) / H(x). */
    private static double[] entropies(List<List<Integer>> xs, List<List<Integer>> ys) {
        double[] sums = new double[3];
        for (List<Integer> x : xs) {
            double own = h(x.size()) + h(100 - x.size());
            double least = own;
            for (List<Integer> y : ys) {
                int both = (int) x.stream().filter(y::contains).count();
                double same = h(both) + h(100 - x.size() - y.size() + both);
                double different = h(x.size() - both) + h(y.size() - both);
                if (same >= different) {
                    least = Math.min(least, same + different - h(y.size()) - h(100 - y.size()));
                }
            }
            sums[0] += own;
            sums[1] += least;
            sums[2] += least / own / xs.size();
        }
        return sums;
    }

    private static double h(int nodes) {
        return nodes == 0 ? 0 : -nodes * Math.log(nodes / 100.0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void overlapsAreTheFirstPartnersOfEachCommunity(int seed) {
        List<List<Integer>> cover = randomCover(new Random(seed));
        int limit = seed % 5;
        List<List<Integer>> expected = new ArrayList<>();
        boolean cut = false;
        for (int higher = 0; higher < cover.size(); higher++) {
            int partners = 0;
            for (int lower = 0; lower < higher; lower++) {
                int shared = (int) cover.get(lower).stream()
                        .filter(cover.get(higher)::contains)
                        .count();
                if (shared > 0 && partners++ < limit) {
                    expected.add(List.of(lower, higher, shared));
                }
            }
            cut |= partners > limit;
        }
        List<List<Integer>> actual = new ArrayList<>();
        assertThat(Overlaps.forEach(
                        Runs.intLists(cover, job), 100, limit, (a, b, n) -> actual.add(List.of(a, b, n)), job))
                .isEqualTo(cut);
        assertThat(actual).isEqualTo(expected);
    }
}
