package org.cliqueperc.clique;

import java.util.function.IntConsumer;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;

/**
 * The frontier loop of Reid, McDaid and Hurley: grows one component of the clique graph at a time, and never tests a
 * clique that it has already reached. Its successful tests are a spanning forest.
 */
public final class SpanningForest implements CliquePairs {
    private static final int NONE = -1;

    private final IntLists cliques;
    private final CliqueIndex index;
    private final Job job;
    private final int[] frontier;
    private final int[] reachedFrom;
    private final IntConsumer reach = this::reach;
    private int frontierSize;
    private int seed;
    private int current = NONE;

    public SpanningForest(IntLists cliques, CliqueIndex index, Job job) {
        this.cliques = cliques;
        this.index = index;
        this.job = job;
        this.frontier = job.memory().ints(cliques.count());
        this.reachedFrom = job.memory().ints(cliques.count());
    }

    /** Lists all maximal cliques of k vertices or more at once; only the tests between them wait to be asked for. */
    public static SpanningForest of(OrderedGraph graph, int k, CliqueIndex.Factory indexes, Job job) {
        IntLists cliques = MaximalCliques.all(graph, k, job);
        job.begin("linking cliques", cliques.count());
        return new SpanningForest(cliques, indexes.of(cliques, graph.vertexCount(), k, job), job);
    }

    /** Moves to the next clique, which is then the {@link #target}. Those of one component come together. */
    public boolean nextClique() {
        if (frontierSize == 0) {
            while (seed < cliques.count() && index.isVisited(seed)) {
                seed++;
            }
            if (seed == cliques.count()) {
                return false;
            }
            current = NONE;
            reach(seed);
        }
        current = frontier[--frontierSize];
        index.forEachUnvisitedNeighbour(current, reach);
        job.advance(1);
        return true;
    }

    public boolean startsComponent() {
        return reachedFrom[current] == NONE;
    }

    private void reach(int clique) {
        index.visit(clique);
        reachedFrom[clique] = current;
        frontier[frontierSize++] = clique;
    }

    @Override
    public boolean next() {
        while (nextClique()) {
            if (!startsComponent()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public IntLists cliques() {
        return cliques;
    }

    @Override
    public int source() {
        return reachedFrom[current];
    }

    @Override
    public int target() {
        return current;
    }
}
