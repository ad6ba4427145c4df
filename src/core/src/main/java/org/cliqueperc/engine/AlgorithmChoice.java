package org.cliqueperc.engine;

import org.cliqueperc.graph.OrderedGraph;

/**
 * The one place that decides which algorithm serves a request.
 *
 * @param algorithm never AUTO
 * @param isTentative whether Algorithm 2 hands over to the pivot tree if it meets more than {@link #MOST_CLIQUES_TO_LIST}
 */
record AlgorithmChoice(Algorithm algorithm, boolean isTentative) {
    /** Up to this many maximal cliques, Algorithm 2 stays within a few milliseconds of the pivot tree. */
    static final int MOST_CLIQUES_TO_LIST = 5_000;

    /** Within these two bounds, an attempt at listing cliques is sure to be over in milliseconds. */
    private static final int MOST_EDGES_TO_LIST = 10_000;

    private static final int MOST_DEGENERACY_TO_LIST = 32;

    static AlgorithmChoice forCommunities(Request request, OrderedGraph graph) {
        if (request.algorithm() != Algorithm.AUTO) {
            return new AlgorithmChoice(request.algorithm(), false);
        }
        if (!request.rules().admitsAll()) {
            return new AlgorithmChoice(Algorithm.SCP, false);
        }
        boolean isSmall = graph.edgeCount() <= MOST_EDGES_TO_LIST && graph.degeneracy() <= MOST_DEGENERACY_TO_LIST;
        return request.minK() == request.maxK() && isSmall
                ? new AlgorithmChoice(Algorithm.BLOOM_TREE, true)
                : new AlgorithmChoice(Algorithm.PIVOT_TREE, false);
    }

    /** Algorithms 1 and 2 cannot tell a community's edges or faces, and the pivot tree has none at k = 2. */
    static AlgorithmChoice forDetails(Request request) {
        boolean needsScp = request.minK() == 2 || !request.rules().admitsAll();
        return new AlgorithmChoice(
                needsScp || request.algorithm() == Algorithm.SCP ? Algorithm.SCP : Algorithm.PIVOT_TREE, false);
    }

    /** A sweep judges each clique against all its intensities. */
    static AlgorithmChoice forSweep() {
        return new AlgorithmChoice(Algorithm.SCP, false);
    }

    /** What takes over from a tentative choice. */
    AlgorithmChoice fallback() {
        return new AlgorithmChoice(Algorithm.PIVOT_TREE, false);
    }
}
