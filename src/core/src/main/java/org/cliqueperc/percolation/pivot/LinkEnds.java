package org.cliqueperc.percolation.pivot;

import java.util.Arrays;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;

/** Vertices of the whole graph that may extend a face of a border, each with its {@link CurrentBorder#sides sides}. */
final class LinkEnds {
    private final OrderedGraph graph;
    private final Subgraph subgraph;
    private final Memory memory;
    private final SetPool rows;

    /** By vertex, and only while rows are loaded: its index plus one. */
    private final int[] indexOf;

    private long[] ends = {};
    private int count;

    LinkEnds(OrderedGraph graph, Subgraph subgraph, Job job) {
        this.graph = graph;
        this.subgraph = subgraph;
        this.memory = job.memory();
        this.rows = subgraph.newPool();
        this.indexOf = memory.ints(graph.vertexCount());
    }

    void clear() {
        count = 0;
    }

    void add(int vertex, int sides) {
        ends = memory.ensure(ends, count + 1L);
        ends[count++] = (long) vertex << 32 | sides;
    }

    /** Puts them in ascending order and finds their neighbours in the subgraph. Each edge is seen from its earlier end. */
    void loadRows() {
        Arrays.sort(ends, 0, count);
        for (int end = 0; end < count; end++) {
            subgraph.laterNeighbours(vertex(end), rows.get(end));
            indexOf[vertex(end)] = end + 1;
        }
        for (int u = 0; u < subgraph.size(); u++) {
            for (int edge = graph.start(subgraph.vertex(u)); edge < graph.end(subgraph.vertex(u)); edge++) {
                if (indexOf[graph.later(edge)] != 0) {
                    rows.get(indexOf[graph.later(edge)] - 1).add(u);
                }
            }
            subgraph.pulse.tick(graph.laterDegree(subgraph.vertex(u)));
        }
        for (int end = 0; end < count; end++) {
            indexOf[vertex(end)] = 0;
        }
    }

    int count() {
        return count;
    }

    int vertex(int end) {
        return (int) (ends[end] >>> 32);
    }

    int sides(int end) {
        return (int) ends[end];
    }

    VertexSet row(int end) {
        return rows.get(end);
    }
}
