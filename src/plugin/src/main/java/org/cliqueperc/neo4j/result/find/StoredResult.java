package org.cliqueperc.neo4j.result.find;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.IdList;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.neo4j.read.ScanProgress;
import org.cliqueperc.neo4j.result.format.OwnershipClaims;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * The nodes that prove to be one result's. Any part may be missing, after a crash or by the user's hand. It keeps only
 * ids, so it may outlive the transaction that it was read in.
 */
public final class StoredResult {
    private static final int BYTES_PER_COMMUNITY = 96;

    /** Beside so many communities of other results, a directory is cheaper than a scan. */
    private static final int CROWD = 256;

    public final String name;
    public final Optional<ResultMarker> marker;
    public final OwnershipClaims claims;

    /** The members that carry a roster. */
    public final NodeNumbers marked;

    /** The communities that have been met, by their numbers in {@link #communityNodes}. */
    private final List<StoredCommunity> communities = new ArrayList<>();

    private final NodeNumbers communityNodes;

    /** This numbers every serial, those of communities first. */
    private final NodeNumbers serials;

    private final List<StoredCommunity> bySerial = new ArrayList<>();

    /** For each marked member, the numbers of its serials. */
    private final IntLists rosters;

    private final Job job;
    private IntLists listedBySerial;
    private boolean isWhole;
    private int foreignCount;
    private boolean hadDirectory;
    private @Nullable String namesake;

    /** Reads nothing yet. Communities are met by {@link #readAll}, or one by one. */
    public StoredResult(String name, Optional<ResultMarker> marker, Job job) {
        this.name = name;
        this.marker = marker;
        this.claims = marker.map(ResultMarker::claims).orElseGet(() -> new OwnershipClaims(StoredNames.keyOf(name)));
        this.marked = new NodeNumbers(job);
        this.serials = new NodeNumbers(job);
        this.rosters = new IntLists(job.memory());
        this.listedBySerial = rosters;
        this.communityNodes = new NodeNumbers(job);
        this.job = job;
    }

    /** Finds all communities and marked members, and returns the communities by place. */
    public List<StoredCommunity> readAll(Transaction tx, boolean force) {
        try (Job scratch = job.scope()) {
            Optional<IdList> listed = marker.flatMap(found -> CommunityDirectory.lookUp(tx, found, scratch));
            hadDirectory = listed.isPresent();
            listed.ifPresentOrElse(
                    ids -> ids.stream().forEach(id -> community(InternalIds.node(tx, id))), () -> scanCommunities(tx));
        }
        if ((force || marker.map(ResultMarker::mayMarkMembers).orElse(true))
                && StreamSupport.stream(tx.getAllPropertyKeys().spliterator(), false)
                        .anyMatch(claims.roster()::equals)) {
            scanMarked(tx);
        }
        isWhole = true;
        return communities.stream()
                .sorted(Comparator.comparing(StoredCommunity::place))
                .toList();
    }

    private void scanCommunities(Transaction tx) {
        ScanProgress progress =
                ScanProgress.ofNodes(tx, "finding stored communities", List.of(StoredFormat.COMMUNITY.name()), job);
        SharedScans.forEach(tx.findNodes(StoredFormat.COMMUNITY), node -> {
            progress.step();
            job.checkpoint();
            if (community(node).isEmpty()) {
                foreignCount++;
                noteIfNamesake(node, StoredFormat.COMMUNITY);
            }
        });
    }

    /** Reads every node: nothing but a label or a relationship could lead to these, and users would see either. */
    private void scanMarked(Transaction tx) {
        String roster = claims.roster();
        ScanProgress progress = ScanProgress.ofNodes(tx, "finding stored members", List.of(), job);
        SharedScans.forEach(tx.getAllNodes().iterator(), node -> {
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
        });
        listedBySerial = rosters.invert(serials.count(), job);
    }

    /** Returns the node as a community of this result, if it is one. */
    public Optional<StoredCommunity> community(Node node) {
        int number = communityNodes.numberOf(InternalIds.of(node));
        if (number != NodeNumbers.ABSENT) {
            return Optional.of(communities.get(number));
        }
        if (isWhole
                || !claims.isOwnStamp(node.getProperty(StoredNames.STAMP, null))
                || !node.hasLabel(StoredFormat.COMMUNITY)) {
            return Optional.empty();
        }
        job.memory().charge(BYTES_PER_COMMUNITY);
        StoredCommunity community = StoredCommunity.of(node);
        if (community.serial() >= 0) {
            if (serials.add(community.serial()) < bySerial.size()) {
                throw new IllegalStateException("The result '" + name + "' has community "
                        + community.place().id()
                        + " at k=" + community.place().k()
                        + " twice, so one node is a copy. Delete the copy, or remove its"
                        + " property '" + StoredNames.STAMP + "' and give it another name.");
            }
            bySerial.add(community);
        }
        communities.add(community);
        communityNodes.add(community.nodeId());
        return Optional.of(community);
    }

    private void noteIfNamesake(Node node, Label label) {
        if (ResultMarker.isNamed(node, name) && !node.hasProperty(StoredNames.STAMP) && !StoredFormat.isMarker(node)) {
            namesake = "The " + label.name() + " node with elementId '" + node.getElementId() + "'";
        }
    }

    /** Queries that select by the result's name would take such a node for a part of it. */
    public void refuseNamesakes(Transaction tx) {
        SharedScans.forEach(tx.findNodes(StoredFormat.MARKER), node -> noteIfNamesake(node, StoredFormat.MARKER));
        if (namesake != null) {
            throw new IllegalStateException(
                    namesake + " is named '" + name + "' but belongs to no result of cliqueperc."
                            + " Use another name, or rename or delete that node.");
        }
    }

    /** Visits the members that relationships or rosters show. Some come more than once. */
    public void forEachMember(Transaction tx, StoredCommunity community, LongConsumer visitor) {
        try (ResourceIterable<Relationship> incoming =
                InternalIds.node(tx, community.nodeId()).getRelationships(Direction.INCOMING)) {
            for (Relationship link : incoming) {
                if (isMembership(link)) {
                    visitor.accept(InternalIds.ofStart(link));
                }
                job.checkpoint();
            }
        }
        if (community.serial() >= 0 && marked.count() > 0) {
            int list = serials.numberOf(community.serial());
            for (int at = listedBySerial.start(list); at < listedBySerial.end(list); at++) {
                visitor.accept(marked.id(listedBySerial.item(at)));
            }
        }
    }

    /** Of the links between communities, only those over time can have the type of memberships. */
    private boolean isMembership(Relationship link) {
        return !link.isType(StoredFormat.NESTED_IN)
                && !link.isType(StoredFormat.OVERLAPS)
                && !communityNodes.contains(InternalIds.ofStart(link))
                && link.hasProperty(StoredNames.STAMP);
    }

    /** Returns the communities that the node's roster, or its relationships of the given type, show. */
    public Set<StoredCommunity> communitiesOf(Node node, @Nullable String membershipType) {
        Set<StoredCommunity> found = new LinkedHashSet<>();
        if (membershipType != null) {
            try (ResourceIterable<Relationship> links =
                    node.getRelationships(Direction.OUTGOING, RelationshipType.withName(membershipType))) {
                for (Relationship link : links) {
                    addIfOwn(link, found);
                }
            }
        }
        int member = marked.numberOf(InternalIds.of(node));
        if (member != NodeNumbers.ABSENT) {
            Arrays.stream(rosters.toArray(member))
                    .filter(serial -> serial < bySerial.size())
                    .mapToObj(bySerial::get)
                    .forEach(found::add);
        }
        return found;
    }

    private void addIfOwn(Relationship link, Set<StoredCommunity> found) {
        job.checkpoint();
        try {
            if (link.hasProperty(StoredNames.STAMP)) {
                community(link.getEndNode()).ifPresent(found::add);
            }
        } catch (NotFoundException deleted) {
            // It led to another result, which is being rewritten.
        }
    }

    public boolean isEmpty() {
        return marker.isEmpty() && communities.isEmpty() && marked.count() == 0;
    }

    /** Tells whether the marker should have a {@link CommunityDirectory}. */
    public boolean isCrowded() {
        return hadDirectory || foreignCount > CROWD;
    }

    /** Returns the lowest serial above all that have been met. */
    public long nextSerial() {
        return 1
                + IntStream.range(0, serials.count())
                        .mapToLong(serials::id)
                        .max()
                        .orElse(-1);
    }

    /** A stamped relationship belongs to the result of the community that it points to. */
    public boolean owns(Relationship relationship) {
        return relationship.hasProperty(StoredNames.STAMP)
                && community(relationship.getEndNode()).isPresent();
    }
}
