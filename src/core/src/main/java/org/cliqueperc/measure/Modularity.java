package org.cliqueperc.measure;

import java.util.function.IntToDoubleFunction;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** Shen's overlapping modularity EQ on one graph: a node in O communities counts 1/O in each. */
final class Modularity {
    private final Graph graph;
    private final IntToDoubleFunction weightOfEdge;
    private final IntToDoubleFunction degreeOfVertex;
    private final double degreeSum;

    private Modularity(
            Graph graph, IntToDoubleFunction weightOfEdge, IntToDoubleFunction degreeOfVertex, double degreeSum) {
        this.graph = graph;
        this.weightOfEdge = weightOfEdge;
        this.degreeOfVertex = degreeOfVertex;
        this.degreeSum = degreeSum;
    }

    static Modularity unweighted(Graph graph) {
        return new Modularity(graph, edge -> 1, graph::degree, 2.0 * graph.edgeCount());
    }

    /** By absolute weight, since a negative one has no meaning as a share of all links. */
    static Modularity weighted(Graph graph, Job job) {
        LinkWeights weights = new LinkWeights(graph, job);
        double[] degrees = job.memory().doubles(graph.vertexCount());
        double degreeSum = 0;
        Pulse pulse = job.pulse();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                degrees[vertex] += weights.of(edge);
            }
            degreeSum += degrees[vertex];
            pulse.tick(1 + graph.degree(vertex));
        }
        return new Modularity(graph, weights::of, vertex -> degrees[vertex], degreeSum);
    }

    double of(IntLists communities, Memberships memberships, Job job) {
        return degreeSum == 0
                ? 0
                : (observed(memberships, job) - expected(communities, memberships) / degreeSum) / degreeSum;
    }

    /** Summed by edge, not by community, so that a hub in many communities is not scanned for each. */
    private double observed(Memberships memberships, Job job) {
        Pulse pulse = job.pulse();
        double sum = 0;
        for (int place = 0; place < memberships.coveredCount(); place++) {
            int vertex = memberships.covered(place);
            for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                int other = graph.neighbour(edge);
                if (other > vertex && memberships.countOf(other) > 0) {
                    double pairs = (double) memberships.countOf(vertex) * memberships.countOf(other);
                    sum += 2 * weightOfEdge.applyAsDouble(edge) * memberships.countShared(vertex, other) / pairs;
                    pulse.tick(memberships.countOf(other));
                }
            }
        }
        return sum;
    }

    private double expected(IntLists communities, Memberships memberships) {
        double sum = 0;
        for (int community = 0; community < communities.count(); community++) {
            double degrees = 0;
            for (int at = communities.start(community); at < communities.end(community); at++) {
                int vertex = communities.item(at);
                degrees += degreeOfVertex.applyAsDouble(vertex) / memberships.countOf(vertex);
            }
            sum += degrees * degrees;
        }
        return sum;
    }
}
