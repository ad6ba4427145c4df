package org.cliqueperc.neo4j.result.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.config.WriteTask;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.read.OutwardSearch;
import org.cliqueperc.neo4j.result.find.StoredCommunity;
import org.cliqueperc.neo4j.result.find.StoredResult;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.neo4j.result.transaction.WriteContext;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * The part of a stored result that a refresh around some nodes replaces, and its way to the rest.
 *
 * <p>When a pair appears or goes, every clique that appears or goes holds both its nodes, and a clique next to such a one
 * holds at least one. So only communities that hold one of them can change. Those nested in them are compared too, since
 * they may get another parent. Whatever finds that this will not do throws a {@link NotLocalException}.
 */
final class Region {
    /** A region may always have so many memberships, and beyond that one for every few communities of the result. */
    private static final int ALWAYS_SMALL = 5_000;

    private static final int COMMUNITIES_PER_MEMBERSHIP = 8;

    /** So much may be read around a region, for each membership that it may have. */
    private static final int READS_PER_MEMBERSHIP = 40;

    private static final int BYTES_PER_READ = 100;

    /** The selected nodes to compute around. */
    final List<Node> seeds;

    private final Transaction tx;
    private final StoredResult stored;
    private final @Nullable String membershipType;
    private final boolean everyK;
    private final Job job;
    private final long storedCount;
    private final long storedMaxK;
    private final long mostMemberships;
    private final Set<StoredCommunity> inside = new HashSet<>();
    private final Map<Long, List<StoredCommunity>> outsideByMember = new HashMap<>();
    private long memberships;
    private long reads;

    /** The stored result is read in the first transaction, and the nodes belong to the caller's. */
    Region(Transaction tx, WriteContext caller, StoredResult stored, WriteTask task, List<Node> around) {
        this.tx = tx;
        this.stored = stored;
        this.job = caller.job();
        MembershipLayout layout = task.options().layout();
        this.membershipType = layout.relationshipType();
        this.everyK = layout.everyK();
        Node marker = InternalIds.node(tx, stored.marker.orElseThrow().nodeId());
        this.storedCount = StoredFormat.count(marker, StoredNames.COMMUNITY_COUNT);
        this.storedMaxK = StoredFormat.count(marker, StoredNames.MAX_K);
        this.mostMemberships = Math.max(ALWAYS_SMALL, storedCount / COMMUNITIES_PER_MEMBERSHIP);
        NotLocalException.throwIf(storedCount < 0 || around.size() > mostMemberships || !isAsWritten(marker, task));
        if (layout.marksMembers()) {
            stored.readAll(tx, false);
        }
        job.begin("finding the communities to refresh", 0);
        this.seeds = findSeeds(around, caller.tx(), task.percolation().selection());
        for (Node seed : seeds) {
            communitiesOf(InternalIds.of(seed)).forEach(this::include);
        }
    }

    /** What lies outside is right only if the same recipe has made it, and has finished. */
    private boolean isAsWritten(Node marker, WriteTask task) {
        return StoredNames.COMPLETE.equals(marker.getProperty(StoredNames.STATUS, null))
                && marker.hasProperty(StoredNames.NEXT_SERIAL)
                && task.recipe().digest(stored.name).equals(marker.getProperty(StoredNames.RECIPE_DIGEST, null));
    }

    /** A community stands for its members. So do those of a node that has left the selection with all its pairs. */
    private List<Node> findSeeds(List<Node> around, Transaction callers, GraphSelection selection) {
        NotLocalException.throwIf(around.stream()
                .anyMatch(
                        node -> InternalIds.find(callers, InternalIds.of(node)).isEmpty()));
        Set<Node> seeds = new LinkedHashSet<>(OutwardSearch.membersBehind(around, callers, selection, job));
        List<Node> members = new ArrayList<>();
        for (Node node : around) {
            List<StoredCommunity> named = new ArrayList<>();
            if (!seeds.contains(node)) {
                InternalIds.find(tx, InternalIds.of(node))
                        .flatMap(stored::community)
                        .ifPresent(named::add);
                named.addAll(communitiesOf(InternalIds.of(node)));
            }
            for (StoredCommunity community : named) {
                include(community);
                Arrays.stream(membersOf(community))
                        .forEach(id -> InternalIds.find(callers, id).ifPresent(members::add));
            }
        }
        if (!members.isEmpty()) {
            seeds.addAll(OutwardSearch.membersBehind(members, callers, selection, job));
        }
        return List.copyOf(seeds);
    }

    private void include(StoredCommunity community) {
        Deque<StoredCommunity> waiting = new ArrayDeque<>(List.of(community));
        while (!waiting.isEmpty()) {
            StoredCommunity next = waiting.pop();
            if (inside.add(next)) {
                memberships += Math.max(1, next.size());
                NotLocalException.throwIf(memberships > mostMemberships);
                if (everyK) {
                    addChildren(next, waiting);
                }
            }
        }
    }

    private void addChildren(StoredCommunity parent, Deque<StoredCommunity> waiting) {
        try (ResourceIterable<Relationship> links =
                InternalIds.node(tx, parent.nodeId()).getRelationships(Direction.INCOMING, StoredFormat.NESTED_IN)) {
            for (Relationship link : links) {
                if (stored.owns(link)) {
                    stored.community(link.getStartNode()).ifPresent(waiting::push);
                }
                spend(1);
            }
        }
    }

    /** Returns the communities that are replaced, by place. */
    List<StoredCommunity> compared() {
        return inside.stream()
                .sorted(Comparator.comparing(StoredCommunity::place).thenComparingLong(StoredCommunity::nodeId))
                .toList();
    }

    void requireSmall(NodeCommunities fresh) {
        NotLocalException.throwIf(fresh.levels().stream()
                        .mapToLong(level -> level.communities().itemCount())
                        .sum()
                > 2 * mostMemberships);
    }

    long outsideCount() {
        return Math.max(0, storedCount - inside.size());
    }

    /** Returns the result's highest k, given the region's. If that has fallen from the top, only the rest could tell. */
    long maxKWith(long highest) {
        if (outsideCount() == 0) {
            return highest;
        }
        NotLocalException.throwIf(highest < storedMaxK
                && inside.stream().anyMatch(old -> old.place().k() == storedMaxK));
        return Math.max(highest, storedMaxK);
    }

    /** Returns the ids of the members in ascending order. */
    long[] membersOf(StoredCommunity community) {
        LongStream.Builder ids = LongStream.builder();
        stored.forEachMember(tx, community, id -> {
            spend(1);
            ids.add(id);
        });
        return ids.build().sorted().distinct().toArray();
    }

    private Set<StoredCommunity> communitiesOf(long nodeId) {
        Set<StoredCommunity> found = InternalIds.find(tx, nodeId)
                .map(node -> stored.communitiesOf(node, membershipType))
                .orElse(Set.of());
        spend(1 + found.size());
        return found;
    }

    /** Returns the node's communities that are not replaced. */
    List<StoredCommunity> outside(long nodeId) {
        return outsideByMember.computeIfAbsent(
                nodeId,
                id -> communitiesOf(id).stream()
                        .filter(community -> !inside.contains(community))
                        .toList());
    }

    /** Works like {@link #outside} without a transaction, for a node that has been asked about before. */
    List<StoredCommunity> knownOutside(long nodeId) {
        return Objects.requireNonNull(outsideByMember.get(nodeId));
    }

    /** Accounts for work and its memory. Around a hub it would grow with the square of the hub's communities. */
    void spend(int work) {
        reads += work;
        NotLocalException.throwIf(reads > READS_PER_MEMBERSHIP * mostMemberships);
        job.memory().charge((long) BYTES_PER_READ * work);
        job.checkpoint();
    }
}
