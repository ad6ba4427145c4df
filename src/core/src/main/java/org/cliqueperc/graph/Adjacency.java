package org.cliqueperc.graph;

import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** All neighbours of each vertex of an {@link OrderedGraph}, earlier and later, in ascending order. */
public final class Adjacency {
    private final OrderedGraph graph;
    private final int[] starts;
    private final int[] neighbours;
    private final DenseCore core;

    private Adjacency(OrderedGraph graph, int[] starts, int[] neighbours, DenseCore core) {
        this.core = core;
        this.graph = graph;
        this.starts = starts;
        this.neighbours = neighbours;
    }

    /** Each list is filled from its end: first the later neighbours, then the earlier ones as they come by. */
    public static Adjacency of(OrderedGraph graph, Job job) {
        int count = graph.vertexCount();
        int[] starts = job.memory().ints(count + 1L);
        int[] neighbours = job.memory().ints(2L * graph.edgeCount());
        Pulse pulse = job.pulse();
        job.begin("indexing neighbours", 2L * count);
        for (int vertex = 0, end = 0; vertex < count; vertex++) {
            for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                starts[graph.later(edge)]++;
            }
            end += starts[vertex] + graph.laterDegree(vertex);
            starts[vertex] = end;
            pulse.step(1 + graph.laterDegree(vertex));
        }
        starts[count] = neighbours.length;
        for (int vertex = count - 1; vertex >= 0; vertex--) {
            int at = starts[vertex];
            for (int edge = graph.end(vertex) - 1; edge >= graph.start(vertex); edge--) {
                neighbours[--at] = graph.later(edge);
                neighbours[--starts[graph.later(edge)]] = vertex;
            }
            starts[vertex] = at;
            pulse.step(1 + graph.laterDegree(vertex));
        }
        return new Adjacency(graph, starts, neighbours, new DenseCore(graph, job));
    }

    public DenseCore core() {
        return core;
    }

    public int vertexCount() {
        return starts.length - 1;
    }

    public int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    /** The position of the vertex's first neighbour above a bound, or its {@link #end}. */
    public int firstAfter(int vertex, int bound) {
        return bound < 0 ? starts[vertex] : firstAbove(starts[vertex], starts[vertex + 1], bound);
    }

    public int end(int vertex) {
        return starts[vertex + 1];
    }

    public int neighbour(int position) {
        return neighbours[position];
    }

    /** Outside the core, by a search among the later neighbours of the earlier one, which are few. */
    public boolean areAdjacent(int a, int b) {
        if (Math.min(a, b) >= core.first()) {
            return core.edgesBetween(a, b) == 1;
        }
        int end = end(Math.min(a, b));
        int at = firstAbove(end - graph.laterDegree(Math.min(a, b)), end, Math.max(a, b) - 1);
        return at < end && neighbours[at] == Math.max(a, b);
    }

    /** A binary search without a branch on the data. */
    private int firstAbove(int from, int to, int bound) {
        int base = from;
        int length = to - from;
        for (; length > 1; length -= length >> 1) {
            base += length >> 1 & ~((bound - neighbours[base + (length >> 1) - 1]) >> 31);
        }
        return length == 1 && neighbours[base] <= bound ? base + 1 : base;
    }
}
