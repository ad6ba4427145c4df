package org.cliqueperc.percolation.frontier;

import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Memory;

/** Collects one community after another from vertices that may repeat. */
final class VertexUnion {
    private final int[] lastSeenIn;
    private int current = 1;

    VertexUnion(int vertexCount, Memory memory) {
        this.lastSeenIn = memory.ints(vertexCount);
    }

    void add(int vertex, IntLists communities) {
        if (lastSeenIn[vertex] != current) {
            lastSeenIn[vertex] = current;
            communities.add(vertex);
        }
    }

    void end(IntLists communities) {
        communities.endSortedList();
        current++;
    }
}
