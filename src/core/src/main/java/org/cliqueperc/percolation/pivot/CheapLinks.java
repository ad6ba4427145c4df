package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

/**
 * Step 3: the links within a root that need no search. Each joins a peak to the anchor of one clique beside it.
 *
 * <p>A clique with a node's branch vertex v meets one without it through a face F, with F + y in the rest. If y is
 * adjacent to v, then F + v + y percolates to a peak L of the branch and F + y to L - v, so one link for each peak serves
 * all such pairs. That leaves to {@link SplitSearch} the other y and, as the cap hides F + v + y, all y on level maxK.
 */
final class CheapLinks {
    /** Any number is exact. A peak that so many neighbours do not absorb is seldom absorbed by more. */
    private static final int MOST_PROBES = 16;

    private final LevelRange range;
    private final PeakStack peaks;
    private final VertexSet face;
    private final VertexSet missingNone;
    private final VertexSet missingOne;

    CheapLinks(Subgraph subgraph, LevelRange range, PeakStack peaks) {
        this.range = range;
        this.peaks = peaks;
        this.face = subgraph.newSet();
        this.missingNone = subgraph.newSet();
        this.missingOne = subgraph.newSet();
    }

    /**
     * Links a peak of a node's branch to the node's rest. It swaps the branch vertex for a candidate of the rest if there
     * is one, which mostly absorbs the peak, or else drops it.
     *
     * @param held the vertices of the node's clique, with the root
     */
    void linkToRest(int place, Subgraph in, int held, VertexSet candidates, long[] nodes, long rest) {
        face.setAnd(peaks.clique(place), candidates);
        int swap = in.retainAdjacentToAll(missingNone.set(candidates), face).last();
        if (swap != NONE) {
            face.add(swap);
        }
        int level = range.cap(held + face.count());
        if (level >= range.minK()) {
            peaks.forest.join(peaks.element(place), TreeLayout.anchor(nodes, rest, face), level);
        }
        in.pulse.tick(8 + level);
    }

    /** The same in a {@link PlainRootDetector plain} root, where the leaf that holds the face stands for that face. */
    void linkPlainly(int place, Subgraph in, VertexSet candidates, long[] nodes, long rest) {
        if (peaks.size(place) >= range.minK()) {
            long leaf = TreeLayout.anchor(nodes, rest, face.setAnd(peaks.clique(place), candidates));
            peaks.forest.join(peaks.element(place), leaf, peaks.size(place));
        }
        in.pulse.tick(4);
    }

    /**
     * In a finished root, links a peak to cliques that differ from it in one vertex, until one absorbs it. Exactness does
     * not need this, but each peak that it absorbs saves memory, a link to the later roots and searches.
     */
    void probe(int place, Subgraph root, long[] nodes, long top) {
        VertexSet clique = peaks.clique(place);
        long peak = peaks.element(place);
        int size = peaks.size(place);
        missingOne.set(missingNone.fill(0, root.size()));
        for (int u = clique.first(); u != NONE; u = clique.next(u)) {
            missingOne.retainAll(root.row(u)).addAll(missingNone);
            missingNone.retainAll(root.row(u));
        }
        missingOne.removeAll(clique);
        for (int left = MOST_PROBES; left > 0 && !missingOne.isEmpty() && peaks.forest.joinLevel(peak) < size; left--) {
            int swap = missingOne.last();
            missingOne.remove(swap);
            peaks.forest.join(
                    peak,
                    TreeLayout.anchor(
                            nodes, top, face.setAnd(clique, root.row(swap)).add(swap)),
                    size);
            root.pulse.tick(32 + size);
        }
    }
}
