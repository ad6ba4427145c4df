package org.cliqueperc.time;

import java.util.Arrays;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * One window's graph. It numbers no more vertices than its events pay for, in the order of the whole graph, so its
 * communities get the ids that percolating that window alone would give.
 *
 * @param vertices has for each of its own numbers the number in the whole graph
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record WindowGraph(int[] vertices, Graph graph) {
    /** The numbering is borrowed, as long as the whole graph, and handed back all zeros. */
    static WindowGraph of(EdgeList all, IntLists windows, int window, int[] numbering, PairRules rules, Job job) {
        try (Job scratch = job.scope()) {
            int[] vertices = number(all, windows, window, numbering, scratch, job);
            EdgeList edges = new EdgeList(scratch, windows.size(window));
            Pulse pulse = job.pulse();
            for (int at = windows.start(window); at < windows.end(window); at++) {
                int event = windows.item(at);
                int source = numbering[all.source(event)] - 1;
                int target = numbering[all.target(event)] - 1;
                if (rules.usesWeights()) {
                    edges.add(source, target, all.weight(event));
                } else {
                    edges.add(source, target);
                }
                pulse.tick(1);
            }
            for (int vertex : vertices) {
                numbering[vertex] = 0;
            }
            return new WindowGraph(vertices, Graph.of(vertices.length, edges, rules, job));
        }
    }

    /** Returns the window's vertices, and leaves each one's place among them, plus one, in the numbering. */
    private static int[] number(EdgeList all, IntLists windows, int window, int[] numbering, Job scratch, Job job) {
        if (windows.size(window) >= numbering.length) {
            // With an event for each vertex, finding out which are absent costs more than carrying them.
            int[] every = job.memory().ints(numbering.length);
            Arrays.setAll(every, vertex -> vertex);
            Arrays.setAll(numbering, vertex -> vertex + 1);
            return every;
        }
        int[] met = scratch.memory().ints(1 + Math.min(numbering.length, 2L * windows.size(window)));
        int count = 0;
        Pulse pulse = job.pulse();
        for (int at = windows.start(window); at < windows.end(window); at++) {
            count = meet(
                    all.target(windows.item(at)),
                    numbering,
                    met,
                    meet(all.source(windows.item(at)), numbering, met, count));
            pulse.tick(1);
        }
        int[] vertices = job.memory().allocate(count, Integer.BYTES, length -> Arrays.copyOf(met, length));
        Arrays.sort(vertices);
        for (int place = 0; place < count; place++) {
            numbering[vertices[place]] = place + 1;
        }
        return vertices;
    }

    /** Returns the new count. Without a branch, because whether a vertex is new cannot be predicted. */
    private static int meet(int vertex, int[] numbering, int[] met, int count) {
        int isNew = 1 - numbering[vertex];
        numbering[vertex] = 1;
        met[count] = vertex;
        return count + isNew;
    }
}
