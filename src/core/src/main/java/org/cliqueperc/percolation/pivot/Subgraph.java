package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * One thread's view of a few vertices, such as a root's later neighbours: numbered from 0 in order, each with the set
 * of its neighbours among them as a row. Rows cost far more than the numbering, so they are made on demand.
 */
final class Subgraph {
    /** Up to this many vertices, a row is a single word. */
    static final int ONE_WORD = Long.SIZE - 1;

    final Pulse pulse;
    private final OrderedGraph graph;
    private final Memory memory;
    private final int capacity;
    private final int[] vertices;

    /** By vertex of the graph: its number here plus one, or 0. */
    private final char[] numbers;

    private final int[] found;
    private final SetPool rowPool;
    private final VertexSet free;
    private final VertexSet uncoloured;
    private final long[] rowWords = new long[ONE_WORD];
    private VertexSet[] rows = {};
    private int size;
    private boolean hasRows;

    Subgraph(OrderedGraph graph, Job job) {
        this.pulse = job.pulse();
        this.graph = graph;
        this.memory = job.memory();
        this.capacity = Math.max(VertexSet.NARROW, graph.degeneracy());
        this.vertices = memory.ints(capacity);
        this.numbers = memory.allocate(graph.vertexCount(), Character.BYTES, char[]::new);
        this.found = memory.ints(capacity + 1L);
        this.rowPool = newPool();
        this.free = newSet();
        this.uncoloured = newSet();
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

    void clear() {
        for (int i = 0; i < size; i++) {
            numbers[vertices[i]] = 0;
        }
        size = 0;
        hasRows = false;
    }

    /** In ascending order. */
    void add(int vertex) {
        vertices[size++] = vertex;
        numbers[vertex] = (char) size;
    }

    void selectRoot(int root) {
        clear();
        for (int edge = graph.start(root); edge < graph.end(root); edge++) {
            add(graph.later(edge));
        }
    }

    void loadRows() {
        if (hasRows) {
            return;
        }
        if (isOneWord()) {
            makeRowWords();
            loadRows(rowWords, 0);
            return;
        }
        hasRows = true;
        rows = rowPool.first(size);
        for (int u = size - 1; u >= 0; u--) {
            VertexSet row = rows[u].clear(size);
            int count = findLater(vertices[u]);
            for (int i = 0; i < count; i++) {
                row.add(found[i]);
                rows[found[i]].add(u);
            }
        }
    }

    /** Takes rows of one word each that were made before. */
    void loadRows(long[] from, int at) {
        hasRows = true;
        rows = rowPool.first(size);
        for (int u = 0; u < size; u++) {
            rowWords[u] = rows[u].load(from, at + u, 1).low;
        }
    }

    private void makeRowWords() {
        for (int u = size - 1; u >= 0; u--) {
            rowWords[u] = laterInOneWord(vertices[u]);
            for (long later = rowWords[u]; later != 0; later &= later - 1) {
                rowWords[Long.numberOfTrailingZeros(later)] |= 1L << u;
            }
        }
    }

    /** Makes the set the later neighbours here of any vertex of the graph. */
    VertexSet laterNeighbours(int vertex, VertexSet set) {
        set.clear(size);
        if (isOneWord()) {
            set.low = laterInOneWord(vertex);
            return set;
        }
        int count = findLater(vertex);
        for (int i = 0; i < count; i++) {
            set.add(found[i]);
        }
        return set;
    }

    /** Those that are not here all set the lowest bit, which is then shifted out. */
    private long laterInOneWord(int vertex) {
        long bits = 0;
        int end = graph.end(vertex);
        for (int edge = graph.start(vertex); edge < end; edge++) {
            bits |= 1L << numbers[graph.later(edge)];
        }
        pulse.tick(1 + graph.laterDegree(vertex));
        return bits >>> 1;
    }

    /** Without a branch, because whether a neighbour is here cannot be predicted. */
    private int findLater(int vertex) {
        int count = 0;
        int end = graph.end(vertex);
        for (int edge = graph.start(vertex); edge < end; edge++) {
            int number = numbers[graph.later(edge)] - 1;
            found[count] = number;
            count += ~number >>> 31;
        }
        pulse.tick(1 + graph.laterDegree(vertex));
        return count;
    }

    int size() {
        return size;
    }

    /** In the graph. */
    int vertex(int number) {
        return vertices[number];
    }

    /** NONE for a vertex of the graph that is not here. */
    int numberOf(int vertex) {
        return numbers[vertex] - 1;
    }

    /** Not to be changed. */
    VertexSet row(int number) {
        return rows[number];
    }

    VertexSet[] rows() {
        return rows;
    }

    boolean isOneWord() {
        return size <= ONE_WORD;
    }

    /** The rows again, if each is one word. Not to be changed. */
    long[] rowWords() {
        return rowWords;
    }

    /** Keeps those of the set that are adjacent to all of the others. */
    VertexSet retainAdjacentToAll(VertexSet set, VertexSet others) {
        for (int u = others.first(); u != NONE; u = others.next(u)) {
            set.retainAll(rows[u]);
        }
        return set;
    }

    /** False only if the set has no clique of that size. */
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
        for (int colour = 0; colour < colours && !set.isEmpty(); colour++) {
            free.set(set);
            for (int u = free.last(); u != NONE; u = free.last()) {
                set.remove(u);
                free.remove(u).removeAll(rows[u]);
            }
        }
        return set;
    }
}
