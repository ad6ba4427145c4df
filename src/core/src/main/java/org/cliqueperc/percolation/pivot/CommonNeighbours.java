package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.Arrays;
import org.cliqueperc.graph.Adjacency;
import org.cliqueperc.graph.DenseCore;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * Finds the vertices of the whole graph that are adjacent to many of a few. Candidates come from the neighbours of the
 * first few alone. Each further vertex thins them out, by a scan of its neighbours or, if it is a hub, by a search for
 * each candidate: a hub never costs its degree.
 */
final class CommonNeighbours {
    /** A binary search costs about as much as scanning this many neighbours. */
    private static final int SEARCH_COST = 16;

    private final Adjacency adjacency;
    private final Memory memory;
    private final Pulse pulse;

    /** By vertex: above {@link #zero} by the number of the given vertices that it has been found adjacent to. */
    private final int[] counts;

    private int zero;
    private int nextZero;
    private int[] found = {};
    private int count;

    CommonNeighbours(Adjacency adjacency, Job job) {
        this.adjacency = adjacency;
        this.memory = job.memory();
        this.pulse = job.pulse();
        this.counts = memory.ints(adjacency.vertexCount());
    }

    /** The last of the first vertex's neighbours in a range of positions that is adjacent to all the others, or NONE. */
    int lastAdjacentToAll(int from, int to, int[] vertices, int size) {
        begin(size);
        for (int i = 1; i < size; i++) {
            // Being no neighbours of themselves they would drop out anyway, but only one by one.
            counts[vertices[i]] = zero + 1;
        }
        collect(from, to);
        for (int i = 1; i < size && count > 0; i++) {
            thin(vertices[i], found[0] - 1, found[count - 1], i + 1);
        }
        return count == 0 ? NONE : found[count - 1];
    }

    /**
     * Finds, in no order, those later than a vertex that are adjacent to so many of the given ones, and to one of the
     * first {@code sources}.
     */
    int adjacentToMany(int[] vertices, int size, int sources, int least, int after) {
        begin(size);
        for (int i = 0; i < sources; i++) {
            collect(adjacency.firstAfter(vertices[i], after), adjacency.end(vertices[i]));
        }
        keepWith(least - (size - sources));
        for (int i = sources; i < size && count > 0; i++) {
            thin(vertices[i], after, Integer.MAX_VALUE, least - (size - 1 - i));
        }
        return count;
    }

    int get(int index) {
        return found[index];
    }

    /** Raising the zero past all old counts saves clearing them. */
    private void begin(int size) {
        if (nextZero > Integer.MAX_VALUE - size - 1) {
            Arrays.fill(counts, 0);
            nextZero = 0;
        }
        zero = nextZero;
        nextZero += size + 1;
        count = 0;
    }

    private void collect(int from, int to) {
        found = memory.ensure(found, Math.min(counts.length + 1L, count + 1L + to - from));
        int end = count;
        for (int at = from; at < to; at++) {
            int vertex = adjacency.neighbour(at);
            int old = Math.max(0, counts[vertex] - zero);
            counts[vertex] = zero + old + 1;
            found[end] = vertex;
            end += (old - 1) >>> 31;
        }
        count = end;
        pulse.tick(1 + to - from);
    }

    /** Counts one more vertex, and keeps the candidates that reach the least count. They lie from after + 1 to last. */
    private void thin(int vertex, int after, int last, int least) {
        DenseCore core = adjacency.core();
        if (Math.min(vertex, after + 1) >= core.first() && adjacency.degree(vertex) > count) {
            for (int i = 0; i < count; i++) {
                counts[found[i]] += core.edgesBetween(vertex, found[i]);
            }
            pulse.tick(count);
        } else if (adjacency.degree(vertex) > (long) SEARCH_COST * count) {
            for (int i = 0; i < count; i++) {
                counts[found[i]] += adjacency.areAdjacent(vertex, found[i]) ? 1 : 0;
            }
            pulse.tick((long) SEARCH_COST * count);
        } else {
            int end = adjacency.end(vertex);
            for (int at = adjacency.firstAfter(vertex, after); at < end && adjacency.neighbour(at) <= last; at++) {
                int neighbour = adjacency.neighbour(at);
                counts[neighbour] = Math.max(zero, counts[neighbour]) + 1;
            }
            pulse.tick(adjacency.degree(vertex));
        }
        keepWith(least);
    }

    private void keepWith(int least) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            found[kept] = found[i];
            kept += (least - 1 - (counts[found[i]] - zero)) >>> 31;
        }
        count = kept;
    }
}
