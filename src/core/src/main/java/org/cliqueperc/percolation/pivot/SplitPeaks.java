package org.cliqueperc.percolation.pivot;

import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;

/**
 * The peaks of a node that {@link BranchGlue} may still have to join to a higher one, each with its <em>reach</em>: at least
 * the vertices of its set, on the lowest level where it heads one.
 *
 * <p>A missing link joins two sets, and the lower one's reach holds the face and one of the two ends. Most split peaks
 * reach little beyond their own clique, so this rules out nearly every search.
 */
final class SplitPeaks {
    private final Subgraph subgraph;
    private final LevelRange range;
    private final PeakStack peaks;
    private final Memory memory;
    private final SetPool reachPool;
    private final VertexSet reached;

    /** By place above the base, and then by index among the split ones. */
    private VertexSet[] reaches = {};

    private int[] lowestLevels = {};
    private int[] sizes = {};
    private int count;

    SplitPeaks(Subgraph subgraph, LevelRange range, PeakStack peaks, Job job) {
        this.subgraph = subgraph;
        this.range = range;
        this.peaks = peaks;
        this.memory = job.memory();
        this.reachPool = subgraph.newPool();
        this.reached = subgraph.newSet();
    }

    /**
     * Keeps those that a link could join on the top level or below, through a face among the given vertices.
     *
     * @param held the vertices of a clique besides its face
     */
    void find(int base, int top, VertexSet faceVertices, int held) {
        int total = peaks.count() - base;
        reaches = reachPool.first(total);
        if (total > sizes.length) {
            lowestLevels = memory.ensure(lowestLevels, total);
            sizes = memory.ensure(sizes, total);
        }
        long highest = Long.MAX_VALUE;
        for (int i = 0; i < total; i++) {
            reaches[i].set(peaks.span(base + i));
            highest = Math.min(highest, peaks.element(base + i));
        }
        for (int i = 0; i < total; i++) {
            long peak = peaks.element(base + i);
            lowestLevels[i] = Math.max(range.minK(), peaks.forest.joinLevel(peak) + 1);
            for (int level = peaks.forest.joinLevel(peak); level > 0; level = peaks.forest.joinLevel(peak)) {
                peak = peaks.forest.champion(peak, level);
                reaches[peaks.placeOf(peak) - base].addAll(peaks.span(base + i));
            }
        }
        count = 0;
        for (int i = 0; i < total; i++) {
            if (peaks.element(base + i) != highest
                    && lowestLevels[i] <= top
                    && held + reaches[i].countShared(faceVertices) >= lowestLevels[i]) {
                reaches[count].set(reaches[i]);
                lowestLevels[count] = lowestLevels[i];
                sizes[count++] = peaks.size(base + i);
            }
        }
        subgraph.pulse.tick(4L * total);
    }

    /** Keeps the vertices that may be the other end of a missing link from v. */
    void retainPartners(int v, VertexSet vertices) {
        reached.clear(subgraph.size());
        for (int i = 0; i < count; i++) {
            reached.addAll(reaches[i]);
        }
        if (!reached.has(v)) {
            vertices.retainAll(reached);
        }
    }

    int count() {
        return count;
    }

    VertexSet reach(int index) {
        return reaches[index];
    }

    int lowestLevel(int index) {
        return lowestLevels[index];
    }

    int size(int index) {
        return sizes[index];
    }
}
