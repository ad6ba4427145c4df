package org.cliqueperc.bench.speed;

import java.nio.file.Path;
import org.cliqueperc.bench.harness.EdgeFile;
import org.cliqueperc.clique.BronKerbosch;
import org.cliqueperc.clique.PivotWalk;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.union.MergeForest;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The engine's inner loops for JMH, each over a whole graph on one thread. */
@State(Scope.Thread)
public class Kernels {
    static final String GRAPH_PROPERTY = "cliqueperc.bench.graph";

    private static final int MIN_SIZE = 3;

    private final Job job = new Job(Host.STANDALONE, 1);
    private final OrderedGraph graph =
            EdgeFile.read(Path.of(System.getProperty(GRAPH_PROPERTY))).ordered(MIN_SIZE, job);
    private final Neighbourhood neighbourhood = new Neighbourhood(graph, job);
    private final BronKerbosch search = new BronKerbosch(graph, MIN_SIZE, job);
    private final PivotWalk walk = new PivotWalk(graph, MIN_SIZE, job);

    @Benchmark
    public long[] neighbourhoodRows() {
        for (int root = 0; root < graph.vertexCount(); root++) {
            neighbourhood.load(root);
        }
        return neighbourhood.rows();
    }

    @Benchmark
    public long bronKerbosch() {
        long cliques = 0;
        for (int root = 0; root < graph.vertexCount(); root++) {
            search.start(root);
            while (search.next()) {
                cliques++;
            }
        }
        return cliques;
    }

    @Benchmark
    public long pivotWalk() {
        long children = 0;
        for (int root = 0; root < graph.vertexCount(); root++) {
            walk.start(root);
            while (walk.next()) {
                if (walk.candidateCount() > 0 && !walk.isTooSmall()) {
                    children += walk.expand(0, 0);
                }
            }
        }
        return children;
    }

    /** A link for each edge, at the level of its lighter end. As among leaves, most join what is already joined. */
    @Benchmark
    public MergeForest mergeForest() {
        try (Job scratch = job.scope()) {
            MergeForest forest = new MergeForest(graph.vertexCount(), scratch.memory());
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                int weight = 1 + graph.laterDegree(vertex);
                for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                    int other = graph.later(edge);
                    int otherWeight = 1 + graph.laterDegree(other);
                    forest.join(
                            MergeForest.element(vertex, weight),
                            MergeForest.element(other, otherWeight),
                            Math.min(weight, otherWeight));
                }
            }
            return forest;
        }
    }
}
