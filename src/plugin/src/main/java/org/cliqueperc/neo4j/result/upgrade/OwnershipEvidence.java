package org.cliqueperc.neo4j.result.upgrade;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.neo4j.read.ScanProgress;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.MemberMarks;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.neo4j.result.format.OwnershipClaims;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.StoredNames;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Decides which labels and properties an {@link FormatOneResult} wrote. An id in the ledger proves nothing alone, since it
 * may have been reused. A membership relationship is proof. Without those, the node must have a relationship, as a
 * clique's member does, and all its marks; and without a ledger, the nodes that do must not outnumber the community.
 */
final class OwnershipEvidence {
    /** The nodes that may carry something of the result. */
    final NodeNumbers suspects;

    private final FormatOneResult old;
    private final Map<CommunityKey, Integer> plausibleCounts = new HashMap<>();
    private final List<Rival> rivals = new ArrayList<>();

    /** A later result in format 1. Its write found the places free, so what it lists is not this result's. */
    private record Rival(MembershipLayout layout, FormatOneLedger ledger) {}

    OwnershipEvidence(Transaction tx, Node marker, FormatOneResult old, Job job) {
        this.old = old;
        this.suspects = new NodeNumbers(job);
        if (!old.layout.marksMembers()) {
            return;
        }
        findRivals(tx, marker, job);
        if (old.ledger.isPresent()) {
            old.ledger.get().nodeIds().forEach(suspects::add);
            return;
        }
        ScanProgress progress = ScanProgress.ofNodes(tx, "finding stored members", List.of(), job);
        try (ResourceIterable<Node> all = tx.getAllNodes()) {
            for (Node node : all) {
                Set<CommunityKey> shown = old.placesShownOn(node);
                if (!shown.isEmpty()) {
                    suspects.add(InternalIds.of(node));
                    if (isPlausible(node, shown)) {
                        shown.stream()
                                .filter(old.communities::containsKey)
                                .forEach(place -> plausibleCounts.merge(place, 1, Integer::sum));
                    }
                }
                progress.step();
                job.checkpoint();
            }
        }
    }

    private void findRivals(Transaction tx, Node marker, Job job) {
        try (Stream<Node> markers = tx.findNodes(StoredFormat.MARKER).stream()) {
            markers.filter(other -> MembershipLayout.of(other).marksMembers()
                            && other.getProperty(StoredNames.CREATED_AT, null) instanceof ZonedDateTime theirs
                            && marker.getProperty(StoredNames.CREATED_AT, null) instanceof ZonedDateTime ours
                            && theirs.isAfter(ours))
                    .forEach(other -> FormatOneLedger.read(other, job)
                            .filter(ledger -> ledger.isAtHome)
                            .ifPresent(ledger -> rivals.add(new Rival(MembershipLayout.of(other), ledger))));
        }
    }

    /** The communities that the node is known to be in. The result's relationships must have their stamps by now. */
    List<CommunityKey> placesOf(Node node) {
        Collection<CommunityKey> listed = old.ledger
                .<Collection<CommunityKey>>map(ledger -> ledger.placesOf(InternalIds.of(node)))
                .orElseGet(() -> old.placesShownOn(node));
        boolean plausible = isPlausible(node, listed);
        Set<CommunityKey> linked = linkedPlaces(node);
        List<CommunityKey> places = new ArrayList<>();
        for (CommunityKey place : listed) {
            boolean hasLinks = old.layout.relationshipType() != null && old.communities.containsKey(place);
            boolean isLikely = plausible && (old.ledger.isPresent() || addsUp(place));
            if (hasLinks ? linked.contains(place) : isLikely) {
                places.add(place);
            }
        }
        return places;
    }

    /** An interrupted write has not set all marks. */
    private boolean isPlausible(Node node, Collection<CommunityKey> places) {
        return node.hasRelationship() && (!old.isComplete || old.hasAllMarks(node, places));
    }

    /** If members are missing, a stranger could hide among the rest, unless it takes both a label and a property. */
    private boolean addsUp(CommunityKey place) {
        FormatOneResult.Community community = old.communities.get(place);
        int count = plausibleCounts.getOrDefault(place, 0);
        boolean twoForms = old.isComplete && old.layout.labelPrefix() != null && old.layout.property() != null;
        return community != null && (twoForms ? count <= community.size() : count == community.size());
    }

    private Set<CommunityKey> linkedPlaces(Node node) {
        Set<CommunityKey> places = new HashSet<>();
        String type = old.layout.relationshipType();
        if (type != null) {
            try (ResourceIterable<Relationship> memberships =
                    node.getRelationships(Direction.OUTGOING, RelationshipType.withName(type))) {
                for (Relationship membership : memberships) {
                    CommunityKey place = old.placesByNode.get(InternalIds.ofEnd(membership));
                    if (place != null && membership.hasProperty(StoredNames.STAMP)) {
                        places.add(place);
                    }
                }
            }
        }
        return places;
    }

    /** The marks for these places that the node has and no other result accounts for. */
    MemberMarks unclaimedMarks(Node node, Collection<CommunityKey> places) {
        MemberMarks marks = FormatOneResult.marksOn(node, old.layout.marks(places));
        for (Rival rival : rivals) {
            MemberMarks theirs = rival.layout.marks(rival.ledger.placesOf(InternalIds.of(node)));
            marks.labels().removeAll(theirs.labels());
            marks.properties().keySet().removeAll(theirs.properties().keySet());
        }
        marks.labels()
                .removeIf(label ->
                        node.hasProperty(OwnershipClaims.onLabel(label)) && !old.claims.ownsLabel(node, label));
        for (String key : node.getPropertyKeys()) {
            String property = OwnershipClaims.propertyOf(key);
            if (property != null && !key.equals(old.claims.onProperty(property))) {
                marks.properties().remove(property);
            }
        }
        return marks;
    }
}
