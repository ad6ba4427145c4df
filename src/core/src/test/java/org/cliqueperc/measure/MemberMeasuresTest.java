package org.cliqueperc.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Strengths, leftovers, quality and weighted modularity. */
class MemberMeasuresTest {
    static final PairRules WEIGHTED = new PairRules(
            PairRules.Direction.ANY,
            PairRules.Aggregation.MAX,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            true);

    @AutoClose
    private final Job job = Runs.job(1);

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    private IntLists communities(TestGraph graph, int k) {
        return Runs.intLists(new Oracle(graph).members(k), job);
    }

    private MemberStrengths strengths(TestGraph graph, PairRules rules, int k, boolean assignLeftovers) {
        return MemberStrengths.of(graph.build(rules, job), communities(graph, k), assignLeftovers, job);
    }

    private LevelStatistics statistics(Graph graph, IntLists communities) {
        return LevelStatistics.of(graph, List.of(Level.withoutParents(3, communities)), job)
                .get(0);
    }

    @Test
    void twelveOfKaratesNodesHaveACommunityAtFour() {
        MemberStrengths strengths = strengths(TestGraph.karate(), PairRules.PLAIN, 4, false);
        assertThat(IntStream.range(0, 34).filter(node -> strengths.primary(node) != MemberStrengths.NONE))
                .containsExactly(0, 1, 2, 3, 7, 8, 13, 23, 29, 30, 32, 33);
    }

    @Test
    void aSharedNodeLeansToWhereItHasMoreLinks() {
        TestGraph graph = TestGraph.parse("6-7 8-8").cliqueOn(1, 4).cliqueOn(4, 6);
        MemberStrengths plain = strengths(graph, PairRules.PLAIN, 3, false);
        assertThat(plain.communitiesOf(4)).containsExactly(0, 1);
        assertThat(plain.strengthsOf(4)).containsExactly(0.6, 0.4);
        assertThat(List.of(plain.primary(4), plain.primary(7))).containsExactly(0, MemberStrengths.NONE);

        MemberStrengths assigned = strengths(graph, PairRules.PLAIN, 3, true);
        assertThat(List.of(assigned.primary(7), assigned.primary(8))).containsExactly(1, MemberStrengths.NONE);
        assertThat(assigned.communitiesOf(7)).isEmpty();
    }

    /** 5 has two links into the triangle and takes its one place. 3 then goes through 4, and 9 has nowhere to go. */
    @Test
    void theLastPlaceGoesToTheBestLinkedLeftover() {
        Graph graph = TestGraph.parse("0-5 1-5 2-3 3-4 4-6 5-9")
                .cliqueOn(0, 2)
                .edge(6, 7, 1)
                .build(PairRules.PLAIN, job);
        MemberStrengths strengths =
                MemberStrengths.of(graph, Runs.intLists(TestGraph.cover("0 1 2 | 6 7"), job), true, 4, job);
        assertThat(IntStream.of(3, 4, 5, 9).map(strengths::primary)).containsExactly(1, 1, 0, MemberStrengths.NONE);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void boundedLeftoversStopOnlyAtFullCommunities(int seed) {
        Sample sample = new Sample(seed);
        int bound = 4 + seed % 7;
        MemberStrengths strengths = MemberStrengths.of(sample.graph, sample.lists, true, bound, job);
        int[] leftovers = IntStream.range(0, sample.n)
                .filter(vertex -> sample.communitiesOf(vertex).length == 0)
                .toArray();
        int[] room = sample.cover.stream()
                .mapToInt(members -> Math.max(0, bound - members.size()))
                .toArray();
        Arrays.stream(leftovers)
                .map(strengths::primary)
                .filter(id -> id >= 0)
                .forEach(id -> assertThat(--room[id]).isNotNegative());
        for (int vertex : leftovers) {
            List<Integer> around = IntStream.range(0, sample.n)
                    .filter(other -> sample.oracle.adjacent(vertex, other))
                    .map(strengths::primary)
                    .filter(id -> id >= 0)
                    .boxed()
                    .toList();
            if (strengths.primary(vertex) == MemberStrengths.NONE) {
                assertThat(around).allMatch(id -> room[id] == 0);
            } else {
                assertThat(around).contains(strengths.primary(vertex));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void topMembersAndSharesOfModularityEqualTheDefinitions(int seed) {
        Sample sample = new Sample(seed);
        CommunityQuality quality = CommunityQuality.of(sample.graph, sample.lists, job);
        double[] shares = Modularity.shares(sample.graph, sample.lists, job);
        double ends = 2.0 * sample.graph.edgeCount();
        for (int id = 0; id < sample.cover.size(); id++) {
            List<Integer> members = sample.cover.get(id);
            assertThat(Arrays.stream(quality.topMembers(id)))
                    .containsExactlyElementsOf(members.stream()
                            .sorted(Comparator.comparingLong(a -> -members.stream()
                                    .filter(b -> sample.oracle.adjacent(a, b))
                                    .count()))
                            .limit(3)
                            .toList());
            double sum = 0;
            for (int a : members) {
                for (int b : members) {
                    sum += ((sample.oracle.adjacent(a, b) ? 1 : 0)
                                    - sample.graph.degree(a) * sample.graph.degree(b) / ends)
                            / sample.communitiesOf(a).length
                            / sample.communitiesOf(b).length;
                }
            }
            assertThat(shares[id]).isCloseTo(sum / ends, within(1e-12));
        }
    }

    @Test
    void roundingDoesNotBreakATie() {
        TestGraph graph = TestGraph.parse("0-1=0.15 0-2=0.15 1-2 0-3=0.1 0-4=0.2 3-4");
        assertThat(strengths(graph, WEIGHTED, 3, false).primary(0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, -2, Double.MAX_VALUE, 1e-300})
    void twoTrianglesJoinedByALighterLink(double weight) {
        TestGraph source = new TestGraph().edge(2, 3, weight / 2);
        for (int vertex = 0; vertex < 6; vertex++) {
            source.edge(vertex, vertex / 3 * 3 + (vertex + 1) % 3, weight);
        }
        Graph graph = source.build(WEIGHTED, job);
        IntLists communities = communities(source, 3);
        CommunityQuality quality = CommunityQuality.of(graph, communities, job);
        for (int id = 0; id < 2; id++) {
            assertThat(List.of(quality.sharedNodes(id), quality.internalEdges(id), quality.boundaryEdges(id)))
                    .containsExactly(0, 3, 1);
            assertThat(List.of(quality.density(id), quality.conductance(id))).containsExactly(1.0, 1 / 7.0);
        }
        assertThat(MemberStrengths.of(graph, communities, false, job).strengthsOf(2))
                .containsExactly(1);
        assertThat(statistics(graph, communities).modularity()).isCloseTo(5 / 14.0, within(1e-12));
        assertThat(statistics(graph, communities).weightedModularity()).isCloseTo(11 / 26.0, within(1e-12));
        assertThat(statistics(source.build(PairRules.PLAIN, job), communities).weightedModularity())
                .isNull();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void strengthsEqualTheDefinition(int seed) {
        Sample sample = new Sample(seed);
        MemberStrengths strengths = MemberStrengths.of(sample.graph, sample.lists, false, job);
        for (int vertex = 0; vertex < sample.n; vertex++) {
            int[] own = sample.communitiesOf(vertex);
            int[] links = sample.linksInto(own, vertex);
            int sum = Arrays.stream(links).sum();
            double[] expected = Arrays.stream(links)
                    .mapToDouble(part -> sum == 0 ? 1.0 / own.length : (double) part / sum)
                    .toArray();
            assertThat(strengths.communitiesOf(vertex)).isEqualTo(own);
            assertThat(strengths.countOf(vertex)).isEqualTo(own.length);
            assertThat(strengths.strengthsOf(vertex)).containsExactly(expected, within(1e-12));
            assertThat(strengths.primary(vertex)).isEqualTo(sample.primary(vertex));
            for (int id = 0; id < sample.cover.size(); id++) {
                int index = Arrays.binarySearch(own, id);
                assertThat(strengths.strength(vertex, id)).isCloseTo(index < 0 ? 0 : expected[index], within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void leftoversEqualTheDefinition(int seed) {
        Sample sample = new Sample(seed);
        int[] expected = IntStream.range(0, sample.n).map(sample::primary).toArray();
        for (int round = 0; round < sample.n; round++) {
            int[] before = expected.clone();
            for (int vertex = 0; vertex < sample.n; vertex++) {
                int[] votes = new int[sample.cover.size()];
                for (int other = 0; other < sample.n; other++) {
                    if (sample.oracle.adjacent(vertex, other) && before[other] >= 0) {
                        votes[before[other]]++;
                    }
                }
                if (before[vertex] < 0 && Arrays.stream(votes).sum() > 0) {
                    expected[vertex] = firstLargest(votes);
                }
            }
        }
        MemberStrengths strengths = MemberStrengths.of(sample.graph, sample.lists, true, job);
        assertThat(IntStream.range(0, sample.n).map(strengths::primary).toArray())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void qualityEqualsTheDefinition(int seed) {
        Sample sample = new Sample(seed);
        CommunityQuality quality = CommunityQuality.of(sample.graph, sample.lists, job);
        for (int id = 0; id < sample.cover.size(); id++) {
            List<Integer> members = sample.cover.get(id);
            int[] byEndsInside = new int[3];
            for (int b = 0; b < sample.n; b++) {
                for (int a = 0; a < b; a++) {
                    int ends = (members.contains(a) ? 1 : 0) + (members.contains(b) ? 1 : 0);
                    byEndsInside[ends] += sample.oracle.adjacent(a, b) ? 1 : 0;
                }
            }
            double boundary = byEndsInside[1];
            assertThat((long) quality.sharedNodes(id))
                    .isEqualTo(members.stream()
                            .filter(member -> sample.communitiesOf(member).length > 1)
                            .count());
            assertThat(quality.internalEdges(id)).isEqualTo(byEndsInside[2]);
            assertThat(quality.boundaryEdges(id)).isEqualTo(byEndsInside[1]);
            assertThat(quality.density(id)).isEqualTo(2.0 * byEndsInside[2] / (members.size() * (members.size() - 1)));
            assertThat(quality.conductance(id))
                    .isEqualTo(
                            boundary == 0 ? 0 : boundary / (boundary + 2 * Math.min(byEndsInside[0], byEndsInside[2])));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void weightedModularityEqualsTheDefinition(int seed) {
        Sample sample = new Sample(seed);
        double[] degrees = Arrays.stream(sample.tenths)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        double total = Arrays.stream(degrees).sum();
        double sum = 0;
        for (List<Integer> members : sample.cover) {
            for (int v : members) {
                for (int w : members) {
                    sum += (sample.tenths[v][w] - degrees[v] * degrees[w] / total)
                            / (sample.communitiesOf(v).length * sample.communitiesOf(w).length);
                }
            }
        }
        assertThat(statistics(sample.graph, sample.lists).weightedModularity()).isCloseTo(sum / total, within(1e-12));
    }

    private static int firstLargest(int[] values) {
        return IntStream.range(0, values.length)
                .reduce((best, i) -> values[i] > values[best] ? i : best)
                .orElseThrow();
    }

    /** A random graph with signed weights, which the definitions take as whole tenths and so add exactly. */
    private final class Sample {
        final int n = 50;
        final int[][] tenths = new int[n][n];
        final Oracle oracle;
        final Graph graph;
        final List<List<Integer>> cover;
        final IntLists lists;

        Sample(int seed) {
            Random random = new Random(seed);
            Oracle shape = new Oracle(TestGraph.clustered(n, 2 + seed % 9, 7, random));
            TestGraph source = new TestGraph().edge(n - 1, n - 1, 0);
            for (List<Integer> pair : shape.cliques(2)) {
                int weight = random.nextInt(7) - 3;
                source.edge(pair.get(0), pair.get(1), weight / 10.0);
                tenths[pair.get(0)][pair.get(1)] = Math.abs(weight);
                tenths[pair.get(1)][pair.get(0)] = Math.abs(weight);
            }
            oracle = new Oracle(source);
            graph = source.build(WEIGHTED, job);
            cover = oracle.members(3 + seed % 2);
            lists = Runs.intLists(cover, job);
        }

        int[] communitiesOf(int vertex) {
            return IntStream.range(0, cover.size())
                    .filter(id -> cover.get(id).contains(vertex))
                    .toArray();
        }

        int[] linksInto(int[] ids, int vertex) {
            return Arrays.stream(ids)
                    .map(id -> cover.get(id).stream()
                            .mapToInt(member -> tenths[vertex][member])
                            .sum())
                    .toArray();
        }

        int primary(int vertex) {
            int[] own = communitiesOf(vertex);
            return own.length == 0 ? MemberStrengths.NONE : own[firstLargest(linksInto(own, vertex))];
        }
    }
}
