package org.cliqueperc;

/**
 * A view of edges that you keep in a structure of your own. Edges are numbered from 0, and name their ends by position
 * in a list of nodes. They are read in order, on the calling thread, and only while the graph is built.
 *
 * @see CliquePercolationBuilder#build(java.util.List, NumberedEdges)
 */
public interface NumberedEdges {
    /** {@return the number of edges, with repeated ones and self-loops} */
    int edgeCount();

    /**
     * {@return the position of the node at which an edge starts}
     *
     * @param edge the number of the edge
     */
    int source(int edge);

    /**
     * {@return the position of the node at which an edge ends}
     *
     * @param edge the number of the edge
     */
    int target(int edge);

    /** {@return whether the edges have weights, which by default they have not} */
    default boolean isWeighted() {
        return false;
    }

    /**
     * {@return the finite weight of an edge} It is asked only if {@link #isWeighted} holds.
     *
     * @param edge the number of the edge
     */
    default double weight(int edge) {
        return 1;
    }

    /**
     * {@return whether an edge has a direction, which by default it has} One without counts as an edge each way under
     * {@link Direction#MUTUAL} and {@link Direction#DIRECTED}.
     *
     * @param edge the number of the edge
     */
    default boolean isDirected(int edge) {
        return true;
    }
}
