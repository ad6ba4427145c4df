package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.job.Job;

/**
 * Decides what each node of a chain becomes: nothing, a leaf, or an inner node that branches on one candidate.
 *
 * <p>The branch vertex is the <em>weakest</em> candidate, the one with fewest neighbours among them. That makes the branch
 * small, and its loss often lets more of the rest fold.
 *
 * <p>The cap ends a path early. Once the clique has maxK - 1 vertices, any clique below can trade its other vertices
 * for those one by one, so each level has one community there. With one vertex fewer that still holds if the edges
 * among the candidates are connected.
 *
 * <p>Where little is gained by folding, in a plain root and just below the cap, a chain works towards a <em>pivot</em>
 * instead, the candidate with most neighbours. It branches on those that are not adjacent to the pivot, which then joins
 * the clique. That brings the cap one vertex nearer, after few branches.
 */
final class NodeShape {
    static final int NOTHING = -2;
    static final int LEAF = -1;

    /** Any number is exact. With fewer, a middling k of a dense social graph takes a third longer. */
    private static final int NEAR_CAP = 8;

    final CandidateFolder folder;

    /** Of a leaf: at least the vertices of its cliques of minK or more. */
    final VertexSet span;

    private final LevelRange range;

    /** The candidates that must still be branched on before the pivot joins the clique. */
    private final VertexSet pending;

    private final VertexSet reached;
    private final VertexSet unreached;
    private final VertexSet frontier;

    // The chain that is being laid.
    private Subgraph subgraph;
    private int held;
    private boolean isPlain;
    private int pivot;

    NodeShape(Subgraph subgraph, LevelRange range, Job job) {
        this.folder = new CandidateFolder(subgraph, job);
        this.span = subgraph.newSet();
        this.subgraph = subgraph;
        this.range = range;
        this.pending = subgraph.newSet();
        this.reached = subgraph.newSet();
        this.unreached = subgraph.newSet();
        this.frontier = subgraph.newSet();
    }

    /** Whether a clique that lacks so many vertices to the cap is better served by a pivot. */
    static boolean isNearCap(int missing) {
        return missing <= NEAR_CAP;
    }

    /**
     * Starts a chain, and reduces the sets of its first node.
     *
     * @param held the vertices of the clique that the subgraph lacks, the root among them
     * @return the branch vertex, NOTHING, or LEAF with the clique made a largest one as far as the cap tells
     */
    int first(Subgraph in, int held, boolean isPlain, VertexSet clique, VertexSet candidates) {
        this.subgraph = in;
        this.held = held;
        this.isPlain = isPlain;
        return settle(NONE, clique, candidates);
    }

    /** The same for the rest of the last node, whose candidates have lost its branch vertex. */
    int next(int removed, VertexSet clique, VertexSet candidates) {
        if (!hasPivot()) {
            return settle(removed, clique, candidates);
        }
        folder.forgetFolds();
        int v = pending.remove(removed).first();
        if (v != NONE) {
            return v;
        }
        assert candidates.countShared(subgraph.row(pivot)) == candidates.count() - 1 : "the pivot has no stranger left";
        clique.add(pivot);
        candidates.remove(pivot);
        return settle(NONE, clique, candidates);
    }

    boolean hasPivot() {
        return !pending.isEmpty();
    }

    private int settle(int removed, VertexSet clique, VertexSet candidates) {
        pending.clear(subgraph.size());
        folder.forgetFolds();
        return isPlain ? settlePlainly(clique, candidates) : settleByFolding(removed, clique, candidates);
    }

    /** The leaves of a plain root are the cliques themselves, down to the size of a face. */
    private int settlePlainly(VertexSet clique, VertexSet candidates) {
        if (held + clique.count() + candidates.count() < range.smallestFace()) {
            return NOTHING;
        }
        int v = aimAt(folder.findPivot(subgraph, clique, candidates), candidates);
        span.set(clique);
        return v == NONE ? LEAF : v;
    }

    private int settleByFolding(int removed, VertexSet clique, VertexSet candidates) {
        if (isCapped(clique, candidates)) {
            return leaf(clique, candidates);
        }
        int least = range.minK() - held;
        int weakest = removed == NONE
                ? folder.reduce(subgraph, clique, candidates, least)
                : folder.reduceAfter(removed, subgraph, clique, candidates, least);
        if (weakest != NONE && !isCapped(clique, candidates)) {
            return isNearCap(range.maxK() - held - clique.count()) ? aimAt(folder.strongest(), candidates) : weakest;
        }
        int shape = leaf(clique, candidates);
        for (int i = 0; i < folder.foldCount(); i++) {
            span.add(CandidateFolder.folded(folder.fold(i)));
        }
        return shape;
    }

    /** Starts working towards a pivot, and returns the first branch vertex. Without a pivot both are NONE. */
    private int aimAt(int newPivot, VertexSet candidates) {
        pivot = newPivot;
        return pivot == NONE
                ? NONE
                : pending.setAndNot(candidates, subgraph.row(pivot))
                        .remove(pivot)
                        .first();
    }

    private int leaf(VertexSet clique, VertexSet candidates) {
        span.set(clique).addAll(candidates);
        int size = held + clique.count();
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
        int missing = range.maxK() - held - clique.count();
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
