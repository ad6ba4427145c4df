package org.cliqueperc.neo4j.result.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.OverlapMatching;
import org.cliqueperc.neo4j.result.find.StoredCommunity;
import org.cliqueperc.neo4j.result.format.CommunityKey;

/** How the members of matched communities differ, and where those of the ended ones went. */
final class MemberChanges {
    static final int NONE = -1;

    /** This covers an entry and its row. */
    private static final int BYTES_PER_ENTRY = 320;

    /** A row's nodes are charged here, so that a refresh that could not return them fails before it writes. */
    private static final int BYTES_PER_ROW_NODE = 100;

    /** How much a caller needs to know. Each includes those before it. */
    enum Detail {
        WHETHER,
        SUCCESSORS,
        ROWS
    }

    private final Detail detail;
    private final Job job;
    private final BitSet changed = new BitSet();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Long, Integer> successorsByNode = new HashMap<>();

    /** An ended community has its node's id, and any other its number. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Entry(long subject, CommunityKey place, CommunityChange.Event event, long[] added, long[] removed) {}

    MemberChanges(Detail detail, Job job) {
        this.detail = detail;
        this.job = job;
    }

    boolean followsMembers() {
        return detail != Detail.WHETHER;
    }

    /** Tells whether the community is new, or has other members than the one that it takes over. */
    boolean hasChanged(int community) {
        return changed.get(community);
    }

    /** Returns the new community that an ended one has merged into, or {@link #NONE}. */
    int successorOf(StoredCommunity ended) {
        return successorsByNode.getOrDefault(ended.nodeId(), NONE);
    }

    /**
     * Compares one level, and returns the earlier communities that end.
     *
     * @param partners has the earlier partner of each community, if there is one
     * @param first is the number of the level's first community
     */
    List<StoredCommunity> compare(
            EarlierMembers before, IntLists after, int[] partners, List<CommunityKey> places, int first, Job round) {
        byte[] isKept = round.memory().bytes(before.lists.count());
        for (int rank = 0; rank < after.count(); rank++) {
            int old = partners[rank];
            if (old == OverlapMatching.NONE) {
                changed.set(first + rank);
                report(
                        first + rank,
                        places.get(rank),
                        CommunityChange.Event.BORN,
                        before,
                        only(after, rank, before.lists, old),
                        IntStream::empty);
            } else {
                isKept[old] = 1;
                StoredCommunity was = before.communities.get(old);
                // A deleted member has taken its membership along, and shows only in the size.
                boolean differs = was.size() != after.size(rank) || !areEqual(before.lists, old, after, rank);
                changed.set(first + rank, differs);
                if (differs || was.place().k() != places.get(rank).k()) {
                    report(
                            first + rank,
                            places.get(rank),
                            CommunityChange.Event.CHANGED,
                            before,
                            only(after, rank, before.lists, old),
                            only(before.lists, old, after, rank));
                }
            }
            round.checkpoint();
        }
        int[] ending = IntStream.range(0, isKept.length)
                .filter(old -> isKept[old] == 0)
                .toArray();
        if (followsMembers() && ending.length > 0) {
            follow(ending, before, new Successors(before, after, partners, round), first);
        }
        return Arrays.stream(ending).mapToObj(before.communities::get).toList();
    }

    private void follow(int[] ending, EarlierMembers before, Successors successors, int first) {
        for (int old : ending) {
            StoredCommunity was = before.communities.get(old);
            int rank = successors.of(old);
            if (rank != NONE) {
                job.memory().charge(BYTES_PER_ENTRY);
                successorsByNode.put(was.nodeId(), first + rank);
            }
            report(
                    was.nodeId(),
                    was.place(),
                    rank == NONE ? CommunityChange.Event.DIED : CommunityChange.Event.MERGED,
                    before,
                    IntStream::empty,
                    only(before.lists, old, before.lists, NONE));
        }
    }

    private static boolean areEqual(IntLists these, int one, IntLists those, int other) {
        boolean equal = these.size(one) == those.size(other);
        for (int at = 0; equal && at < these.size(one); at++) {
            equal = these.item(these.start(one) + at) == those.item(those.start(other) + at);
        }
        return equal;
    }

    /** Gives the vertices of one list that the other lacks. A negative other lacks all. */
    private static Supplier<IntStream> only(IntLists these, int one, IntLists those, int other) {
        return () -> IntStream.range(these.start(one), these.end(one))
                .map(these::item)
                .filter(vertex -> other < 0 || !those.contains(other, vertex));
    }

    private void report(
            long subject,
            CommunityKey place,
            CommunityChange.Event event,
            EarlierMembers numbering,
            Supplier<IntStream> added,
            Supplier<IntStream> removed) {
        if (detail == Detail.ROWS) {
            job.memory()
                    .charge(BYTES_PER_ENTRY
                            + BYTES_PER_ROW_NODE
                                    * (added.get().count() + removed.get().count()));
            entries.add(new Entry(
                    subject,
                    place,
                    event,
                    added.get().mapToLong(numbering::nodeId).toArray(),
                    removed.get().mapToLong(numbering::nodeId).toArray()));
        }
    }

    /** Returns the changes by place. Every new community must have its node by now. */
    List<CommunityChange> toList(long[] nodeIds, LongPredicate isArchived) {
        return entries.stream()
                .sorted(Comparator.comparing(Entry::place))
                .map(entry -> {
                    long subject = entry.subject;
                    boolean hasEnded =
                            entry.event == CommunityChange.Event.MERGED || entry.event == CommunityChange.Event.DIED;
                    long endedId = isArchived.test(subject) ? subject : NONE;
                    int successor = hasEnded ? successorsByNode.getOrDefault(subject, NONE) : NONE;
                    return new CommunityChange(
                            hasEnded ? endedId : nodeIds[(int) subject],
                            entry.place,
                            entry.event,
                            entry.added,
                            entry.removed,
                            successor == NONE ? NONE : nodeIds[successor]);
                })
                .toList();
    }
}
