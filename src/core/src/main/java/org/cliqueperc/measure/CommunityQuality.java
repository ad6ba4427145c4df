package org.cliqueperc.measure;

import java.util.Arrays;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** How well each community of one level stands out from the graph. Edges are counted, whatever their weights. */
public final class CommunityQuality {
    private static final int TOP_MEMBERS = 3;

    private final IntLists communities;
    private final long graphDegreeSum;
    private final int[] sharedNodes;
    private final int[] internalEdges;
    private final int[] degreeSums;

    /** {@link #TOP_MEMBERS} places for each community, of which a smaller one leaves the last unused. */
    private final int[] topMembers;

    private CommunityQuality(Graph graph, IntLists communities, Job job) {
        this.communities = communities;
        this.graphDegreeSum = 2L * graph.edgeCount();
        this.sharedNodes = job.memory().ints(communities.count());
        this.internalEdges = job.memory().ints(communities.count());
        this.degreeSums = job.memory().ints(communities.count());
        this.topMembers = job.memory().ints((long) TOP_MEMBERS * communities.count());
    }

    public static CommunityQuality of(Graph graph, IntLists communities, Job job) {
        CommunityQuality quality = new CommunityQuality(graph, communities, job);
        try (Job scratch = job.scope()) {
            Memberships memberships =
                    new Memberships(communities, scratch.memory().ints(graph.vertexCount()), scratch);
            Pulse pulse = job.pulse();
            for (int community = 0; community < communities.count(); community++) {
                for (int at = communities.start(community); at < communities.end(community); at++) {
                    quality.sharedNodes[community] += memberships.countOf(communities.item(at)) > 1 ? 1 : 0;
                    quality.degreeSums[community] += graph.degree(communities.item(at));
                }
                pulse.tick(communities.size(community));
            }
            int[] linksInside = scratch.memory().ints(communities.itemCount());
            memberships.forEachInternalEdge(
                    graph,
                    (edge, membership, other) -> {
                        quality.internalEdges[memberships.community(other)]++;
                        linksInside[membership]++;
                        linksInside[other]++;
                    },
                    scratch);
            quality.rankMembers(graph.vertexCount(), memberships, linksInside, scratch);
        }
        return quality;
    }

    /** Vertices come in ascending order and pass only those with fewer links, so ties go to the lowest. */
    private void rankMembers(int vertexCount, Memberships memberships, int[] linksInside, Job job) {
        int[] topLinks = job.memory().ints(topMembers.length, -1);
        Pulse pulse = job.pulse();
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            for (int membership = memberships.start(vertex); membership < memberships.end(vertex); membership++) {
                int first = TOP_MEMBERS * memberships.community(membership);
                int last = first + TOP_MEMBERS - 1;
                for (int place = last; place >= first && topLinks[place] < linksInside[membership]; place--) {
                    if (place < last) {
                        topLinks[place + 1] = topLinks[place];
                        topMembers[place + 1] = topMembers[place];
                    }
                    topLinks[place] = linksInside[membership];
                    topMembers[place] = vertex;
                }
            }
            pulse.tick(1 + memberships.countOf(vertex));
        }
    }

    public int size(int community) {
        return communities.size(community);
    }

    /** The three members with most links inside, the best first and with ties to the lowest vertex. */
    public int[] topMembers(int community) {
        int first = TOP_MEMBERS * community;
        return Arrays.copyOfRange(topMembers, first, first + Math.min(TOP_MEMBERS, communities.size(community)));
    }

    /** The members that are in another community too. */
    public int sharedNodes(int community) {
        return sharedNodes[community];
    }

    /** All edges among the members, whether or not they lie in one of the community's cliques. */
    public int internalEdges(int community) {
        return internalEdges[community];
    }

    /** The edges with exactly one end in the community. */
    public int boundaryEdges(int community) {
        return degreeSums[community] - 2 * internalEdges[community];
    }

    /** The share of the pairs of members that are linked. */
    public double density(int community) {
        double size = communities.size(community);
        return size < 2 ? 0 : 2.0 * internalEdges[community] / (size * (size - 1));
    }

    /** The boundary over the smaller of the degree sums inside and outside, and 0 without a boundary. */
    public double conductance(int community) {
        int boundary = boundaryEdges(community);
        long inside = degreeSums[community];
        return boundary == 0 ? 0 : (double) boundary / Math.min(inside, graphDegreeSum - inside);
    }
}
