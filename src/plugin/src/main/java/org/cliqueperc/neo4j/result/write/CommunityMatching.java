package org.cliqueperc.neo4j.result.write;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.OverlapMatching;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.neo4j.result.content.OptionalContent;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.neo4j.result.write.StoredResult.Community;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Which stored community each new one takes over, and so its node, id and serial. New communities are numbered through
 * all levels, in the order of their rows.
 */
final class CommunityMatching {
    private static final int BYTES_PER_COMMUNITY = 48;

    /** By community. Until one without a predecessor gets its node, it has a negative number of its own here. */
    final long[] nodeIds;

    final long[] serials;
    final List<CommunityKey> places = new ArrayList<>();

    /** The stored communities that nothing takes over. */
    final List<Community> ended;

    private final Transaction tx;
    private final StoredResult stored;
    private final NodeCommunities fresh;
    private final Job job;
    private long[] nextIds;
    private long nextSerial;

    /** Those that can take each other over. A window goes by its start, since its index changes with the first window. */
    private record Cohort(int k, @Nullable Object start) {
        static Cohort of(int k, @Nullable Object start) {
            return new Cohort(k, start instanceof ZonedDateTime time ? time.toInstant() : start);
        }
    }

    CommunityMatching(
            Transaction tx,
            StoredResult stored,
            NodeCommunities fresh,
            OptionalContent details,
            boolean keepIds,
            Job job) {
        this.tx = tx;
        this.stored = stored;
        this.fresh = fresh;
        this.job = job;
        job.begin("matching communities", fresh.count());
        job.memory().charge(BYTES_PER_COMMUNITY * (fresh.count() + stored.communities.size()));
        nodeIds = job.memory().longs(fresh.count());
        serials = job.memory().longs(fresh.count());
        nextIds = StoredFormat.numbers(stored.marker
                .map(marker -> InternalIds.node(tx, marker.nodeId()).getProperty(StoredNames.NEXT_IDS, null))
                .orElse(null));
        int last = fresh.levels().size() - 1;
        nextIds = Arrays.copyOf(
                nextIds,
                Math.max(
                        nextIds.length,
                        last < 0 ? 0 : details.stageOf(last, fresh.levels().get(last)) + 1));
        nextSerial = 1
                + IntStream.range(0, stored.serials.count())
                        .mapToLong(stored.serials::id)
                        .max()
                        .orElse(-1);
        Map<Cohort, List<Community>> cohorts = stored.communities.stream()
                .collect(Collectors.groupingBy(old -> Cohort.of(old.place().k(), old.start())));
        try (Job scratch = job.scope()) {
            IntLists listedBySerial = stored.rosters.invert(stored.serials.count(), scratch);
            NodeNumbers kept = new NodeNumbers(scratch);
            for (int index = 0; index < fresh.levels().size(); index++) {
                try (Job round = job.scope()) {
                    Level level = fresh.levels().get(index);
                    List<Community> earlier =
                            cohorts.getOrDefault(Cohort.of(level.k(), details.startOf(index)), List.of());
                    takeOver(
                            level,
                            details.stageOf(index, level),
                            earlier,
                            match(level, earlier, listedBySerial, round),
                            keepIds);
                }
            }
            Arrays.stream(nodeIds).filter(id -> id >= 0).forEach(kept::add);
            ended = stored.communities.stream()
                    .filter(old -> !kept.contains(old.nodeId()))
                    .toList();
        }
    }

    /** For the marker. */
    long[] nextIds() {
        return nextIds;
    }

    private int[] match(Level level, List<Community> earlier, IntLists listedBySerial, Job round) {
        if (earlier.isEmpty()) {
            return round.memory().ints(level.count(), OverlapMatching.NONE);
        }
        IntLists members = new IntLists(round.memory());
        NodeNumbers outsiders = new NodeNumbers(round);
        for (Community community : earlier) {
            IntStream.Builder vertices = IntStream.builder();
            forEachMember(community, listedBySerial, nodeId -> {
                int vertex = fresh.vertexOf(nodeId);
                vertices.add(vertex >= 0 ? vertex : fresh.vertexCount() + outsiders.add(nodeId));
                job.checkpoint();
            });
            vertices.build().sorted().distinct().forEach(members::add);
            members.endList();
        }
        return OverlapMatching.of(members, level.communities(), fresh.vertexCount() + outsiders.count(), round);
    }

    /** Some come more than once. */
    private void forEachMember(Community community, IntLists listedBySerial, LongConsumer visitor) {
        try (ResourceIterable<Relationship> incoming =
                InternalIds.node(tx, community.nodeId()).getRelationships(Direction.INCOMING)) {
            for (Relationship link : incoming) {
                if (!stored.isCommunity(InternalIds.ofStart(link)) && stored.owns(link)) {
                    visitor.accept(InternalIds.ofStart(link));
                }
            }
        }
        if (community.serial() >= 0) {
            for (int member : listedBySerial.toArray(stored.serials.numberOf(community.serial()))) {
                visitor.accept(stored.marked.id(member));
            }
        }
    }

    private void takeOver(Level level, int stage, List<Community> earlier, int[] partners, boolean keepIds) {

        earlier.forEach(
                old -> nextIds[stage] = Math.max(nextIds[stage], old.place().id() + 1));
        // An interrupted renumbering, or the user, may have given two communities one id.
        Set<Long> taken = new HashSet<>();
        for (int rank = 0; rank < level.count(); rank++) {
            Community old = partners[rank] == OverlapMatching.NONE ? null : earlier.get(partners[rank]);
            long id = rank;
            if (keepIds) {
                id = old != null
                                && old.place().id() >= 0
                                && taken.add(old.place().id())
                        ? old.place().id()
                        : nextIds[stage];
            }
            nextIds[stage] = Math.max(nextIds[stage], id + 1);
            int community = places.size();
            nodeIds[community] = old == null ? -1L - community : old.nodeId();
            serials[community] = old == null || old.serial() < 0 ? nextSerial++ : old.serial();
            places.add(new CommunityKey(level.k(), id));
        }
        job.advance(level.count());
    }
}
