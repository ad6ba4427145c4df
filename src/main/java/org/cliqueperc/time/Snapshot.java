package org.cliqueperc.time;

import java.util.Arrays;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.DetailedLevel;

/**
 * One window's graph and communities. It numbers only the vertices that it has, in the order of the whole graph, so its
 * communities get the ids that percolating that window alone would give.
 *
 * @param vertices by its own number: the number in the whole graph
 * @param faces by community: k - 1 vertices of one of its k-cliques
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Snapshot(int[] vertices, Graph graph, IntLists communities, IntLists faces) {
    /** The numbering is borrowed, as long as the whole graph, and handed back all zeros. */
    static Snapshot of(
            EdgeList all, IntLists windows, int window, int[] numbering, PairRules rules, Request request, Job job) {
        try (Job scratch = job.scope()) {
            int[] vertices = number(all, windows, window, numbering, scratch, job);
            EdgeList edges = new EdgeList(scratch);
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
            Graph graph = Graph.of(vertices.length, edges, rules, job);
            DetailedLevel found = Percolation.faces(graph, request, job);
            return new Snapshot(vertices, graph, found.level().communities(), found.details());
        }
    }

    /** Returns the window's vertices, and leaves each one's place among them, plus one, in the numbering. */
    private static int[] number(EdgeList all, IntLists windows, int window, int[] numbering, Job scratch, Job job) {
        int[] met = scratch.memory().ints(Math.min(numbering.length, 2L * windows.size(window)));
        int count = 0;
        Pulse pulse = job.pulse();
        for (int at = windows.start(window); at < windows.end(window); at++) {
            for (int end = 0; end < 2; end++) {
                int vertex = end == 0 ? all.source(windows.item(at)) : all.target(windows.item(at));
                if (numbering[vertex] == 0) {
                    numbering[vertex] = 1;
                    met[count++] = vertex;
                }
            }
            pulse.tick(1);
        }
        int[] vertices = job.memory().allocate(count, Integer.BYTES, length -> Arrays.copyOf(met, length));
        Arrays.sort(vertices);
        for (int place = 0; place < count; place++) {
            numbering[vertices[place]] = place + 1;
        }
        return vertices;
    }
}
