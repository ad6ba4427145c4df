package org.cliqueperc.time;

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
final class Union {
    private final Job job;
    private final int[] earlierNumbers;
    private final int[] laterNumbers;
    private final int firstTag;
    private final IntLists joint;

    /** By tag. */
    private final int[] homes;

    /** The communities of either window, in which a vertex has another number in each joint community. */
    final IntLists earlier;

    final IntLists later;

    Union(Snapshot before, Snapshot after, PairRules rules, Request request, Job job) {
        this.job = job;
        this.earlierNumbers = job.memory().ints(before.vertices().length);
        this.laterNumbers = job.memory().ints(after.vertices().length);
        this.firstTag = mergeNumbers(before.vertices(), after.vertices());
        this.homes = job.memory()
                .ints((long) before.communities().count() + after.communities().count());
        try (Job scratch = job.scope()) {
            EdgeList edges = new EdgeList(scratch, edgeCount(before) + edgeCount(after));
            add(before, earlierNumbers, firstTag, edges);
            add(after, laterNumbers, firstTag + before.communities().count(), edges);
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
        this.earlier = withinHomes(before.communities(), earlierNumbers, 0);
        this.later = withinHomes(
                after.communities(), laterNumbers, before.communities().count());
    }

    /** Above all numbers in {@link #earlier} and {@link #later}. */
    int numberBound() {
        return joint.itemCount();
    }

    private int mergeNumbers(int[] before, int[] after) {
        int count = 0;
        for (int i = 0, j = 0; i < before.length || j < after.length; count++) {
            int next = Math.min(
                    i < before.length ? before[i] : Integer.MAX_VALUE, j < after.length ? after[j] : Integer.MAX_VALUE);
            if (i < before.length && before[i] == next) {
                earlierNumbers[i++] = count;
            }
            if (j < after.length && after[j] == next) {
                laterNumbers[j++] = count;
            }
        }
        return count;
    }

    private static long edgeCount(Snapshot window) {
        return (long) window.graph().edgeCount() + window.faces().itemCount();
    }

    private static void add(Snapshot window, int[] numbers, int tag, EdgeList edges) {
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
