package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.job.Job;

/**
 * Tells the roots with so few cliques that folding would cost more than it saves: narrow ones, and those made of a few
 * whole cliques, as among co-authors.
 *
 * <p>A <em>plain</em> root is not folded and keeps every leaf as a peak, down to those of minK - 1 vertices. A clique's
 * anchor is then a leaf that contains it, and if that leaf is no larger it stands for the clique as a <em>face</em>: all
 * that are linked to it, one level above its own size, share it. So no search is needed, for links or for members.
 */
final class PlainRootDetector {
    /** A root that is worth folding soon goes deeper, which ends the count at once. */
    private static final int DEEPEST = 8;

    private static final int SETS = 2;

    private final Subgraph subgraph;
    private final TuningThresholds thresholds;
    private final CandidateFolder folder;
    private final SetPool frames;
    private final VertexSet ignored;
    private int leavesLeft;

    PlainRootDetector(Subgraph subgraph, TuningThresholds thresholds, Job job) {
        this.subgraph = subgraph;
        this.thresholds = thresholds;
        this.folder = new CandidateFolder(subgraph, job);
        this.frames = subgraph.newPool();
        this.ignored = subgraph.newSet();
    }

    /** Of the root whose rows the subgraph has. */
    boolean isPlain() {
        leavesLeft = subgraph.size() * thresholds.plainLeavesPerVertex();
        frames.get(0).fill(0, subgraph.size());
        return subgraph.size() <= thresholds.widestPlainRoot() || (leavesLeft > 0 && hasFewLeaves(0));
    }

    private boolean hasFewLeaves(int depth) {
        VertexSet candidates = frames.get(depth * SETS);
        int pivot = folder.findPivot(subgraph, ignored.clear(subgraph.size()), candidates);
        if (pivot == NONE || depth == DEEPEST) {
            return pivot == NONE && leavesLeft-- > 0;
        }
        VertexSet branches = frames.get(depth * SETS + 1).setAndNot(candidates, subgraph.row(pivot));
        candidates.removeAll(branches);
        for (int v = pivot; v != NONE; v = branches.remove(v).last()) {
            frames.get((depth + 1) * SETS).setAnd(candidates, subgraph.row(v));
            if (!hasFewLeaves(depth + 1)) {
                return false;
            }
            candidates.add(v);
        }
        return true;
    }
}
