package org.cliqueperc.graph;

import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * An immutable simple undirected graph on the vertices 0 to n - 1. Each edge stands at both its ends, as a position
 * from {@link #start} to {@link #end} of that vertex, in no particular order.
 */
public final class Graph {
    /** Bits of an arc: an edge was read from the vertex to its neighbour, from the neighbour to it, or both. */
    public static final byte OUT = 1;

    public static final byte IN = 2;

    final int[] starts;
    final int[] neighbours;

    /** By position, and empty unless the {@link PairRules} keep them. */
    final double[] weights;

    final byte[] arcs;

    Graph(int[] starts, int[] neighbours, double[] weights, byte[] arcs) {
        this.starts = starts;
        this.neighbours = neighbours;
        this.weights = weights;
        this.arcs = arcs;
    }

    public static Graph of(int vertexCount, EdgeList edges, PairRules rules, Job job) {
        try (Job scratch = job.scope()) {
            return new GraphBuilder(vertexCount, edges, rules, scratch).build(job.memory());
        }
    }

    /** The arc as the other end sees it. */
    public static byte reverse(byte arc) {
        return (byte) ((arc & OUT) << 1 | (arc & IN) >> 1);
    }

    public int vertexCount() {
        return starts.length - 1;
    }

    public int edgeCount() {
        return neighbours.length / 2;
    }

    public int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    public int start(int vertex) {
        return starts[vertex];
    }

    public int end(int vertex) {
        return starts[vertex + 1];
    }

    public int neighbour(int position) {
        return neighbours[position];
    }

    public boolean isWeighted() {
        return weights.length > 0;
    }

    /** 1 in a graph without weights. */
    public double weight(int position) {
        return isWeighted() ? weights[position] : 1;
    }

    /** Whether the vertices fall into two sides with no edge within either. */
    public boolean isBipartite(Job job) {
        try (Job scratch = job.scope()) {
            int[] sides = scratch.memory().ints(vertexCount());
            int[] queue = scratch.memory().ints(vertexCount());
            Pulse pulse = job.pulse();
            int queued = 0;
            for (int seed = 0, at = 0; at < queue.length; at++) {
                if (at == queued) {
                    while (sides[seed] != 0) {
                        seed++;
                    }
                    sides[seed] = 1;
                    queue[queued++] = seed;
                }
                int vertex = queue[at];
                for (int edge = start(vertex); edge < end(vertex); edge++) {
                    if (sides[neighbours[edge]] == sides[vertex]) {
                        return false;
                    }
                    if (sides[neighbours[edge]] == 0) {
                        sides[neighbours[edge]] = -sides[vertex];
                        queue[queued++] = neighbours[edge];
                    }
                }
                pulse.tick(1 + degree(vertex));
            }
            return true;
        }
    }
}
