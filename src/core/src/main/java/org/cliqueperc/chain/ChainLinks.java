package org.cliqueperc.chain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.clique.AcyclicFilter;
import org.cliqueperc.clique.CliqueFilter;
import org.cliqueperc.clique.CliqueIndex;
import org.cliqueperc.clique.IntensityFilter;
import org.cliqueperc.clique.KCliques;
import org.cliqueperc.clique.MaximalCliques;
import org.cliqueperc.graph.InducedSubgraph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.bloom.BloomTree;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.jspecify.annotations.Nullable;

/**
 * The cliques that a chain may be made of, and the search for a shortest chain among them. They are the maximal cliques,
 * or the k-cliques that count if the rules judge each.
 */
final class ChainLinks {
    private static final int START = -1;

    private final IntLists cliques;
    private final int vertexCount;
    private final IntUnaryOperator original;

    /** By position in the cliques: 1 if the face without that vertex joins no cliques. Empty if all faces do. */
    private final byte[] isWeakFace;

    private ChainLinks(IntLists cliques, int vertexCount, IntUnaryOperator original, byte[] isWeakFace) {
        this.cliques = cliques;
        this.vertexCount = vertexCount;
        this.original = original;
        this.isWeakFace = isWeakFace;
    }

    /** From sorted cliques of the pair's own graph. */
    static ChainLinks of(IntLists cliques, VertexPair pair) {
        return new ChainLinks(cliques, pair.graph().vertexCount(), vertex -> vertex, new byte[0]);
    }

    /** Lists those of a part of the pair's graph, and gives up as soon as there are more than the limit. */
    static Optional<ChainLinks> atMost(long limit, InducedSubgraph part, VertexPair pair, Job job) {
        OrderedGraph ordered = OrderedGraph.of(part.graph(), pair.k(), job);
        IntUnaryOperator original = vertex -> part.originals()[ordered.original(vertex)];
        return pair.request().rules().admitsAll()
                ? MaximalCliques.atMost(limit, ordered, pair.k(), job)
                        .map(cliques -> new ChainLinks(cliques, ordered.vertexCount(), original, new byte[0]))
                : judged(limit, ordered, original, pair, job);
    }

    private static Optional<ChainLinks> judged(
            long limit, OrderedGraph graph, IntUnaryOperator original, VertexPair pair, Job job) {
        int k = pair.k();
        CliqueRules rules = pair.request().rules();
        IntensityFilter intensity = rules.intensities().isEmpty()
                ? null
                : new IntensityFilter(
                        IntensityFilter.logWeights(graph, job),
                        k,
                        new double[] {rules.intensities().get(0)},
                        job);
        List<CliqueFilter> filters = Stream.<@Nullable CliqueFilter>of(
                        rules.directed() ? new AcyclicFilter(graph, k, job) : null, intensity)
                .filter(Objects::nonNull)
                .toList();
        KCliques search = new KCliques(graph, k, filters, job);
        IntLists cliques = new IntLists(job.memory());
        byte[] isWeakFace = {};
        int[] clique = new int[k];
        job.begin("listing cliques", graph.vertexCount());
        for (int root = graph.vertexCount() - 1; root >= 0; root--) {
            search.start(root);
            while (search.next()) {
                if (cliques.count() == limit) {
                    return Optional.empty();
                }
                int start = cliques.itemCount();
                search.copyVertices(clique, 0);
                cliques.addList(clique, 0, k);
                for (int omitted = 0; intensity != null && rules.intenseFaces() && omitted < k; omitted++) {
                    isWeakFace = job.memory().ensure(isWeakFace, cliques.itemCount());
                    isWeakFace[start + omitted] =
                            (byte) (1 - intensity.thresholdsPassedWithout(omitted, search.members()));
                }
            }
            job.advance(1);
        }
        return Optional.of(new ChainLinks(cliques, graph.vertexCount(), original, isWeakFace));
    }

    /**
     * Searches breadth first from all cliques of the source. There must be a chain. Its cliques are sorted, and in the
     * numbers of the pair's graph.
     */
    IntLists shortestChain(VertexPair pair, Job job) {
        try (Job scratch = job.scope()) {
            CliqueIndex index = new BloomTree(cliques, vertexCount, pair.k(), scratch);
            int[] previous = scratch.memory().ints(cliques.count(), START);
            IntArrayList queue = scratch.memory().allocate(cliques.count(), Integer.BYTES, IntArrayList::new);
            job.begin("searching for a chain", cliques.count());
            Pulse pulse = job.pulse();
            for (int clique = 0; clique < cliques.count(); clique++) {
                if (holds(clique, pair.source())) {
                    index.visit(clique);
                    queue.add(clique);
                }
                pulse.tick(cliques.size(clique));
            }
            // All that is queued is checked before the next clique is expanded, which spares the widest layer.
            for (int checked = 0, expanded = 0; expanded < queue.size(); expanded++) {
                for (; checked < queue.size(); checked++) {
                    if (holds(queue.getInt(checked), pair.target())) {
                        return chainTo(queue.getInt(checked), previous, job);
                    }
                }
                int from = queue.getInt(expanded);
                index.forEachUnvisitedNeighbour(from, to -> {
                    if (faceJoins(from, to)) {
                        index.visit(to);
                        previous[to] = from;
                        queue.add(to);
                    }
                });
                pulse.step(1);
            }
        }
        throw new IllegalStateException("Two members of one community have no chain of cliques between them.");
    }

    private boolean holds(int clique, int vertex) {
        for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
            if (original.applyAsInt(cliques.item(at)) == vertex) {
                return true;
            }
        }
        return false;
    }

    private boolean faceJoins(int from, int to) {
        for (int at = cliques.start(from); isWeakFace.length > 0 && at < cliques.end(from); at++) {
            if (isWeakFace[at] != 0 && !cliques.contains(to, cliques.item(at))) {
                return false;
            }
        }
        return true;
    }

    private IntLists chainTo(int last, int[] previous, Job job) {
        int[] steps = job.memory()
                .ints(IntStream.iterate(last, clique -> clique != START, clique -> previous[clique])
                        .count());
        for (int step = steps.length - 1, clique = last; step >= 0; step--, clique = previous[clique]) {
            steps[step] = clique;
        }
        IntLists chain = new IntLists(job.memory());
        for (int clique : steps) {
            Arrays.stream(cliques.toArray(clique)).map(original).forEach(chain::add);
            chain.endSortedList();
        }
        return chain;
    }
}
