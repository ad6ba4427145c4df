package org.cliqueperc.percolation.assembly;

import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;

/** Keeps the first face that is offered for each community of a level. */
public final class FaceSamples implements DetailLog {
    private static final int NONE = -1;

    private final OrderedGraph graph;
    private final int size;
    private final int[] vertices;

    public FaceSamples(OrderedGraph graph, int k, int communityCount, Job job) {
        this.graph = graph;
        this.size = k - 1;
        this.vertices = job.memory().ints((long) size * communityCount, NONE);
    }

    @Override
    public IntLists byCommunity(Job result) {
        IntLists faces = new IntLists(result.memory(), vertices.length / size, vertices.length);
        for (int at = 0; at < vertices.length; at += size) {
            faces.addList(vertices, at, size);
        }
        return faces;
    }

    /** In the numbers of the ordered graph. */
    public void offer(int community, int[] face) {
        if (vertices[community * size] == NONE) {
            for (int i = 0; i < size; i++) {
                vertices[community * size + i] = graph.original(face[i]);
            }
        }
    }
}
