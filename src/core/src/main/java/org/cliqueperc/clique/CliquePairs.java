package org.cliqueperc.clique;

import org.cliqueperc.graph.IntLists;

/** A cursor over edges of the clique graph. */
public interface CliquePairs {
    boolean next();

    /** The lists that {@link #source} and {@link #target} refer to. */
    IntLists cliques();

    int source();

    int target();
}
