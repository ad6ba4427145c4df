package org.cliqueperc.cli.draw;

import java.util.Arrays;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** The communities of one picture, which are a level's or the best across k, with the counts that drawing needs. */
final class CommunitySet {
    private final Graph graph;
    private final IntLists communities;
    private final IntLists memberships;

    /** By position in the communities: how many neighbours that member has in that community. */
    private final int[] innerDegrees;

    private int coveredNodes;
    private int sharedNodes;

    /** The communities come largest first. The cost is the sum of their members' degrees. */
    CommunitySet(Graph graph, IntLists communities, Job job) {
        this.graph = graph;
        this.communities = communities;
        this.memberships = communities.invert(graph.vertexCount(), job);
        this.innerDegrees = job.memory().ints(communities.itemCount());
        for (int node = 0; node < graph.vertexCount(); node++) {
            coveredNodes += memberships.size(node) > 0 ? 1 : 0;
            sharedNodes += memberships.size(node) > 1 ? 1 : 0;
        }
        int[] isMember = job.memory().ints(graph.vertexCount());
        Pulse pulse = job.pulse();
        for (int community = 0; community < count(); community++) {
            mark(community, isMember, 1);
            for (int at = communities.start(community); at < communities.end(community); at++) {
                innerDegrees[at] = sumOverNeighbours(communities.item(at), isMember);
                pulse.tick(graph.degree(communities.item(at)));
            }
            mark(community, isMember, 0);
        }
    }

    private void mark(int community, int[] marks, int mark) {
        for (int at = communities.start(community); at < communities.end(community); at++) {
            marks[communities.item(at)] = mark;
        }
    }

    private int sumOverNeighbours(int node, int[] values) {
        int sum = 0;
        for (int at = graph.start(node); at < graph.end(node); at++) {
            sum += values[graph.neighbour(at)];
        }
        return sum;
    }

    Graph graph() {
        return graph;
    }

    int count() {
        return communities.count();
    }

    int size(int community) {
        return communities.size(community);
    }

    int[] members(int community) {
        return communities.toArray(community);
    }

    /** The members, from the one with most neighbours in the community to the one with fewest. */
    int[] bestLinkedFirst(int community) {
        int[] members = members(community);
        long[] keys = new long[members.length];
        for (int i = 0; i < members.length; i++) {
            keys[i] = (long) -innerDegrees[communities.start(community) + i] << Integer.SIZE | members[i];
        }
        Arrays.sort(keys);
        for (int i = 0; i < members.length; i++) {
            members[i] = (int) keys[i];
        }
        return members;
    }

    /** How many neighbours a member has in the community, on average. */
    double meanInnerDegree(int community) {
        long sum = 0;
        for (int at = communities.start(community); at < communities.end(community); at++) {
            sum += innerDegrees[at];
        }
        return (double) sum / size(community);
    }

    /** For each node, its communities in ascending order. */
    IntLists memberships() {
        return memberships;
    }

    int coveredNodes() {
        return coveredNodes;
    }

    int sharedNodes() {
        return sharedNodes;
    }
}
