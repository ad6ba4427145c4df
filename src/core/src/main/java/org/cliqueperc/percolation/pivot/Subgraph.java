package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.Objects;
import org.cliqueperc.graph.BitRows;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.jspecify.annotations.Nullable;

/**
 * The graph that one thread is searching: a few vertices numbered from 0, each with the set of its neighbours as a row.
 * It is loaded from a {@link Neighbourhood}, or <em>narrowed</em> from a wider subgraph.
 *
 * <p>Every operation on a set costs the subgraph's width, however few vertices the set has. Most of a wide root's tree
 * lies where few candidates are left, so a search renumbers those into one or two words and goes on there.
 */
final class Subgraph {
    /** Fewer candidates have too small a tree to repay the renumbering from two words. */
    private static final int LEAST_TO_NARROW = 20;

    /** From more than two words it pays sooner. */
    private static final int LEAST_TO_NARROW_WIDE = 12;

    final Pulse pulse;

    private final Memory memory;
    private final int capacity;
    private final SetPool rowPool;
    private final VertexSet free;
    private final VertexSet uncoloured;
    private VertexSet[] rows = {};
    private long[] rowWords = {};
    private int size;

    private final @Nullable Subgraph wider;
    private @Nullable Subgraph narrower;

    /** Of a narrowed subgraph: the number of each vertex in the wider one, and the clique that all are adjacent to. */
    private final int[] widerNumbers;

    private final VertexSet widerClique;
    private final long[] block;

    Subgraph(OrderedGraph graph, Job job) {
        this(Neighbourhood.capacity(graph), null, job.pulse(), job.memory());
    }

    private Subgraph(int capacity, @Nullable Subgraph wider, Pulse pulse, Memory memory) {
        this.pulse = pulse;
        this.memory = memory;
        this.capacity = capacity;
        this.wider = wider;
        this.rowPool = new SetPool(wider == null ? capacity : VertexSet.NARROW, memory);
        this.free = newSet();
        this.uncoloured = newSet();
        this.widerClique = newSet();
        this.widerNumbers = memory.ints(wider == null ? 0 : VertexSet.NARROW);
        this.block = memory.longs(wider == null ? 0 : Long.SIZE);
    }

    VertexSet newSet() {
        return new VertexSet(capacity);
    }

    SetPool newPool() {
        return new SetPool(capacity, memory);
    }

    int capacity() {
        return capacity;
    }

    /** Takes the members' rows, and makes them unless that was done before. */
    void load(Neighbourhood members) {
        if (members.makeRows()) {
            load(members.rows(), 0, members.size());
        }
    }

    void load(long[] from, int at, int vertexCount) {
        resize(vertexCount);
        System.arraycopy(from, at, rowWords, 0, size * words());
        loadRowSets();
    }

    private void resize(int vertexCount) {
        size = vertexCount;
        rows = rowPool.first(size);
        rowWords = memory.ensure(rowWords, (long) size * words());
    }

    private void loadRowSets() {
        int words = words();
        for (int u = 0; u < size; u++) {
            rows[u].load(rowWords, u * words, words);
        }
        pulse.tick((long) size * words);
    }

    boolean isWorthNarrowing(VertexSet candidates) {
        if (size <= Long.SIZE) {
            return false;
        }
        int count = candidates.count();
        return size > VertexSet.NARROW
                ? count >= LEAST_TO_NARROW_WIDE && count <= VertexSet.NARROW
                : count >= LEAST_TO_NARROW && count <= Long.SIZE;
    }

    /** The subgraph of the candidates alone, in the same order. It is valid until the next call. */
    Subgraph narrow(VertexSet clique, VertexSet candidates) {
        if (narrower == null) {
            narrower = new Subgraph(capacity, this, pulse, memory);
        }
        narrower.widerClique.set(clique);
        narrower.copyFrom(this, candidates);
        return narrower;
    }

    /** Rows are symmetric, so transposing the chosen rows turns the choice of columns into another choice of rows. */
    private void copyFrom(Subgraph source, VertexSet chosen) {
        assert chosen.count() <= VertexSet.NARROW;
        resize(chosen.count());
        for (int u = chosen.first(), number = 0; u != NONE; u = chosen.next(u)) {
            widerNumbers[number++] = u;
        }
        int words = words();
        int sourceWords = source.words();
        for (int word = 0; word < words; word++) {
            for (int number = 0; number < size; ) {
                int sourceWord = widerNumbers[number] >> 6;
                for (int i = 0, row = 64 * word; i < Long.SIZE; i++, row++) {
                    block[i] = row < size ? source.rowWords[widerNumbers[row] * sourceWords + sourceWord] : 0;
                }
                BitRows.transpose(block);
                for (; number < size && widerNumbers[number] >> 6 == sourceWord; number++) {
                    rowWords[number * words + word] = block[widerNumbers[number] & 63];
                }
                pulse.tick(Long.SIZE);
            }
        }
        loadRowSets();
    }

    /** The subgraph that this one was narrowed from. */
    Subgraph wider() {
        return Objects.requireNonNull(wider);
    }

    int widerNumber(int vertex) {
        return widerNumbers[vertex];
    }

    /** Renumbers the set for the {@link #wider} subgraph, and adds the clique that this one was narrowed under. */
    VertexSet widen(VertexSet set) {
        free.set(set);
        set.set(widerClique);
        for (int word = 0; word < words(); word++) {
            for (long rest = free.word(word); rest != 0; rest &= rest - 1) {
                set.add(widerNumbers[64 * word + Long.numberOfTrailingZeros(rest)]);
            }
        }
        return set;
    }

    int size() {
        return size;
    }

    int words() {
        return BitRows.wordsFor(size);
    }

    /** The result is not to be changed. */
    VertexSet row(int vertex) {
        return rows[vertex];
    }

    /** The same rows for the hot loops: row i starts at {@code i * words()}. They are not to be changed. */
    long[] rowWords() {
        return rowWords;
    }

    /** Whether the vertices are a clique that all the candidates extend, as those of every node must be. */
    boolean isNode(VertexSet clique, VertexSet candidates) {
        for (int u = clique.first(); u != NONE; u = clique.next(u)) {
            if (clique.countShared(rows[u]) != clique.count() - 1 || !candidates.isWithin(rows[u])) {
                return false;
            }
        }
        return true;
    }

    /** Keeps those of the set that are adjacent to all of the others. */
    VertexSet retainAdjacentToAll(VertexSet set, VertexSet others) {
        for (int word = 0; word < words() && !set.isEmpty(); word++) {
            for (long rest = others.word(word); rest != 0; rest &= rest - 1) {
                set.retainAll(rows[64 * word + Long.numberOfTrailingZeros(rest)]);
            }
        }
        return set;
    }

    /** Returns false only if the set has no clique of that size. */
    boolean mayHoldClique(VertexSet set, int size) {
        pulse.tick(1 + set.count());
        return size <= 0
                || (set.count() >= size
                        && !removeColours(uncoloured.set(set), size - 1).isEmpty());
    }

    /**
     * Removes so many independent sets, greedily and from the latest vertex down. A clique has at most one vertex in
     * each, so any larger one still has a vertex in what is left.
     */
    VertexSet removeColours(VertexSet set, int colours) {
        if (size <= Long.SIZE) {
            set.low = removeColours(set.low, colours);
            return set;
        }
        for (int colour = 0; colour < colours && !set.isEmpty(); colour++) {
            free.set(set);
            for (int u = free.last(); u != NONE; u = free.last()) {
                set.remove(u);
                free.remove(u).removeAll(rows[u]);
            }
        }
        return set;
    }

    private long removeColours(long set, int colours) {
        long left = set;
        for (int colour = 0; colour < colours && left != 0; colour++) {
            for (long open = left; open != 0; ) {
                int u = 63 - Long.numberOfLeadingZeros(open);
                left ^= 1L << u;
                open &= ~(rowWords[u] | 1L << u);
            }
        }
        return left;
    }
}
