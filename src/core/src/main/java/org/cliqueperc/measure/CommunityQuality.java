package org.cliqueperc.measure;

import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** How well each community of one level stands out from the graph. Edges are counted, whatever their weights. */
public final class CommunityQuality {
    private final IntLists communities;
    private final long graphDegreeSum;
    private final int[] sharedNodes;
    private final int[] internalEdges;
    private final int[] degreeSums;

    private CommunityQuality(Graph graph, IntLists communities, Job job) {
        this.communities = communities;
        this.graphDegreeSum = 2L * graph.edgeCount();
        this.sharedNodes = job.memory().ints(communities.count());
        this.internalEdges = job.memory().ints(communities.count());
        this.degreeSums = job.memory().ints(communities.count());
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
            memberships.forEachInternalEdge(
                    graph, (edge, membership, other) -> quality.internalEdges[memberships.community(other)]++, scratch);
        }
        return quality;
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
