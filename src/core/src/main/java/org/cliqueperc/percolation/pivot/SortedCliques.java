package org.cliqueperc.percolation.pivot;

import java.util.stream.IntStream;

/** Cliques as ascending arrays of the graph's vertices. */
final class SortedCliques {
    private SortedCliques() {}

    static boolean ascends(int[] clique, int size) {
        return IntStream.range(1, size).allMatch(at -> clique[at - 1] < clique[at]);
    }

    static void insert(int[] clique, int size, int vertex) {
        int at = size;
        for (; at > 0 && clique[at - 1] > vertex; at--) {
            clique[at] = clique[at - 1];
        }
        clique[at] = vertex;
    }
}
