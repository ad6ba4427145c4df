package org.cliqueperc.neo4j.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.store.Format;
import org.cliqueperc.neo4j.store.Ids;
import org.cliqueperc.neo4j.store.Marks;
import org.cliqueperc.neo4j.store.NodeNumbers;
import org.cliqueperc.neo4j.store.Place;
import org.cliqueperc.neo4j.transaction.Batches;
import org.cliqueperc.neo4j.transaction.Caller;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Turns a result in format 1 into one in format 2, by stamping what is surely its own. What is doubtful gets no stamp,
 * and so becomes the user's. It adds only private properties and changes the marker last, so the result stays readable
 * and an interrupted upgrade can start again.
 */
public final class Upgrade {
    private static final String IF_STALLED = "The result reads as before.";

    private final OldResult old;
    private final Evidence evidence;
    private final Job job;
    private final NodeNumbers doubtful;
    private String firstDoubt = "";

    private Upgrade(OldResult old, Evidence evidence, Job job) {
        this.old = old;
        this.evidence = evidence;
        this.doubtful = new NodeNumbers(job);
        this.job = job;
    }

    /** Returns a sentence about what was doubtful, if anything was. */
    public static @Nullable String ofResult(Caller caller, String name, long markerId, int batchSize) {
        try (Job scratch = caller.job().scope()) {
            Node marker = Ids.node(caller.tx(), markerId);
            OldResult old = new OldResult(caller.tx(), name, marker, scratch);
            Upgrade upgrade = new Upgrade(old, new Evidence(caller.tx(), marker, old, scratch), scratch);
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
    public static @Nullable String ofOrphans(Caller caller, String name, int batchSize) {
        try (Stream<Node> named = caller.tx().findNodes(Format.COMMUNITY, Format.NAME, name).stream()) {
            List<Boolean> stamped = named.filter(Format::isCommunity)
                    .filter(node -> Format.isWrittenCaption(node.getProperty(Format.CAPTION, null)))
                    .map(node -> node.hasProperty(Format.STAMP))
                    .distinct()
                    .toList();
            if (!stamped.equals(List.of(false))) {
                return null;
            }
        }
        long[] markerId = {0};
        Batches.run(caller, batchSize, IF_STALLED, batches -> {
            Node marker = batches.next(Batches.NODE).createNode(Format.MARKER);
            Map.of(Format.NAME, name, Format.FORMAT_VERSION, 1L, Format.STATUS, Format.WRITING)
                    .forEach(marker::setProperty);
            markerId[0] = Ids.of(marker);
        });
        ofResult(caller, name, markerId[0], batchSize);
        return "The result was in format 1 and had lost its marker, so any labels and properties that it wrote on"
                + " members cannot be told from yours and are left.";
    }

    private void stampAll(long markerId, Batches batches) {
        job.begin("upgrading the stored result", (long) old.communities.size() + evidence.suspects.count());
        old.communities.forEach((place, community) -> {
            Node node = batches.lock(community.nodeId());
            node.setProperty(Format.STAMP, old.claims.key());
            node.setProperty(Format.SERIAL, community.serial());
            batches.count(2);
            for (long id : ownRelationships(node, place, community.size(), batches)) {
                Ids.relationship(batches.next(1), id).setProperty(Format.STAMP, true);
            }
            job.advance(1);
        });
        for (int suspect = 0; suspect < evidence.suspects.count(); suspect++) {
            Transaction tx = batches.next(0);
            Ids.find(tx, evidence.suspects.id(suspect)).ifPresent(node -> {
                tx.acquireWriteLock(node);
                stampMember(node, batches);
            });
            job.advance(1);
        }
        Node marker = batches.lock(markerId);
        marker.setProperty(Format.STAMP, old.claims.key());
        marker.setProperty(Format.FORMAT_VERSION, Format.VERSION);
        marker.removeProperty(Ledger.PROPERTY);
        marker.removeProperty(Ledger.ANCHOR);
    }

    /** Without a ledger, the memberships are the result's unless they outnumber its size. */
    private List<Long> ownRelationships(Node community, Place place, int size, Batches batches) {
        List<Long> own = new ArrayList<>();
        List<Long> memberships = new ArrayList<>();
        try (Job scratch = job.scope();
                ResourceIterable<Relationship> incoming = community.getRelationships(Direction.INCOMING)) {
            NodeNumbers members = new NodeNumbers(scratch);
            for (Relationship link : incoming) {
                long startId = Ids.ofStart(link);
                if (isOwnLink(link, old.placesByNode.get(startId), place)) {
                    own.add(Ids.of(link));
                } else if (link.getType().name().equals(old.layout.relationshipType())) {
                    if (old.ledger.map(ledger -> ledger.lists(startId, place)).orElse(true)
                            && !members.contains(startId)) {
                        members.add(startId);
                        memberships.add(Ids.of(link));
                    } else {
                        doubt(link.getStartNode());
                    }
                }
                batches.count(0);
            }
        }
        if (old.ledger.isPresent() || memberships.size() <= size) {
            own.addAll(memberships);
        } else {
            doubt(community);
        }
        return own;
    }

    private static boolean isOwnLink(Relationship link, @Nullable Place start, Place end) {
        if (start == null) {
            return false;
        }
        return link.isType(Format.NESTED_IN)
                ? start.k() == end.k() + 1 && link.getStartNode().getDegree(Format.NESTED_IN, Direction.OUTGOING) == 1
                : link.isType(Format.OVERLAPS) && link.hasProperty(Format.SHARED_NODES);
    }

    private void stampMember(Node node, Batches batches) {
        List<Place> places = evidence.placesOf(node);
        Marks own = evidence.unclaimedMarks(node, places);
        long[] serials = places.stream()
                .map(old.communities::get)
                .filter(Objects::nonNull)
                .mapToLong(OldResult.Community::serial)
                .sorted()
                .toArray();
        Map<String, Object> claims = old.claims.of(own, serials);
        claims.forEach(node::setProperty);
        batches.count(claims.size());
        Marks shown = evidence.unclaimedMarks(node, old.placesShownOn(node));
        if (!own.labels().containsAll(shown.labels())
                || !own.properties().keySet().containsAll(shown.properties().keySet())) {
            doubt(node);
        }
    }

    private void doubt(Node node) {
        if (doubtful.count() == 0) {
            firstDoubt = node.getElementId();
        }
        doubtful.add(Ids.of(node));
    }
}
