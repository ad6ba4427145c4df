package org.cliqueperc.neo4j.result.upgrade;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.IdList;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.MemberMarks;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.neo4j.result.transaction.Batches;
import org.cliqueperc.neo4j.result.transaction.WriteContext;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/**
 * Turns a result in format 1 into one in format 2, by stamping what is surely its own. What is doubtful gets no stamp,
 * and so becomes the user's. It adds only private properties and changes the marker last, so the result stays readable
 * and an interrupted upgrade can start again.
 */
public final class FormatOneUpgrade {
    private static final String IF_STALLED = "The result reads as before.";

    private final FormatOneResult old;
    private final OwnershipEvidence evidence;
    private final Job job;
    private final NodeNumbers doubtful;
    private String firstDoubt = "";

    private FormatOneUpgrade(FormatOneResult old, OwnershipEvidence evidence, Job job) {
        this.old = old;
        this.evidence = evidence;
        this.doubtful = new NodeNumbers(job);
        this.job = job;
    }

    /** Returns a sentence about what was doubtful, if anything was. */
    public static @Nullable String ofResult(WriteContext caller, String name, long markerId, int batchSize) {
        try (Job scratch = caller.job().scope()) {
            Node marker = InternalIds.node(caller.tx(), markerId);
            FormatOneResult old = new FormatOneResult(caller.tx(), name, marker, scratch);
            FormatOneUpgrade upgrade =
                    new FormatOneUpgrade(old, new OwnershipEvidence(caller.tx(), marker, old, scratch), scratch);
            Batches.run(caller, batchSize, IF_STALLED, batches -> upgrade.stampAll(markerId, batches));
            return upgrade.doubtful.count() == 0
                    ? null
                    : "The result was in format 1, which cannot prove that it wrote the labels, properties or"
                            + " memberships of " + upgrade.doubtful.count()
                            + " node(s), such as the one with elementId '"
                            + upgrade.firstDoubt + "', so these now count as yours.";
        }
    }

    /** For communities of format 1 whose marker is gone: gives them one. Returns a sentence if there were any. */
    public static @Nullable String ofOrphans(WriteContext caller, String name, int batchSize) {
        try (Stream<Node> named = caller.tx().findNodes(StoredFormat.COMMUNITY, StoredNames.NAME, name).stream()) {
            List<Boolean> stamped = named.filter(StoredFormat::isCommunity)
                    .filter(node -> StoredProperties.isWrittenCaption(node.getProperties(StoredNames.CAPTION)))
                    .map(node -> node.hasProperty(StoredNames.STAMP))
                    .distinct()
                    .toList();
            if (!stamped.equals(List.of(false))) {
                return null;
            }
        }
        long[] markerId = {0};
        Batches.run(
                caller,
                batchSize,
                IF_STALLED,
                batches -> batches.step(tx -> {
                    batches.count(Batches.NODE);
                    Node marker = tx.createNode(StoredFormat.MARKER);
                    Map.of(
                                    StoredNames.NAME,
                                    name,
                                    StoredNames.FORMAT_VERSION,
                                    1L,
                                    StoredNames.STATUS,
                                    StoredNames.WRITING)
                            .forEach(marker::setProperty);
                    markerId[0] = InternalIds.of(marker);
                }));
        ofResult(caller, name, markerId[0], batchSize);
        return "The result was in format 1 and had lost its marker, so any labels and properties that it wrote on"
                + " members cannot be told from yours and are left.";
    }

    private void stampAll(long markerId, Batches batches) {
        job.begin("upgrading the stored result", (long) old.communities.size() + evidence.suspects.count());
        old.communities.forEach((place, community) -> {
            batches.onNode(community.nodeId(), node -> {
                node.setProperty(StoredNames.STAMP, old.claims.key());
                node.setProperty(StoredNames.SERIAL, community.serial());
                batches.count(2);
            });
            stampRelationships(community, place, batches);
            job.advance(1);
        });
        for (int suspect = 0; suspect < evidence.suspects.count(); suspect++) {
            long nodeId = evidence.suspects.id(suspect);
            batches.step(tx -> InternalIds.find(tx, nodeId).ifPresent(node -> {
                tx.acquireWriteLock(node);
                stampMember(node, batches);
            }));
            job.advance(1);
        }
        batches.onNode(markerId, marker -> {
            marker.setProperty(StoredNames.STAMP, old.claims.key());
            marker.setProperty(StoredNames.FORMAT_VERSION, StoredNames.VERSION);
            marker.removeProperty(FormatOneLedger.PROPERTY);
            marker.removeProperty(FormatOneLedger.ANCHOR);
        });
    }

    /** Without a ledger, the memberships are the result's unless they outnumber its size. */
    private void stampRelationships(FormatOneResult.Community community, CommunityKey place, Batches batches) {
        try (Job scratch = job.scope()) {
            IdList links = new IdList(scratch);
            IdList memberships = new IdList(scratch);
            Node node = InternalIds.node(batches.reader(), community.nodeId());
            findRelationships(node, place, links, memberships, scratch);
            if (old.ledger.isPresent() || memberships.count() <= community.size()) {
                memberships.stream().forEach(links::add);
            } else {
                doubt(node);
            }
            links.stream()
                    .forEach(id -> batches.step(tx -> {
                        batches.count(1);
                        InternalIds.relationship(tx, id).setProperty(StoredNames.STAMP, true);
                    }));
        }
    }

    private void findRelationships(Node community, CommunityKey place, IdList links, IdList memberships, Job scratch) {
        NodeNumbers members = new NodeNumbers(scratch);
        try (ResourceIterable<Relationship> incoming = community.getRelationships(Direction.INCOMING)) {
            for (Relationship link : incoming) {
                long startId = InternalIds.ofStart(link);
                if (isOwnLink(link, old.placesByNode.get(startId), place)) {
                    links.add(InternalIds.of(link));
                } else if (link.getType().name().equals(old.layout.relationshipType())) {
                    if (old.ledger.map(ledger -> ledger.lists(startId, place)).orElse(true)
                            && !members.contains(startId)) {
                        members.add(startId);
                        memberships.add(InternalIds.of(link));
                    } else {
                        doubt(link.getStartNode());
                    }
                }
                job.checkpoint();
            }
        }
    }

    private static boolean isOwnLink(Relationship link, @Nullable CommunityKey start, CommunityKey end) {
        if (start == null) {
            return false;
        }
        return link.isType(StoredFormat.NESTED_IN)
                ? start.k() == end.k() + 1
                        && link.getStartNode().getDegree(StoredFormat.NESTED_IN, Direction.OUTGOING) == 1
                : link.isType(StoredFormat.OVERLAPS) && link.hasProperty(StoredNames.SHARED_NODES);
    }

    private void stampMember(Node node, Batches batches) {
        List<CommunityKey> places = evidence.placesOf(node);
        MemberMarks own = evidence.unclaimedMarks(node, places);
        long[] serials = places.stream()
                .map(old.communities::get)
                .filter(Objects::nonNull)
                .mapToLong(FormatOneResult.Community::serial)
                .sorted()
                .toArray();
        Map<String, Object> claims = old.claims.of(own, serials);
        claims.forEach(node::setProperty);
        batches.count(claims.size());
        MemberMarks shown = evidence.unclaimedMarks(node, old.placesShownOn(node));
        if (!own.labels().containsAll(shown.labels())
                || !own.properties().keySet().containsAll(shown.properties().keySet())) {
            doubt(node);
        }
    }

    private void doubt(Node node) {
        if (doubtful.count() == 0) {
            firstDoubt = node.getElementId();
        }
        doubtful.add(InternalIds.of(node));
    }
}
