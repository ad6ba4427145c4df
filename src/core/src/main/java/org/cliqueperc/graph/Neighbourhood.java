package org.cliqueperc.graph;

import java.util.Arrays;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * One thread's view of a few vertices at a time, mostly the later neighbours of a root. These members are numbered from 0
 * in order, and each has a bit row of its neighbours among them. The cost follows the members, never the graph, and rows
 * cost far more than the numbering, so they are made on demand.
 */
public final class Neighbourhood {
    /** So many members fit whatever the degeneracy, if the graph has that many vertices. */
    public static final int LEAST_CAPACITY = 128;

    private final OrderedGraph graph;
    private final Memory memory;
    private final Pulse pulse;
    private final int[] vertices;

    /** By vertex: its number as a member plus one, or 0. */
    private final char[] numbers;

    private final int[] found;
    private long[] rows = {};
    private int root;
    private int size;
    private boolean hasRows;

    public Neighbourhood(OrderedGraph graph, Job job) {
        this(graph, job.pulse(), job.memory());
    }

    /** For a caller that counts all of a thread's work in one pulse. */
    public Neighbourhood(OrderedGraph graph, Pulse pulse, Memory memory) {
        this.graph = graph;
        this.memory = memory;
        this.pulse = pulse;
        this.vertices = memory.ints(capacity(graph));
        this.numbers = memory.allocate(graph.vertexCount(), Character.BYTES, char[]::new);
        this.found = memory.ints(vertices.length + 1L);
    }

    /** The most members that a neighbourhood in this graph can have. */
    public static int capacity(OrderedGraph graph) {
        return Math.max(Math.min(LEAST_CAPACITY, graph.vertexCount()), graph.degeneracy());
    }

    public void clear() {
        for (int member = 0; member < size; member++) {
            numbers[vertices[member]] = 0;
        }
        size = 0;
        hasRows = false;
    }

    /** Members must be added in ascending order, and before the rows are made. */
    public void add(int vertex) {
        assert !hasRows && (size == 0 || vertices[size - 1] < vertex);
        vertices[size++] = vertex;
        numbers[vertex] = (char) size;
    }

    /** Makes the root's later neighbours the members, without making their rows. */
    public void select(int root) {
        clear();
        this.root = root;
        for (int edge = graph.start(root); edge < graph.end(root); edge++) {
            add(graph.later(edge));
        }
    }

    public void load(int root) {
        select(root);
        makeRows();
    }

    /** Returns false if these members have their rows already. */
    public boolean makeRows() {
        if (hasRows) {
            return false;
        }
        hasRows = true;
        int words = words();
        rows = memory.ensure(rows, (long) size * words);
        for (int member = size - 1; member >= 0; member--) {
            writeLaterMembers(vertices[member], rows, member * words);
            for (int w = member >> 6; w < words; w++) {
                for (long later = rows[member * words + w]; later != 0; later &= later - 1) {
                    BitRows.flip(rows, (64 * w + Long.numberOfTrailingZeros(later)) * words, member);
                }
            }
        }
        return true;
    }

    /**
     * Appends a row for each earlier neighbour of the root that is adjacent to at least so many members.
     *
     * @return the number of rows, the members' included
     */
    public int loadEarlier(int minMembers) {
        int words = words();
        int rowCount = size;
        for (int index = graph.degree(root) - 1; index >= 0; index--) {
            int neighbour = graph.neighbour(root, index);
            if (neighbour >= 0 && neighbour < root) {
                rows = memory.ensure(rows, (rowCount + 1L) * words);
                writeLaterMembers(neighbour, rows, rowCount * words);
                rowCount += BitRows.count(rows, rowCount * words, words) >= minMembers ? 1 : 0;
            }
        }
        return rowCount;
    }

    /**
     * Writes the members that are later neighbours of any vertex of the graph as one row. Neither way has a branch,
     * because whether a neighbour is a member cannot be predicted.
     */
    public void writeLaterMembers(int vertex, long[] to, int at) {
        int end = graph.end(vertex);
        pulse.tick(1 + (graph.laterDegree(vertex) >> 2));
        if (size < Long.SIZE) {
            // All that are no members set the lowest bit, which is then shifted out.
            long bits = 0;
            for (int edge = graph.start(vertex); edge < end; edge++) {
                bits |= 1L << numbers[graph.later(edge)];
            }
            to[at] = bits >>> 1;
            return;
        }
        int count = 0;
        for (int edge = graph.start(vertex); edge < end; edge++) {
            int member = member(graph.later(edge));
            found[count] = member;
            count += ~member >>> 31;
        }
        Arrays.fill(to, at, at + words(), 0);
        for (int i = 0; i < count; i++) {
            BitRows.flip(to, at, found[i]);
        }
    }

    /** Receives an edge by its two ends and its position in the ordered graph. */
    @FunctionalInterface
    public interface EdgeVisitor {
        void visit(int earlier, int later, int position);
    }

    /** Visits the edges among the members and the root, which has the number {@link #size()} here. */
    public void forEachEdge(EdgeVisitor visitor) {
        for (int earlier = 0; earlier <= size; earlier++) {
            int vertex = earlier == size ? root : vertex(earlier);
            for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                int later = member(graph.later(edge));
                if (later >= 0) {
                    visitor.visit(earlier, later, edge);
                }
            }
            pulse.tick(graph.laterDegree(vertex));
        }
    }

    /** The root that was last selected. */
    public int root() {
        return root;
    }

    public int size() {
        return size;
    }

    public int words() {
        return BitRows.wordsFor(size);
    }

    /** Row i starts at {@code i * words()}. They are valid until the members change, and are not to be changed. */
    public long[] rows() {
        return rows;
    }

    public int vertex(int member) {
        return vertices[member];
    }

    /** Returns -1 if the vertex is no member. */
    public int member(int vertex) {
        return numbers[vertex] - 1;
    }
}
