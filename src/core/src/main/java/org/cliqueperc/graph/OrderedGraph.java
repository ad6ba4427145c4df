package org.cliqueperc.graph;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.job.TooLargeException;

/**
 * The core of a graph that can hold cliques of a given size, renumbered in degeneracy order. No vertex has more later
 * neighbours than the {@link #degeneracy()}, however large its degree; they stand in ascending order.
 */
public final class OrderedGraph {
    /** The size of any clique then fits a short. To pass it a graph needs over 500 million edges. */
    public static final int MAX_DEGENERACY = Short.MAX_VALUE - 1;

    private final Graph graph;
    private final int[] originals;

    /** By original vertex; negative outside the core. */
    private final int[] ranks;

    private final int[] starts;
    private final int[] later;
    private final double[] weights;
    private final byte[] arcs;
    private final int degeneracy;

    private OrderedGraph(Graph graph, DegeneracyOrder order, Job scratch, Job job) {
        int pruned = order.pruned;
        Memory memory = job.memory();
        Pulse pulse = job.pulse();
        int count = graph.vertexCount() - pruned;
        this.graph = graph;
        originals = memory.ints(count);
        System.arraycopy(order.vertices, pruned, originals, 0, count);
        ranks = memory.ints(graph.vertexCount(), -1);
        starts = memory.ints(count + 1L);
        int widest = 0;
        int edges = 0;
        for (int vertex = 0; vertex < count; vertex++) {
            ranks[originals[vertex]] = vertex;
            int laterDegree = order.laterDegrees[pruned + vertex];
            widest = Math.max(widest, laterDegree);
            starts[vertex] = edges;
            edges += laterDegree;
            pulse.tick(1);
        }
        starts[count] = edges;
        if (widest > MAX_DEGENERACY) {
            throw TooLargeException.tooMany("mutual neighbours");
        }
        degeneracy = widest;
        later = memory.ints(edges);
        weights = memory.doubles(graph.weights.length > 0 ? edges : 0);
        arcs = memory.bytes(graph.arcs.length > 0 ? edges : 0);
        job.forEachDescending("renumbering the graph", count, () -> new Renumbering(scratch));
    }

    /** Keeps the (minCliqueSize - 1)-core: a suffix of the order. */
    public static OrderedGraph of(Graph graph, int minCliqueSize, Job job) {
        try (Job scratch = job.scope()) {
            return new OrderedGraph(graph, new DegeneracyOrder(graph, minCliqueSize - 1, scratch), scratch, job);
        }
    }

    /** Fills in the later neighbours of one thread's vertices. */
    private final class Renumbering implements IntConsumer {
        private final Pulse pulse;

        /** A neighbour, and below it the position of its edge in the graph. */
        private final long[] found;

        Renumbering(Job job) {
            this.pulse = job.pulse();
            this.found = job.memory().longs(degeneracy + 1L);
        }

        @Override
        public void accept(int vertex) {
            int count = 0;
            for (int edge = graph.start(originals[vertex]); edge < graph.end(originals[vertex]); edge++) {
                int neighbour = ranks[graph.neighbour(edge)];
                found[count] = (long) neighbour << 32 | edge;
                count += (vertex - neighbour) >>> 31;
            }
            Arrays.sort(found, 0, count);
            for (int i = 0, at = starts[vertex]; i < count; i++, at++) {
                later[at] = (int) (found[i] >>> 32);
                if (weights.length > 0) {
                    weights[at] = graph.weights[(int) found[i]];
                }
                if (arcs.length > 0) {
                    arcs[at] = graph.arcs[(int) found[i]];
                }
            }
            pulse.tick(1 + degree(vertex));
        }
    }

    public int vertexCount() {
        return originals.length;
    }

    public int edgeCount() {
        return later.length;
    }

    /** The vertex's number in the {@link Graph}. */
    public int original(int vertex) {
        return originals[vertex];
    }

    /** The way back from {@link #original}; negative outside the core. */
    public int rank(int original) {
        return ranks[original];
    }

    public int originalCount() {
        return ranks.length;
    }

    /** No clique has more than one vertex beyond this. It is at most {@link #MAX_DEGENERACY}. */
    public int degeneracy() {
        return degeneracy;
    }

    /** A bound: a root with d later neighbours has at most 3^(d/3) maximal cliques (Moon and Moser, 1965). */
    public double mostMaximalCliques() {
        return vertexCount() * Math.pow(3, degeneracy / 3.0);
    }

    /** With {@link #end}, the positions of the edges to the vertex's later neighbours. */
    public int start(int vertex) {
        return starts[vertex];
    }

    public int end(int vertex) {
        return starts[vertex + 1];
    }

    public int laterDegree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    public int later(int position) {
        return later[position];
    }

    public double weight(int position) {
        return weights[position];
    }

    /** {@link Graph#OUT}, {@link Graph#IN} or both, seen from the earlier end. */
    public byte arc(int position) {
        return arcs[position];
    }

    int degree(int vertex) {
        return graph.degree(originals[vertex]);
    }

    /** Any neighbour, by an index below {@link #degree}; negative if it is outside the core. */
    int neighbour(int vertex, int index) {
        return ranks[graph.neighbour(graph.start(originals[vertex]) + index)];
    }
}
