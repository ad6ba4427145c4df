package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.function.Consumer;
import org.cliqueperc.job.Job;

/**
 * Lists cliques of a subgraph such that every clique of the least size or more percolates to one of them, at its own size
 * or at the cap. They are the leaves of a folded tree that is not kept, and so include all peaks.
 */
final class PeakSearch {
    private static final int SETS = 3;

    private final Subgraph subgraph;
    private final CandidateFolder folder;
    private final SetPool frames;
    private final VertexSet allowed;
    private final Consumer<VertexSet> listener;
    private int least;
    private int cap;

    /** The listener may change the set that it is given. */
    PeakSearch(Subgraph subgraph, Consumer<VertexSet> listener, Job job) {
        this.subgraph = subgraph;
        this.folder = new CandidateFolder(subgraph, job);
        this.frames = subgraph.newPool();
        this.allowed = subgraph.newSet();
        this.listener = listener;
    }

    void list(VertexSet vertices, int least, int cap) {
        this.least = least;
        this.cap = cap;
        allowed.set(vertices);
        frames.get(0).clear(subgraph.size());
        frames.get(1).set(vertices);
        descend(0);
    }

    /** For the listener: from now on only such cliques matter, and those that they percolate to are as good. */
    void narrow(VertexSet vertices, int least) {
        allowed.retainAll(vertices);
        this.least = least;
    }

    void stop() {
        least = Integer.MAX_VALUE;
    }

    private void descend(int frame) {
        VertexSet clique = frames.get(frame);
        VertexSet candidates = frames.get(frame + 1).retainAll(allowed);
        if (!subgraph.mayHoldClique(candidates, least - clique.count())) {
            return;
        }
        int pivot = folder.reduce(clique, candidates, least);
        if (pivot == NONE || clique.count() + 1 >= cap) {
            if ((pivot == NONE ? clique : clique.add(pivot)).count() >= least) {
                listener.accept(clique);
            }
            return;
        }
        VertexSet branches = frames.get(frame + 2).setAndNot(candidates, subgraph.row(pivot));
        for (int v = pivot; v != NONE && clique.isWithin(allowed); v = branches.first()) {
            frames.get(frame + SETS).set(clique).add(v);
            frames.get(frame + SETS + 1).setAnd(candidates, subgraph.row(v));
            descend(frame + SETS);
            candidates.remove(v);
            branches.remove(v);
        }
    }
}
