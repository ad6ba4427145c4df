package org.cliqueperc.neo4j.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.percolation.Level;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Finds the communities of some nodes by reading outward from them. It percolates the edges read so far, reads all edges
 * of the members it finds, and repeats until it meets no new member. The result is then exact: a clique adjacent to a
 * community has at most one vertex outside it, so all its edges have been read.
 *
 * <p>Only the lowest level is explored, since a node's communities on higher levels lie within those.
 *
 * <p>In a giant community the rounds would cost more than one whole run, so it gives up at a fraction of that.
 */
public final class OutwardSearch {
    /** Work is counted in edges percolated; reading one by expansion costs about as much as two. */
    private static final int WORK_PER_READ = 2;

    private static final int ALWAYS_AFFORDABLE = 8_000;
    private static final int WHOLE_RUN_FRACTION = 4;

    /** A proxy and its place in a list. */
    private static final int BYTES_PER_NODE = 32;

    private final ExploredRegion region;
    private final GraphSize size;
    private final Job job;
    private long work;

    private OutwardSearch(ExploredRegion region, GraphSize size, Job job) {
        this.region = region;
        this.size = size;
        this.job = job;
    }

    /** Makes a result from what a search has found, which is released afterwards. */
    @FunctionalInterface
    public interface Outcome<T> {
        /** The communities that hold a node that was asked about are exact, and the graph has all their members' edges. */
        T of(Projection read, List<Level> levels);
    }

    /** The communities that hold any of the nodes, on each level of the request and in the order of a whole run. */
    public static NodeCommunities communitiesOf(
            List<Node> nodes, Transaction tx, GraphSelection selection, Request request, Job job) {
        long[] seeds = ids(nodes, job);
        return search(
                List.of(nodes),
                tx,
                selection,
                request,
                job,
                (read, levels) -> holding(
                        seeds,
                        job.memory().copy(read.nodeIds(), read.nodeIds().length),
                        levels,
                        request.minCommunitySize(),
                        job));
    }

    /**
     * Searches until the communities of one of the lists of nodes are complete, always going on with the list that has
     * least left to read. The levels may still have communities below the request's least size.
     */
    public static <T> T search(
            List<List<Node>> choices,
            Transaction tx,
            GraphSelection selection,
            Request request,
            Job job,
            Outcome<T> outcome) {
        if (selection.isInDatabase()) {
            StoreSelection selector = new StoreSelection(tx, selection);
            try (Job scratch = job.scope();
                    GraphSize size = new GraphSize(tx, selector, job.pulse())) {
                OutwardSearch search = new OutwardSearch(new ExploredRegion(tx, selector, scratch), size, scratch);
                List<long[]> seeds = choices.stream()
                        .map(nodes -> ids(
                                nodes.stream().filter(selector.members::selects).toList(), scratch))
                        .toList();
                Optional<T> near = search.explore(seeds, request, outcome);
                if (near.isPresent()) {
                    return near.get();
                }
            }
        }
        try (Job scratch = job.scope()) {
            Projection whole = Projection.load(tx, selection, scratch, scratch.memory());
            return outcome.of(
                    whole, Percolation.compute(whole.graph(), request, scratch).levels());
        }
    }

    /** The members among the nodes, and the members of the via nodes among them, however many those have. */
    public static List<Node> membersBehind(List<Node> nodes, Transaction tx, GraphSelection selection, Job job) {
        StoreSelection selector = new StoreSelection(tx, selection);
        try (Job scratch = job.scope()) {
            NodeNumbers members = new NodeNumbers(scratch);
            SharedNodes shared = new SharedNodes(selector, scratch);
            for (Node node : nodes) {
                if (selector.members.selects(node)) {
                    members.add(InternalIds.of(node));
                }
                if (selection.via() != null && selector.shared.selects(node)) {
                    shared.forEachMember(node, Long.MAX_VALUE, members::add);
                }
            }
            job.memory().charge((long) BYTES_PER_NODE * members.count());
            return IntStream.range(0, members.count())
                    .mapToObj(number -> InternalIds.node(tx, members.id(number)))
                    .toList();
        }
    }

    private static long[] ids(List<Node> nodes, Job job) {
        long[] ids = job.memory().longs(nodes.size());
        Arrays.setAll(ids, place -> InternalIds.ofStored(nodes.get(place), () -> "The argument 'node'"));
        return ids;
    }

    private <T> Optional<T> explore(List<long[]> choices, Request request, Outcome<T> outcome) {
        // A community that is still too small may grow.
        Request lowest = new Request(
                request.minK(), request.minK(), request.algorithm(), request.rules(), 0, request.maxSeconds());
        choices.forEach(seeds -> region.expandAll(seeds.length, index -> seeds[index], this::mayRead));
        region.expandAllKnown(this::mayRead);
        for (work += region.edgeCount(); isAffordable(); work += region.edgeCount()) {
            try (Job round = work <= ALWAYS_AFFORDABLE ? job.scopeWithoutWorkers() : job.scope()) {
                Projection known = region.project(round);
                List<Level> levels =
                        Percolation.compute(known.graph(), lowest, round).levels();
                NodeCommunities found = choices.stream()
                        .map(seeds -> holding(seeds, known.nodeIds(), levels, 0, round))
                        .min(Comparator.comparingLong(this::unexpandedMembers))
                        .orElseThrow();
                long fresh = unexpandedMembers(found);
                if (fresh == 0) {
                    boolean hasMoreLevels = request.maxK() > request.minK() && found.count() > 0;
                    return Optional.of(outcome.of(
                            known,
                            hasMoreLevels
                                    ? Percolation.compute(known.graph(), request, round)
                                            .levels()
                                    : levels));
                }
                if (!isAffordable(work + workToExpand(fresh))) {
                    break;
                }
                found.levels().forEach(level -> expand(level.communities(), found));
            }
        }
        return Optional.empty();
    }

    private long unexpandedMembers(NodeCommunities found) {
        long[] fresh = {0};
        found.forEachCommunity((level, community) ->
                found.forEachNodeOf(level, community, id -> fresh[0] += region.isExpanded(id) ? 0 : 1));
        return fresh[0];
    }

    /** Assumes that the new members are like those so far. It spares the last and dearest round when that cannot end. */
    private long workToExpand(long freshMembers) {
        return freshMembers * (WORK_PER_READ + 1) * region.edgeCount() / Math.max(1, region.expandedCount());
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

    /** A parent holds all members of its child, so it is kept whenever the child is. */
    private static NodeCommunities holding(long[] seeds, long[] nodeIds, List<Level> levels, int minSize, Job job) {
        List<Level> kept = new ArrayList<>();
        try (Job scratch = job.scope()) {
            byte[] isSeed = scratch.memory().bytes(nodeIds.length);
            Arrays.stream(seeds)
                    .mapToInt(seed -> Arrays.binarySearch(nodeIds, seed))
                    .filter(vertex -> vertex >= 0)
                    .forEach(vertex -> isSeed[vertex] = 1);
            Pulse pulse = job.pulse();
            int[] idsBelow = {};
            for (Level level : levels) {
                IntLists all = level.communities();
                IntLists holding = new IntLists(job.memory());
                int[] ids = scratch.memory().ints(all.count());
                int[] parents = {};
                for (int community = 0; community < all.count() && all.size(community) >= minSize; community++) {
                    if (IntStream.range(all.start(community), all.end(community))
                            .anyMatch(at -> isSeed[all.item(at)] != 0)) {
                        ids[community] = holding.count();
                        parents = job.memory().ensure(parents, holding.count() + 1L);
                        parents[holding.count()] = kept.isEmpty() ? Level.NO_PARENT : idsBelow[level.parent(community)];
                        holding.addList(all, community);
                    }
                    pulse.tick(all.size(community));
                }
                if (holding.count() == 0) {
                    break;
                }
                kept.add(new Level(level.k(), holding, parents));
                idsBelow = ids;
            }
        }
        return new NodeCommunities(nodeIds, kept);
    }
}
