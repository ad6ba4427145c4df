package org.cliqueperc.time;

import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.DetailedLevel;
import org.jspecify.annotations.Nullable;

/**
 * A {@link WindowGraph} with its communities.
 *
 * @param vertices by its own number: the number in the whole graph
 * @param faces by community: k - 1 vertices of one of its k-cliques
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WindowSnapshot(int[] vertices, Graph graph, IntLists communities, IntLists faces) {
    /** Null without communities. The numbering is borrowed, as long as the whole graph, and handed back all zeros. */
    static @Nullable WindowSnapshot of(
            EdgeList all, IntLists windows, int window, int[] numbering, PairRules rules, Request request, Job job) {
        if (2L * windows.size(window) < request.minK() * (request.minK() - 1L)) {
            return null;
        }
        WindowGraph own = WindowGraph.of(all, windows, window, numbering, rules, job);
        DetailedLevel found = Percolation.faces(own.graph(), request, job);
        return found.level().count() == 0
                ? null
                : new WindowSnapshot(own.vertices(), own.graph(), found.level().communities(), found.details());
    }
}
