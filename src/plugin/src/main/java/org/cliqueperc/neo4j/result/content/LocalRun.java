package org.cliqueperc.neo4j.result.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.config.WriteTask;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.read.OutwardSearch;
import org.cliqueperc.percolation.Level;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * The computation behind a refresh around some nodes. It finds the lowest level's communities that hold one of them,
 * and all that nest in those: when a parent splits, even its children without such a node may get another parent.
 */
public final class LocalRun {
    private LocalRun() {}

    /** The nodes must be selected ones. */
    public static FreshResult around(List<Node> nodes, Transaction tx, WriteTask task, Job job) {
        PercolationTask percolation = task.percolation();
        String captionProperty = task.options().captionProperty();
        return OutwardSearch.search(
                List.of(nodes), tx, percolation.selection(), percolation.request(), job, (read, levels) -> {
                    try (Job scratch = job.scope()) {
                        byte[] isAsked = scratch.memory().bytes(read.nodeIds().length);
                        nodes.stream()
                                .mapToInt(node -> Arrays.binarySearch(read.nodeIds(), InternalIds.of(node)))
                                .filter(vertex -> vertex >= 0)
                                .forEach(vertex -> isAsked[vertex] = 1);
                        NodeCommunities found = new NodeCommunities(
                                job.memory().copy(read.nodeIds(), read.nodeIds().length),
                                trees(levels, isAsked, percolation.request().minCommunitySize(), job));
                        return new FreshResult(
                                found,
                                OptionalContent.NONE,
                                captionProperty == null
                                        ? MemberCaptions.NONE
                                        : MemberCaptions.read(
                                                tx,
                                                captionProperty,
                                                found,
                                                MemberCaptions.topMembers(read.graph(), found.levels(), scratch),
                                                job));
                    }
                });
    }

    private static List<Level> trees(List<Level> levels, byte[] isAsked, int minSize, Job job) {
        List<Level> kept = new ArrayList<>();
        try (Job scratch = job.scope()) {
            int[] ranksBelow = {};
            for (Level level : levels) {
                IntLists all = level.communities();
                IntLists chosen = new IntLists(job.memory());
                int[] ranks = scratch.memory().ints(all.count(), Level.NO_PARENT);
                int[] parents = {};
                for (int community = 0; community < all.count() && all.size(community) >= minSize; community++) {
                    int parent = kept.isEmpty() ? Level.NO_PARENT : ranksBelow[level.parent(community)];
                    if (kept.isEmpty() ? holdsAny(all, community, isAsked) : parent != Level.NO_PARENT) {
                        ranks[community] = chosen.count();
                        parents = job.memory().ensure(parents, chosen.count() + 1L);
                        parents[chosen.count()] = parent;
                        chosen.addList(all, community);
                    }
                    job.checkpoint();
                }
                if (chosen.count() == 0) {
                    break;
                }
                kept.add(new Level(level.k(), chosen, parents));
                ranksBelow = ranks;
            }
        }
        return kept;
    }

    private static boolean holdsAny(IntLists communities, int community, byte[] isAsked) {
        return IntStream.range(communities.start(community), communities.end(community))
                .anyMatch(at -> isAsked[communities.item(at)] != 0);
    }
}
