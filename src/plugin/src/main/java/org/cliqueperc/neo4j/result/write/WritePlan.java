package org.cliqueperc.neo4j.result.write;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.config.WriteTask;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.neo4j.result.content.FreshResult;
import org.cliqueperc.neo4j.result.find.StoredCommunity;
import org.cliqueperc.neo4j.result.find.StoredResult;
import org.cliqueperc.neo4j.result.format.MemberMarks;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.neo4j.result.transaction.WriteFootprint;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Where the database differs from the {@link WantedContent}. Making a plan changes nothing and raises every refusal. It keeps
 * only which nodes differ, and the {@link PlanWriter} compares those again.
 */
final class WritePlan {
    final StoredResult stored;
    final WantedContent content;
    final WantedMarker marker;
    final UserAdditions additions;
    final UserConstraints constraints;

    /** This is null unless the content is that of a region. */
    final @Nullable RegionOverlaps overlaps;

    /** The communities that are new or differ in their properties. */
    final BitSet edited = new BitSet();

    /** The communities that are new or differ in the relationships to them. */
    final BitSet relinked = new BitSet();

    /** The members, past or present, whose marks differ. */
    final NodeNumbers remarked;

    /** The ended communities that keep their nodes. */
    final NodeNumbers archived;

    /** So many relationships must be created. */
    long linkCount;

    /** So many labels and properties are on members once the plan is carried out. */
    long labelCount;

    long propertyCount;

    private final Transaction tx;
    private final WriteFootprint footprint;
    private final Job job;

    /** The members of a community without a time of its own last changed no later than this. */
    private final @Nullable Object lastWritten;

    /** The task is null for clearing. */
    WritePlan(
            Transaction tx,
            @Nullable WriteTask task,
            WriteOptions options,
            StoredResult stored,
            FreshResult result,
            WantedContent content,
            WriteFootprint footprint,
            Job job) {
        this.tx = tx;
        this.stored = stored;
        this.content = content;
        this.footprint = footprint;
        this.job = job;
        this.additions = new UserAdditions(stored, options.changes().force(), task != null);
        this.constraints = new UserConstraints(tx, job);
        this.remarked = new NodeNumbers(job);
        this.archived = new NodeNumbers(job);
        Map<String, Object> present =
                stored.marker.map(found -> found.properties(tx)).orElse(Map.of());
        this.lastWritten = present.get(StoredNames.CREATED_AT);
        this.overlaps = content.region == null
                ? null
                : new RegionOverlaps(
                        tx,
                        stored,
                        content.region,
                        content,
                        options.maxOverlaps(),
                        Boolean.TRUE.equals(present.get(StoredNames.OVERLAPS_TRUNCATED)));
        this.marker = new WantedMarker(
                task,
                stored,
                present,
                content,
                result,
                overlaps == null ? content.overlapsTruncated() : overlaps.truncated);
        surveyMarker(task == null);
        survey(options.changes().archives());
    }

    private void surveyMarker(boolean clearing) {
        Optional<Node> node = stored.marker.map(found -> InternalIds.node(tx, found.nodeId()));
        if (clearing) {
            node.ifPresent(found -> surveyDeletion(found, EntityKind.MARKER));
        } else if (node.isPresent()) {
            constraints.checkChange(node.get(), markerDifference(node.get(), marker.whileWriting()));
            constraints.parked.remove(InternalIds.of(node.get()));
        } else {
            constraints.checkNew(StoredFormat.MARKER, marker::whileWriting);
        }
    }

    private void survey(boolean archives) {
        job.begin("comparing with the stored result", content.count());
        try (Job scratch = job.scope()) {
            NodeNumbers ended = new NodeNumbers(scratch);
            for (StoredCommunity old : content.matching.ended) {
                ended.add(old.nodeId());
                surveyEnded(old, archives);
            }
            for (int community = 0; community < content.count(); community++) {
                surveyCommunity(community);
                job.advance(1);
                job.checkpoint();
            }
            if (overlaps != null) {
                surveyOverlaps(overlaps);
            }
            NameCollisions.refuseForeignLabels(tx, content, stored.claims, scratch);
            if (content.region == null) {
                surveyAllMembers();
            } else if (content.layout.marksMembers()) {
                surveyMembers(content.region);
            }
            constraints.finish(ended::contains);
        }
    }

    private void surveyEnded(StoredCommunity old, boolean archives) {
        Node node = InternalIds.node(tx, old.nodeId());
        if (archives && additions.areOn(node, job)) {
            archived.add(old.nodeId());
            footprint.unlink(old.nodeId());
            forEachRelationship(node, link -> footprint.unlink(InternalIds.of(link.getOtherNode(node))));
        } else {
            surveyDeletion(node, EntityKind.COMMUNITY);
        }
    }

    private void surveyDeletion(Node node, EntityKind kind) {
        additions.refuseAnyOn(node, kind);
        footprint.delete(InternalIds.of(node));
        forEachRelationship(node, link -> {
            additions.refuseAnyOn(link, node, true);
            footprint.unlink(InternalIds.of(link.getOtherNode(node)));
        });
    }

    private void forEachRelationship(Node node, Consumer<Relationship> visitor) {
        try (ResourceIterable<Relationship> attached = node.getRelationships()) {
            for (Relationship relationship : attached) {
                visitor.accept(relationship);
                job.checkpoint();
            }
        }
    }

    private void surveyCommunity(int community) {
        long nodeId = content.matching.nodeIds[community];
        try (Job scratch = job.scope()) {
            WantedLinks wanted = content.linksTo(community, scratch);
            for (int link = 0; constraints.concernsLinks() && link < wanted.count(); link++) {
                constraints.checkLink(wanted.link(link).type(), wanted.properties(link));
            }
            if (nodeId < 0) {
                edited.set(community);
                relinked.set(community);
                constraints.checkNew(StoredFormat.COMMUNITY, () -> content.community(community));
                IntStream.range(0, wanted.count())
                        .forEach(link -> noteLink(wanted.link(link).startId(), nodeId));
            } else {
                surveyKept(InternalIds.node(tx, nodeId), community, wanted, scratch);
            }
        }
    }

    private void surveyKept(Node node, int community, WantedLinks wanted, Job scratch) {
        long nodeId = InternalIds.of(node);
        EntityDifference difference = difference(node, community);
        if (difference.size() > 0) {
            edited.set(community);
            footprint.edit(nodeId);
            constraints.checkChange(node, difference);
        }
        LinkDifference links = new LinkDifference(node, wanted, overlaps == null, scratch);
        if (!links.isEmpty()) {
            relinked.set(community);
            footprint.unlink(nodeId);
            links.missing().forEach(link -> noteLink(wanted.link(link).startId(), nodeId));
            links.surplus.stream().forEach(this::surveySurplus);
        }
    }

    private void surveyOverlaps(RegionOverlaps changes) {
        changes.surplus.forEach(this::surveySurplus);
        changes.missing
                .keySet()
                .forEach(pair -> noteLink(pair.start().nodeId(), pair.end().nodeId()));
        changes.outdated
                .keySet()
                .forEach(id -> footprint.unlink(InternalIds.ofStart(InternalIds.relationship(tx, id))));
    }

    private void surveySurplus(long relationshipId) {
        Relationship surplus = InternalIds.relationship(tx, relationshipId);
        if (!archived.contains(InternalIds.ofStart(surplus))) {
            additions.refuseAnyOn(surplus, surplus.getEndNode(), false);
        }
        footprint.unlink(InternalIds.ofStart(surplus));
        footprint.unlink(InternalIds.ofEnd(surplus));
        job.checkpoint();
    }

    private void noteLink(long startId, long endId) {
        if (startId >= 0) {
            footprint.link(startId);
        }
        if (endId >= 0) {
            footprint.link(endId);
        }
        linkCount++;
        job.checkpoint();
    }

    private void surveyAllMembers() {
        for (int vertex = 0; content.layout.marksMembers() && vertex < content.communities.vertexCount(); vertex++) {
            long nodeId = content.communities.nodeId(vertex);
            MemberMarks marks = content.marks(nodeId);
            labelCount += marks.labels().size();
            propertyCount += marks.properties().size();
            if (!marks.isEmpty() && !stored.marked.contains(nodeId)) {
                surveyNewMember(nodeId);
            }
            job.checkpoint();
        }
        for (int member = 0; member < stored.marked.count(); member++) {
            InternalIds.find(tx, stored.marked.id(member)).ifPresent(this::surveyMember);
            job.checkpoint();
        }
    }

    private void surveyMembers(Region region) {
        LongStream.concat(
                        IntStream.range(0, content.members.itemCount())
                                .mapToLong(at -> content.communities.nodeId(content.members.item(at))),
                        region.compared().stream().flatMapToLong(old -> Arrays.stream(region.membersOf(old))))
                .distinct()
                .forEach(nodeId -> {
                    region.outside(nodeId);
                    surveyNewMember(nodeId);
                });
    }

    /** A node that is not there fails later, where it is known why. */
    private void surveyNewMember(long nodeId) {
        InternalIds.find(tx, nodeId).ifPresentOrElse(this::surveyMember, () -> noteMember(nodeId));
    }

    private void surveyMember(Node node) {
        EntityDifference difference = memberDifference(node);
        if (difference.size() > 0) {
            noteMember(InternalIds.of(node));
            constraints.checkChange(node, difference);
        }
    }

    private void noteMember(long nodeId) {
        remarked.add(nodeId);
        footprint.edit(nodeId);
    }

    static EntityDifference markerDifference(Node node, Map<String, Object> wanted) {
        return EntityDifference.of(node, EntityKind.MARKER, node.getAllProperties(), wanted);
    }

    EntityDifference difference(Node node, int community) {
        Map<String, Object> present = node.getAllProperties();
        Map<String, Object> wanted = content.community(community);
        wanted.putAll(additions.edits(present));
        Object changedAt = present.getOrDefault(StoredNames.CHANGED_AT, lastWritten);
        if (present.containsKey(StoredNames.CHANGED_AT)
                && !EntityKind.COMMUNITY.owns(StoredNames.CHANGED_AT, present)) {
            // Earlier releases left this name to the user, whose writes must keep working.
            wanted.remove(StoredNames.CHANGED_AT);
        } else if (changedAt != null && !content.matching.changes.hasChanged(community)) {
            wanted.put(StoredNames.CHANGED_AT, changedAt);
        }
        return EntityDifference.of(node, EntityKind.COMMUNITY, present, wanted);
    }

    EntityDifference memberDifference(Node node) {
        long nodeId = InternalIds.of(node);
        return EntityDifference.ofMember(node, stored.claims, content.marks(nodeId), content.roster(nodeId));
    }
}
