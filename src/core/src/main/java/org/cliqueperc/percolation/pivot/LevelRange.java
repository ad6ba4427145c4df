package org.cliqueperc.percolation.pivot;

/**
 * The levels that a tree serves. A clique below minK is ignored, and one above maxK counts as one of maxK: it is
 * <em>capped</em>.
 */
record LevelRange(int minK, int maxK) {
    /** Below it, {@link ConnectedComponents} take over. */
    static final int LOWEST_K = 3;

    static LevelRange of(int minK, int maxK) {
        return new LevelRange(Math.max(LOWEST_K, minK), Math.max(LOWEST_K, maxK));
    }

    int smallestFace() {
        return minK - 1;
    }

    int cap(int size) {
        return Math.min(size, maxK);
    }
}
