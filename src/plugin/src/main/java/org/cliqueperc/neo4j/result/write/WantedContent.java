package org.cliqueperc.neo4j.result.write;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.Overlaps;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.result.content.FreshResult;
import org.cliqueperc.neo4j.result.content.OptionalContent;
import org.cliqueperc.neo4j.result.find.StoredCommunity;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.MemberMarks;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;
import org.jspecify.annotations.Nullable;

/**
 * What the database should hold for a result's communities and members, whatever it holds now. The rest of this package
 * only finds and removes differences from it. Communities are numbered as in {@link CommunityMatching}.
 */
final class WantedContent {
    final CommunityMatching matching;
    final NodeCommunities communities;
    final MembershipLayout layout;

    /** This is null unless only a part of the result is compared. Its overlaps are then left to {@link RegionOverlaps}. */
    final @Nullable Region region;

    final IntLists members;

    private final FreshResult result;
    private final OptionalContent details;
    private final WriteOptions options;
    private final String key;
    private final ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);
    private final IntLists children;
    private final IntLists communitiesByVertex;

    /** For each community, the places in {@link #overlaps} of those that point to it. */
    private final IntLists overlapsByEnd;

    /** The start and the shared nodes of each overlap. */
    private final IntLists overlaps;

    private boolean overlapsTruncated;

    WantedContent(
            WriteOptions options,
            String key,
            FreshResult result,
            CommunityMatching matching,
            @Nullable Region region,
            Job job) {
        this.result = result;
        this.details = result.details();
        this.communities = result.communities();
        this.options = options;
        this.layout = options.layout();
        this.key = key;
        this.matching = matching;
        this.region = region;
        details.prepare(matching.places, job);
        long memberships = communities.levels().stream()
                .mapToLong(level -> level.communities().itemCount())
                .sum();
        members = new IntLists(job.memory(), count(), memberships);
        overlaps = new IntLists(job.memory());
        try (Job scratch = job.scope()) {
            IntLists parents = new IntLists(scratch.memory());
            IntLists overlapEnds = new IntLists(scratch.memory());
            int firstBelow = 0;
            for (Level level : communities.levels()) {
                int first = members.count();
                for (int rank = 0; rank < level.count(); rank++) {
                    members.addList(level.communities(), rank);
                    if (level.parent(rank) != Level.NO_PARENT) {
                        parents.add(firstBelow + level.parent(rank));
                    }
                    parents.endList();
                }
                if (region == null) {
                    addOverlaps(level, first, overlapEnds, job);
                }
                firstBelow = first;
            }
            children = parents.invert(count(), job);
            overlapsByEnd = overlapEnds.invert(count(), job);
        }
        communitiesByVertex =
                layout.marksMembers() ? members.invert(communities.vertexCount(), job) : new IntLists(job.memory());
    }

    private void addOverlaps(Level level, int first, IntLists ends, Job job) {
        Overlaps.Visitor add = (larger, smaller, shared) -> {
            boolean ascends =
                    place(first + larger).id() < place(first + smaller).id();
            overlaps.add(first + (ascends ? larger : smaller));
            overlaps.add(shared);
            overlaps.endList();
            ends.add(first + (ascends ? smaller : larger));
            ends.endList();
        };
        overlapsTruncated |=
                Overlaps.forEach(level.communities(), communities.vertexCount(), options.maxOverlaps(), add, job);
    }

    int count() {
        return matching.places.size();
    }

    /** Returns what the members' labels and properties say of the community. */
    CommunityKey mark(int community) {
        return details.markOf(community, place(community));
    }

    CommunityKey place(int community) {
        return matching.places.get(community);
    }

    boolean overlapsTruncated() {
        return overlapsTruncated;
    }

    long linkCount() {
        return (layout.relationshipType() == null ? 0L : members.itemCount())
                + children.itemCount()
                + overlaps.count()
                + details.linkCount();
    }

    /** Returns the properties of a community whose members have just changed. The map may be edited. */
    Map<String, Object> community(int community) {
        CommunityKey place = place(community);
        Map<String, Object> properties = StoredProperties.community(
                options.name(), key, place.k(), place.id(), members.size(community), matching.serials[community]);
        properties.put(StoredNames.CHANGED_AT, now);
        properties.putAll(details.ofCommunity(community));
        properties.putAll(result.captions().of(community, members.size(community)));
        return properties;
    }

    WantedLinks linksTo(int community, Job job) {
        WantedLinks links = new WantedLinks(result, members, community, layout.relationshipType(), job);
        for (int at = children.start(community); at < children.end(community); at++) {
            links.add(StoredNames.NESTED_IN, matching.nodeIds[children.item(at)], Map.of());
        }
        for (int i = overlapsByEnd.start(community); i < overlapsByEnd.end(community); i++) {
            int at = overlaps.start(overlapsByEnd.item(i));
            links.add(
                    StoredNames.OVERLAPS,
                    matching.nodeIds[overlaps.item(at)],
                    StoredProperties.overlap(overlaps.item(at + 1)));
        }
        details.forEachLinkTo(
                community, (type, start, properties) -> links.add(type, matching.nodeIds[start], properties));
        return links;
    }

    MemberMarks marks(long nodeId) {
        int vertex = communities.vertexOf(nodeId);
        List<CommunityKey> joined = Stream.concat(
                        communitiesOf(vertex).mapToObj(this::mark),
                        outside(nodeId).map(StoredCommunity::place))
                .distinct()
                .toList();
        int[] primaries = vertex < 0 ? new int[0] : details.primariesOf(vertex);
        return joined.isEmpty() && primaries.length == 0
                ? MemberMarks.NONE
                : layout.marks(
                        joined, Arrays.stream(primaries).mapToObj(this::place).toList());
    }

    /** It is never empty, since an export may drop an empty list. */
    long[] roster(long nodeId) {
        long[] serials = LongStream.concat(
                        communitiesOf(communities.vertexOf(nodeId)).mapToLong(community -> matching.serials[community]),
                        outside(nodeId).mapToLong(StoredCommunity::serial))
                .sorted()
                .toArray();
        return serials.length == 0 ? new long[] {-1} : serials;
    }

    private IntStream communitiesOf(int vertex) {
        return vertex < 0 || !layout.marksMembers()
                ? IntStream.empty()
                : Arrays.stream(communitiesByVertex.toArray(vertex));
    }

    private Stream<StoredCommunity> outside(long nodeId) {
        return region == null ? Stream.empty() : region.knownOutside(nodeId).stream();
    }
}
