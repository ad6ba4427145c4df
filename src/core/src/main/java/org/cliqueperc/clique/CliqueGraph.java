package org.cliqueperc.clique;

import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;

/**
 * Every pair of maximal cliques that share k - 1 vertices, found as it is asked for. Each round doubles the cliques
 * listed so far and pairs the new ones with all, so the first pairs come at once and indexing costs twice at most.
 */
public final class CliqueGraph implements CliquePairs {
    private static final int FIRST_ROUND = 256;

    private final OrderedGraph graph;
    private final int k;
    private final CliqueIndex.Factory indexes;
    private final Job job;
    private final MaximalCliques unlisted;
    private final IntLists cliques;
    private Job round;
    private CliqueIndex index;
    private int[] neighbours = {};
    private int neighboursLeft;
    private int source = -1;

    public CliqueGraph(OrderedGraph graph, int k, CliqueIndex.Factory indexes, Job job) {
        this.graph = graph;
        this.k = k;
        this.indexes = indexes;
        this.job = job;
        this.unlisted = new MaximalCliques(graph, k, job);
        this.cliques = new IntLists(job.memory());
        this.round = job.scope();
        this.index = indexes.of(cliques, graph.vertexCount(), k, round);
    }

    @Override
    public boolean next() {
        while (neighboursLeft == 0) {
            if (source + 1 == cliques.count() && !nextRound()) {
                return false;
            }
            index.visit(++source);
            index.forEachUnvisitedNeighbour(source, neighbour -> neighbours[neighboursLeft++] = neighbour);
        }
        neighboursLeft--;
        return true;
    }

    private boolean nextRound() {
        long goal = Math.max(FIRST_ROUND, 2L * cliques.count());
        boolean more = true;
        while (more && cliques.count() < goal) {
            more = unlisted.addNextTo(cliques);
        }
        if (source + 1 == cliques.count()) {
            return false;
        }
        round.close();
        round = job.scope();
        neighbours = round.memory().ints(cliques.count());
        index = indexes.of(cliques, graph.vertexCount(), k, round);
        return true;
    }

    @Override
    public IntLists cliques() {
        return cliques;
    }

    @Override
    public int source() {
        return source;
    }

    @Override
    public int target() {
        return neighbours[neighboursLeft];
    }
}
