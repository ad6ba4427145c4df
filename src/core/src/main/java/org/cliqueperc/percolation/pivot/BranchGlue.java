package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.job.Job;

/**
 * Step 3: joins the cliques of a node's newest branch v to those of its <em>rest</em>, the pivot's child and the branches
 * built before. Both sides are exact, and afterwards so is their union.
 *
 * <p>A clique with v meets one without it through a face F, with F + y in the rest. If y is adjacent to v, F + v + y
 * percolates to a peak L of the branch and F + y to L - v, so one link for each peak does. That leaves the other y and,
 * as the cap hides F + v + y, all y on level maxK. They are searched only around peaks that are still <em>split</em>.
 */
final class BranchGlue {
    private static final int OUT_OF_REACH = Integer.MAX_VALUE;

    private final Subgraph subgraph;
    private final LevelRange range;
    private final PeakStack peaks;
    private final SplitPeaks split;
    private final PeakSearch search;
    private final VertexSet face;
    private final VertexSet near;
    private final VertexSet partners;
    private final VertexSet standIns;
    private final VertexSet common;
    private final VertexSet suspect;
    private final VertexSet scratch;

    private long[] nodes = {};
    private int words;
    private int node;
    private int taken;
    private int base;
    private int top;
    private int v;
    private int y;

    BranchGlue(Subgraph subgraph, LevelRange range, PeakStack peaks, Job job) {
        this.subgraph = subgraph;
        this.range = range;
        this.peaks = peaks;
        this.split = new SplitPeaks(subgraph, range, peaks, job);
        this.search = new PeakSearch(subgraph, this::linkThrough, job);
        this.face = subgraph.newSet();
        this.near = subgraph.newSet();
        this.partners = subgraph.newSet();
        this.standIns = subgraph.newSet();
        this.common = subgraph.newSet();
        this.suspect = subgraph.newSet();
        this.scratch = subgraph.newSet();
    }

    /**
     * @param taken the size of the node's clique, with the root
     * @param base where the node's peaks start on the stack
     */
    void moveTo(long[] nodes, int words, int node, int taken, int base) {
        this.nodes = nodes;
        this.words = words;
        this.node = node;
        this.taken = taken;
        this.base = base;
    }

    /** The branch's peaks are those from the place fresh on. */
    void attach(int branch, int fresh, VertexSet rest) {
        v = branch;
        top = 0;
        for (int place = fresh; place < peaks.count(); place++) {
            linkPeak(place, rest);
            top = Math.max(top, peaks.size(place));
        }
        peaks.dropAbsorbed(base);
        if (peaks.count() > base + 1) {
            searchSplitPeaks(rest);
        }
    }

    /** In a {@link PlainRootDetector plain} root: each leaf to the anchor of its face without the branch. */
    void attachPlainly(int fresh, VertexSet rest) {
        for (int place = fresh; place < peaks.count(); place++) {
            if (peaks.size(place) >= range.minK()) {
                peaks.forest.join(
                        peaks.element(place), anchor(face.setAnd(peaks.clique(place), rest)), peaks.size(place));
            }
        }
        subgraph.pulse.tick(4L * (peaks.count() - fresh));
    }

    /** Swaps v for a vertex of the rest if there is one, which mostly absorbs the peak, or else drops it. */
    private void linkPeak(int place, VertexSet rest) {
        face.setAnd(peaks.clique(place), rest);
        int swap = subgraph.retainAdjacentToAll(scratch.set(rest), face).last();
        if (swap != NONE) {
            face.add(swap);
        }
        int level = range.cap(taken + face.count());
        if (level >= range.minK()) {
            peaks.forest.join(peaks.element(place), anchor(face), level);
        }
        subgraph.pulse.tick(level);
    }

    private void searchSplitPeaks(VertexSet rest) {
        near.setAnd(rest, subgraph.row(v));
        split.find(base, top, near, taken + 1);
        split.retainPartners(v, top == range.maxK() ? partners.set(rest) : partners.setAndNot(rest, near));
        standIns.set(rest);
        for (y = partners.first(); y != NONE && split.count() > 0; y = partners.next(y)) {
            common.setAnd(near, subgraph.row(y));
            int least = findSuspectFaces();
            if (least == OUT_OF_REACH) {
                continue;
            }
            if (subgraph.retainAdjacentToAll(scratch.set(standIns).remove(y), suspect)
                    .isEmpty()) {
                search.list(suspect, least, range.maxK() - taken - 1);
            } else {
                // Another vertex of the rest extends all these faces too, and the rest has joined the two.
                standIns.remove(y);
            }
        }
    }

    /** Gathers the vertices of the faces through which a link of v and y may be missing, and returns their least size. */
    private int findSuspectFaces() {
        int least = OUT_OF_REACH;
        int lowestLevel = near.has(y) ? range.maxK() : 0;
        suspect.clear(subgraph.size());
        for (int i = 0; i < split.count(); i++) {
            VertexSet reach = split.reach(i);
            int faceSize = Math.max(lowestLevel, split.lowestLevel(i)) - taken - 1;
            if (reach.countShared(common) >= faceSize
                    && split.size(i) >= lowestLevel
                    && (reach.has(v) || reach.has(y))) {
                suspect.addAll(reach);
                least = Math.min(least, faceSize);
            }
        }
        subgraph.pulse.tick(split.count());
        suspect.retainAll(common);
        return least;
    }

    private void linkThrough(VertexSet found) {
        int level = range.cap(taken + 1 + found.count());
        long withV = anchor(face.set(found).add(v));
        if (peaks.forest.join(withV, anchor(found.add(y)), level)) {
            peaks.dropAbsorbed(base);
            split.find(base, top, near, taken + 1);
            int least = findSuspectFaces();
            search.narrow(suspect, least);
        }
    }

    private long anchor(VertexSet clique) {
        return TreeLayout.anchor(nodes, words, TreeLayout.childOf(nodes, node, words, clique), clique);
    }
}
