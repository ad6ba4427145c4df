package org.cliqueperc.percolation;

import org.cliqueperc.graph.IntLists;

/** The communities at one k. */
public final class Level {
    public static final int NO_PARENT = -1;

    private final int k;
    private final IntLists communities;
    private final int[] parents;

    /** The parents may be empty on the lowest level. */
    public Level(int k, IntLists communities, int[] parents) {
        this.k = k;
        this.communities = communities;
        this.parents = parents;
    }

    public static Level withoutParents(int k, IntLists communities) {
        return new Level(k, communities, new int[0]);
    }

    public int k() {
        return k;
    }

    /** Each in ascending order, in the vertex numbers of the {@link org.cliqueperc.graph.Graph}. */
    public IntLists communities() {
        return communities;
    }

    public int count() {
        return communities.count();
    }

    /** The community at k - 1 that holds this one's cliques. */
    public int parent(int community) {
        return parents.length == 0 ? NO_PARENT : parents[community];
    }
}
