package org.cliqueperc.percolation.pivot;

import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * The leaves below the node that {@link SplitSearch} is at, each with its span, as a stack. A leaf is <em>split</em> on
 * the levels where it is not yet joined to the largest one.
 *
 * <p>A missing link joins the cliques of two leaves that are apart, so at least one of them is split, and its span holds
 * the face and one end. Most split leaves span little beyond one clique, which rules out nearly every search.
 *
 * <p>Other threads may join the forest meanwhile. A leaf then seems split for too long, which costs only time.
 */
final class SplitLeaves {
    static final int OUT_OF_REACH = Integer.MAX_VALUE;

    /** A new leaf is compared with so many others for one with the same peak. Any number is exact. */
    private static final int MOST_COMPARISONS = 32;

    private final LevelRange range;
    private final MergeForest forest;
    private final Memory memory;
    private final Pulse pulse;
    private final SetPool spans;
    private long[] leaves = {};
    private int count;

    /** Of those that {@link #findSplit} found: the places, and the lowest level on which each is split. */
    private int[] splitPlaces = {};

    private int[] lowestLevels = {};
    private int splitCount;

    SplitLeaves(Subgraph subgraph, LevelRange range, MergeForest forest, Job job) {
        this.range = range;
        this.forest = forest;
        this.memory = job.memory();
        this.pulse = subgraph.pulse;
        this.spans = subgraph.newPool();
    }

    int count() {
        return count;
    }

    void clear() {
        count = 0;
    }

    /** Returns its span, for the caller to fill. */
    VertexSet push(long leaf) {
        if (count == leaves.length) {
            leaves = memory.ensure(leaves, count + 1L);
            splitPlaces = memory.ensure(splitPlaces, leaves.length);
            lowestLevels = memory.ensure(lowestLevels, leaves.length);
        }
        int size = TreeLayout.size(leaf);
        leaves[count] = TreeLayout.leaf(forest.champion(TreeLayout.peak(leaf), size), size);
        return spans.get(count++);
    }

    long leaf(int place) {
        return leaves[place];
    }

    VertexSet span(int place) {
        return spans.get(place);
    }

    /** The size of the largest leaf in a range of places. */
    int largestSize(int from, int to) {
        return TreeLayout.size(leaves[largest(from, to)]);
    }

    private int largest(int from, int to) {
        int largest = from;
        for (int place = from + 1; place < to; place++) {
            largest = TreeLayout.size(leaves[place]) > TreeLayout.size(leaves[largest]) ? place : largest;
        }
        return largest;
    }

    /**
     * Finds the leaves from the base up that a link could join on the top level or below, through a face among the given
     * vertices. Returns whether there are any.
     *
     * @param held the vertices of a clique besides its face
     */
    boolean findSplit(int base, int top, VertexSet faceVertices, int held) {
        int largest = largest(base, count);
        splitCount = 0;
        for (int place = base; place < count; place++) {
            int highest = Math.min(
                    Math.min(top, TreeLayout.size(leaves[place])),
                    held + span(place).countShared(faceVertices));
            if (place != largest && highest >= range.minK()) {
                int joined = forest.meet(TreeLayout.peak(leaves[place]), TreeLayout.peak(leaves[largest]), highest);
                splitPlaces[splitCount] = place;
                lowestLevels[splitCount] = Math.max(range.minK(), joined + 1);
                splitCount += joined < highest ? 1 : 0;
            }
        }
        pulse.tick(4L * (count - base));
        return splitCount > 0;
    }

    /** Makes the set the vertices of all split leaves. */
    VertexSet splitVertices(VertexSet into, int width) {
        into.clear(width);
        for (int i = 0; i < splitCount; i++) {
            into.addAll(span(splitPlaces[i]));
        }
        return into;
    }

    /**
     * Gathers the vertices of the faces through which a link of v and y may be missing, on a level or above.
     *
     * @param common the candidates that are adjacent to both
     * @param suspect an empty set, for the result
     * @return the least size of such a face, or OUT_OF_REACH
     */
    int findSuspectFaces(int v, int y, int level, int held, VertexSet common, VertexSet suspect) {
        int least = OUT_OF_REACH;
        for (int i = 0; i < splitCount; i++) {
            VertexSet span = span(splitPlaces[i]);
            int faceSize = Math.max(level, lowestLevels[i]) - held;
            if (span.countShared(common) >= faceSize
                    && TreeLayout.size(leaves[splitPlaces[i]]) >= level
                    && (span.has(v) || span.has(y))) {
                suspect.addAll(span);
                least = Math.min(least, faceSize);
            }
        }
        pulse.tick(splitCount);
        suspect.retainAll(common);
        return least;
    }

    /** Merges the leaves from the base up that stand for one community on each level. Those from fresh on are new here. */
    void merge(int base, int fresh) {
        swap(base, largest(base, count));
        int kept = base + 1;
        for (int place = kept; place < count; place++) {
            int size = TreeLayout.size(leaves[place]);
            long peak = TreeLayout.peak(leaves[place]);
            int into = forest.meet(peak, TreeLayout.peak(leaves[base]), size) == size
                    ? base
                    : place >= fresh ? placeOf(peak, base, kept) : kept;
            if (into < kept) {
                span(into).addAll(span(place));
                leaves[into] = size > TreeLayout.size(leaves[into]) ? leaves[place] : leaves[into];
            } else {
                swap(kept++, place);
            }
        }
        pulse.tick(4L * (count - base));
        count = kept;
    }

    /** The place of a leaf with that peak, or the end. */
    private int placeOf(long peak, int from, int end) {
        for (int place = Math.max(from, end - MOST_COMPARISONS); place < end; place++) {
            if (TreeLayout.peak(leaves[place]) == peak) {
                return place;
            }
        }
        return end;
    }

    private void swap(int a, int b) {
        long leaf = leaves[a];
        leaves[a] = leaves[b];
        leaves[b] = leaf;
        spans.swap(a, b);
    }
}
