package org.cliqueperc.percolation.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** The findings of all threads that an edge lies in a k-clique of a community. Repeats are harmless. */
public final class EdgeLog implements DetailLog {
    private static final int COMMUNITY = 0;
    private static final int LOWER = 1;
    private static final int HIGHER = 2;
    private static final int STRIDE = 3;

    private final OrderedGraph graph;
    private final int communityCount;
    private final Job job;
    private final List<Writer> writers = new ArrayList<>();

    /** By edge: a community that it was logged for, plus one. Threads overwrite it freely, as it only spares repeats. */
    private final int[] lastCommunity;

    public EdgeLog(OrderedGraph graph, int communityCount, Job job) {
        this.graph = graph;
        this.communityCount = communityCount;
        this.job = job;
        this.lastCommunity = job.memory().ints(graph.edgeCount());
    }

    public synchronized Writer newWriter() {
        Writer writer = new Writer();
        writers.add(writer);
        return writer;
    }

    /** For one thread. An edge is its earlier end and its position in the ordered graph. */
    public final class Writer {
        private int[] findings = {};
        private int length;

        public boolean isKnown(int edge, int community) {
            return lastCommunity[edge] == community + 1;
        }

        public void add(int earlier, int edge, int community) {
            if (!isKnown(edge, community)) {
                lastCommunity[edge] = community + 1;
                findings = job.memory().ensure(findings, (long) length + STRIDE);
                findings[length + COMMUNITY] = community;
                findings[length + LOWER] = Math.min(graph.original(earlier), graph.original(graph.later(edge)));
                findings[length + HIGHER] = Math.max(graph.original(earlier), graph.original(graph.later(edge)));
                length += STRIDE;
            }
        }

        /** All edges of the ascending clique in a range of the array. */
        public void addClique(int[] vertices, int from, int to, int community) {
            for (int a = from; a < to; a++) {
                for (int b = a + 1, edge = graph.start(vertices[a]); b < to; edge++) {
                    if (graph.later(edge) == vertices[b]) {
                        add(vertices[a], edge, community);
                        b++;
                    }
                }
            }
        }
    }

    @Override
    public IntLists byCommunity(Job result) {
        int[] all = job.memory().ints(writers.stream().mapToLong(w -> w.length).sum());
        int length = 0;
        for (Writer writer : writers) {
            System.arraycopy(writer.findings, 0, all, length, writer.length);
            length += writer.length;
        }
        job.begin("sorting edges", 3L * (all.length / STRIDE) + 1);
        int[] order = job.memory().ints(all.length / STRIDE);
        int[] spare = job.memory().ints(order.length);
        Arrays.setAll(spare, finding -> finding * STRIDE);
        sortStably(spare, order, at -> all[at + HIGHER], graph.originalCount());
        sortStably(order, spare, at -> all[at + LOWER], graph.originalCount());
        sortStably(spare, order, at -> all[at + COMMUNITY], communityCount);
        IntLists ends = new IntLists(result.memory(), communityCount, 2L * order.length);
        Pulse pulse = job.pulse();
        for (int i = 0; i < order.length; i++) {
            int at = order[i];
            int next = i + 1 < order.length ? order[i + 1] : -1;
            if (next < 0 || !Arrays.equals(all, at, at + STRIDE, all, next, next + STRIDE)) {
                ends.add(all[at + LOWER]);
                ends.add(all[at + HIGHER]);
            }
            if (next < 0 || all[next + COMMUNITY] != all[at + COMMUNITY]) {
                ends.endList();
            }
            pulse.tick(1);
        }
        return ends;
    }

    private void sortStably(int[] from, int[] to, IntUnaryOperator key, int keyBound) {
        Pulse pulse = job.pulse();
        try (Job scratch = job.scope()) {
            int[] starts = scratch.memory().ints(keyBound + 1L);
            for (int item : from) {
                starts[key.applyAsInt(item) + 1]++;
                pulse.tick(1);
            }
            for (int i = 0; i < keyBound; i++) {
                starts[i + 1] += starts[i];
            }
            for (int item : from) {
                to[starts[key.applyAsInt(item)]++] = item;
                pulse.step(1);
            }
        }
    }
}
