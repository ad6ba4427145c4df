package org.cliqueperc.neo4j.result.write;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.MemberMarks;
import org.cliqueperc.neo4j.result.transaction.WriteFootprint;
import org.cliqueperc.stored.EntityKind;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Where the database differs from the {@link WantedContent}. Making a plan changes nothing and raises every refusal. It keeps
 * only which nodes differ, and the {@link PlanWriter} compares those again under their locks.
 */
final class WritePlan {
    final StoredResult stored;
    final WantedContent content;
    final UserAdditions additions;

    /** The communities that are new or differ, in their properties and in the relationships to them. */
    final BitSet edited = new BitSet();

    final BitSet relinked = new BitSet();

    /** The members, past or present, whose marks differ. */
    final NodeNumbers remarked;

    /** Relationships to create. */
    long linkCount;

    /** On members, once the plan is carried out. */
    long labelCount;

    long propertyCount;

    private final Job job;

    WritePlan(StoredResult stored, WantedContent content, UserAdditions additions, Job job) {
        this.stored = stored;
        this.content = content;
        this.additions = additions;
        this.remarked = new NodeNumbers(job);
        this.job = job;
    }

    void survey(Transaction tx, WriteFootprint footprint) {
        job.begin("comparing with the stored result", content.count());
        Set<CommunityKey> labelled = new HashSet<>();
        content.succession.ended.forEach(
                old -> surveyDeletion(InternalIds.node(tx, old.nodeId()), EntityKind.COMMUNITY, footprint));
        for (int community = 0; community < content.count(); community++) {
            if (content.succession.nodeIds[community] < 0) {
                surveyNew(community, footprint);
            } else {
                surveyKept(tx, community, footprint);
            }
            if (content.layout.labelPrefix() != null && labelled.add(content.mark(community))) {
                refuseForeignLabel(tx, content.mark(community));
            }
            job.advance(1);
            job.checkpoint();
        }
        surveyMembers(tx, footprint);
    }

    void surveyDeletion(Node node, EntityKind part, WriteFootprint footprint) {
        additions.refuseAnyOn(node, part);
        footprint.delete(InternalIds.of(node));
        try (ResourceIterable<Relationship> attached = node.getRelationships()) {
            for (Relationship relationship : attached) {
                additions.refuseAnyOn(relationship, node);
                footprint.unlink(InternalIds.of(relationship.getOtherNode(node)));
                job.checkpoint();
            }
        }
    }

    private void surveyNew(int community, WriteFootprint footprint) {
        edited.set(community);
        relinked.set(community);
        content.forEachLinkTo(community, (link, properties) -> noteLink(link, community, footprint));
    }

    private void surveyKept(Transaction tx, int community, WriteFootprint footprint) {
        long nodeId = content.succession.nodeIds[community];
        Node node = InternalIds.node(tx, nodeId);
        if (difference(node, community).size() > 0) {
            edited.set(community);
            footprint.edit(nodeId);
        }
        try (Job scratch = job.scope()) {
            LinkDifference links = new LinkDifference(node, community, content, job::checkpoint, scratch);
            if (!links.isEmpty()) {
                relinked.set(community);
                footprint.unlink(nodeId);
            }
            links.missing.keySet().forEach(link -> noteLink(link, community, footprint));
            for (long id : links.surplus) {
                Relationship surplus = InternalIds.relationship(tx, id);
                additions.refuseAnyOn(surplus, node);
                footprint.unlink(InternalIds.ofStart(surplus));
                job.checkpoint();
            }
        }
    }

    private void noteLink(WantedContent.Link link, int community, WriteFootprint footprint) {
        for (long nodeId : new long[] {link.startId(), content.succession.nodeIds[community]}) {
            if (nodeId >= 0) {
                footprint.link(nodeId);
            }
        }
        linkCount++;
        job.checkpoint();
    }

    /** On any node, since a label that is also the user's would no longer list a community. */
    private void refuseForeignLabel(Transaction tx, CommunityKey place) {
        String label = content.layout.label(place);
        try (Stream<Node> bearers = tx.findNodes(Label.label(label)).stream()) {
            bearers.forEach(node -> {
                if (!stored.claims.ownsLabel(node, label)) {
                    throw EntityDifference.labelTaken(node, label);
                }
                job.checkpoint();
            });
        }
    }

    private void surveyMembers(Transaction tx, WriteFootprint footprint) {
        for (int vertex = 0; content.layout.marksMembers() && vertex < content.communities.vertexCount(); vertex++) {
            MemberMarks marks = content.marks(vertex);
            labelCount += marks.labels().size();
            propertyCount += marks.properties().size();
            long nodeId = content.communities.nodeId(vertex);
            if (!marks.isEmpty() && !stored.marked.contains(nodeId)) {
                // One that is not there fails later, where it is known why.
                InternalIds.find(tx, nodeId)
                        .ifPresentOrElse(node -> surveyMember(node, footprint), () -> noteMember(nodeId, footprint));
            }
            job.checkpoint();
        }
        for (int member = 0; member < stored.marked.count(); member++) {
            InternalIds.find(tx, stored.marked.id(member)).ifPresent(node -> surveyMember(node, footprint));
            job.checkpoint();
        }
    }

    private void surveyMember(Node node, WriteFootprint footprint) {
        if (memberDifference(node).size() > 0) {
            noteMember(InternalIds.of(node), footprint);
        }
    }

    private void noteMember(long nodeId, WriteFootprint footprint) {
        remarked.add(nodeId);
        footprint.edit(nodeId);
    }

    EntityDifference difference(Node node, int community) {
        Map<String, Object> present = node.getAllProperties();
        Map<String, Object> wanted = content.community(community);
        wanted.putAll(additions.edits(present));
        return EntityDifference.of(node, EntityKind.COMMUNITY, present, wanted);
    }

    EntityDifference memberDifference(Node node) {
        int vertex = content.communities.vertexOf(InternalIds.of(node));
        return EntityDifference.ofMember(node, stored.claims, content.marks(vertex), content.roster(vertex));
    }
}
