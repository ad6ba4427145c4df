package org.cliqueperc.percolation.pivot;

import org.cliqueperc.job.Job;

/** Finds a largest clique by a {@link PeakSearch} whose least size rises past each clique that it lists. */
final class LargestClique {
    private final PeakSearch search;
    private final VertexSet best;
    private int size;
    private int enough;

    LargestClique(Subgraph subgraph, Job job) {
        this.search = new PeakSearch(subgraph, this::keep, job);
        this.best = subgraph.newSet();
    }

    /** Whether the vertices hold a clique larger than toBeat. The search ends at one that is large enough. */
    boolean beats(VertexSet vertices, int toBeat, int enough) {
        this.size = toBeat;
        this.enough = enough;
        search.list(vertices, toBeat + 1, enough);
        return size > toBeat;
    }

    VertexSet best() {
        return best;
    }

    private void keep(VertexSet clique) {
        size = best.set(clique).count();
        search.raiseLeast(size >= enough ? Integer.MAX_VALUE : size + 1);
    }
}
