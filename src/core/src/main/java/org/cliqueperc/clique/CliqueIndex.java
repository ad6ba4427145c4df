package org.cliqueperc.clique;

import java.util.function.IntConsumer;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;

/** Finds a clique's neighbours in the clique graph, which share k - 1 vertices with it, among the unvisited cliques. */
public interface CliqueIndex {
    /** Builds an index in which no clique is visited. */
    @FunctionalInterface
    interface Factory {
        CliqueIndex of(IntLists cliques, int vertexCount, int k, Job job);
    }

    boolean isVisited(int clique);

    void visit(int clique);

    /** For a visited clique. The action may visit the neighbour that it is given. */
    void forEachUnvisitedNeighbour(int clique, IntConsumer action);

    /** How many exact intersection tests have found too few shared vertices. */
    long failedTests();
}
