package org.cliqueperc.chain;

import java.util.Arrays;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.InducedSubgraph;
import org.cliqueperc.graph.InducedSubgraph.Reweighting;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.Level;

/**
 * Two vertices of a graph, which may be the same, and the percolation that may put them together.
 *
 * @param request for one k
 */
public record VertexPair(Graph graph, Request request, int source, int target) {
    /** Below this, starting a thread takes longer than percolating. */
    private static final int LEAST_EDGES_FOR_WORKERS = 4_000;

    /** Those of the communities that hold both and have the request's least size. */
    public IntLists shared(IntLists communities, Job job) {
        IntLists shared = new IntLists(job.memory());
        for (int id = 0; id < communities.count(); id++) {
            if (communities.size(id) >= request.minCommunitySize()
                    && communities.contains(id, source)
                    && communities.contains(id, target)) {
                shared.addList(communities, id);
            }
        }
        return shared;
    }

    /**
     * Percolates among some vertices, and returns the members of the smallest community there that holds both, whatever
     * its size. Both lists ascend, and the result is empty if the two are apart.
     */
    int[] communityAmong(int[] vertices, Reweighting reweighting, Job job) {
        try (Job scratch = job.scope()) {
            InducedSubgraph part = InducedSubgraph.of(graph, vertices, reweighting, scratch);
            try (Job run = scopeFor(part.graph(), job)) {
                for (Level level : Percolation.compute(part.graph(), request.ofAnySize(), run)
                        .levels()) {
                    IntLists found = level.communities();
                    for (int id = found.count() - 1; id >= 0; id--) {
                        if (found.contains(id, part.vertexOf(source)) && found.contains(id, part.vertexOf(target))) {
                            int[] members = members(found, id, job);
                            Arrays.setAll(members, place -> vertices[members[place]]);
                            return members;
                        }
                    }
                }
            }
        }
        return new int[0];
    }

    int k() {
        return request.minK();
    }

    public boolean isEnd(int vertex) {
        return vertex == source || vertex == target;
    }

    static Job scopeFor(Graph graph, Job job) {
        return graph.edgeCount() < LEAST_EDGES_FOR_WORKERS ? job.scopeWithoutWorkers() : job.scope();
    }

    static int[] members(IntLists lists, int list, Job job) {
        return job.memory().allocate(lists.size(list), Integer.BYTES, size -> lists.toArray(list));
    }
}
