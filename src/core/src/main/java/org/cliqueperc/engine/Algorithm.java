package org.cliqueperc.engine;

import org.cliqueperc.percolation.scp.CliqueRules;

/** The ways to percolate. All are exact, and their results are identical. */
public enum Algorithm {
    AUTO,
    /** Algorithm 2 of Reid, McDaid and Hurley. */
    BLOOM_TREE,
    /** Their Algorithm 1. */
    NODE_INDEX,
    PIVOT_TREE,
    SCP;

    /** Only SCP sees single k-cliques, and so can judge them. */
    public boolean canApply(CliqueRules rules) {
        return rules.admitsAll() || this == AUTO || this == SCP;
    }
}
