package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.percolation.assembly.EdgeLog;
import org.cliqueperc.percolation.assembly.LevelAssembly;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Finds the edges of each community's k-cliques, root by root, without listing those cliques. An edge that is not yet
 * known needs one clique with the community's anchor, and that clique vouches for all its other edges too.
 */
final class EdgeSearch implements IntConsumer {
    private final OrderedGraph graph;
    private final int k;
    private final RootTrees trees;
    private final MergeForest forest;
    private final LevelAssembly assembly;
    private final EdgeLog.Writer log;
    private final Memory memory;
    private final Neighbourhood members;
    private final Subgraph subgraph;
    private final PeakSearch search;

    /** By later neighbour: those with which it has been seen in a clique of the community, itself included. */
    private final SetPool together;

    private final VertexSet span;
    private final VertexSet sought;
    private final VertexSet set;
    private final int[] face;
    private long[] peaksByCommunity = {};
    private int root;
    private int community;

    private EdgeSearch(OrderedGraph graph, int k, FoldedForest folded, LevelAssembly assembly, EdgeLog log, Job job) {
        this.graph = graph;
        this.k = k;
        this.trees = folded.trees;
        this.forest = folded.forest;
        this.assembly = assembly;
        this.log = log.newWriter();
        this.memory = job.memory();
        this.subgraph = new Subgraph(graph, job);
        this.members = new Neighbourhood(graph, subgraph.pulse, memory);
        this.search = new PeakSearch(subgraph, this::vouch, job);
        this.together = subgraph.newPool();
        this.span = subgraph.newSet();
        this.sought = subgraph.newSet();
        this.set = subgraph.newSet();
        this.face = memory.ints(k);
    }

    static void run(OrderedGraph graph, int k, FoldedForest folded, LevelAssembly assembly, EdgeLog log, Job job) {
        try (Job scratch = job.scope()) {
            job.forEachDescending(
                    "finding edges",
                    graph.vertexCount(),
                    () -> new EdgeSearch(graph, k, folded, assembly, log, scratch));
        }
    }

    @Override
    public void accept(int root) {
        this.root = root;
        int count = 0;
        peaksByCommunity = memory.ensure(peaksByCommunity, trees.peakCount(root));
        for (int index = 0; index < trees.peakCount(root); index++) {
            if (MergeForest.weight(trees.peak(root, index)) < k) {
                continue;
            }
            community = communityOf(trees.peak(root, index));
            if (trees.isFolded(root)) {
                peaksByCommunity[count++] = (long) community << 32 | index;
            } else {
                addPlainLeaf(trees.clique(root, index, set));
            }
        }
        Arrays.sort(peaksByCommunity, 0, count);
        for (int i = 0; i < count; ) {
            community = (int) (peaksByCommunity[i] >>> 32);
            span.clear(graph.laterDegree(root));
            for (; i < count && peaksByCommunity[i] >>> 32 == community; i++) {
                span.addAll(trees.span(root, (int) peaksByCommunity[i], set));
            }
            searchSpan();
        }
    }

    /** A larger face is a clique of the same community, which a later root sees to. */
    private void addPlainLeaf(VertexSet clique) {
        int size = 0;
        for (int u = clique.first(); u != NONE; u = clique.next(u)) {
            log.add(root, graph.start(root) + u, community);
            face[Math.min(size++, k - 1)] = graph.later(graph.start(root) + u);
        }
        if (size < k) {
            log.addClique(face, 0, size, community);
        }
        subgraph.pulse.tick((long) size * k);
    }

    private void searchSpan() {
        members.select(root);
        for (int u = span.first(); u != NONE; u = span.next(u)) {
            together.get(u).clear(members.size());
        }
        for (int u = span.first(); u != NONE; u = span.next(u)) {
            addIfInClique(root, graph.start(root) + u, u, u);
            int vertex = members.vertex(u);
            for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                int w = members.member(graph.later(edge));
                if (w != NONE && span.has(w)) {
                    addIfInClique(vertex, edge, u, w);
                }
            }
            subgraph.pulse.tick(graph.laterDegree(vertex));
        }
    }

    /** The edge joins u and w, or u and the root if they are equal. */
    private void addIfInClique(int earlier, int edge, int u, int w) {
        if (log.isKnown(edge, community)) {
            return;
        }
        if (!together.get(u).has(w)) {
            subgraph.load(members);
            int missing = k - 1 - sought.clear(members.size()).add(u).add(w).count();
            search.list(set.setAnd(span, subgraph.row(u)).retainAll(subgraph.row(w)), missing, missing);
        }
        if (together.get(u).has(w)) {
            log.add(earlier, edge, community);
        }
    }

    private void vouch(VertexSet clique) {
        clique.addAll(sought);
        if (communityOf(TreeLayout.anchor(trees.nodes(root), trees.top(root), set.set(clique))) != community) {
            return;
        }
        subgraph.retainAdjacentToAll(set.set(span), clique);
        for (int u = set.first(); u != NONE; u = set.retainAll(subgraph.row(u)).first()) {
            clique.add(u);
        }
        for (int u = clique.first(); u != NONE; u = clique.next(u)) {
            together.get(u).addAll(clique);
        }
        search.stop();
    }

    private int communityOf(long peak) {
        return assembly.communityOf(forest.champion(peak, k));
    }
}
