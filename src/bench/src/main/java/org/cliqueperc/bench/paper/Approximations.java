package org.cliqueperc.bench.paper;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliqueperc.clique.MaximalCliques;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.bloom.BloomTree;
import org.cliqueperc.percolation.frontier.FrontierPercolator;

/** The two shortcuts that the paper rejects. Both only ever lose or split communities. */
final class Approximations {
    private static final int PARTITION_PASSES = 20;
    private static final double PART_SLACK = 1.1;

    private Approximations() {}

    /** Percolates the maximal cliques that a coin keeps. */
    static IntLists bySampling(Graph graph, int k, double keptShare, Random random, Job job) {
        OrderedGraph ordered = OrderedGraph.of(graph, k, job);
        IntLists cliques = MaximalCliques.all(ordered, k, job);
        IntLists sample = new IntLists(job.memory());
        for (int clique = 0; clique < cliques.count(); clique++) {
            if (random.nextDouble() < keptShare) {
                sample.addList(cliques, clique);
            }
        }
        return communities(new FrontierPercolator(BloomTree::new).percolate(ordered, sample, k, k, job), job);
    }

    /** Percolating this graph is percolating each part alone, as Narasimhamurthy et al. (2010) propose. */
    static Graph withinParts(Graph graph, int[] partOf, Job job) {
        EdgeList edges = new EdgeList(job);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                if (vertex < graph.neighbour(edge) && partOf[vertex] == partOf[graph.neighbour(edge)]) {
                    edges.add(vertex, graph.neighbour(edge));
                }
            }
        }
        return Graph.of(graph.vertexCount(), edges, PairRules.PLAIN, job);
    }

    /**
     * Parts of nearly equal size with few edges between them, by restreaming: in each pass every vertex goes where
     * most of its neighbours last went, discounted by how full that part is.
     */
    static int[] partition(Graph graph, int parts, Random random) {
        int[] order = IntArrays.shuffle(IntStream.range(0, graph.vertexCount()).toArray(), random);
        int[] partOf = random.ints(order.length, 0, parts).toArray();
        double capacity = Math.ceil(PART_SLACK * order.length / parts);
        for (int pass = 0; pass < PARTITION_PASSES; pass++) {
            double[] room = new double[parts];
            Arrays.fill(room, capacity);
            for (int vertex : order) {
                double[] pull = new double[parts];
                for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                    int part = partOf[graph.neighbour(edge)];
                    pull[part] += room[part];
                }
                int best = 0;
                for (int part = 1; part < parts; part++) {
                    if (pull[part] > pull[best] || (pull[part] == pull[best] && room[part] > room[best])) {
                        best = part;
                    }
                }
                partOf[vertex] = best;
                room[best]--;
            }
        }
        return partOf;
    }

    /** Of a result for one k, which has no level if it has no community. */
    static IntLists communities(List<Level> levels, Job job) {
        return levels.isEmpty() ? new IntLists(job.memory()) : levels.get(0).communities();
    }
}
