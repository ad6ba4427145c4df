package org.cliqueperc.neo4j.result.write;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.IdList;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.find.StoredCommunity;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.neo4j.result.transaction.Batches;
import org.cliqueperc.neo4j.result.transaction.ChangeCounts;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Carries out a {@link WritePlan}. Whatever it writes commits together with its proof of ownership, so it may be stopped
 * after any batch: the next plan starts from what is there. The marker says 'writing' from the first commit to the last.
 */
final class PlanWriter {
    private final WritePlan plan;
    private final WantedContent content;
    private final long[] nodeIds;
    private final Batches batches;
    private final Job job;
    private long markerId;

    PlanWriter(WritePlan plan, Batches batches, Job job) {
        this.plan = plan;
        this.content = plan.content;
        this.nodeIds = content.matching.nodeIds;
        this.batches = batches;
        this.job = job;
    }

    void write() {
        writeAll("writing");
        Map<String, Object> complete = plan.marker.whenComplete();
        batches.onNode(markerId, marker -> setMarker(marker, complete));
    }

    /** This is for a plan without content. */
    void clear() {
        writeAll("removing the stored result");
        delete(markerId, EntityKind.MARKER);
    }

    /** A batch that runs again gives its new nodes other ids, so it ends before anything refers to them. */
    private void writeAll(String phase) {
        job.begin(
                phase,
                (long) content.matching.ended.size()
                        + plan.edited.cardinality()
                        + plan.linkCount
                        + plan.remarked.count());
        batches.step(tx -> {
            Node marker = plan.stored
                    .marker
                    .map(found -> Batches.lock(tx, found.nodeId()))
                    .orElseGet(() -> tx.createNode(StoredFormat.MARKER));
            batches.count(Batches.NODE);
            markerId = InternalIds.of(marker);
            setMarker(marker, plan.marker.whileWriting());
        });
        batches.end();
        batches.holdInEach(markerId);
        content.matching.ended.forEach(this::end);
        plan.constraints.parked.forEach((nodeId, keys) -> batches.onNode(nodeId, node -> {
            batches.count(keys.size());
            keys.forEach(key -> UserConstraints.park(node, key));
        }));
        BitSet created = new BitSet();
        plan.edited.stream().forEach(community -> {
            created.set(community, nodeIds[community] < 0);
            writeCommunity(community);
        });
        batches.end();
        content.matching.ended.forEach(this::linkToSuccessor);
        plan.relinked.stream().forEach(community -> writeLinksTo(community, created.get(community)));
        if (plan.overlaps != null) {
            writeOverlaps(plan.overlaps);
        }
        for (int member = 0; member < plan.remarked.count(); member++) {
            batches.onNode(plan.remarked.id(member), node -> apply(plan.memberDifference(node), node));
            job.advance(1);
        }
        batches.end();
    }

    private static void setMarker(Node marker, Map<String, Object> wanted) {
        WritePlan.markerDifference(marker, wanted).apply(new ChangeCounts(), Set.of());
    }

    private void end(StoredCommunity ended) {
        if (plan.archived.contains(ended.nodeId())) {
            forEachRelationship(ended.nodeId(), (tx, link) -> {
                if (plan.stored.owns(link)) {
                    Archive.keepAdditions(link, batches);
                    delete(link);
                }
            });
            batches.onNode(ended.nodeId(), node -> Archive.handOver(node, batches));
        } else {
            delete(ended.nodeId(), EntityKind.COMMUNITY);
        }
        batches.step(tx -> batches.tally().changes++);
        job.advance(1);
    }

    private void linkToSuccessor(StoredCommunity ended) {
        int successor = content.matching.changes.successorOf(ended);
        if (plan.archived.contains(ended.nodeId()) && successor != MemberChanges.NONE) {
            batches.step(tx -> Archive.linkToSuccessor(
                    InternalIds.node(tx, ended.nodeId()), InternalIds.node(tx, nodeIds[successor]), batches));
        }
    }

    private void writeCommunity(int community) {
        if (nodeIds[community] < 0) {
            batches.step(tx -> {
                batches.count(Batches.NODE);
                Node node = tx.createNode(StoredFormat.COMMUNITY);
                EntityKind.COMMUNITY.declare(content.community(community)).forEach(node::setProperty);
                nodeIds[community] = InternalIds.of(node);
                batches.tally().changes++;
            });
        } else {
            batches.onNode(nodeIds[community], node -> apply(plan.difference(node, community), node));
        }
        job.advance(1);
    }

    private void writeLinksTo(int community, boolean isNew) {
        long endId = nodeIds[community];
        try (Job scratch = job.scope()) {
            WantedLinks wanted = content.linksTo(community, scratch);
            IntStream missing = IntStream.range(0, wanted.count());
            if (!isNew) {
                LinkDifference links = new LinkDifference(
                        InternalIds.node(batches.reader(), endId), wanted, plan.overlaps == null, scratch);
                links.surplus.stream().forEach(this::deleteSurplus);
                links.outdated().forEach(link -> update(links.relationshipId(link), wanted.properties(link)));
                missing = links.missing();
            }
            missing.forEach(link -> create(wanted.link(link), endId, wanted.properties(link)));
        }
    }

    private void writeOverlaps(RegionOverlaps overlaps) {
        overlaps.surplus.forEach(this::deleteSurplus);
        overlaps.outdated.forEach((id, shared) -> update(id, StoredProperties.overlap(shared)));
        overlaps.missing.forEach((pair, shared) -> create(
                new WantedLinks.Link(StoredNames.OVERLAPS, pair.start().nodeId()),
                pair.end().nodeId(),
                StoredProperties.overlap(shared)));
    }

    private void create(WantedLinks.Link link, long endId, Map<String, Object> properties) {
        batches.step(tx -> {
            batches.countRelinking(1);
            Relationship created = InternalIds.node(tx, link.startId())
                    .createRelationshipTo(InternalIds.node(tx, endId), RelationshipType.withName(link.type()));
            EntityKind.ofLink(link.type()).declare(properties).forEach(created::setProperty);
            batches.tally().changes++;
        });
        job.advance(1);
    }

    private void update(long relationshipId, Map<String, Object> wanted) {
        onRelationship(relationshipId, (tx, link) -> {
            EntityDifference difference = EntityDifference.of(
                    link, EntityKind.ofLink(link.getType().name()), link.getAllProperties(), wanted);
            batches.count(difference.size());
            difference.apply(batches.tally(), Set.of());
        });
    }

    private void apply(EntityDifference difference, Node node) {
        batches.count(difference.size());
        difference.apply(batches.tally(), plan.constraints.parked.getOrDefault(InternalIds.of(node), Set.of()));
    }

    private void deleteSurplus(long relationshipId) {
        onRelationship(relationshipId, (tx, link) -> {
            plan.additions.refuseAnyOn(link, link.getEndNode(), false);
            delete(link);
        });
    }

    private void delete(long nodeId, EntityKind kind) {
        BiConsumer<Transaction, Relationship> detach = (tx, link) -> {
            plan.additions.refuseAnyOn(link, InternalIds.node(tx, nodeId), true);
            delete(link);
        };
        forEachRelationship(nodeId, detach);
        batches.step(tx -> {
            Node node = Batches.lock(tx, nodeId);
            plan.additions.refuseAnyOn(node, kind);
            // The user may have attached something while the node was not locked.
            try (ResourceIterable<Relationship> late = node.getRelationships()) {
                late.forEach(link -> detach.accept(tx, link));
            }
            batches.count(Batches.NODE);
            node.delete();
        });
    }

    private void delete(Relationship link) {
        link.delete();
        batches.countRelinking(Batches.DELETED_RELATIONSHIP);
        batches.tally().relationshipsDeleted++;
        batches.tally().changes++;
    }

    private void forEachRelationship(long nodeId, BiConsumer<Transaction, Relationship> step) {
        try (Job scratch = job.scope()) {
            IdList ids = new IdList(scratch);
            try (ResourceIterable<Relationship> attached =
                    InternalIds.node(batches.reader(), nodeId).getRelationships()) {
                for (Relationship link : attached) {
                    ids.add(InternalIds.of(link));
                    job.checkpoint();
                }
            }
            ids.stream().forEach(id -> onRelationship(id, step));
        }
    }

    /** Takes a step on a relationship under its lock, unless someone has deleted it, as with its member. */
    private void onRelationship(long id, BiConsumer<Transaction, Relationship> step) {
        batches.step(tx -> InternalIds.lockRelationship(tx, id).ifPresent(link -> step.accept(tx, link)));
    }
}
