package org.cliqueperc.bench.harness;

import java.util.function.Supplier;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;

/** A named graph as plain arrays, from which each run builds its own {@link Graph}. */
public final class Dataset {
    private final String name;
    private final long[] ids;
    private final int[] ends;
    private final double[] weights;

    /**
     * @param ids by vertex and ascending: the number that the file gave it
     * @param ends two vertices for each edge
     * @param weights by edge, or empty
     */
    public Dataset(String name, long[] ids, int[] ends, double[] weights) {
        this.name = name;
        this.ids = ids;
        this.ends = ends;
        this.weights = weights;
    }

    public String name() {
        return name;
    }

    public int vertexCount() {
        return ids.length;
    }

    public long id(int vertex) {
        return ids[vertex];
    }

    /** Parallel edges and self-loops included. */
    public int edgeCount() {
        return ends.length / 2;
    }

    public int source(int edge) {
        return ends[2 * edge];
    }

    public int target(int edge) {
        return ends[2 * edge + 1];
    }

    public boolean isWeighted() {
        return weights.length > 0;
    }

    public double weight(int edge) {
        return weights[edge];
    }

    /** Loads the edges now, and builds the graph when asked, once: a clock can start in between. */
    public Supplier<Graph> load(Job job) {
        Job loading = job.scope();
        EdgeList edges = new EdgeList(loading);
        for (int edge = 0; edge < edgeCount(); edge++) {
            edges.add(source(edge), target(edge));
        }
        return () -> {
            try (loading) {
                return Graph.of(vertexCount(), edges, PairRules.PLAIN, job);
            }
        };
    }

    public Graph graph(Job job) {
        return load(job).get();
    }

    public OrderedGraph ordered(int minCliqueSize, Job job) {
        return OrderedGraph.of(graph(job), minCliqueSize, job);
    }
}
