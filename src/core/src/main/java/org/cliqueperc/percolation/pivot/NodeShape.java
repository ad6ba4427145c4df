package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.job.Job;

/**
 * Decides what a node becomes: nothing, a leaf, or an inner node around a pivot.
 *
 * <p>The cap ends a path early. Once the clique has maxK - 1 vertices, any clique below can trade its other vertices
 * for those one by one, so each level has one community there. With one vertex fewer that still holds if the edges
 * among the candidates are connected.
 */
final class NodeShape {
    static final int NOTHING = -2;
    static final int LEAF = -1;

    final CandidateFolder folder;

    /** Of a leaf: at least the vertices of its cliques of minK or more. */
    final VertexSet span;

    private final Subgraph subgraph;
    private final LevelRange range;
    private final VertexSet reached;
    private final VertexSet unreached;
    private final VertexSet frontier;

    NodeShape(Subgraph subgraph, LevelRange range, Job job) {
        this.folder = new CandidateFolder(subgraph, job);
        this.span = subgraph.newSet();
        this.subgraph = subgraph;
        this.range = range;
        this.reached = subgraph.newSet();
        this.unreached = subgraph.newSet();
        this.frontier = subgraph.newSet();
    }

    /** Returns the pivot of an inner node. At a leaf, the clique becomes a largest one as far as the cap tells. */
    int settle(VertexSet clique, VertexSet candidates) {
        if (isCapped(clique, candidates)) {
            return leaf(clique, candidates);
        }
        int pivot = folder.reduce(clique, candidates, range.minK() - 1);
        if (pivot != NONE && !isCapped(clique, candidates)) {
            return pivot;
        }
        int shape = leaf(clique, candidates);
        for (int i = 0; i < folder.foldCount(); i++) {
            span.add(CandidateFolder.folded(folder.fold(i)));
        }
        return shape;
    }

    /** For a plain root, whose leaves are the cliques themselves. */
    int settlePlainly(VertexSet clique, VertexSet candidates) {
        if (1 + clique.count() + candidates.count() < range.smallestFace()) {
            return NOTHING;
        }
        int pivot = folder.pivotOnly(clique, candidates);
        span.set(clique);
        return pivot == NONE ? LEAF : pivot;
    }

    private int leaf(VertexSet clique, VertexSet candidates) {
        span.set(clique).addAll(candidates);
        int size = 1 + clique.count();
        for (int u = candidates.last(); u != NONE && size < range.maxK(); u = candidates.last()) {
            // A candidate without neighbours ends the clique, so it is only taken if no other is left.
            if (size + 1 == range.maxK() || candidates.meets(subgraph.row(u)) || candidates.count() == 1) {
                clique.add(u);
                candidates.retainAll(subgraph.row(u));
                size++;
            } else {
                candidates.remove(u);
            }
        }
        return size >= range.minK() ? LEAF : NOTHING;
    }

    private boolean isCapped(VertexSet clique, VertexSet candidates) {
        int missing = range.maxK() - 1 - clique.count();
        return missing <= 1 || (missing == 2 && hasConnectedEdges(candidates));
    }

    private boolean hasConnectedEdges(VertexSet candidates) {
        subgraph.pulse.tick(candidates.count());
        unreached.set(candidates);
        int u = nextWithEdge();
        frontier.clear(subgraph.size());
        for (; u != NONE && !unreached.isEmpty(); u = frontier.last()) {
            reached.setAnd(unreached, subgraph.row(u));
            unreached.removeAll(reached);
            frontier.addAll(reached).remove(u);
        }
        return nextWithEdge() == NONE;
    }

    /** Removes vertices from the unreached ones, up to and including the first that has a neighbour among them. */
    private int nextWithEdge() {
        for (int u = unreached.last(); u != NONE; u = unreached.last()) {
            if (unreached.remove(u).meets(subgraph.row(u))) {
                return u;
            }
        }
        return NONE;
    }
}
