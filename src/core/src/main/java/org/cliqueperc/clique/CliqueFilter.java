package org.cliqueperc.clique;

import org.cliqueperc.graph.Neighbourhood;

/** A condition on k-cliques that is checked as each grows from its root, so that hopeless ones are not extended. */
public interface CliqueFilter {
    void start(Neighbourhood neighbourhood);

    /**
     * Whether the root with {@code members[0..count)} may still become a qualifying k-clique; at full size, whether it
     * is one. It was last asked about the same clique without the newest member, and said yes.
     */
    boolean admits(int[] members, int count);
}
