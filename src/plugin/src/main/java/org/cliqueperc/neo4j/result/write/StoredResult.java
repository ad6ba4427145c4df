package org.cliqueperc.neo4j.result.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.neo4j.read.ScanProgress;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.OwnershipClaims;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The nodes that prove to be one result's. Any part may be missing, after a crash or by the user's hand. */
final class StoredResult {
    private static final int BYTES_PER_COMMUNITY = 64;

    final String name;
    final Optional<ResultMarker> marker;
    final OwnershipClaims claims;

    /** By place. */
    final List<Community> communities = new ArrayList<>();

    /** The members that carry a roster. */
    final NodeNumbers marked;

    /** Every serial on a community or in a roster. */
    final NodeNumbers serials;

    /** For each marked member, the numbers in {@link #serials} of its communities. */
    final IntLists rosters;

    private final NodeNumbers communityNodes;

    /** The serial is negative if the user has removed it. Only a tracked community has a start. */
    record Community(
            long nodeId, CommunityKey place, @Nullable Object start, long serial) {}

    StoredResult(Transaction tx, String name, Optional<ResultMarker> marker, boolean force, Job job) {
        this.name = name;
        this.marker = marker;
        this.claims = marker.map(ResultMarker::claims).orElseGet(() -> new OwnershipClaims(StoredNames.keyOf(name)));
        this.marked = new NodeNumbers(job);
        this.serials = new NodeNumbers(job);
        this.rosters = new IntLists(job.memory());
        this.communityNodes = new NodeNumbers(job);
        findCommunities(tx, job);
        if ((force || marker.map(ResultMarker::mayMarkMembers).orElse(true))
                && StreamSupport.stream(tx.getAllPropertyKeys().spliterator(), false)
                        .anyMatch(claims.roster()::equals)) {
            findMarked(tx, job);
        }
    }

    private void findCommunities(Transaction tx, Job job) {
        ScanProgress progress =
                ScanProgress.ofNodes(tx, "finding stored communities", List.of(StoredFormat.COMMUNITY.name()), job);
        try (ResourceIterator<Node> all = tx.findNodes(StoredFormat.COMMUNITY)) {
            while (all.hasNext()) {
                Node node = all.next();
                progress.step();
                job.checkpoint();
                if (claims.isOwnStamp(node.getProperty(StoredNames.STAMP, null))) {
                    job.memory().charge(BYTES_PER_COMMUNITY);
                    add(new Community(
                            InternalIds.of(node),
                            CommunityKey.of(node),
                            startOf(node),
                            StoredFormat.count(node, StoredNames.SERIAL)));
                }
            }
        }
        communities.sort(Comparator.comparing(Community::place));
    }

    private static @Nullable Object startOf(Node community) {
        return community.hasProperty(StoredNames.EXTRAS)
                        && EntityKind.COMMUNITY.owns(StoredNames.START, community.getProperties(StoredNames.EXTRAS))
                ? community.getProperty(StoredNames.START, null)
                : null;
    }

    private void add(Community community) {
        int known = serials.count();
        if (community.serial >= 0 && serials.add(community.serial) < known) {
            throw new IllegalStateException("The result '" + name + "' has community " + community.place.id()
                    + " at k=" + community.place.k() + " twice, so one node is a copy. Delete the copy, or remove its"
                    + " property '" + StoredNames.STAMP + "' and give it another name.");
        }
        communities.add(community);
        communityNodes.add(community.nodeId);
    }

    /** Reads every node: nothing but a label or a relationship could lead to these, and users would see either. */
    private void findMarked(Transaction tx, Job job) {
        String roster = claims.roster();
        ScanProgress progress = ScanProgress.ofNodes(tx, "finding stored members", List.of(), job);
        try (ResourceIterable<Node> all = tx.getAllNodes()) {
            for (Node node : all) {
                progress.step();
                job.checkpoint();
                Object listed = node.getProperty(roster, null);
                if (listed != null) {
                    marked.add(InternalIds.of(node));
                    for (long serial : StoredFormat.numbers(listed)) {
                        rosters.add(serials.add(serial));
                    }
                    rosters.endList();
                }
            }
        }
    }

    boolean isEmpty() {
        return marker.isEmpty() && communities.isEmpty() && marked.count() == 0;
    }

    boolean isCommunity(long nodeId) {
        return communityNodes.contains(nodeId);
    }

    /** A stamped relationship belongs to the result of the community that it points to. */
    boolean owns(Relationship relationship) {
        return isCommunity(InternalIds.ofEnd(relationship)) && relationship.hasProperty(StoredNames.STAMP);
    }
}
