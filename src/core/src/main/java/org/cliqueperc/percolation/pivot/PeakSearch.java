package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.function.Consumer;
import org.cliqueperc.job.Job;

/**
 * Lists cliques of a subgraph such that every clique of the least size or more percolates to one of them, at its own size
 * or at the cap. They are the leaves of a folded tree that is not kept, and so include all peaks.
 */
final class PeakSearch {
    /** A frame is a clique, its candidates, and those still to branch on around a pivot. */
    private static final int SETS = 3;

    private final Subgraph whole;
    private final CandidateFolder folder;
    private final SetPool frames;
    private final VertexSet allowed;
    private final Consumer<VertexSet> listener;
    private int least;
    private int cap;

    /** The listener may change the set that it is given. */
    PeakSearch(Subgraph subgraph, Consumer<VertexSet> listener, Job job) {
        this.whole = subgraph;
        this.folder = new CandidateFolder(subgraph, job);
        this.frames = subgraph.newPool();
        this.allowed = subgraph.newSet();
        this.listener = listener;
    }

    void list(VertexSet vertices, int least, int cap) {
        this.least = least;
        this.cap = cap;
        allowed.set(vertices);
        frames.get(0).clear(whole.size());
        frames.get(1).set(vertices);
        descend(whole, 0, 0);
    }

    /** For the listener: from now on only such cliques matter, and those that they percolate to are as good. */
    void restrict(VertexSet vertices, int least) {
        allowed.retainAll(vertices);
        this.least = least;
    }

    /** For the listener: from now on only cliques of that size matter. */
    void raiseLeast(int least) {
        this.least = least;
    }

    /** For the listener: no more cliques matter. */
    void stop() {
        least = Integer.MAX_VALUE;
    }

    /** The held vertices are those of the clique that a narrowed subgraph lacks. */
    private void descend(Subgraph in, int held, int frame) {
        VertexSet clique = frames.get(frame);
        VertexSet candidates = frames.get(frame + 1);
        if (in == whole) {
            candidates.retainAll(allowed);
        }
        for (int v = NONE; in.mayHoldClique(candidates, least - held - clique.count()); candidates.remove(v)) {
            v = v == NONE
                    ? folder.reduce(in, clique, candidates, least - held)
                    : folder.reduceAfter(v, in, clique, candidates, least - held);
            int missing = cap - held - clique.count();
            if (v == NONE || missing <= 1) {
                offer(in, v == NONE ? clique : clique.add(v));
                return;
            }
            if (in.isWorthNarrowing(candidates)) {
                Subgraph narrow = in.narrow(clique, candidates);
                frames.get(frame + SETS).clear(narrow.size());
                frames.get(frame + SETS + 1).fill(0, narrow.size());
                descend(narrow, held + clique.count(), frame + SETS);
                return;
            }
            if (NodeShape.isNearCap(missing)) {
                branchAroundPivot(in, held, frame);
                return;
            }
            branch(v, in, held, frame);
        }
    }

    private void branchAroundPivot(Subgraph in, int held, int frame) {
        VertexSet candidates = frames.get(frame + 1);
        int pivot = folder.strongest();
        VertexSet branches = frames.get(frame + 2).setAndNot(candidates, in.row(pivot));
        for (int v = pivot; v != NONE; v = branches.remove(v).first()) {
            branch(v, in, held, frame);
            candidates.remove(v);
        }
    }

    private void branch(int v, Subgraph in, int held, int frame) {
        frames.get(frame + SETS).set(frames.get(frame)).add(v);
        frames.get(frame + SETS + 1).setAnd(frames.get(frame + 1), in.row(v));
        descend(in, held, frame + SETS);
    }

    private void offer(Subgraph in, VertexSet clique) {
        for (Subgraph at = in; at != whole; at = at.wider()) {
            at.widen(clique);
        }
        if (clique.count() >= least) {
            listener.accept(clique);
        }
    }
}
