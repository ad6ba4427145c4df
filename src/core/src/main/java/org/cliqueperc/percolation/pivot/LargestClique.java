package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.job.Job;

/** Branch and bound for a largest clique, bounded by greedy colouring. Folding keeps the size, so it folds too. */
final class LargestClique {
    private static final int SETS = 3;

    private final Subgraph subgraph;
    private final CandidateFolder folder;
    private final SetPool frames;
    private final VertexSet best;
    private int size;
    private int enough;

    LargestClique(Subgraph subgraph, Job job) {
        this.subgraph = subgraph;
        this.folder = new CandidateFolder(subgraph, job);
        this.frames = subgraph.newPool();
        this.best = subgraph.newSet();
    }

    /** Whether the vertices hold a clique larger than toBeat. The search ends at one that is large enough. */
    boolean beats(VertexSet vertices, int toBeat, int enough) {
        this.size = toBeat;
        this.enough = enough;
        frames.get(0).clear(subgraph.size());
        frames.get(1).set(vertices);
        descend(0);
        return size > toBeat;
    }

    VertexSet best() {
        return best;
    }

    private void descend(int frame) {
        VertexSet clique = frames.get(frame);
        VertexSet candidates = frames.get(frame + 1);
        VertexSet branches = frames.get(frame + 2);
        if (!subgraph.mayHoldClique(candidates, size + 1 - clique.count())) {
            return;
        }
        int pivot = folder.reduce(clique, candidates, size + 1);
        if (pivot == NONE || clique.count() >= enough) {
            if (clique.count() > size) {
                size = clique.count();
                best.set(clique);
            }
            return;
        }
        branches.setAndNot(candidates, subgraph.row(pivot));
        for (int v = pivot; v != NONE && size < enough; v = branches.first()) {
            frames.get(frame + SETS).set(clique).add(v);
            frames.get(frame + SETS + 1).setAnd(candidates, subgraph.row(v));
            descend(frame + SETS);
            candidates.remove(v);
            branches.remove(v);
        }
    }
}
