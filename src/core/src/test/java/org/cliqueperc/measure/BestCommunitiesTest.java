package org.cliqueperc.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.testing.Effort;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BestCommunitiesTest {
    private static final int ANY_SIZE = Integer.MAX_VALUE;

    private record Chosen(List<Integer> members, int k, double score) {}

    /** The face is one of the community's cliques less a node, and so a clique of its parent. */
    private record Judged(List<Integer> face, double inside, boolean isClear, boolean isChain) {}

    private static List<Chosen> best(TestGraph source, int maxSize, int threads) {
        try (Job job = Runs.job(threads)) {
            Graph graph = source.build(PairRules.PLAIN, job);
            List<Level> levels = Percolation.compute(graph, Request.of(3, Request.EVERY_K, Algorithm.AUTO), job)
                    .levels();
            BestCommunities best = BestCommunities.choose(graph, levels, maxSize, job);
            List<List<Integer>> members = Runs.lists(best.communities());
            for (int id = 0; id < best.count(); id++) {
                assertThat(Runs.members(levels, best.k(id)).get(best.idInLevel(id)))
                        .isEqualTo(members.get(id));
            }
            return IntStream.range(0, best.count())
                    .mapToObj(id -> new Chosen(members.get(id), best.k(id), best.score(id)))
                    .toList();
        }
    }

    private static List<List<Integer>> members(List<Chosen> chosen) {
        return chosen.stream().map(Chosen::members).toList();
    }

    /** The rule as the manual states it, on the communities of the definition. */
    private static List<Chosen> byTheManual(TestGraph graph, int maxSize) {
        Oracle oracle = new Oracle(graph);
        List<Integer> all = IntStream.range(0, graph.vertexCount()).boxed().toList();
        List<Chosen> fitting = new ArrayList<>();
        List<Chosen> groups = new ArrayList<>();
        Set<Chosen> clear = new HashSet<>();
        List<Judged> above = List.of();
        for (int k = oracle.maximalCliques(2).stream()
                        .mapToInt(List::size)
                        .max()
                        .orElse(0);
                k >= 3;
                k--) {
            List<Judged> level = new ArrayList<>();
            for (Oracle.Community community : oracle.communities(k, clique -> true, face -> true)) {
                List<Integer> members = community.members();
                double size = members.size();
                double inside = ends(oracle, members, members);
                double cohesion = inside / ends(oracle, members, all);
                double separation = cohesion - 0.75 * (ends(oracle, members, all) / ends(oracle, all, all));
                double density = inside / (size * (size - 1));
                List<Judged> children = above.stream()
                        .filter(child -> community.cliques().contains(child.face))
                        .toList();
                boolean isChain = children.stream().anyMatch(child -> child.isChain && child.inside >= 0.9 * inside)
                        || children.stream()
                                        .filter(child -> child.isClear && child.inside < 0.9 * inside)
                                        .mapToDouble(Judged::inside)
                                        .sum()
                                >= 0.9 * inside;
                level.add(new Judged(
                        community.cliques().iterator().next().subList(1, k), inside, separation >= 2.0 / 3, isChain));
                Chosen candidate = new Chosen(members, k, separation * density * StrictMath.pow(size, 9.0 / 8));
                if (separation >= 2.0 / 3) {
                    clear.add(candidate);
                }
                if (size <= maxSize) {
                    fitting.add(candidate);
                    if (!isChain
                            && (clear.contains(candidate) || (separation > 0 && density >= 0.1 && cohesion >= 0.2))) {
                        groups.add(candidate);
                    }
                }
            }
            above = level;
        }
        Map<Integer, Double> bestOfNode = new HashMap<>();
        groups.forEach(group -> group.members.forEach(node -> bestOfNode.merge(node, group.score, Math::max)));
        double typical = bestOfNode.values().stream()
                .mapToDouble(score -> score)
                .average()
                .orElse(0);
        groups.removeIf(group -> !clear.contains(group) && group.score < typical / 3);
        List<Chosen> order = groups.isEmpty() ? fitting : groups;
        order.sort(Comparator.comparingDouble(Chosen::score)
                .thenComparingInt(Chosen::k)
                .reversed()
                .thenComparing(Chosen::members, Oracle.ROW_ORDER));
        Set<Integer> covered = new HashSet<>();
        List<Chosen> taken = new ArrayList<>();
        for (Chosen candidate : order) {
            if (3 * candidate.members.stream().filter(covered::contains).count() <= candidate.members.size()) {
                covered.addAll(candidate.members);
                taken.add(candidate);
            }
        }
        taken.sort(Comparator.comparing(Chosen::members, Oracle.ROW_ORDER));
        return taken;
    }

    private static double ends(Oracle oracle, List<Integer> from, List<Integer> to) {
        return from.stream()
                .mapToDouble(a -> to.stream().filter(b -> oracle.adjacent(a, b)).count())
                .sum();
    }

    static IntStream seeds() {
        return Effort.seeds(16, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void followsTheManual(int seed) {
        Random random = new Random(seed);
        TestGraph graph = seed % 4 == 0
                ? TestGraph.random(40, 0.1 + 0.2 * random.nextDouble(), random)
                : TestGraph.clustered(30 + 2 * seed, 4 + seed / 2, 9, random);
        int maxSize = seed % 3 == 0 ? 3 + random.nextInt(8) : ANY_SIZE;
        List<Chosen> expected = byTheManual(graph, maxSize);
        List<Chosen> chosen = best(graph, maxSize, 1);

        assertThat(members(chosen)).isEqualTo(members(expected));
        for (int id = 0; id < chosen.size(); id++) {
            assertThat(chosen.get(id).k).isEqualTo(expected.get(id).k);
            assertThat(chosen.get(id).score).isCloseTo(expected.get(id).score, within(1e-9));
        }
        List<Integer> memberships =
                members(chosen).stream().flatMap(List::stream).toList();
        assertThat(2 * memberships.size())
                .isLessThanOrEqualTo(3 * Set.copyOf(memberships).size());
        assertThat(best(graph, maxSize, 8)).isEqualTo(chosen);
    }

    /** Such a level is counted through its memberships, not by marking. */
    @Test
    void hubInManyCommunitiesFollowsTheManual() {
        TestGraph graph = new TestGraph().cliqueOn(81, 85);
        for (int first = 1; first < 80; first += 2) {
            graph.clique(0, first, first + 1);
        }
        List<Chosen> expected = byTheManual(graph, ANY_SIZE);
        List<Chosen> chosen = best(graph, ANY_SIZE, 1);
        assertThat(members(chosen)).isEqualTo(members(expected));
        assertThat(chosen.get(0).score).isCloseTo(expected.get(0).score, within(1e-9));
    }

    @Test
    void eachRegionGetsItsOwnK() {
        // Triangles string the cliques of 10 together at k = 3, the only level that has the strip of five nodes.
        TestGraph graph = new TestGraph().cliqueOn(40, 42).cliqueOn(41, 43).cliqueOn(42, 44);
        for (int first = 0; first < 40; first += 10) {
            graph.cliqueOn(first, first + 9);
            if (first > 0) {
                graph.cliqueOn(first - 2, first).cliqueOn(first - 1, first + 1);
            }
        }
        List<Chosen> chosen = best(graph.cliqueOn(45, 74), ANY_SIZE, 2);
        assertThat(chosen).extracting(Chosen::k).containsExactly(30, 10, 10, 10, 10, 3);
        assertThat(chosen).extracting(one -> one.members.size()).containsExactly(30, 10, 10, 10, 10, 5);
    }

    @Test
    void aSmallGroupOnItsOwnStaysBesideALargeOne() {
        assertThat(best(new TestGraph().cliqueOn(0, 39).cliqueOn(40, 42), ANY_SIZE, 2))
                .extracting(Chosen::k)
                .containsExactly(40, 3);
    }

    @Test
    void aTriangleMayShareANode() {
        assertThat(members(best(new TestGraph().clique(0, 1, 2).clique(2, 3, 4), ANY_SIZE, 2)))
                .isEqualTo(cover("0 1 2 | 2 3 4"));
    }

    @Test
    void aGiantGivesWayToItsGroups() {
        TestGraph ring = new TestGraph();
        for (int first = 0; first < 200; first += 5) {
            int next = (first + 5) % 200;
            ring.cliqueOn(first, first + 4).clique(first + 3, first + 4, next).clique(first + 4, next, next + 1);
        }
        assertThat(Runs.communities(ring, 3, Algorithm.AUTO)).hasSize(1);
        assertThat(best(ring, ANY_SIZE, 2)).hasSize(40).allMatch(chosen -> chosen.k == 5);
    }

    @Test
    void whereNoneQualifiesAllDo() {
        TestGraph strip = new TestGraph();
        TestGraph windmill = new TestGraph();
        for (int i = 0; i < 100; i++) {
            strip.cliqueOn(i, i + 2);
            windmill.clique(0, 2 * i + 1, 2 * i + 2);
        }
        assertThat(members(best(strip, ANY_SIZE, 2)))
                .singleElement()
                .satisfies(all -> assertThat(all).hasSize(102));
        assertThat(best(windmill, ANY_SIZE, 2)).hasSize(100);
        assertThat(best(strip, 101, 2)).isEmpty();
        assertThat(best(new TestGraph().clique(0, 1), ANY_SIZE, 2)).isEmpty();
    }
}
