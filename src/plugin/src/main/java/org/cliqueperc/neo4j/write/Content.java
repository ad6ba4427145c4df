package org.cliqueperc.neo4j.write;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.Overlaps;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.content.Details;
import org.cliqueperc.neo4j.store.Communities;
import org.cliqueperc.neo4j.store.Format;
import org.cliqueperc.neo4j.store.Layout;
import org.cliqueperc.neo4j.store.Marks;
import org.cliqueperc.neo4j.store.Place;
import org.cliqueperc.percolation.Level;

/**
 * What the database should hold for a result, whatever it holds now. All that is written is said here, and the rest of
 * this package only finds and removes differences from it. Communities are numbered as in {@link Succession}.
 */
final class Content {
    private static final Map<String, Object> PLAIN_LINK = Map.of(Format.STAMP, true);

    /** A relationship to a given community. */
    record Link(String type, long startId) {}

    @FunctionalInterface
    interface LinkVisitor {
        void visit(Link link, Map<String, Object> properties);
    }

    final Succession succession;
    final Communities communities;
    final Layout layout;

    private final Details details;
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

    Content(
            WriteOptions options,
            String key,
            long minK,
            Communities communities,
            Details details,
            Succession succession,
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
    Place mark(int community) {
        return details.markOf(community, place(community));
    }

    private Place place(int community) {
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
        Map<String, Object> properties = new LinkedHashMap<>(layout.toProperties());
        properties.put(Format.NAME, options.name());
        properties.put(Format.FORMAT_VERSION, Format.VERSION);
        properties.put(Format.STATUS, Format.WRITING);
        properties.put(Format.MIN_K, minK);
        properties.put(Format.MAX_K, maxK());
        properties.put(Format.CREATED_AT, ZonedDateTime.now(ZoneOffset.UTC));
        properties.put(Format.COMMUNITY_COUNT, (long) count());
        properties.put(Format.OVERLAPS_TRUNCATED, overlapsTruncated);
        properties.put(Format.STAMP, key);
        properties.put(Format.NEXT_IDS, succession.nextIds());
        properties.putAll(details.ofMarker());
        return properties;
    }

    Map<String, Object> community(int community) {
        Place place = place(community);
        long size = members.size(community);
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put(Format.NAME, options.name());
        properties.put(Format.K, (long) place.k());
        properties.put(Format.COMMUNITY_ID, place.id());
        properties.put(Format.SIZE, size);
        properties.put(Format.CAPTION, Format.caption(place.k(), place.id(), size));
        properties.put(Format.STAMP, key);
        properties.put(Format.SERIAL, succession.serials[community]);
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
            visitor.visit(new Link(Format.NESTED_IN.name(), succession.nodeIds[child]), PLAIN_LINK);
        }
        for (int overlap : overlapsByEnd.toArray(community)) {
            int at = overlaps.start(overlap);
            visitor.visit(
                    new Link(Format.OVERLAPS.name(), succession.nodeIds[overlaps.item(at)]),
                    Map.of(Format.STAMP, true, Format.SHARED_NODES, (long) overlaps.item(at + 1)));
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
    Marks marks(int vertex) {
        int[] joined = communitiesOf(vertex);
        int[] primaries = vertex < 0 ? new int[0] : details.primariesOf(vertex);
        return joined.length + primaries.length == 0
                ? Marks.NONE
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
