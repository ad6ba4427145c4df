package org.cliqueperc.percolation.pivot;

/**
 * Finds the folds of new candidates, in a subgraph of one or two words, by asking of each vertex whether it has a keeper.
 * A keeper that fails lacks some neighbour, which then rules out all others that lack it, so a few steps decide.
 *
 * <p>Each method removes what it folds or finds below the least degree, writes the folds and returns their number.
 * Removing a vertex can affect only its neighbours, so only they are tested again.
 */
final class NeighbourFolds {
    private NeighbourFolds() {}

    static int inOneWord(long[] rows, VertexSet candidates, int leastDegree, int[] folds) {
        int count = 0;
        long left = candidates.low;
        for (long untested = left; untested != 0; ) {
            int u = Long.numberOfTrailingZeros(untested);
            untested &= untested - 1;
            long near = left & rows[u];
            boolean goes = Long.bitCount(near) < leastDegree;
            for (long keepers = left ^ near ^ 1L << u; !goes && keepers != 0; ) {
                int w = Long.numberOfTrailingZeros(keepers);
                long missing = near & ~rows[w];
                if (missing == 0) {
                    folds[count++] = CandidateFolder.fold(u, w);
                    goes = true;
                } else {
                    keepers &= rows[Long.numberOfTrailingZeros(missing)];
                }
            }
            if (goes) {
                left ^= 1L << u;
                untested |= near;
            }
        }
        candidates.low = left;
        return count;
    }

    static int inTwoWords(long[] rows, VertexSet candidates, int leastDegree, int[] folds) {
        int count = 0;
        long low = candidates.low;
        long high = candidates.high;
        long untestedLow = low;
        long untestedHigh = high;
        while ((untestedLow | untestedHigh) != 0) {
            int u = VertexSet.first(untestedLow, untestedHigh);
            long selfLow = untestedLow & -untestedLow;
            long selfHigh = 1L << u & -(u >> 6);
            untestedLow ^= selfLow;
            untestedHigh ^= selfHigh;
            long nearLow = low & rows[2 * u];
            long nearHigh = high & rows[2 * u + 1];
            boolean goes = Long.bitCount(nearLow) + Long.bitCount(nearHigh) < leastDegree;
            long keepersLow = low ^ nearLow ^ selfLow;
            long keepersHigh = high ^ nearHigh ^ selfHigh;
            while (!goes && (keepersLow | keepersHigh) != 0) {
                int w = VertexSet.first(keepersLow, keepersHigh);
                long missingLow = nearLow & ~rows[2 * w];
                long missingHigh = nearHigh & ~rows[2 * w + 1];
                if ((missingLow | missingHigh) == 0) {
                    folds[count++] = CandidateFolder.fold(u, w);
                    goes = true;
                } else {
                    int lacked = VertexSet.first(missingLow, missingHigh);
                    keepersLow &= rows[2 * lacked];
                    keepersHigh &= rows[2 * lacked + 1];
                }
            }
            if (goes) {
                low ^= selfLow;
                high ^= selfHigh;
                untestedLow |= nearLow;
                untestedHigh |= nearHigh;
            }
        }
        candidates.low = low;
        candidates.high = high;
        return count;
    }
}
