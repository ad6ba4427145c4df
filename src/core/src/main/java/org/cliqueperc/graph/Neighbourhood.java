package org.cliqueperc.graph;

import java.util.Arrays;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * One thread's view of one root at a time. The root's later neighbours are its members, numbered from 0 in order, and
 * each has a bit row of its neighbours among them. The cost of a root follows its neighbourhood, never the graph.
 */
public final class Neighbourhood {
    private final OrderedGraph graph;
    private final Memory memory;
    private final Pulse pulse;

    /** By vertex; -1 for all but the current members. */
    private final int[] memberOf;

    private final int[] found;
    private long[] rows = {};
    private int root;
    private int start;
    private int size;
    private int words;

    public Neighbourhood(OrderedGraph graph, Job job) {
        this.graph = graph;
        this.memory = job.memory();
        this.pulse = job.pulse();
        this.memberOf = memory.ints(graph.vertexCount(), -1);
        this.found = memory.ints(graph.degeneracy() + 1L);
    }

    /** Moves to a root without building its rows. */
    public void select(int root) {
        for (int member = 0; member < size; member++) {
            memberOf[vertex(member)] = -1;
        }
        this.root = root;
        start = graph.start(root);
        size = graph.laterDegree(root);
        words = BitRows.wordsFor(size);
        for (int member = 0; member < size; member++) {
            memberOf[vertex(member)] = member;
        }
    }

    public void load(int root) {
        select(root);
        rows = memory.ensure(rows, (long) size * words);
        Arrays.fill(rows, 0, size * words, 0);
        for (int member = 0; member < size; member++) {
            int count = findLaterMembers(vertex(member));
            for (int i = 0; i < count; i++) {
                BitRows.flip(rows, member * words, found[i]);
                BitRows.flip(rows, found[i] * words, member);
            }
        }
    }

    /**
     * Appends a row for each earlier neighbour of the root that is adjacent to at least so many members.
     *
     * @return the number of rows, the members' included
     */
    public int loadEarlier(int minMembers) {
        int rowCount = size;
        for (int index = graph.degree(root) - 1; index >= 0; index--) {
            int neighbour = graph.neighbour(root, index);
            int count = neighbour >= 0 && neighbour < root ? findLaterMembers(neighbour) : -1;
            if (count >= minMembers) {
                rows = memory.ensure(rows, (rowCount + 1L) * words);
                BitRows.fill(rows, rowCount * words, words, 0);
                for (int i = 0; i < count; i++) {
                    BitRows.flip(rows, rowCount * words, found[i]);
                }
                rowCount++;
            }
        }
        return rowCount;
    }

    /** Without a branch, because whether a neighbour is a member cannot be predicted. */
    private int findLaterMembers(int vertex) {
        int count = 0;
        int end = graph.end(vertex);
        for (int edge = graph.start(vertex); edge < end; edge++) {
            int member = memberOf[graph.later(edge)];
            found[count] = member;
            count += ~member >>> 31;
        }
        pulse.tick(1 + graph.laterDegree(vertex));
        return count;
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
                int later = memberOf[graph.later(edge)];
                if (later >= 0) {
                    visitor.visit(earlier, later, edge);
                }
            }
            pulse.tick(graph.laterDegree(vertex));
        }
    }

    public int root() {
        return root;
    }

    public int size() {
        return size;
    }

    public int words() {
        return words;
    }

    /** Row i starts at {@code i * words()}. Valid until the next load, and not to be changed. */
    public long[] rows() {
        return rows;
    }

    public int vertex(int member) {
        return graph.later(start + member);
    }

    /** -1 if the vertex is no member. */
    public int member(int vertex) {
        return memberOf[vertex];
    }
}
