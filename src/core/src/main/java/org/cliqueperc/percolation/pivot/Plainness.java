package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.job.Job;

/**
 * Tells the roots with so few cliques that folding would cost more than it saves: narrow ones, and those made of a few
 * whole cliques, as among co-authors.
 *
 * <p>A <em>plain</em> root is not folded and keeps every leaf as a peak, down to those of minK - 1 vertices. A clique's
 * label is then a leaf that contains it, and if that leaf is no larger it stands for the clique as a <em>face</em>: all
 * that are linked to it, one level above its own size, share it. So no search is needed, for links or for members.
 */
final class Plainness {
    /** A root that is worth folding soon goes deeper, which ends the count at once. */
    private static final int DEEPEST = 8;

    private static final int SETS = 2;

    private final Patch patch;
    private final Thresholds thresholds;
    private final Folder folder;
    private final SetPool frames;
    private final VertexSet ignored;
    private int leavesLeft;

    Plainness(Patch patch, Thresholds thresholds, Job job) {
        this.patch = patch;
        this.thresholds = thresholds;
        this.folder = new Folder(patch, job);
        this.frames = patch.newPool();
        this.ignored = patch.newSet();
    }

    /** Of the root whose rows the patch has. */
    boolean isPlain() {
        leavesLeft = patch.size() * thresholds.plainLeavesPerVertex();
        frames.get(0).fill(0, patch.size());
        return patch.size() <= thresholds.widestPlainRoot() || (leavesLeft > 0 && hasFewLeaves(0));
    }

    private boolean hasFewLeaves(int depth) {
        VertexSet candidates = frames.get(depth * SETS);
        int pivot = folder.pivotOnly(ignored.clear(patch.size()), candidates);
        if (pivot == NONE || depth == DEEPEST) {
            return pivot == NONE && leavesLeft-- > 0;
        }
        VertexSet branches = frames.get(depth * SETS + 1).setAndNot(candidates, patch.row(pivot));
        candidates.removeAll(branches);
        for (int v = pivot; v != NONE; v = branches.remove(v).last()) {
            frames.get((depth + 1) * SETS).setAnd(candidates, patch.row(v));
            if (!hasFewLeaves(depth + 1)) {
                return false;
            }
            candidates.add(v);
        }
        return true;
    }
}
