package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.job.Job;

/**
 * Step 1: shrinks the candidates of a node, which are adjacent to all of its clique, and picks its pivot.
 *
 * <p>If u and w are not adjacent and w has all of u's neighbours among the candidates, u is <em>folded</em> into w:
 * removed, with the pair remembered. A clique with u shares a face with the same clique with w in its place, and a
 * chain of such cliques stays a chain. So on no level is a community lost, split or joined; only u's membership is.
 */
final class CandidateFolder {
    private final Subgraph subgraph;
    private final VertexSet untested;
    private final VertexSet near;
    private final VertexSet others;
    private final VertexSet missing;
    private final int[] folds;
    private int foldCount;

    CandidateFolder(Subgraph subgraph, Job job) {
        this.subgraph = subgraph;
        this.untested = subgraph.newSet();
        this.near = subgraph.newSet();
        this.others = subgraph.newSet();
        this.missing = subgraph.newSet();
        this.folds = job.memory().ints(subgraph.capacity());
    }

    /**
     * Folds what can be folded, drops candidates that are in no clique of the least size, and moves those adjacent to
     * all others into the clique.
     *
     * @param least counts the clique's vertices too
     * @return the candidate with most neighbours among those left, or NONE if none is left
     */
    int reduce(VertexSet clique, VertexSet candidates, int least) {
        foldCount = 0;
        int count = candidates.count();
        int leastDegree = least - clique.count() - 1;
        if (count <= leastDegree) {
            candidates.clear(subgraph.size());
            return NONE;
        }
        if (candidates.isNarrow()) {
            subgraph.pulse.tick(8 + 4L * count);
            if (subgraph.isOneWord()) {
                foldOneWord(candidates, leastDegree);
            } else {
                foldTwoWords(candidates, leastDegree);
            }
            return pickPivotNarrow(clique, candidates);
        }
        fold(candidates, leastDegree);
        return pickPivot(clique, candidates);
    }

    /** The same without folding, for a plain root. Too small a clique is found out at its leaf. */
    int pivotOnly(VertexSet clique, VertexSet candidates) {
        foldCount = 0;
        subgraph.pulse.tick(8 + candidates.count());
        return candidates.isNarrow() ? pickPivotNarrow(clique, candidates) : pickPivot(clique, candidates);
    }

    int foldCount() {
        return foldCount;
    }

    /** In the order in which they were made; see {@link #folded} and {@link #keeper}. */
    int fold(int index) {
        return folds[index];
    }

    static int folded(int fold) {
        return fold >>> 16;
    }

    static int keeper(int fold) {
        return fold & 0xFFFF;
    }

    /** Removing a vertex can make only its neighbours foldable or hopeless, so only they are tested again. */
    private void fold(VertexSet candidates, int leastDegree) {
        untested.set(candidates);
        for (int u = untested.first(); u != NONE; u = untested.first()) {
            untested.remove(u);
            near.setAnd(candidates, subgraph.row(u));
            if (near.count() < leastDegree || foldsAway(u, candidates)) {
                candidates.remove(u);
                untested.addAll(near);
            }
        }
    }

    /** A keeper that fails lacks some neighbour, which then rules out all others that lack it. */
    private boolean foldsAway(int u, VertexSet candidates) {
        others.setAndNot(candidates, near).remove(u);
        for (int w = others.first(); w != NONE; w = others.first()) {
            subgraph.pulse.tick(subgraph.size() >> 6);
            int lacked = missing.setAndNot(near, subgraph.row(w)).first();
            if (lacked == NONE) {
                folds[foldCount++] = u << 16 | w;
                return true;
            }
            others.retainAll(subgraph.row(lacked));
        }
        return false;
    }

    private int pickPivot(VertexSet clique, VertexSet candidates) {
        int universalDegree = candidates.count() - 1;
        int pivot = NONE;
        int best = -1;
        for (int u = candidates.first(); u != NONE; u = candidates.next(u)) {
            int degree = candidates.countShared(subgraph.row(u));
            if (degree == universalDegree) {
                clique.add(u);
            } else if (degree >= best) {
                best = degree;
                pivot = u;
            }
        }
        subgraph.pulse.tick((1L + universalDegree) * (subgraph.size() >> 6));
        candidates.removeAll(clique);
        return pivot;
    }

    /** {@link #fold} with every set in two registers: most of all the time is spent here. */
    private void foldTwoWords(VertexSet candidates, int leastDegree) {
        VertexSet[] rows = subgraph.rows();
        long low = candidates.low;
        long high = candidates.high;
        long untestedLow = low;
        long untestedHigh = high;
        while ((untestedLow | untestedHigh) != 0) {
            int u = VertexSet.first(untestedLow, untestedHigh);
            long uLow = untestedLow & -untestedLow;
            long uHigh = 1L << u & -(u >> 6);
            untestedLow ^= uLow;
            untestedHigh ^= uHigh;
            long nearLow = low & rows[u].low;
            long nearHigh = high & rows[u].high;
            boolean goes = Long.bitCount(nearLow) + Long.bitCount(nearHigh) < leastDegree;
            long othersLow = low ^ nearLow ^ uLow;
            long othersHigh = high ^ nearHigh ^ uHigh;
            while (!goes && (othersLow | othersHigh) != 0) {
                int w = VertexSet.first(othersLow, othersHigh);
                long missingLow = nearLow & ~rows[w].low;
                long missingHigh = nearHigh & ~rows[w].high;
                if ((missingLow | missingHigh) == 0) {
                    folds[foldCount++] = u << 16 | w;
                    goes = true;
                } else {
                    VertexSet lacked = rows[VertexSet.first(missingLow, missingHigh)];
                    othersLow &= lacked.low;
                    othersHigh &= lacked.high;
                }
            }
            if (goes) {
                low ^= uLow;
                high ^= uHigh;
                untestedLow |= nearLow;
                untestedHigh |= nearHigh;
            }
        }
        candidates.low = low;
        candidates.high = high;
    }

    /** The same in one register, which takes a third less. */
    private void foldOneWord(VertexSet candidates, int leastDegree) {
        long[] rows = subgraph.rowWords();
        long left = candidates.low;
        for (long untested = left; untested != 0; ) {
            int u = Long.numberOfTrailingZeros(untested);
            untested &= untested - 1;
            long near = left & rows[u];
            boolean goes = Long.bitCount(near) < leastDegree;
            for (long others = left ^ near ^ 1L << u; !goes && others != 0; ) {
                int w = Long.numberOfTrailingZeros(others);
                long missing = near & ~rows[w];
                if (missing == 0) {
                    folds[foldCount++] = u << 16 | w;
                    goes = true;
                } else {
                    others &= rows[Long.numberOfTrailingZeros(missing)];
                }
            }
            if (goes) {
                left ^= 1L << u;
                untested |= near;
            }
        }
        candidates.low = left;
    }

    /** {@link #pickPivot} with sign bits for comparisons, whose outcome no processor could predict. */
    private int pickPivotNarrow(VertexSet clique, VertexSet candidates) {
        VertexSet[] rows = subgraph.rows();
        long low = candidates.low;
        long high = candidates.high;
        int universalDegree = Long.bitCount(low) + Long.bitCount(high) - 1;
        int best = NONE;
        for (int word = 0; word < 2; word++) {
            long universal = 0;
            for (long rest = word == 0 ? low : high; rest != 0; rest &= rest - 1) {
                int u = 64 * word + Long.numberOfTrailingZeros(rest);
                int degree = Long.bitCount(low & rows[u].low) + Long.bitCount(high & rows[u].high);
                int isUniversal = (universalDegree - 1 - degree) >> 31;
                universal |= rest & -rest & isUniversal;
                best = Math.max(best, degree << 8 | u | isUniversal);
            }
            clique.low |= word == 0 ? universal : 0;
            clique.high |= word == 0 ? 0 : universal;
        }
        candidates.removeAll(clique);
        return best == NONE ? NONE : best & 0xFF;
    }
}
