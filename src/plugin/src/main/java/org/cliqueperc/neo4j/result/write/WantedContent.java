package org.cliqueperc.neo4j.result.write;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.Overlaps;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.result.content.OptionalContent;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.MemberMarks;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;

/**
 * What the database should hold for a result, whatever it holds now. All that is written is said here, and the rest of
 * this package only finds and removes differences from it. Communities are numbered as in {@link CommunityMatching}.
 */
final class WantedContent {
    private static final Map<String, Object> PLAIN_LINK = Map.of(StoredNames.STAMP, true);

    /** A relationship to a given community. */
    record Link(String type, long startId) {}

    @FunctionalInterface
    interface LinkVisitor {
        void visit(Link link, Map<String, Object> properties);
    }

    final CommunityMatching succession;
    final NodeCommunities communities;
    final MembershipLayout layout;

    private final OptionalContent details;
    private final WriteOptions options;
    private final String key;
    private final long minK;
    private final IntLists members;
    private final IntLists children;
    private final IntLists communitiesByVertex;

    /** By community, the places in {@link #overlaps} of those that point to it. */
    private final IntLists overlapsByEnd;

    /** The start and the shared nodes of each. */
    private final IntLists overlaps;

    private boolean overlapsTruncated;

    WantedContent(
            WriteOptions options,
            String key,
            long minK,
            NodeCommunities communities,
            OptionalContent details,
            CommunityMatching succession,
            Job job) {
        details.prepare(succession.places, job);
        this.details = details;
        this.options = options;
        this.layout = options.layout();
        this.key = key;
        this.minK = minK;
        this.communities = communities;
        this.succession = succession;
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
                addOverlaps(level, first, overlapEnds, job);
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
        return succession.places.size();
    }

    /** What the members' labels and properties say of it. */
    CommunityKey mark(int community) {
        return details.markOf(community, place(community));
    }

    private CommunityKey place(int community) {
        return succession.places.get(community);
    }

    long maxK() {
        return count() == 0 ? minK : place(count() - 1).k();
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

    /** As it is while the rest is being written. */
    Map<String, Object> marker() {
        Map<String, Object> properties = StoredProperties.marker(
                options.name(), key, minK, maxK(), count(), overlapsTruncated, succession.nextIds());
        properties.putAll(layout.toProperties());
        properties.putAll(details.ofMarker());
        return properties;
    }

    Map<String, Object> community(int community) {
        CommunityKey place = place(community);
        Map<String, Object> properties = StoredProperties.community(
                options.name(), key, place.k(), place.id(), members.size(community), succession.serials[community]);
        properties.putAll(details.ofCommunity(community));
        return properties;
    }

    void forEachLinkTo(int community, LinkVisitor visitor) {
        String membership = layout.relationshipType();
        for (int at = members.start(community); membership != null && at < members.end(community); at++) {
            visitor.visit(
                    new Link(membership, communities.nodeId(members.item(at))),
                    stamped(details.ofMembership(community, at - members.start(community))));
        }
        for (int child : children.toArray(community)) {
            visitor.visit(new Link(StoredNames.NESTED_IN, succession.nodeIds[child]), PLAIN_LINK);
        }
        for (int overlap : overlapsByEnd.toArray(community)) {
            int at = overlaps.start(overlap);
            visitor.visit(
                    new Link(StoredNames.OVERLAPS, succession.nodeIds[overlaps.item(at)]),
                    Map.of(StoredNames.STAMP, true, StoredNames.SHARED_NODES, (long) overlaps.item(at + 1)));
        }
        details.forEachLinkTo(
                community,
                (type, start, properties) ->
                        visitor.visit(new Link(type, succession.nodeIds[start]), stamped(properties)));
    }

    private static Map<String, Object> stamped(Map<String, Object> properties) {
        if (properties.isEmpty()) {
            return PLAIN_LINK;
        }
        Map<String, Object> stamped = new HashMap<>(properties);
        stamped.putAll(PLAIN_LINK);
        return stamped;
    }

    /** Like {@link #roster}, it takes a negative vertex for a node outside the graph. */
    MemberMarks marks(int vertex) {
        int[] joined = communitiesOf(vertex);
        int[] primaries = vertex < 0 ? new int[0] : details.primariesOf(vertex);
        return joined.length + primaries.length == 0
                ? MemberMarks.NONE
                : layout.marks(
                        Arrays.stream(joined).mapToObj(this::mark).distinct().toList(),
                        Arrays.stream(primaries).mapToObj(this::place).toList());
    }

    /** Never empty, since an export may drop an empty list. */
    long[] roster(int vertex) {
        int[] joined = communitiesOf(vertex);
        return joined.length == 0
                ? new long[] {-1}
                : Arrays.stream(joined)
                        .mapToLong(community -> succession.serials[community])
                        .sorted()
                        .toArray();
    }

    private int[] communitiesOf(int vertex) {
        return vertex < 0 || !layout.marksMembers() ? new int[0] : communitiesByVertex.toArray(vertex);
    }
}
