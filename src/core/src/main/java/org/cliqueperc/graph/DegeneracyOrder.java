package org.cliqueperc.graph;

import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * The order in which vertices go when those of low degree are removed again and again (Matula and Beck, 1983), so that
 * none has many later neighbours. Linear time.
 *
 * <p>Each round removes all up to a bound on the degree, as far as it can in the order of their numbers: neighbours are
 * often stored close together, and then stay so. A sparse region costs cache misses rather than cliques, so low bounds
 * double from round to round. High ones rise by one, which is an exact degeneracy order where that matters.
 */
final class DegeneracyOrder {
    private static final int FIRST_EXACT_BOUND = 16;
    private static final int REMOVED = -1;

    /** By position in the order. */
    final int[] vertices;

    /** By position: the neighbours that come later. */
    final int[] laterDegrees;

    /** The first vertices, which are outside the core that was asked for. */
    final int pruned;

    private final Graph graph;
    private final Pulse pulse;

    /** By vertex: the neighbours left, or negative once it is gone. */
    private final int[] degrees;

    private final int[] left;
    private int leftCount;
    private int queued;
    private int removed;

    DegeneracyOrder(Graph graph, int core, Job job) {
        this.graph = graph;
        this.pulse = job.pulse();
        leftCount = graph.vertexCount();
        vertices = job.memory().ints(leftCount + 1L);
        laterDegrees = job.memory().ints(leftCount);
        degrees = job.memory().ints(leftCount);
        left = job.memory().ints(leftCount);
        job.begin("ordering the graph", leftCount);
        for (int vertex = 0; vertex < leftCount; vertex++) {
            degrees[vertex] = graph.degree(vertex);
            left[vertex] = vertex;
        }
        removeUpTo(core - 1);
        pruned = removed;
        for (int bound = Math.max(1, core); removed < graph.vertexCount(); bound++) {
            bound = bound < FIRST_EXACT_BOUND ? Integer.highestOneBit(2 * bound - 1) : bound;
            removeUpTo(bound);
        }
    }

    private void removeUpTo(int bound) {
        int kept = 0;
        for (int i = 0; i < leftCount; i++) {
            int vertex = left[i];
            if (degrees[vertex] > bound) {
                left[kept++] = vertex;
            } else if (degrees[vertex] >= 0) {
                vertices[queued++] = vertex;
                while (removed < queued) {
                    removeNext(bound, vertex);
                }
            }
            pulse.tick(1);
        }
        leftCount = kept;
    }

    /** Queues the neighbours that fall to the bound behind the sweep. It will meet those ahead by itself. */
    private void removeNext(int bound, int sweep) {
        int vertex = vertices[removed];
        laterDegrees[removed++] = degrees[vertex];
        degrees[vertex] = REMOVED;
        int end = queued;
        for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
            int neighbour = graph.neighbour(edge);
            vertices[end] = neighbour;
            end += (((--degrees[neighbour] ^ bound) - 1) & ~degrees[neighbour] & (neighbour - sweep)) >>> 31;
        }
        queued = end;
        pulse.step(1 + graph.degree(vertex));
    }
}
