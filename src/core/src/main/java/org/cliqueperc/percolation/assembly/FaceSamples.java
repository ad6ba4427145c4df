package org.cliqueperc.percolation.assembly;

import java.util.List;
import java.util.function.Consumer;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.DetailedLevel;
import org.cliqueperc.percolation.Level;

/** Keeps the first face that is offered for each community of a level. */
public final class FaceSamples {
    private static final int NONE = -1;

    private final OrderedGraph graph;
    private final int size;
    private final int[] vertices;

    private FaceSamples(OrderedGraph graph, int size, int communities, Job job) {
        this.graph = graph;
        this.size = size;
        this.vertices = job.memory().ints((long) size * communities, NONE);
    }

    /** The level, if there is one, with the faces that the search offers for its communities. */
    public static DetailedLevel collect(
            OrderedGraph graph, int k, List<Level> level, Consumer<FaceSamples> search, Job job) {
        if (level.isEmpty()) {
            return DetailedLevel.none(k, job);
        }
        IntLists communities = level.get(0).communities();
        try (Job scratch = job.scope()) {
            FaceSamples samples = new FaceSamples(graph, k - 1, communities.count(), scratch);
            search.accept(samples);
            IntLists faces = new IntLists(job.memory(), communities.count(), samples.vertices.length);
            for (int community = 0; community < communities.count(); community++) {
                faces.addList(samples.vertices, community * samples.size, samples.size);
            }
            return new DetailedLevel(Level.withoutParents(k, communities), faces);
        }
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
