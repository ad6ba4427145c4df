package org.cliqueperc.measure;

import java.util.Arrays;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * One level from the side of its vertices: the communities of each, how strongly it belongs to them, and its primary
 * one. A strength is the vertex's links into that community, by absolute weight, over the sum of those for all its
 * communities. Where that sum is 0, the shares are equal.
 */
public final class MemberStrengths {
    /** The primary community of a vertex that has none. */
    public static final int NONE = -1;

    /** Sums of weights this close are tied: 0.1 + 0.2 must not beat 0.3, nor the order of the edges decide. */
    private static final double TIE = 1e-12;

    private final Memberships memberships;
    private final double[] strengths;
    private final int[] primaries;

    private MemberStrengths(Memberships memberships, double[] strengths, int[] primaries) {
        this.memberships = memberships;
        this.strengths = strengths;
        this.primaries = primaries;
    }

    /** With assignLeftovers, uncovered vertices take a primary community from their neighbours. */
    public static MemberStrengths of(Graph graph, IntLists communities, boolean assignLeftovers, Job job) {
        return of(graph, communities, assignLeftovers, Integer.MAX_VALUE, job);
    }

    /** A community takes leftovers only until they and its members together number maxSize. */
    public static MemberStrengths of(Graph graph, IntLists communities, boolean assignLeftovers, int maxSize, Job job) {
        Memberships memberships = new Memberships(communities, job.memory().ints(graph.vertexCount()), job);
        LinkWeights weights = new LinkWeights(graph, job);
        double[] links = job.memory().doubles(communities.itemCount());
        // A vertex with one community has the strength 1, whatever its links.
        memberships.forEachInternalEdge(
                graph,
                2,
                (edge, membership, otherMembership) -> {
                    links[membership] += weights.of(edge);
                    links[otherMembership] += weights.of(edge);
                },
                job);
        int[] primaries = job.memory().ints(graph.vertexCount(), NONE);
        Pulse pulse = job.pulse();
        for (int place = 0; place < memberships.coveredCount(); place++) {
            int vertex = memberships.covered(place);
            normalise(links, memberships.start(vertex), memberships.end(vertex));
            primaries[vertex] =
                    memberships.community(strongest(links, memberships.start(vertex), memberships.end(vertex)));
            pulse.tick(memberships.countOf(vertex));
        }
        if (assignLeftovers) {
            LeftoverAssignment.assign(graph, primaries, communities, maxSize, job);
        }
        return new MemberStrengths(memberships, links, primaries);
    }

    /** How many communities hold the vertex. */
    public int countOf(int vertex) {
        return memberships.countOf(vertex);
    }

    /** In ascending order. */
    public int[] communitiesOf(int vertex) {
        int start = memberships.start(vertex);
        int[] communities = new int[countOf(vertex)];
        Arrays.setAll(communities, i -> memberships.community(start + i));
        return communities;
    }

    /** In the order of {@link #communitiesOf}. */
    public double[] strengthsOf(int vertex) {
        return Arrays.copyOfRange(strengths, memberships.start(vertex), memberships.end(vertex));
    }

    /** 0 if the community does not hold the vertex. */
    public double strength(int vertex, int community) {
        int low = memberships.start(vertex);
        int high = memberships.end(vertex);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (memberships.community(middle) == community) {
                return strengths[middle];
            } else if (memberships.community(middle) < community) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return 0;
    }

    /** The strongest community, with ties to the lowest id, or {@link #NONE}. */
    public int primary(int vertex) {
        return primaries[vertex];
    }

    private static void normalise(double[] links, int start, int end) {
        double sum = 0;
        for (int i = start; i < end; i++) {
            sum += links[i];
        }
        for (int i = start; i < end; i++) {
            links[i] = sum > 0 ? links[i] / sum : 1.0 / (end - start);
        }
    }

    private static int strongest(double[] strengths, int start, int end) {
        int best = start;
        for (int i = start + 1; i < end; i++) {
            if (strengths[i] > strengths[best] * (1 + TIE)) {
                best = i;
            }
        }
        return best;
    }
}
