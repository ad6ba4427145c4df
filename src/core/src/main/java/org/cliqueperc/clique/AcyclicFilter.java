package org.cliqueperc.clique;

import java.util.Arrays;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;

/**
 * Directed cliques (Palla, Farkas, Pollner, Derényi and Vicsek, 2007): the vertices can be ordered so that each has an
 * edge to every later one. That holds exactly if the one-way edges form no cycle.
 */
public final class AcyclicFilter implements CliqueFilter {
    private final OrderedGraph graph;
    private final Memory memory;
    private final boolean[] reached;
    private final int[] stack;

    /** A square matrix over the members and, last, the root. Only entries of adjacent pairs are current. */
    private byte[] arcs = {};

    private int side;

    public AcyclicFilter(OrderedGraph graph, int k, Job job) {
        this.graph = graph;
        this.memory = job.memory();
        this.reached = new boolean[k];
        this.stack = new int[k];
    }

    @Override
    public void start(Neighbourhood neighbourhood) {
        side = neighbourhood.size() + 1;
        arcs = memory.ensure(arcs, (long) side * side);
        neighbourhood.forEachEdge((earlier, later, position) -> {
            arcs[earlier * side + later] = graph.arc(position);
            arcs[later * side + earlier] = Graph.reverse(graph.arc(position));
        });
    }

    /** A new cycle must pass through the newest member: search from it for a way back. */
    @Override
    public boolean admits(int[] members, int count) {
        int newest = members[count - 1];
        Arrays.fill(reached, 0, count, false);
        stack[0] = newest;
        for (int top = 1; top > 0; ) {
            int from = stack[--top];
            if (from != newest && arcs[from * side + newest] == Graph.OUT) {
                return false;
            }
            for (int i = 0; i < count; i++) {
                int to = i == count - 1 ? side - 1 : members[i];
                if (!reached[i] && to != from && arcs[from * side + to] == Graph.OUT) {
                    reached[i] = true;
                    stack[top++] = to;
                }
            }
        }
        return true;
    }
}
