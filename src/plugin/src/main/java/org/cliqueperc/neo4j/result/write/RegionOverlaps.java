package org.cliqueperc.neo4j.result.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.find.StoredCommunity;
import org.cliqueperc.neo4j.result.find.StoredResult;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * How the overlaps in and around a {@link Region} must change. As in {@link Overlaps}, an overlap belongs to the later of
 * its two communities in the order of rows, and each has only its first few. So a change reaches its neighbours that are
 * no larger, and a giant next to it is never read.
 */
final class RegionOverlaps {
    /** The ids of the relationships to delete. */
    final Set<Long> surplus = new LinkedHashSet<>();

    /** The shared nodes that existing relationships should have, by their ids. */
    final Map<Long, Integer> outdated = new LinkedHashMap<>();

    /** The shared nodes of the relationships to create. */
    final Map<Pair, Integer> missing = new LinkedHashMap<>();

    /** This is what the marker should say. */
    final boolean truncated;

    private final Transaction tx;
    private final StoredResult stored;
    private final Region region;
    private final CommunityMatching matching;
    private final int limit;
    private final Map<Long, Party> byNode = new HashMap<>();
    private final Map<Long, List<Party>> freshByMember = new HashMap<>();

    /** The communities whose overlaps are chosen anew. */
    private final Set<Party> choosers = new LinkedHashSet<>();

    private final Set<Long> endedNodes = new HashSet<>();
    private final Set<Long> seenLinks = new HashSet<>();

    /** An overlap points from the lower id. */
    record Pair(Party start, Party end) {
        static Pair of(Party one, Party other) {
            return one.place.id() < other.place.id() ? new Pair(one, other) : new Pair(other, one);
        }
    }

    /** A community as it will be: a new one of the region, or a stored one outside it. */
    final class Party {
        private final CommunityKey place;
        private final int size;
        private final int number;
        private final @Nullable StoredCommunity outside;
        private long @Nullable [] members;

        private Party(CommunityKey place, int number, long[] members) {
            this.place = place;
            this.size = members.length;
            this.number = number;
            this.outside = null;
            this.members = members;
        }

        private Party(StoredCommunity outside) {
            this.place = outside.place();
            this.size = outside.size();
            this.number = -1;
            this.outside = outside;
        }

        /** It is negative until a community without a predecessor has its node. */
        long nodeId() {
            return outside == null ? matching.nodeIds[number] : outside.nodeId();
        }

        private boolean hasChanged() {
            return outside == null && matching.changes.hasChanged(number);
        }

        /** A community that has lost members by the user's hand is out of date, and may belong to the region. */
        private long[] members() {
            if (members == null) {
                members = region.membersOf(Objects.requireNonNull(outside));
                NotLocalException.throwIf(members.length != size);
            }
            return members;
        }
    }

    RegionOverlaps(
            Transaction tx,
            StoredResult stored,
            Region region,
            WantedContent content,
            int limit,
            boolean wasTruncated) {
        this.tx = tx;
        this.stored = stored;
        this.region = region;
        this.matching = content.matching;
        this.limit = limit;
        matching.ended.forEach(old -> endedNodes.add(old.nodeId()));
        addFresh(content);
        addNeighbours();
        boolean isCut = false;
        for (Party chooser : choosers) {
            isCut |= choose(chooser);
        }
        // If the only cut may have been here, only the rest of the result could tell whether there is another.
        NotLocalException.throwIf(wasTruncated
                && !isCut
                && (!endedNodes.isEmpty() || choosers.stream().anyMatch(Party::hasChanged))
                && Stream.concat(endedNodes.stream(), choosers.stream().map(Party::nodeId))
                        .anyMatch(this::mayHaveBeenCut));
        this.truncated = isCut || wasTruncated;
        choosers.stream()
                .filter(chooser -> chooser.nodeId() >= 0)
                .forEach(
                        chooser -> forEachStoredLink(chooser.nodeId(), (link, other) -> compare(link, chooser, other)));
    }

    private void addFresh(WantedContent content) {
        for (int community = 0; community < content.count(); community++) {
            long[] members = Arrays.stream(content.members.toArray(community))
                    .mapToLong(content.communities::nodeId)
                    .toArray();
            region.spend(members.length);
            Party party = new Party(content.place(community), community, members);
            byNode.put(party.nodeId(), party);
            choosers.add(party);
            for (long member : members) {
                freshByMember
                        .computeIfAbsent(member, unused -> new ArrayList<>())
                        .add(party);
            }
        }
    }

    /** Adds those that a changed community comes before, or came before. */
    private void addNeighbours() {
        for (Party fresh : List.copyOf(choosers)) {
            if (fresh.hasChanged()) {
                addNeighbours(fresh.members(), fresh.place.k(), fresh.size);
            }
        }
        for (StoredCommunity old : region.compared()) {
            Party heir = byNode.get(old.nodeId());
            if (heir == null || heir.hasChanged()) {
                addNeighbours(region.membersOf(old), old.place().k(), old.size());
            }
        }
    }

    private void addNeighbours(long[] members, int k, int size) {
        Arrays.stream(members)
                .boxed()
                .flatMap(member -> outsideAt(member, k))
                .filter(party -> party.size <= size)
                .forEach(choosers::add);
    }

    private Stream<Party> outsideAt(long member, int k) {
        List<StoredCommunity> outside = region.outside(member);
        region.spend(outside.size());
        return outside.stream().filter(community -> community.place().k() == k).map(this::partyOf);
    }

    private Party partyOf(StoredCommunity community) {
        return byNode.computeIfAbsent(community.nodeId(), unused -> new Party(community));
    }

    /** Notes the chooser's overlaps as missing, until they are found. Returns whether any was left out. */
    private boolean choose(Party chooser) {
        int k = chooser.place.k();
        Map<Party, Integer> shared = new HashMap<>();
        for (long member : chooser.members()) {
            List<Party> fresh = freshByMember.getOrDefault(member, List.of());
            region.spend(fresh.size());
            Stream.concat(fresh.stream().filter(party -> party.place.k() == k), outsideAt(member, k))
                    .forEach(party -> shared.merge(party, 1, Integer::sum));
        }
        List<Party> earlier = shared.keySet().stream()
                .filter(party -> inRowOrder(party, chooser) < 0)
                .sorted(RegionOverlaps::inRowOrder)
                .toList();
        earlier.stream()
                .limit(limit)
                .forEach(party -> missing.put(Pair.of(party, chooser), shared.getOrDefault(party, 0)));
        return earlier.size() > limit;
    }

    private static int inRowOrder(Party one, Party other) {
        if (one.size != other.size || one.nodeId() == other.nodeId()) {
            return Integer.compare(other.size, one.size);
        }
        int order = Arrays.compare(one.members(), other.members());
        // Equal members most likely mean that a stored community has lost its way into the region.
        NotLocalException.throwIf(order == 0);
        return order;
    }

    private boolean mayHaveBeenCut(long nodeId) {
        if (nodeId < 0) {
            return false;
        }
        int size = stored.community(InternalIds.node(tx, nodeId)).orElseThrow().size();
        int[] noSmaller = {0};
        forEachStoredLink(nodeId, (link, other) -> noSmaller[0] += other.size() >= size ? 1 : 0);
        return noSmaller[0] >= limit;
    }

    private void forEachStoredLink(long nodeId, BiConsumer<Relationship, StoredCommunity> visitor) {
        Node node = InternalIds.node(tx, nodeId);
        try (ResourceIterable<Relationship> links = node.getRelationships(StoredFormat.OVERLAPS)) {
            for (Relationship link : links) {
                if (stored.owns(link)) {
                    stored.community(link.getOtherNode(node)).ifPresent(other -> visitor.accept(link, other));
                }
                region.spend(1);
            }
        }
    }

    /** Links to ended communities go with those, and an overlap that a later community has chosen stays its own. */
    private void compare(Relationship link, Party chooser, StoredCommunity across) {
        if (endedNodes.contains(across.nodeId())) {
            return;
        }
        Party other = partyOf(across);
        boolean isOthers = !choosers.contains(other) && !chooser.hasChanged() && inRowOrder(chooser, other) < 0;
        long id = InternalIds.of(link);
        if (!isOthers && seenLinks.add(id)) {
            Integer shared = missing.remove(
                    InternalIds.ofStart(link) == chooser.nodeId()
                            ? new Pair(chooser, other)
                            : new Pair(other, chooser));
            if (shared == null) {
                surplus.add(id);
            } else if (!Long.valueOf(shared).equals(link.getProperty(StoredNames.SHARED_NODES, null))) {
                outdated.put(id, shared);
            }
        }
    }
}
