package org.cliqueperc.graph;

import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * The edges among the last vertices of an {@link OrderedGraph}, as a square of bits. The large cliques and the hubs lie
 * there, whose lists of neighbours are the slowest to search. It takes about two bytes for each edge of the graph, and at
 * most 2 MiB.
 */
public final class DenseCore {
    private static final int MOST_VERTICES = 4096;

    private final int first;
    private final int words;
    private final long[] rows;

    DenseCore(OrderedGraph graph, Job job) {
        int size = (int) Math.min(Math.min(graph.vertexCount(), MOST_VERTICES), 4 * Math.sqrt(graph.edgeCount()));
        first = graph.vertexCount() - size;
        words = BitRows.wordsFor(size);
        rows = job.memory().longs((long) size * words);
        Pulse pulse = job.pulse();
        for (int vertex = first; vertex < graph.vertexCount(); vertex++) {
            for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                BitRows.flip(rows, rowOf(vertex), graph.later(edge) - first);
                BitRows.flip(rows, rowOf(graph.later(edge)), vertex - first);
            }
            pulse.tick(graph.laterDegree(vertex));
        }
    }

    /** All vertices from this one on belong to it. */
    public int first() {
        return first;
    }

    /** For two vertices of the core: 1 if they are adjacent, and else 0. */
    public int edgesBetween(int a, int b) {
        return (int) (rows[rowOf(a) + ((b - first) >> 6)] >>> (b - first)) & 1;
    }

    /** For vertices of the core: the last one of the core that is adjacent to them all, or -1. */
    public int lastAdjacentToAll(int[] vertices, int count) {
        int row = rowOf(vertices[0]);
        for (int word = words - 1; word >= 0; word--) {
            long common = rows[row + word];
            for (int i = 1; i < count && common != 0; i++) {
                common &= rows[rowOf(vertices[i]) + word];
            }
            if (common != 0) {
                return first + 64 * word + 63 - Long.numberOfLeadingZeros(common);
            }
        }
        return -1;
    }

    private int rowOf(int vertex) {
        return (vertex - first) * words;
    }
}
