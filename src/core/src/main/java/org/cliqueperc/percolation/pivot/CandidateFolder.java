package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.job.Job;

/**
 * Step 1: shrinks the candidates of a node, which are adjacent to all of its clique, and finds the weakest of the rest.
 *
 * <p>If u and w are not adjacent and w has all of u's neighbours among the candidates, u is <em>folded</em> into its
 * <em>keeper</em> w: removed, with the pair remembered. A clique with u shares a face with the same clique with w in its
 * place, and a chain of such cliques stays a chain. So on no level is a community lost, split or joined; only u's
 * membership is.
 *
 * <p>New candidates of one or two words go to {@link NeighbourFolds}. All others are searched by keepers. The
 * <em>strangers</em> of w are the candidates that it is not adjacent to, and one of them folds into w if it is adjacent
 * to none of the others. Removing a vertex changes nothing for a keeper that is adjacent to it, so along a chain only its
 * strangers are tested again. Where trees are large, those are few.
 *
 * <p>Most of all the time is spent here, so that loop stands three times: for one word, for two, and for any width.
 */
final class CandidateFolder {
    private final VertexSet untested;
    private final VertexSet strangers;
    private final VertexSet leaving;
    private final int[] folds;
    private int foldCount;
    private int strongest;

    CandidateFolder(Subgraph subgraph, Job job) {
        this.untested = subgraph.newSet();
        this.strangers = subgraph.newSet();
        this.leaving = subgraph.newSet();
        this.folds = job.memory().ints(subgraph.capacity());
    }

    /**
     * Folds what can be folded, drops candidates that are in no clique of the least size, and moves those adjacent to
     * all others into the clique.
     *
     * @param least counts the clique's vertices too
     * @return the candidate with fewest neighbours among those left, or NONE if none is left
     */
    int reduce(Subgraph subgraph, VertexSet clique, VertexSet candidates, int least) {
        int count = candidates.count();
        int leastDegree = least - clique.count() - 1;
        if (subgraph.words() > 2 || count <= leastDegree) {
            untested.set(candidates);
            return reduceUntested(subgraph, clique, candidates, least);
        }
        assert subgraph.isNode(clique, candidates);
        subgraph.pulse.tick(2L * count * subgraph.words());
        foldCount = subgraph.words() == 1
                ? NeighbourFolds.inOneWord(subgraph.rowWords(), candidates, leastDegree, folds)
                : NeighbourFolds.inTwoWords(subgraph.rowWords(), candidates, leastDegree, folds);
        return rank(subgraph, clique, candidates);
    }

    /** Like {@link #reduce}, for candidates that were reduced and have since lost one vertex. */
    int reduceAfter(int removed, Subgraph subgraph, VertexSet clique, VertexSet candidates, int least) {
        untested.setAndNot(candidates, subgraph.row(removed));
        return reduceUntested(subgraph, clique, candidates, least);
    }

    private int reduceUntested(Subgraph subgraph, VertexSet clique, VertexSet candidates, int least) {
        assert subgraph.isNode(clique, candidates);
        foldCount = 0;
        int count = candidates.count();
        // A candidate with more strangers than there are vertices to spare is in no clique of the least size.
        int spare = clique.count() + count - least;
        if (spare < 0) {
            candidates.clear(subgraph.size());
            return NONE;
        }
        subgraph.pulse.tick(8 + (count + 2L * untested.count()) * subgraph.words());
        return switch (subgraph.words()) {
            case 1 -> reduceOneWord(subgraph.rowWords(), clique, candidates, spare);
            case 2 -> reduceTwoWords(subgraph.rowWords(), clique, candidates, spare);
            default -> reduceAnyWidth(subgraph, clique, candidates, spare);
        };
    }

    /** Without folding, moves the candidates adjacent to all others into the clique and returns the strongest one left. */
    int findPivot(Subgraph subgraph, VertexSet clique, VertexSet candidates) {
        return rank(subgraph, clique, candidates) == NONE ? NONE : strongest;
    }

    /**
     * Moves the candidates adjacent to all others into the clique, notes the strongest one left and returns the weakest.
     * Sign bits stand in for comparisons, whose outcome no processor could predict.
     */
    private int rank(Subgraph subgraph, VertexSet clique, VertexSet candidates) {
        int universalDegree = candidates.count() - 1;
        int weakest = Integer.MAX_VALUE;
        int best = NONE;
        for (int word = 0; word < subgraph.words(); word++) {
            long universal = 0;
            for (long rest = candidates.word(word); rest != 0; rest &= rest - 1) {
                int u = 64 * word + Long.numberOfTrailingZeros(rest);
                int degree = candidates.countShared(subgraph.row(u));
                int isUniversal = (universalDegree - 1 - degree) >> 31;
                universal |= rest & -rest & isUniversal;
                weakest = Math.min(weakest, degree << 16 | u);
                best = Math.max(best, degree << 16 | u | isUniversal);
            }
            clique.addWord(word, universal);
        }
        subgraph.pulse.tick(8 + (1L + universalDegree) * subgraph.words());
        candidates.removeAll(clique);
        strongest = best & 0xFFFF;
        return best == NONE ? NONE : weakest & 0xFFFF;
    }

    /** After a reduction that has left candidates: the one with most neighbours among them. */
    int strongest() {
        return strongest;
    }

    void forgetFolds() {
        foldCount = 0;
    }

    int foldCount() {
        return foldCount;
    }

    /** Folds stand in the order in which they were made; see {@link #folded} and {@link #keeper}. */
    int fold(int index) {
        return folds[index];
    }

    static int fold(int folded, int keeper) {
        return folded << 16 | keeper;
    }

    static int folded(int fold) {
        return fold >>> 16;
    }

    static int keeper(int fold) {
        return fold & 0xFFFF;
    }

    /** Each loop has two parts: test keepers until nothing folds, then find the weakest and any that became hopeless. */
    private int reduceAnyWidth(Subgraph subgraph, VertexSet clique, VertexSet candidates, int firstSpare) {
        int spare = firstSpare;
        int weakest;
        do {
            for (int w = untested.last(); w != NONE; w = untested.last()) {
                untested.remove(w);
                spare -= testKeeper(w, subgraph, clique, candidates, spare);
            }
            if (spare < 0) {
                candidates.clear(subgraph.size());
            }
            weakest = Integer.MAX_VALUE;
            int best = 0;
            int leastDegree = candidates.count() - 1 - spare;
            for (int word = 0; word < subgraph.words(); word++) {
                for (long rest = candidates.word(word); rest != 0; rest &= rest - 1) {
                    int u = 64 * word + Long.numberOfTrailingZeros(rest);
                    int degree = candidates.countShared(subgraph.row(u));
                    weakest = Math.min(weakest, degree << 16 | u);
                    best = Math.max(best, degree << 16 | u);
                    if (degree < leastDegree) {
                        untested.add(u);
                    }
                }
            }
            strongest = best & 0xFFFF;
        } while (!untested.isEmpty());
        return candidates.isEmpty() ? NONE : weakest & 0xFFFF;
    }

    /** Moves w to the clique, drops it, or folds others into it. Returns how many vertices that removes for good. */
    private int testKeeper(int w, Subgraph subgraph, VertexSet clique, VertexSet candidates, int spare) {
        int count = strangers.setAndNot(candidates, subgraph.row(w)).remove(w).count();
        if (count == 0) {
            clique.add(w);
            candidates.remove(w);
            return 0;
        }
        if (count > spare) {
            leaving.clear(subgraph.size()).add(w);
        } else {
            leaving.set(strangers);
            for (int word = subgraph.words() - 1; word >= 0; word--) {
                for (long rest = strangers.word(word); rest != 0; rest &= rest - 1) {
                    if (leaving.removeAll(subgraph.row(64 * word + Long.numberOfTrailingZeros(rest)))
                            .isEmpty()) {
                        return 0;
                    }
                }
            }
        }
        for (int u = leaving.first(); u != NONE; u = leaving.next(u)) {
            if (u != w) {
                folds[foldCount++] = fold(u, w);
            }
            untested.remove(u).addAll(strangers.setAndNot(candidates.remove(u), subgraph.row(u)));
        }
        return leaving.count();
    }

    private int reduceOneWord(long[] rows, VertexSet clique, VertexSet candidates, int firstSpare) {
        int spare = firstSpare;
        long left = candidates.low;
        long keepers = untested.low;
        int weakest;
        do {
            while (keepers != 0) {
                int w = Long.numberOfTrailingZeros(keepers);
                long self = keepers & -keepers;
                keepers ^= self;
                long far = (left & ~rows[w]) ^ self;
                if (far == 0) {
                    clique.low |= self;
                    left ^= self;
                    continue;
                }
                long gone = Long.bitCount(far) > spare ? self : isolatedAmong(far, rows);
                left ^= gone;
                for (; gone != 0; gone &= gone - 1, spare--) {
                    int u = Long.numberOfTrailingZeros(gone);
                    folds[foldCount] = fold(u, w);
                    foldCount += u == w ? 0 : 1;
                    keepers = (keepers | ~rows[u]) & left;
                }
            }
            left = spare < 0 ? 0 : left;
            weakest = Integer.MAX_VALUE;
            int best = 0;
            int leastDegree = Long.bitCount(left) - 1 - spare;
            for (long rest = left; rest != 0; rest &= rest - 1) {
                int u = Long.numberOfTrailingZeros(rest);
                int degree = Long.bitCount(left & rows[u]);
                weakest = Math.min(weakest, degree << 16 | u);
                best = Math.max(best, degree << 16 | u);
                keepers |= rest & -rest & (degree - leastDegree) >> 31;
            }
            strongest = best & 0xFFFF;
        } while (keepers != 0);
        candidates.low = left;
        return left == 0 ? NONE : weakest & 0xFFFF;
    }

    /** Each vertex with a neighbour in the set rules out all that share its latest one, which is mostly a hub. */
    private static long isolatedAmong(long set, long[] rows) {
        long isolated = 0;
        for (long open = set; open != 0; ) {
            long near = set & rows[Long.numberOfTrailingZeros(open)];
            if (near == 0) {
                isolated |= open & -open;
                open &= open - 1;
            } else {
                int z = 63 - Long.numberOfLeadingZeros(near);
                open &= ~(rows[z] | 1L << z);
            }
        }
        return isolated;
    }

    private int reduceTwoWords(long[] rows, VertexSet clique, VertexSet candidates, int firstSpare) {
        int spare = firstSpare;
        long low = candidates.low;
        long high = candidates.high;
        long keepersLow = untested.low;
        long keepersHigh = untested.high;
        int weakest;
        do {
            while ((keepersLow | keepersHigh) != 0) {
                int w = VertexSet.first(keepersLow, keepersHigh);
                long selfLow = keepersLow & -keepersLow;
                long selfHigh = 1L << w & -(w >> 6);
                keepersLow ^= selfLow;
                keepersHigh ^= selfHigh;
                long farLow = (low & ~rows[2 * w]) ^ selfLow;
                long farHigh = (high & ~rows[2 * w + 1]) ^ selfHigh;
                if ((farLow | farHigh) == 0) {
                    clique.low |= selfLow;
                    clique.high |= selfHigh;
                    low ^= selfLow;
                    high ^= selfHigh;
                    continue;
                }
                long goneLow = 0;
                long goneHigh = 0;
                if (Long.bitCount(farLow) + Long.bitCount(farHigh) > spare) {
                    goneLow = selfLow;
                    goneHigh = selfHigh;
                } else {
                    for (long openLow = farLow, openHigh = farHigh; (openLow | openHigh) != 0; ) {
                        int u = VertexSet.first(openLow, openHigh);
                        int z = VertexSet.last(farLow & rows[2 * u], farHigh & rows[2 * u + 1]);
                        if (z == NONE) {
                            goneLow |= openLow & -openLow;
                            goneHigh |= 1L << u & -(u >> 6);
                            openLow &= ~goneLow;
                            openHigh &= ~goneHigh;
                        } else {
                            openLow &= ~rows[2 * z];
                            openHigh &= ~rows[2 * z + 1];
                        }
                    }
                }
                low ^= goneLow;
                high ^= goneHigh;
                for (; (goneLow | goneHigh) != 0; spare--) {
                    int u = VertexSet.first(goneLow, goneHigh);
                    goneHigh &= goneHigh - (u >> 6);
                    goneLow &= goneLow - 1;
                    folds[foldCount] = fold(u, w);
                    foldCount += u == w ? 0 : 1;
                    keepersLow = (keepersLow | ~rows[2 * u]) & low;
                    keepersHigh = (keepersHigh | ~rows[2 * u + 1]) & high;
                }
            }
            low = spare < 0 ? 0 : low;
            high = spare < 0 ? 0 : high;
            weakest = Integer.MAX_VALUE;
            int best = 0;
            int leastDegree = Long.bitCount(low) + Long.bitCount(high) - 1 - spare;
            for (int word = 0; word < 2; word++) {
                long hopeless = 0;
                for (long rest = word == 0 ? low : high; rest != 0; rest &= rest - 1) {
                    int u = 64 * word + Long.numberOfTrailingZeros(rest);
                    int degree = Long.bitCount(low & rows[2 * u]) + Long.bitCount(high & rows[2 * u + 1]);
                    weakest = Math.min(weakest, degree << 16 | u);
                    best = Math.max(best, degree << 16 | u);
                    hopeless |= rest & -rest & (degree - leastDegree) >> 31;
                }
                keepersLow |= word == 0 ? hopeless : 0;
                keepersHigh |= word == 0 ? 0 : hopeless;
            }
            strongest = best & 0xFFFF;
        } while ((keepersLow | keepersHigh) != 0);
        candidates.low = low;
        candidates.high = high;
        return (low | high) == 0 ? NONE : weakest & 0xFFFF;
    }
}
