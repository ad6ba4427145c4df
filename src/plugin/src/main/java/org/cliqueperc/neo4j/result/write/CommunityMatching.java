package org.cliqueperc.neo4j.result.write;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.OverlapMatching;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.neo4j.result.content.FreshResult;
import org.cliqueperc.neo4j.result.content.OptionalContent;
import org.cliqueperc.neo4j.result.find.StoredCommunity;
import org.cliqueperc.neo4j.result.find.StoredResult;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/**
 * Which stored community each new one takes over, and so its node, id and serial. New communities are numbered through
 * all levels, in the order of their rows.
 */
final class CommunityMatching {
    private static final int BYTES_PER_COMMUNITY = 48;

    /** Until a community without a predecessor gets its node, it has a negative number of its own here. */
    final long[] nodeIds;

    final long[] serials;
    final List<CommunityKey> places = new ArrayList<>();

    /** The stored communities that nothing takes over. */
    final List<StoredCommunity> ended = new ArrayList<>();

    final MemberChanges changes;

    private final Transaction tx;
    private final StoredResult stored;
    private final NodeCommunities fresh;
    private final OptionalContent details;
    private final boolean keepIds;
    private final Job job;
    private long[] nextIds;
    private long nextSerial;

    /** Those that can take each other over. A window goes by its start, since its index changes with the first window. */
    private record Cohort(int k, @Nullable Object start) {}

    /** Only the compared communities, which come by place, can be taken over or end. */
    CommunityMatching(
            Transaction tx,
            StoredResult stored,
            List<StoredCommunity> compared,
            FreshResult result,
            boolean keepIds,
            MemberChanges changes,
            Job job) {
        this.tx = tx;
        this.stored = stored;
        this.fresh = result.communities();
        this.details = result.details();
        this.keepIds = keepIds;
        this.changes = changes;
        this.job = job;
        job.begin("matching communities", fresh.count());
        job.memory().charge(BYTES_PER_COMMUNITY * (fresh.count() + compared.size()));
        nodeIds = job.memory().longs(fresh.count());
        serials = job.memory().longs(fresh.count());
        Map<String, Object> marker =
                stored.marker.map(found -> found.properties(tx)).orElse(Map.of());
        nextIds = StoredFormat.numbers(marker.get(StoredNames.NEXT_IDS));
        nextSerial = Arrays.stream(StoredFormat.numbers(marker.get(StoredNames.NEXT_SERIAL)))
                .reduce(stored.nextSerial(), Math::max);
        int last = fresh.levels().size() - 1;
        if (last >= 0) {
            nextIds = Arrays.copyOf(
                    nextIds,
                    Math.max(
                            nextIds.length, details.stageOf(last, fresh.levels().get(last)) + 1));
        }
        Map<Cohort, List<StoredCommunity>> cohorts = compared.stream()
                .collect(Collectors.groupingBy(
                        old -> cohort(old.place().k(), old.start()), LinkedHashMap::new, Collectors.toList()));
        for (int index = 0; index <= last; index++) {
            Level level = fresh.levels().get(index);
            List<StoredCommunity> earlier = cohorts.remove(cohort(level.k(), details.startOf(index)));
            match(level, details.stageOf(index, level), earlier == null ? List.of() : earlier);
        }
        cohorts.values().forEach(this::endAll);
    }

    private Cohort cohort(int k, @Nullable Object start) {
        return new Cohort(
                details.spansLevels() ? 0 : k, start instanceof ZonedDateTime time ? time.toInstant() : start);
    }

    long[] nextIds() {
        return nextIds;
    }

    long nextSerial() {
        return nextSerial;
    }

    private void match(Level level, int stage, List<StoredCommunity> earlier) {
        try (Job round = job.scope()) {
            EarlierMembers before = new EarlierMembers(tx, stored, earlier, fresh, round);
            int[] partners = earlier.isEmpty()
                    ? round.memory().ints(level.count(), OverlapMatching.NONE)
                    : OverlapMatching.of(before.lists, level.communities(), before.vertexCount(), round);
            int first = places.size();
            takeOver(level, stage, earlier, partners, new NodeNumbers(round));
            ended.addAll(changes.compare(
                    before, level.communities(), partners, places.subList(first, places.size()), first, round));
        }
    }

    private void endAll(List<StoredCommunity> earlier) {
        ended.addAll(earlier);
        if (changes.followsMembers()) {
            try (Job round = job.scope()) {
                changes.compare(
                        new EarlierMembers(tx, stored, earlier, fresh, round),
                        new IntLists(round.memory()),
                        new int[0],
                        List.of(),
                        places.size(),
                        round);
            }
        }
    }

    /** An interrupted renumbering, or the user, may have given two communities one id, so ids are noted as taken. */
    private void takeOver(Level level, int stage, List<StoredCommunity> earlier, int[] partners, NodeNumbers taken) {
        earlier.forEach(
                old -> nextIds[stage] = Math.max(nextIds[stage], old.place().id() + 1));
        for (int rank = 0; rank < level.count(); rank++) {
            StoredCommunity old = partners[rank] == OverlapMatching.NONE ? null : earlier.get(partners[rank]);
            long id = rank;
            if (keepIds) {
                id = old == null
                                || old.place().id() < 0
                                || taken.contains(old.place().id())
                        ? nextIds[stage]
                        : old.place().id();
                taken.add(id);
            }
            nextIds[stage] = Math.max(nextIds[stage], id + 1);
            int community = places.size();
            nodeIds[community] = old == null ? -1L - community : old.nodeId();
            serials[community] = old == null || old.serial() < 0 ? nextSerial++ : old.serial();
            places.add(new CommunityKey(details.kOf(level, rank), id));
        }
        job.advance(level.count());
    }
}
