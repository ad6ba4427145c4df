package org.cliqueperc.chain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cliqueperc.graph.InducedSubgraph.Reweighting;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;

/**
 * Tells whether a removal parts two vertices that share a community. Removing only takes cliques away, so whatever
 * still joins the two lies within one of the communities that they shared.
 *
 * <p>A trial percolates the vertices of a known chain first, which mostly leave a way round, and those communities
 * only if they do not.
 */
public final class RemovalTrials {
    private final VertexPair pair;
    private final Job job;

    /** The sets of vertices to try, in turn. */
    private final IntLists places;

    public RemovalTrials(VertexPair pair, IntLists shared, IntLists chain, Job job) {
        this.pair = pair;
        this.job = job;
        this.places = new IntLists(job.memory());
        IntLists stepsByVertex = chain.invert(pair.graph().vertexCount(), job);
        IntStream.range(0, stepsByVertex.count())
                .filter(vertex -> stepsByVertex.size(vertex) > 0)
                .forEach(places::add);
        places.endList();
        for (int id = shared.count() - 1; id >= 0; id--) {
            if (!Arrays.equals(shared.toArray(id), places.toArray(0))) {
                places.addList(shared, id);
            }
        }
    }

    /**
     * Whether the two share no community without the vertex and with the edges changed.
     *
     * @param vertex negative to keep all
     * @param reweighting must raise no weight
     */
    public boolean parts(int vertex, Reweighting reweighting) {
        Reweighting without = (a, b, weight) -> a == vertex || b == vertex ? Double.NaN : reweighting.of(a, b, weight);
        for (int place = 0; place < places.count(); place++) {
            try (Job trial = job.scope()) {
                if (pair.communityAmong(VertexPair.members(places, place, trial), without, trial).length > 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
