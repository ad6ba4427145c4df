package org.cliqueperc.percolation.pivot;

import java.util.Arrays;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.union.MergeForest;

/** The communities at k = 2, which need no tree: the connected components of a graph without isolated vertices. */
final class ConnectedComponents {
    private final OrderedGraph graph;
    private final Job job;

    /** By vertex. */
    private final int[] componentOf;

    private int count;

    ConnectedComponents(OrderedGraph graph, Job job) {
        this.graph = graph;
        this.job = job;
        this.componentOf = job.memory().ints(graph.vertexCount());
        Pulse pulse = job.pulse();
        job.begin("finding components", 2L * graph.vertexCount());
        try (Job scratch = job.scope()) {
            MergeForest forest = new MergeForest(graph.vertexCount(), scratch.memory());
            for (int vertex = graph.vertexCount() - 1; vertex >= 0; vertex--) {
                for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                    forest.join(element(vertex), element(graph.later(edge)), 1);
                }
                pulse.step(1 + graph.laterDegree(vertex));
            }
            for (int vertex = graph.vertexCount() - 1; vertex >= 0; vertex--) {
                int last = graph.vertexCount() - 1 - MergeForest.id(forest.champion(element(vertex), 1));
                componentOf[vertex] = last == vertex ? count++ : componentOf[last];
                pulse.step(1);
            }
        }
    }

    /** Later vertices outrank earlier ones, so a champion lasts. */
    private long element(int vertex) {
        return MergeForest.element(graph.vertexCount() - 1 - vertex, 0);
    }

    /** Its lists are allocated in the given job. */
    Level level(Job result) {
        try (Job scratch = job.scope()) {
            IntLists byOriginal = new IntLists(scratch.memory(), graph.originalCount(), graph.vertexCount());
            Pulse pulse = job.pulse();
            for (int original = 0; original < graph.originalCount(); original++) {
                if (graph.rank(original) >= 0) {
                    byOriginal.add(componentOf[graph.rank(original)]);
                }
                byOriginal.endList();
                pulse.tick(1);
            }
            return Level.withoutParents(2, byOriginal.invert(count, result));
        }
    }

    /** The level for k = 3, with components for parents. */
    Level adopt(Level triangles, Memory result) {
        IntLists communities = triangles.communities();
        int[] parents = result.ints(communities.count());
        Arrays.setAll(parents, community -> componentOf[graph.rank(communities.item(communities.start(community)))]);
        return new Level(triangles.k(), communities, parents);
    }
}
