package org.cliqueperc.percolation.pivot;

import java.util.Arrays;
import org.cliqueperc.graph.BitRows;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/** Vertices of the whole graph that may extend a face of a border, each with its {@link CurrentBorder#sides sides}. */
final class LinkEnds {
    private final OrderedGraph graph;
    private final Neighbourhood members;
    private final Pulse pulse;
    private final long[] row;
    private final Memory memory;
    private final SetPool rows;

    /** By vertex, and only while rows are loaded: its index plus one. */
    private final int[] indexOf;

    private long[] ends = {};
    private int count;

    LinkEnds(OrderedGraph graph, Neighbourhood members, Subgraph subgraph, Job job) {
        this.graph = graph;
        this.members = members;
        this.pulse = subgraph.pulse;
        this.row = job.memory().longs(BitRows.wordsFor(subgraph.capacity()));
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
            members.writeLaterMembers(vertex(end), row, 0);
            rows.get(end).load(row, 0, members.words());
            indexOf[vertex(end)] = end + 1;
        }
        for (int u = 0; u < members.size(); u++) {
            for (int edge = graph.start(members.vertex(u)); edge < graph.end(members.vertex(u)); edge++) {
                if (indexOf[graph.later(edge)] != 0) {
                    rows.get(indexOf[graph.later(edge)] - 1).add(u);
                }
            }
            pulse.tick(graph.laterDegree(members.vertex(u)));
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
