package org.cliqueperc.time;

import java.util.stream.IntStream;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * The joint communities of two windows: those of the union of their graphs.
 *
 * <p>A community's nodes can lie inside several of these, so each community gets a tag: a new vertex that points to k - 1
 * vertices of one of its k-cliques. That makes one more k-clique, which joins nothing that was apart, and so the tag ends
 * up in exactly the joint community that has the community's cliques.
 */
final class JointCommunities {
    private static final int UNCOVERED = -1;
    private static final int SEVERAL = -2;

    private final Job job;
    private final int firstTag;
    private final IntLists joint;

    /** By tag. */
    private final int[] homes;

    /** The communities of either window, in which a vertex has another number in each joint community. */
    final IntLists earlier;

    final IntLists later;

    private JointCommunities(
            WindowSnapshot before,
            WindowSnapshot after,
            JointNumbers numbers,
            PairRules rules,
            Request request,
            Job job) {
        this.job = job;
        this.firstTag = numbers.count();
        this.homes = job.memory()
                .ints((long) before.communities().count() + after.communities().count());
        try (Job scratch = job.scope()) {
            EdgeList edges = new EdgeList(scratch, edgeCount(before) + edgeCount(after));
            add(before, numbers.earlier(), firstTag, edges);
            add(after, numbers.later(), firstTag + before.communities().count(), edges);
            Graph graph = Graph.of(firstTag + homes.length, edges, rules.alreadyApplied(), scratch);
            this.joint = Percolation.compute(graph, request.ofAnySize(), job)
                    .levels()
                    .get(0)
                    .communities();
        }
        for (int community = 0; community < joint.count(); community++) {
            for (int at = joint.end(community) - 1; joint.item(at) >= firstTag; at--) {
                homes[joint.item(at) - firstTag] = community;
            }
        }
        this.earlier = withinHomes(before.communities(), numbers.earlier(), 0);
        this.later = withinHomes(
                after.communities(), numbers.later(), before.communities().count());
    }

    /**
     * Only communities that share a vertex can be related. So if few vertices are members, and the edges among those join
     * all such communities already, the other edges could change nothing and are left out.
     */
    static JointCommunities of(WindowSnapshot before, WindowSnapshot after, PairRules rules, Request request, Job job) {
        JointNumbers all = JointNumbers.of(before.vertices(), after.vertices(), job);
        JointNumbers members = all.ofMembers(before.communities(), after.communities(), job);
        if (members.count() <= all.count() / 2) {
            JointCommunities near = new JointCommunities(before, after, members, rules, request, job);
            if (near.joinsAllThatMeet()) {
                return near;
            }
        }
        return new JointCommunities(before, after, all, rules, request, job);
    }

    /** Above all numbers in {@link #earlier} and {@link #later}. */
    int numberBound() {
        return joint.itemCount();
    }

    /** Whether all communities at each vertex that both windows cover are in one joint community. */
    private boolean joinsAllThatMeet() {
        try (Job scratch = job.scope()) {
            int[] before = soleNumbers(earlier, scratch);
            int[] after = soleNumbers(later, scratch);
            return IntStream.range(0, firstTag)
                    .allMatch(vertex -> before[vertex] == UNCOVERED
                            || after[vertex] == UNCOVERED
                            || (before[vertex] == after[vertex] && before[vertex] != SEVERAL));
        }
    }

    /** By vertex: the one number that it has in the communities. */
    private int[] soleNumbers(IntLists communities, Job scratch) {
        int[] sole = scratch.memory().ints(firstTag, UNCOVERED);
        for (int at = 0; at < communities.itemCount(); at++) {
            int number = communities.item(at);
            int vertex = joint.item(number);
            sole[vertex] = sole[vertex] == UNCOVERED || sole[vertex] == number ? number : SEVERAL;
        }
        return sole;
    }

    private static long edgeCount(WindowSnapshot window) {
        return (long) window.graph().edgeCount() + window.faces().itemCount();
    }

    private static void add(WindowSnapshot window, int[] numbers, int tag, EdgeList edges) {
        edges.addAll(window.graph(), vertex -> numbers[vertex]);
        for (int community = 0; community < window.faces().count(); community++) {
            for (int vertex : window.faces().toArray(community)) {
                edges.add(tag + community, numbers[vertex]);
            }
        }
    }

    private IntLists withinHomes(IntLists communities, int[] numbers, int tag) {
        IntLists renumbered = new IntLists(job.memory(), communities.count(), communities.itemCount());
        Pulse pulse = job.pulse();
        for (int community = 0; community < communities.count(); community++) {
            for (int at = communities.start(community); at < communities.end(community); at++) {
                renumbered.add(joint.positionOf(homes[tag + community], numbers[communities.item(at)]));
            }
            renumbered.endList();
            pulse.tick(communities.size(community));
        }
        return renumbered;
    }
}
