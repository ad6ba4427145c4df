package org.cliqueperc.measure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** Shen's overlapping modularity EQ on one graph: a node in O communities counts 1/O in each. */
public final class Modularity {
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

    /** Each community's term of the unweighted EQ. Together they are the modularity of the cover. */
    public static double[] shares(Graph graph, IntLists communities, Job job) {
        double[] shares = job.memory().doubles(communities.count());
        Modularity modularity = unweighted(graph);
        try (Job scratch = job.scope()) {
            Memberships memberships =
                    new Memberships(communities, scratch.memory().ints(graph.vertexCount()), scratch);
            int[] counts = scratch.memory().ints(communities.itemCount());
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                Arrays.fill(counts, memberships.start(vertex), memberships.end(vertex), memberships.countOf(vertex));
            }
            memberships.forEachInternalEdge(
                    graph,
                    (edge, membership, other) ->
                            shares[memberships.community(other)] += 2.0 / counts[membership] / counts[other],
                    scratch);
            for (int community = 0; community < shares.length && graph.edgeCount() > 0; community++) {
                shares[community] = modularity.beyondChance(
                        shares[community], modularity.squaredDegrees(communities, community, memberships));
            }
        }
        return shares;
    }

    double of(IntLists communities, Memberships memberships, Job job) {
        double squaredDegrees = 0;
        for (int community = 0; community < communities.count(); community++) {
            squaredDegrees += squaredDegrees(communities, community, memberships);
        }
        return degreeSum == 0 ? 0 : beyondChance(observed(memberships, job), squaredDegrees);
    }

    private double beyondChance(double observed, double squaredDegrees) {
        return (observed - squaredDegrees / degreeSum) / degreeSum;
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

    private double squaredDegrees(IntLists communities, int community, Memberships memberships) {
        double degrees = 0;
        for (int at = communities.start(community); at < communities.end(community); at++) {
            int vertex = communities.item(at);
            degrees += degreeOfVertex.applyAsDouble(vertex) / memberships.countOf(vertex);
        }
        return degrees * degrees;
    }
}
