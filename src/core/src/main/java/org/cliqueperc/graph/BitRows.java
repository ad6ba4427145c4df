package org.cliqueperc.graph;

/**
 * Sets of a neighbourhood's vertices, each a run of {@code words} longs at an offset of a shared array.
 *
 * <p>The first two words are handled ahead of each loop: they span nearly all real neighbourhoods, and entering a
 * loop costs more than the work itself.
 */
public final class BitRows {
    private BitRows() {}

    /** At least one. */
    public static int wordsFor(int bits) {
        return Math.max(1, (bits + 63) >>> 6);
    }

    public static boolean has(long[] set, int at, int bit) {
        return (set[at + (bit >>> 6)] & 1L << bit) != 0;
    }

    public static void flip(long[] set, int at, int bit) {
        set[at + (bit >>> 6)] ^= 1L << bit;
    }

    /** Makes the set 0 to {@code size - 1}. */
    public static void fill(long[] set, int at, int words, int size) {
        for (int w = 0; w < words; w++) {
            int left = size - 64 * w;
            set[at + w] = left >= 64 ? -1L : (1L << Math.max(0, left)) - 1;
        }
    }

    /** The least member from the given bit on, or -1. */
    public static int next(long[] set, int at, int words, int from) {
        long wanted = -1L << from;
        for (int w = from >>> 6; w < words; w++, wanted = -1L) {
            long word = set[at + w] & wanted;
            if (word != 0) {
                return 64 * w + Long.numberOfTrailingZeros(word);
            }
        }
        return -1;
    }

    public static int count(long[] set, int at, int words) {
        return countShared(set, at, set, at, words);
    }

    public static int countShared(long[] a, int aAt, long[] b, int bAt, int words) {
        int count = Long.bitCount(a[aAt] & b[bAt]);
        if (words > 1) {
            count += Long.bitCount(a[aAt + 1] & b[bAt + 1]);
            for (int w = 2; w < words; w++) {
                count += Long.bitCount(a[aAt + w] & b[bAt + w]);
            }
        }
        return count;
    }

    public static void copy(long[] from, int fromAt, long[] to, int toAt, int words) {
        intersect(from, fromAt, from, fromAt, to, toAt, words);
    }

    public static void intersect(long[] a, int aAt, long[] b, int bAt, long[] to, int toAt, int words) {
        to[toAt] = a[aAt] & b[bAt];
        if (words > 1) {
            to[toAt + 1] = a[aAt + 1] & b[bAt + 1];
            for (int w = 2; w < words; w++) {
                to[toAt + w] = a[aAt + w] & b[bAt + w];
            }
        }
    }

    public static void subtract(long[] a, int aAt, long[] b, int bAt, long[] to, int toAt, int words) {
        to[toAt] = a[aAt] & ~b[bAt];
        if (words > 1) {
            to[toAt + 1] = a[aAt + 1] & ~b[bAt + 1];
            for (int w = 2; w < words; w++) {
                to[toAt + w] = a[aAt + w] & ~b[bAt + w];
            }
        }
    }

    /** Mirrors a square of 64 words about its diagonal, by swapping ever smaller blocks. */
    public static void transpose(long[] square) {
        long mask = 0xFFFFFFFFL;
        for (int side = 32; side > 0; side >>= 1, mask ^= mask << side) {
            for (int row = 0; row < 64; row = (row + side + 1) & ~side) {
                long swapped = (square[row] >>> side ^ square[row + side]) & mask;
                square[row] ^= swapped << side;
                square[row + side] ^= swapped;
            }
        }
    }

    public static void addAll(long[] from, int fromAt, long[] to, int toAt, int words) {
        to[toAt] |= from[fromAt];
        if (words > 1) {
            to[toAt + 1] |= from[fromAt + 1];
            for (int w = 2; w < words; w++) {
                to[toAt + w] |= from[fromAt + w];
            }
        }
    }
}
