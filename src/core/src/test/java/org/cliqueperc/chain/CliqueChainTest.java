package org.cliqueperc.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.InducedSubgraph.Reweighting;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.graph.PairRules.Aggregation;
import org.cliqueperc.graph.PairRules.Direction;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.cliqueperc.testing.Oracle;
import org.cliqueperc.testing.RealGraphs;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CliqueChainTest {
    private static final double THRESHOLD = 0.45;

    /** Which cliques count, for the engine and for the oracle. */
    enum Kind {
        PLAIN(CliqueRules.ALL),
        DIRECTED(new CliqueRules(true, List.of(), false)),
        INTENSE(new CliqueRules(false, List.of(THRESHOLD), false)),
        CFINDER_AND_DIRECTED(new CliqueRules(true, List.of(THRESHOLD), true));

        @SuppressWarnings("ImmutableEnumChecker") // Its list is immutable.
        final CliqueRules rules;

        Kind(CliqueRules rules) {
            this.rules = rules;
        }

        boolean counts(List<Integer> clique, Oracle oracle) {
            return (!rules.directed() || oracle.isDirected(clique))
                    && (rules.intensities().isEmpty() || oracle.isMoreIntense(clique, THRESHOLD));
        }

        boolean joins(List<Integer> face, Oracle oracle) {
            return !rules.intenseFaces() || oracle.isMoreIntense(face, THRESHOLD);
        }
    }

    /** The cliques that a chain may use, by the definitions, and for each those that it may lead to. */
    private static Map<List<Integer>, List<List<Integer>>> cliqueGraph(Oracle oracle, Kind kind, int k) {
        List<List<Integer>> cliques = kind == Kind.PLAIN
                ? oracle.maximalCliques(k)
                : oracle.cliques(k).stream()
                        .filter(clique -> kind.counts(clique, oracle))
                        .toList();
        return cliques.stream()
                .collect(Collectors.toMap(
                        clique -> clique,
                        a -> cliques.stream()
                                .filter(b -> {
                                    List<Integer> shared =
                                            a.stream().filter(b::contains).toList();
                                    return !a.equals(b) && shared.size() >= k - 1 && kind.joins(shared, oracle);
                                })
                                .toList()));
    }

    /** 0 without a chain. */
    private static int fewestCliques(Map<List<Integer>, List<List<Integer>>> cliqueGraph, int source, int target) {
        List<List<Integer>> layer = cliqueGraph.keySet().stream()
                .filter(clique -> clique.contains(source))
                .toList();
        Set<List<Integer>> reached = new HashSet<>(layer);
        for (int length = 1; !layer.isEmpty(); length++) {
            if (layer.stream().anyMatch(clique -> clique.contains(target))) {
                return length;
            }
            layer = layer.stream()
                    .flatMap(clique -> cliqueGraph.get(clique).stream())
                    .filter(reached::add)
                    .toList();
        }
        return 0;
    }

    private static void assertIsChain(
            List<List<Integer>> chain, Map<List<Integer>, List<List<Integer>>> cliqueGraph, VertexPair pair) {
        assertThat(cliqueGraph.keySet()).containsAll(chain);
        assertThat(chain.get(0)).contains(pair.source());
        assertThat(chain.get(chain.size() - 1)).contains(pair.target());
        for (int step = 1; step < chain.size(); step++) {
            assertThat(cliqueGraph.get(chain.get(step - 1))).contains(chain.get(step));
        }
    }

    private static IntLists communities(Graph graph, Request request, Job job) {
        List<Level> levels = Percolation.compute(graph, request, job).levels();
        return levels.isEmpty() ? new IntLists(job.memory()) : levels.get(0).communities();
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void chainsAndCriticalVerticesFollowTheDefinitions(Kind kind) {
        int longChains = 0;
        int criticalVertices = 0;
        for (int seed = 0; seed < 15; seed++) {
            Random random = new Random(seed);
            TestGraph edges = TestGraph.clustered(20, 8, 7, random);
            Oracle oracle = new Oracle(edges);
            int k = 2 + seed % 3;
            Map<List<Integer>, List<List<Integer>>> cliqueGraph = cliqueGraph(oracle, kind, k);
            List<List<List<Integer>>> coversWithout = IntStream.range(0, edges.vertexCount())
                    .mapToObj(removed -> Oracle.members(oracle.communities(
                            k,
                            clique -> !clique.contains(removed) && cliqueGraphHas(clique, cliqueGraph, kind),
                            face -> kind.joins(face, oracle))))
                    .toList();
            try (Job job = Runs.job(2)) {
                Graph graph = edges.build(
                        new PairRules(
                                kind.rules.directed() ? Direction.DIRECTED : Direction.ANY,
                                Aggregation.MAX,
                                Double.NEGATIVE_INFINITY,
                                Double.POSITIVE_INFINITY,
                                true),
                        job);
                Request request = new Request(k, k, Algorithm.AUTO, kind.rules, 0);
                IntLists communities = communities(graph, request, job);
                for (int question = 0; question < 8; question++) {
                    VertexPair pair = new VertexPair(graph, request, random.nextInt(20), random.nextInt(20));
                    IntLists shared = pair.shared(communities, job);
                    IntLists chain = CliqueChain.between(pair, shared, job);
                    assertThat(chain.count())
                            .as("seed %d", seed)
                            .isEqualTo(fewestCliques(cliqueGraph, pair.source(), pair.target()));
                    if (chain.count() == 0) {
                        continue;
                    }
                    assertIsChain(Runs.lists(chain), cliqueGraph, pair);
                    int fewCliques = question % 2 * 5;
                    assertIsChain(
                            Runs.lists(CliqueChain.between(pair, shared, edgeCount -> fewCliques, job)),
                            cliqueGraph,
                            pair);
                    RemovalTrials trials = new RemovalTrials(pair, shared, chain, job);
                    List<Integer> others = IntStream.range(0, 20)
                            .filter(vertex -> !pair.isEnd(vertex))
                            .boxed()
                            .toList();
                    List<Integer> critical = others.stream()
                            .filter(vertex -> coversWithout.get(vertex).stream()
                                    .noneMatch(members ->
                                            members.contains(pair.source()) && members.contains(pair.target())))
                            .toList();
                    assertThat(others)
                            .filteredOn(vertex -> trials.parts(vertex, Reweighting.NONE))
                            .as("seed %d", seed)
                            .isEqualTo(critical);
                    longChains += chain.count() > 2 ? 1 : 0;
                    criticalVertices += critical.size();
                }
            }
        }
        assertThat(List.of(longChains, criticalVertices)).allMatch(count -> count > 5);
    }

    private static boolean cliqueGraphHas(
            List<Integer> clique, Map<List<Integer>, List<List<Integer>>> cliqueGraph, Kind kind) {
        return kind == Kind.PLAIN || cliqueGraph.containsKey(clique);
    }

    /** Checks so many pairs of the largest community, its least linked members first, without listing any cliques. */
    private static void assertAnswersInTheLargestCommunity(TestGraph edges, int k, int questions) {
        Oracle oracle = new Oracle(edges);
        try (Job job = Runs.job(2)) {
            Graph graph = edges.build(PairRules.PLAIN, job);
            Request request = Request.of(k, k, Algorithm.AUTO);
            IntLists communities = communities(graph, request, job);
            List<Integer> members = Runs.lists(communities).get(0).stream()
                    .sorted(Comparator.comparing(graph::degree))
                    .toList();
            for (int question = 0; question < questions; question++) {
                VertexPair pair = new VertexPair(
                        graph,
                        request,
                        members.get(question),
                        members.get(1 + question * (members.size() - 1) / questions));
                List<List<Integer>> chain = Runs.lists(CliqueChain.between(pair, pair.shared(communities, job), job));
                assertThat(chain.get(0)).contains(pair.source());
                assertThat(chain.get(chain.size() - 1)).contains(pair.target());
                for (int step = 0; step < chain.size(); step++) {
                    List<Integer> clique = chain.get(step);
                    assertThat(clique).hasSizeGreaterThanOrEqualTo(k);
                    assertThat(IntStream.range(0, edges.vertexCount())
                                    .filter(vertex -> clique.stream()
                                            .allMatch(member -> member == vertex || oracle.adjacent(member, vertex))))
                            .as("a maximal clique")
                            .containsExactlyElementsOf(clique);
                    assertThat(chain.get(Math.max(0, step - 1)))
                            .filteredOn(clique::contains)
                            .hasSizeGreaterThanOrEqualTo(k - 1);
                }
            }
        }
    }

    @Test
    void answersAmongBillionsOfMaximalCliques() {
        assertAnswersInTheLargestCommunity(TestGraph.moonMoser(20), 15, 1);
    }

    @Test
    void answersInTheLargestCommunityOfFacebook() {
        assertAnswersInTheLargestCommunity(RealGraphs.read("facebook_combined"), 20, 6);
    }
}
