package org.cliqueperc.percolation.pivot;

/**
 * A mutable set of the vertices of a {@link Subgraph}. A set takes its width from what is assigned to it, and operands must
 * be equally wide.
 *
 * <p>Entering a loop costs several times the work on a word. So the first four words are fields: two that span nearly
 * every root of a real graph, and two more behind a branch that stays the same for a whole subgraph. Only a subgraph of more
 * than 256 vertices goes on in an array. Where one vertex picks a word, masks stand in for a branch.
 */
final class VertexSet {
    static final int NARROW = 128;
    static final int NONE = -1;

    private static final int IN_FIELDS = 256;
    private static final long[] NO_WORDS = {};

    long low;
    long high;
    private long third;
    private long fourth;
    private final long[] rest;

    /** The words in use beyond the fields; -1 if the set is narrow. */
    private int extra = -1;

    VertexSet(int capacity) {
        rest = capacity > IN_FIELDS ? new long[extraWords(capacity)] : NO_WORDS;
    }

    static long bytes(int capacity) {
        return 64 + (capacity > IN_FIELDS ? 16 + (long) Long.BYTES * extraWords(capacity) : 0);
    }

    private static int extraWords(int width) {
        return width <= NARROW ? -1 : Math.max(0, (width - IN_FIELDS + 63) >> 6);
    }

    boolean isNarrow() {
        return extra < 0;
    }

    VertexSet clear(int width) {
        low = 0;
        high = 0;
        extra = extraWords(width);
        return isNarrow() ? this : fill(width, width);
    }

    /** The vertices from the given one to the end of the subgraph. */
    VertexSet fill(int from, int width) {
        low = between(from, width, 0);
        high = between(from, width, 1);
        extra = extraWords(width);
        if (!isNarrow()) {
            third = between(from, width, 2);
            fourth = between(from, width, 3);
            for (int w = 0; w < extra; w++) {
                rest[w] = between(from, width, 4 + w);
            }
        }
        return this;
    }

    private static long between(int from, int to, int word) {
        return below(to - 64 * word) & ~below(from - 64 * word);
    }

    private static long below(int bit) {
        return bit >= 64 ? -1L : (1L << Math.max(0, bit)) - 1;
    }

    VertexSet set(VertexSet other) {
        return combine(other, other, 0);
    }

    VertexSet setAnd(VertexSet a, VertexSet b) {
        return combine(a, b, 0);
    }

    VertexSet setAndNot(VertexSet a, VertexSet b) {
        return combine(a, b, -1L);
    }

    VertexSet retainAll(VertexSet other) {
        return combine(this, other, 0);
    }

    VertexSet removeAll(VertexSet other) {
        return combine(this, other, -1L);
    }

    private VertexSet combine(VertexSet a, VertexSet b, long invertB) {
        assert a.extra == b.extra : "operands are equally wide";
        low = a.low & (b.low ^ invertB);
        high = a.high & (b.high ^ invertB);
        extra = a.extra;
        if (!isNarrow()) {
            third = a.third & (b.third ^ invertB);
            fourth = a.fourth & (b.fourth ^ invertB);
            for (int w = 0; w < extra; w++) {
                rest[w] = a.rest[w] & (b.rest[w] ^ invertB);
            }
        }
        return this;
    }

    VertexSet addAll(VertexSet other) {
        low |= other.low;
        high |= other.high;
        if (!isNarrow()) {
            third |= other.third;
            fourth |= other.fourth;
            for (int w = 0; w < extra; w++) {
                rest[w] |= other.rest[w];
            }
        }
        return this;
    }

    /** The vertex's bit if it belongs in that word, or else 0. */
    private static long bitIn(int word, int vertex) {
        return 1L << vertex & (((vertex >> 6) ^ word) - 1) >> 31;
    }

    VertexSet add(int vertex) {
        low |= bitIn(0, vertex);
        high |= bitIn(1, vertex);
        if (!isNarrow()) {
            third |= bitIn(2, vertex);
            fourth |= bitIn(3, vertex);
            if (vertex >= IN_FIELDS) {
                rest[(vertex - IN_FIELDS) >> 6] |= 1L << vertex;
            }
        }
        return this;
    }

    VertexSet remove(int vertex) {
        low &= ~bitIn(0, vertex);
        high &= ~bitIn(1, vertex);
        if (!isNarrow()) {
            third &= ~bitIn(2, vertex);
            fourth &= ~bitIn(3, vertex);
            if (vertex >= IN_FIELDS) {
                rest[(vertex - IN_FIELDS) >> 6] &= ~(1L << vertex);
            }
        }
        return this;
    }

    boolean has(int vertex) {
        long word = low ^ ((low ^ high) & -(vertex >> 6 & 1));
        if (!isNarrow()) {
            long upper = third ^ ((third ^ fourth) & -(vertex >> 6 & 1));
            word = vertex < IN_FIELDS ? word ^ ((word ^ upper) & -(vertex >> 7)) : rest[(vertex - IN_FIELDS) >> 6];
        }
        return (word >>> vertex & 1) != 0;
    }

    boolean isEmpty() {
        return !overlaps(this, 0);
    }

    boolean meets(VertexSet other) {
        return overlaps(other, 0);
    }

    boolean isWithin(VertexSet other) {
        return !overlaps(other, -1L);
    }

    private boolean overlaps(VertexSet other, long invert) {
        long shared = (low & (other.low ^ invert)) | (high & (other.high ^ invert));
        if (!isNarrow()) {
            shared |= (third & (other.third ^ invert)) | (fourth & (other.fourth ^ invert));
            for (int w = 0; w < extra; w++) {
                shared |= rest[w] & (other.rest[w] ^ invert);
            }
        }
        return shared != 0;
    }

    int count() {
        return countShared(this);
    }

    int countShared(VertexSet other) {
        int count = Long.bitCount(low & other.low) + Long.bitCount(high & other.high);
        if (!isNarrow()) {
            count += Long.bitCount(third & other.third) + Long.bitCount(fourth & other.fourth);
            for (int w = 0; w < extra; w++) {
                count += Long.bitCount(rest[w] & other.rest[w]);
            }
        }
        return count;
    }

    /** The least member of a set of two words, or 128 if it is empty. */
    static int first(long low, long high) {
        int inLow = Long.numberOfTrailingZeros(low);
        return inLow + (Long.numberOfTrailingZeros(high) & -(inLow >> 6));
    }

    /** The greatest member of a set of two words, or NONE. */
    static int last(long low, long high) {
        return NARROW - 1 - gapAbove(low, high);
    }

    int first() {
        if (isNarrow()) {
            return (low | high) == 0 ? NONE : first(low, high);
        }
        int least = first(low, high);
        least += first(third, fourth) & -(least >> 7);
        return least < IN_FIELDS ? least : firstOfRest(IN_FIELDS);
    }

    /** The least member above the given vertex. */
    int next(int vertex) {
        int least = first(low & above(0, vertex), high & above(1, vertex));
        if (isNarrow()) {
            return least < NARROW ? least : NONE;
        }
        least += first(third & above(2, vertex), fourth & above(3, vertex)) & -(least >> 7);
        return least < IN_FIELDS ? least : firstOfRest(Math.max(IN_FIELDS, vertex + 1));
    }

    private static long above(int word, int vertex) {
        return -bitIn(word, vertex) << 1 | ((vertex >> 6) - word) >> 31;
    }

    private int firstOfRest(int from) {
        long wanted = -1L << from;
        for (int w = (from - IN_FIELDS) >> 6; w < extra; w++, wanted = -1L) {
            if ((rest[w] & wanted) != 0) {
                return IN_FIELDS + 64 * w + Long.numberOfTrailingZeros(rest[w] & wanted);
            }
        }
        return NONE;
    }

    int last() {
        int gap = gapAbove(low, high);
        if (isNarrow()) {
            return NARROW - 1 - gap;
        }
        for (int w = extra - 1; w >= 0; w--) {
            if (rest[w] != 0) {
                return IN_FIELDS + 64 * w + 63 - Long.numberOfLeadingZeros(rest[w]);
            }
        }
        int upperGap = gapAbove(third, fourth);
        return IN_FIELDS - 1 - upperGap - (gap & -(upperGap >> 7));
    }

    private static int gapAbove(long lower, long upper) {
        int inUpper = Long.numberOfLeadingZeros(upper);
        return inUpper + (Long.numberOfLeadingZeros(lower) & -(inUpper >> 6));
    }

    long word(int index) {
        return switch (index) {
            case 0 -> low;
            case 1 -> high;
            case 2 -> third;
            case 3 -> fourth;
            default -> rest[index - 4];
        };
    }

    /** Adds the vertices of one {@link #word}. */
    void addWord(int index, long bits) {
        switch (index) {
            case 0 -> low |= bits;
            case 1 -> high |= bits;
            case 2 -> third |= bits;
            case 3 -> fourth |= bits;
            default -> rest[index - 4] |= bits;
        }
    }

    void store(long[] to, int at, int words) {
        to[at] = low;
        for (int w = 1; w < words; w++) {
            to[at + w] = word(w);
        }
    }

    VertexSet load(long[] from, int at, int words) {
        low = from[at];
        high = words > 1 ? from[at + 1] : 0;
        extra = extraWords(64 * words);
        if (!isNarrow()) {
            third = from[at + 2];
            fourth = words > 3 ? from[at + 3] : 0;
            for (int w = 0; w < extra; w++) {
                rest[w] = from[at + 4 + w];
            }
        }
        return this;
    }
}
