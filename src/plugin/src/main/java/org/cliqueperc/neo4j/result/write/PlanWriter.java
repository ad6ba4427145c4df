package org.cliqueperc.neo4j.result.write;

import java.util.Map;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.neo4j.result.transaction.Batches;
import org.cliqueperc.neo4j.result.write.WantedContent.Link;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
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
    private final ChangeCounts tally;
    private final Job job;

    PlanWriter(WritePlan plan, Batches batches, ChangeCounts tally, Job job) {
        this.plan = plan;
        this.content = plan.content;
        this.nodeIds = content.succession.nodeIds;
        this.batches = batches;
        this.tally = tally;
        this.job = job;
    }

    void write() {
        long markerId = writeAll("writing");
        batches.lock(markerId).setProperty(StoredNames.STATUS, StoredNames.COMPLETE);
    }

    /** For a plan without content. */
    void clear() {
        delete(writeAll("removing the stored result"), EntityKind.MARKER);
    }

    private long writeAll(String phase) {
        job.begin(
                phase,
                (long) content.succession.ended.size()
                        + plan.edited.cardinality()
                        + plan.linkCount
                        + plan.remarked.count());
        Node marker = plan.stored
                .marker
                .map(found -> batches.lock(found.nodeId()))
                .orElseGet(() -> batches.next(Batches.NODE).createNode(StoredFormat.MARKER));
        long markerId = InternalIds.of(marker);
        EntityDifference.of(marker, EntityKind.MARKER, marker.getAllProperties(), content.marker())
                .apply(new ChangeCounts());
        batches.end();
        batches.holdInEach(markerId);
        for (StoredResult.Community ended : content.succession.ended) {
            delete(ended.nodeId(), EntityKind.COMMUNITY);
            tally.changes++;
            job.advance(1);
        }
        plan.edited.stream().forEach(this::writeCommunity);
        plan.relinked.stream().forEach(this::writeLinksTo);
        for (int member = 0; member < plan.remarked.count(); member++) {
            apply(plan.memberDifference(batches.lock(plan.remarked.id(member))));
            job.advance(1);
        }
        batches.end();
        return markerId;
    }

    private void writeCommunity(int community) {
        if (nodeIds[community] < 0) {
            Node node = batches.next(Batches.NODE).createNode(StoredFormat.COMMUNITY);
            EntityKind.COMMUNITY.declare(content.community(community)).forEach(node::setProperty);
            nodeIds[community] = InternalIds.of(node);
            tally.changes++;
        } else {
            apply(plan.difference(batches.lock(nodeIds[community]), community));
        }
        job.advance(1);
    }

    private void writeLinksTo(int community) {
        long endId = nodeIds[community];
        if (!plan.stored.isCommunity(endId)) {
            content.forEachLinkTo(community, (link, properties) -> create(link, endId, properties));
            return;
        }
        try (Job scratch = job.scope()) {
            LinkDifference links =
                    new LinkDifference(batches.lock(endId), community, content, () -> batches.count(0), scratch);
            for (long id : links.surplus) {
                Transaction tx = batches.nextRelinking(0);
                delete(tx, InternalIds.relationship(tx, id), InternalIds.node(tx, endId));
            }
            links.outdated.forEach((id, wanted) -> {
                Transaction tx = batches.next(0);
                Relationship link = InternalIds.relationship(tx, id);
                tx.acquireWriteLock(link);
                apply(EntityDifference.of(
                        link, EntityKind.ofLink(link.getType().name()), link.getAllProperties(), wanted));
            });
            links.missing.forEach((link, properties) -> create(link, endId, properties));
        }
    }

    private void create(Link link, long endId, Map<String, Object> properties) {
        Transaction tx = batches.nextRelinking(1);
        Relationship created = InternalIds.node(tx, link.startId())
                .createRelationshipTo(InternalIds.node(tx, endId), RelationshipType.withName(link.type()));
        EntityKind.ofLink(link.type()).declare(properties).forEach(created::setProperty);
        tally.changes++;
        job.advance(1);
    }

    private void apply(EntityDifference difference) {
        batches.count(difference.size());
        difference.apply(tally);
    }

    private void delete(long nodeId, EntityKind part) {
        boolean done = false;
        while (!done) {
            Node node = batches.lock(nodeId);
            plan.additions.refuseAnyOn(node, part);
            done = !node.hasRelationship() || detach(node);
            if (done) {
                batches.count(Batches.NODE);
                node.delete();
            }
        }
    }

    /** Returns false if the batch filled up first. */
    private boolean detach(Node node) {
        Transaction tx = batches.nextRelinking(0);
        try (ResourceIterable<Relationship> attached = node.getRelationships()) {
            for (Relationship relationship : attached) {
                delete(tx, relationship, node);
                if (batches.isFull()) {
                    return false;
                }
            }
        }
        return true;
    }

    private void delete(Transaction tx, Relationship relationship, Node owner) {
        tx.acquireWriteLock(relationship);
        plan.additions.refuseAnyOn(relationship, owner);
        relationship.delete();
        batches.count(Batches.DELETED_RELATIONSHIP);
        tally.relationshipsDeleted++;
        tally.changes++;
    }
}
