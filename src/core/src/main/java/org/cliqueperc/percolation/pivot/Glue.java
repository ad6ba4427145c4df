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
final class Glue {
    private static final int OUT_OF_REACH = Integer.MAX_VALUE;

    private final Patch patch;
    private final Range range;
    private final Peaks peaks;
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

    Glue(Patch patch, Range range, Peaks peaks, Job job) {
        this.patch = patch;
        this.range = range;
        this.peaks = peaks;
        this.split = new SplitPeaks(patch, range, peaks, job);
        this.search = new PeakSearch(patch, this::linkThrough, job);
        this.face = patch.newSet();
        this.near = patch.newSet();
        this.partners = patch.newSet();
        this.standIns = patch.newSet();
        this.common = patch.newSet();
        this.suspect = patch.newSet();
        this.scratch = patch.newSet();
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

    /** In a {@link Plainness plain} root: each leaf to the label of its face without the branch. */
    void attachPlainly(int fresh, VertexSet rest) {
        for (int place = fresh; place < peaks.count(); place++) {
            if (peaks.size(place) >= range.minK()) {
                peaks.forest.join(
                        peaks.element(place), label(face.setAnd(peaks.clique(place), rest)), peaks.size(place));
            }
        }
        patch.pulse.tick(4L * (peaks.count() - fresh));
    }

    /** Swaps v for a vertex of the rest if there is one, which mostly absorbs the peak, or else drops it. */
    private void linkPeak(int place, VertexSet rest) {
        face.setAnd(peaks.clique(place), rest);
        int swap = patch.retainAdjacentToAll(scratch.set(rest), face).last();
        if (swap != NONE) {
            face.add(swap);
        }
        int level = range.cap(taken + face.count());
        if (level >= range.minK()) {
            peaks.forest.join(peaks.element(place), label(face), level);
        }
        patch.pulse.tick(level);
    }

    private void searchSplitPeaks(VertexSet rest) {
        near.setAnd(rest, patch.row(v));
        split.find(base, top, near, taken + 1);
        split.retainPartners(v, top == range.maxK() ? partners.set(rest) : partners.setAndNot(rest, near));
        standIns.set(rest);
        for (y = partners.first(); y != NONE && split.count() > 0; y = partners.next(y)) {
            common.setAnd(near, patch.row(y));
            int least = findSuspectFaces();
            if (least == OUT_OF_REACH) {
                continue;
            }
            if (patch.retainAdjacentToAll(scratch.set(standIns).remove(y), suspect)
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
        suspect.clear(patch.size());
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
        patch.pulse.tick(split.count());
        suspect.retainAll(common);
        return least;
    }

    private void linkThrough(VertexSet found) {
        int level = range.cap(taken + 1 + found.count());
        long withV = label(face.set(found).add(v));
        if (peaks.forest.join(withV, label(found.add(y)), level)) {
            peaks.dropAbsorbed(base);
            split.find(base, top, near, taken + 1);
            int least = findSuspectFaces();
            search.narrow(suspect, least);
        }
    }

    private long label(VertexSet clique) {
        return Nodes.label(nodes, words, Nodes.childOf(nodes, node, words, clique), clique);
    }
}
