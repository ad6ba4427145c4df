package org.cliqueperc.chain;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.InducedSubgraph;
import org.cliqueperc.graph.InducedSubgraph.Reweighting;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * Finds a chain of cliques between two vertices: the first holds the source, the last the target, and each shares k - 1
 * vertices or more with the one before. The cliques are maximal, or k-cliques if the rules judge each.
 *
 * <p>The chain is a shortest one if the cliques among a community's members are few enough to list. Otherwise it runs
 * through what {@link CommunityThinning} leaves.
 */
public final class CliqueChain {
    /** Twice what the manual promises for a community, since its members may also have cliques of other communities. */
    private static final int CLIQUES_TO_LIST = 200_000;

    private CliqueChain() {}

    /**
     * Each clique ascends. There is none without a shared community.
     *
     * @param shared from {@link VertexPair#shared}. The pair's graph must have all edges among each one's members
     */
    public static IntLists between(VertexPair pair, IntLists shared, Job job) {
        return between(pair, shared, edges -> Math.max(CLIQUES_TO_LIST, edges), job);
    }

    /** The limit gives the most cliques to list among so many edges. */
    static IntLists between(VertexPair pair, IntLists shared, IntUnaryOperator limit, Job job) {
        IntLists shortest = new IntLists(job.memory());
        for (int id = shared.count() - 1; id >= 0 && shortest.count() != 1; id--) {
            try (Job scratch = job.scope()) {
                int[] members = VertexPair.members(shared, id, scratch);
                IntLists chain = among(members, pair, limit, scratch)
                        .orElseGet(() -> afterThinning(members, pair, limit, scratch));
                if (shortest.count() == 0 || chain.count() < shortest.count()) {
                    shortest.clear();
                    IntStream.range(0, chain.count()).forEach(step -> shortest.addList(chain, step));
                }
            }
        }
        return shortest;
    }

    /** Empty if the vertices have too many cliques. */
    private static Optional<IntLists> among(int[] vertices, VertexPair pair, IntUnaryOperator limit, Job job) {
        try (Job scratch = job.scope()) {
            InducedSubgraph part = InducedSubgraph.of(pair.graph(), vertices, Reweighting.NONE, scratch);
            try (Job listing = VertexPair.scopeFor(part.graph(), job)) {
                return ChainLinks.atMost(limit.applyAsInt(part.graph().edgeCount()), part, pair, listing)
                        .map(links -> links.shortestChain(pair, job));
            }
        }
    }

    private static IntLists afterThinning(int[] members, VertexPair pair, IntUnaryOperator limit, Job job) {
        CommunityThinning thinning = new CommunityThinning(pair, members, job);
        Optional<IntLists> chain = Optional.empty();
        while (chain.isEmpty()) {
            IntUnaryOperator allowed = thinning.thin() ? limit : edges -> Integer.MAX_VALUE;
            chain = among(thinning.kept(job), pair, allowed, job);
        }
        // Grown cliques may repeat or touch earlier ones, so the search runs once more among them.
        return pair.request().rules().admitsAll()
                ? ChainLinks.of(grown(chain.get(), pair.graph(), job), pair).shortestChain(pair, job)
                : chain.get();
    }

    /** Makes each clique maximal in the whole graph, always by the lowest vertex that fits. */
    private static IntLists grown(IntLists cliques, Graph graph, Job job) {
        IntLists grown = new IntLists(job.memory());
        int[] linksToClique = job.memory().ints(graph.vertexCount());
        Pulse pulse = job.pulse();
        for (int clique = 0; clique < cliques.count(); clique++) {
            int start = grown.itemCount();
            IntConsumer join = vertex -> {
                grown.add(vertex);
                neighbours(vertex, graph).forEach(other -> linksToClique[other]++);
                pulse.tick(graph.degree(vertex));
            };
            Arrays.stream(cliques.toArray(clique)).forEach(join);
            for (int candidate : neighbours(grown.item(start), graph).sorted().toArray()) {
                if (linksToClique[candidate] == grown.itemCount() - start) {
                    join.accept(candidate);
                }
            }
            grown.endSortedList();
            Arrays.stream(grown.toArray(clique))
                    .flatMap(vertex -> neighbours(vertex, graph))
                    .forEach(other -> linksToClique[other] = 0);
        }
        return grown;
    }

    private static IntStream neighbours(int vertex, Graph graph) {
        return IntStream.range(graph.start(vertex), graph.end(vertex)).map(graph::neighbour);
    }
}
