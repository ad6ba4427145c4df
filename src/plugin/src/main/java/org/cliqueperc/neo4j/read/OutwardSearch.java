package org.cliqueperc.neo4j.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.percolation.Level;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Finds the communities of some nodes by reading outward from them. It percolates the edges read so far, reads all edges
 * of the members it finds, and repeats until it meets no new member. The result is then exact: a clique adjacent to a
 * community has at most one vertex outside it, so all its edges have been read.
 *
 * <p>In a giant community the rounds would cost more than one whole run, so it gives up at a fraction of that.
 */
public final class OutwardSearch {
    /** Work is counted in edges percolated; reading one by expansion costs about as much as two. */
    private static final int WORK_PER_READ = 2;

    private static final int ALWAYS_AFFORDABLE = 8_000;
    private static final int WHOLE_RUN_FRACTION = 4;

    private final ExploredRegion region;
    private final GraphSize size;
    private final Job job;
    private long work;

    private OutwardSearch(ExploredRegion region, GraphSize size, Job job) {
        this.region = region;
        this.size = size;
        this.job = job;
    }

    /** The communities that hold any of the nodes, in the order of a whole run. */
    public static NodeCommunities communitiesOf(
            List<Node> nodes, Transaction tx, GraphSelection selection, Request request, Job job) {
        nodes.forEach(node -> InternalIds.ofStored(node, () -> "The argument 'node'"));
        if (selection.isInDatabase()) {
            StoreSelection selector = new StoreSelection(tx, selection);
            long[] seeds = nodes.stream()
                    .filter(selector.members::selects)
                    .mapToLong(InternalIds::of)
                    .toArray();
            try (Job scratch = job.scope();
                    GraphSize size = new GraphSize(tx, selector, job.pulse())) {
                Optional<NodeCommunities> near = new OutwardSearch(
                                new ExploredRegion(tx, selector, scratch), size, scratch)
                        .explore(seeds, request, job);
                if (near.isPresent()) {
                    return near.get();
                }
            }
        }
        try (Job scratch = job.scope()) {
            Projection whole = Projection.load(tx, selection, scratch, job.memory());
            List<Level> levels =
                    Percolation.compute(whole.graph(), request, scratch).levels();
            return holding(
                    nodes.stream().mapToLong(InternalIds::of).toArray(),
                    whole.nodeIds(),
                    levels,
                    request.minCommunitySize(),
                    job);
        }
    }

    private Optional<NodeCommunities> explore(long[] seeds, Request request, Job result) {
        region.expandAll(seeds.length, index -> seeds[index], this::mayRead);
        region.expandAllKnown(this::mayRead);
        for (work += region.edgeCount(); isAffordable(); work += region.edgeCount()) {
            try (Job round = work <= ALWAYS_AFFORDABLE ? job.scopeWithoutWorkers() : job.scope()) {
                Projection known = region.project(round);
                // A community that is still too small may grow.
                List<Level> levels = Percolation.compute(known.graph(), request.ofAnySize(), round)
                        .levels();
                NodeCommunities found = holding(seeds, known.nodeIds(), levels, 0, round);
                int before = region.expandedCount();
                if (!isAffordable(work + workToExpand(found))) {
                    break;
                }
                found.levels().forEach(level -> expand(level.communities(), found));
                if (!isAffordable()) {
                    break;
                }
                if (region.expandedCount() == before) {
                    long[] nodeIds = result.memory().copy(known.nodeIds(), known.nodeIds().length);
                    return Optional.of(holding(seeds, nodeIds, levels, request.minCommunitySize(), result));
                }
            }
        }
        return Optional.empty();
    }

    /** If the new members are like the nodes so far. It spares the last round, which is the dearest, when that cannot end. */
    private long workToExpand(NodeCommunities found) {
        long[] fresh = {0};
        found.forEachCommunity((level, community) ->
                found.forEachNodeOf(level, community, id -> fresh[0] += region.isExpanded(id) ? 0 : 1));
        return fresh[0] * (WORK_PER_READ + 1) * region.edgeCount() / Math.max(1, region.expandedCount());
    }

    private void expand(IntLists members, NodeCommunities found) {
        region.expandAll(members.itemCount(), at -> found.nodeId(members.item(at)), this::mayRead);
    }

    private boolean mayRead() {
        work += WORK_PER_READ;
        return isAffordable();
    }

    /** Once false it stays false, since work only grows. */
    private boolean isAffordable() {
        return isAffordable(work);
    }

    private boolean isAffordable(long total) {
        return total <= ALWAYS_AFFORDABLE || size.isAtLeast(WHOLE_RUN_FRACTION * total);
    }

    private static NodeCommunities holding(long[] seeds, long[] nodeIds, List<Level> levels, int minSize, Job job) {
        if (levels.isEmpty()) {
            return NodeCommunities.NONE;
        }
        IntLists all = levels.get(0).communities();
        IntLists holding = new IntLists(job.memory());
        BitSet isSeed = new BitSet();
        Arrays.stream(seeds)
                .mapToInt(seed -> Arrays.binarySearch(nodeIds, seed))
                .filter(vertex -> vertex >= 0)
                .forEach(isSeed::set);
        Pulse pulse = job.pulse();
        for (int community = 0; community < all.count() && all.size(community) >= minSize; community++) {
            if (IntStream.range(all.start(community), all.end(community)).anyMatch(at -> isSeed.get(all.item(at)))) {
                holding.addList(all, community);
            }
            pulse.tick(all.size(community));
        }
        return new NodeCommunities(
                nodeIds, List.of(Level.withoutParents(levels.get(0).k(), holding)));
    }
}
