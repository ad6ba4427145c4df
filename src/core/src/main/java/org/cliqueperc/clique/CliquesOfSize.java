package org.cliqueperc.clique;

import java.util.List;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.jspecify.annotations.Nullable;

/** All cliques of one size in a whole graph, maximal or not, one at a time and by descending root. */
public final class CliquesOfSize {
    private final Job job;
    private final int[] clique;

    /** Null if each root is a clique by itself, or none has any. */
    private final @Nullable KCliques search;

    private int root;

    public CliquesOfSize(OrderedGraph graph, int size, Job job) {
        boolean fits = size <= graph.degeneracy() + 1;
        this.job = job;
        this.clique = new int[fits ? size : 0];
        this.search = fits && size > 1 ? new KCliques(graph, size, List.of(), job) : null;
        this.root = fits ? graph.vertexCount() : 0;
        job.begin("listing cliques", root);
    }

    /** Appends the next clique, or returns false if none is left. */
    public boolean addNextTo(IntLists cliques) {
        while (search == null || !search.next()) {
            if (root == 0) {
                return false;
            }
            job.advance(1);
            if (search == null) {
                cliques.addList(new int[] {--root}, 0, 1);
                return true;
            }
            search.start(--root);
        }
        search.copyVertices(clique, 0);
        cliques.addList(clique, 0, clique.length);
        return true;
    }
}
