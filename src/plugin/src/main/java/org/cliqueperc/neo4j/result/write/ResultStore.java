package org.cliqueperc.neo4j.result.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.config.WriteOptions.Changes;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.result.content.OptionalContent;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.neo4j.result.transaction.Batches;
import org.cliqueperc.neo4j.result.transaction.WriteContext;
import org.cliqueperc.neo4j.result.transaction.WriteFootprint;
import org.cliqueperc.neo4j.result.transaction.WriteLock;
import org.cliqueperc.neo4j.result.upgrade.FormatOneUpgrade;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Writes and clears stored results. Both take their turn, upgrade an old format, make a {@link WritePlan} with every check,
 * and only then change anything. Clearing is writing no communities, and then deleting the marker.
 */
public final class ResultStore {
    private static final String UNFINISHED = "The result is left with the status 'writing', and one batch may still"
            + " commit when the lock is released; the next write or clear repairs it.";

    /** The first counts are of the whole result, and its labels and properties are those on members. */
    public record Written(
            long maxK,
            long communities,
            long relationships,
            long labels,
            long properties,
            boolean overlapsTruncated,
            long kept,
            long removed,
            long changes,
            @Nullable String notice) {
        /** The communities and the marker. */
        public long nodes() {
            return communities + 1;
        }

        public long added() {
            return communities - kept;
        }
    }

    /** The labels and properties are those on members. */
    public record Removed(
            long nodes,
            long relationships,
            long labels,
            long properties,
            @Nullable String notice) {}

    private final WriteContext caller;
    private final WriteOptions options;
    private final String name;
    private final boolean force;
    private final int batchSize;
    private final boolean clearing;
    private final Job job;
    private final ChangeCounts tally = new ChangeCounts();
    private @Nullable String notice;

    private ResultStore(WriteContext caller, WriteOptions options, boolean clearing) {
        this.caller = caller;
        this.options = options;
        this.name = options.name();
        this.force = options.changes().force();
        this.batchSize = options.changes().batchSize();
        this.clearing = clearing;
        this.job = caller.job();
    }

    /** To be called before computing, so that a name that cannot be written is refused at once. */
    public static void reserve(WriteContext caller, WriteOptions options) {
        List<String> resources = new ArrayList<>(List.of("name " + options.name()));
        if (options.layout().labelPrefix() != null) {
            resources.add("labels " + options.layout().labelPrefix());
        }
        options.layout().propertyNames().forEach(property -> resources.add("property " + property));
        WriteLock.acquire(caller, resources);
        ResultMarker.find(caller.tx(), options.name(), options.changes().force());
    }

    /** The name must have been {@linkplain #reserve reserved}. */
    public static Written replace(
            WriteContext caller,
            WriteOptions options,
            long minK,
            NodeCommunities communities,
            OptionalContent details) {
        if (options.layout().labelPrefix() != null && details.markCount(communities) > options.maxLabels()) {
            throw new IllegalArgumentException(
                    "This would write " + details.markCount(communities) + " labels, more than maxLabels ("
                            + options.maxLabels() + "), and Neo4j never frees a label."
                            + " Use writeAs 'relationships' or 'property', set minCommunitySize, or raise maxLabels.");
        }
        ResultStore results = new ResultStore(caller, options, false);
        WritePlan plan = results.prepare(minK, communities, details);
        results.carryOut(plan, PlanWriter::write);
        WantedContent content = plan.content;
        int removed = content.succession.ended.size();
        return new Written(
                content.maxK(),
                content.count(),
                content.linkCount(),
                plan.labelCount,
                plan.propertyCount,
                content.overlapsTruncated(),
                plan.stored.communities.size() - removed,
                removed,
                results.tally.changes,
                results.notice);
    }

    /** Removes nothing if there is no such result. */
    public static Removed clear(WriteContext caller, String name, Changes changes) {
        WriteOptions nothing = WriteOptions.forClearing(name, changes);
        reserve(caller, nothing);
        ResultStore results = new ResultStore(caller, nothing, true);
        WritePlan plan = results.prepare(0, NodeCommunities.NONE, OptionalContent.NONE);
        if (!plan.stored.isEmpty()) {
            results.carryOut(plan, PlanWriter::clear);
        }
        ChangeCounts tally = results.tally;
        return new Removed(
                plan.stored.communities.size() + (plan.stored.marker.isPresent() ? 1L : 0L),
                tally.relationshipsDeleted,
                tally.labelsRemoved,
                tally.propertiesRemoved,
                results.notice);
    }

    private WritePlan prepare(long minK, NodeCommunities communities, OptionalContent details) {
        Optional<ResultMarker> marker = lockMarker();
        if (marker.isPresent() && marker.get().isFormatOne()) {
            notice = FormatOneUpgrade.ofResult(caller, name, marker.get().nodeId(), batchSize);
        } else if (marker.isEmpty() && clearing && force) {
            notice = FormatOneUpgrade.ofOrphans(caller, name, batchSize);
        }
        // Batches see only what is committed, so that is what their plan must start from.
        try (Job scratch = job.scope();
                Transaction committed = batchSize == 0 ? null : caller.db().beginTx()) {
            WriteFootprint footprint = new WriteFootprint(scratch);
            WritePlan plan = plan(committed == null ? caller.tx() : committed, minK, communities, details, footprint);
            if (committed == null) {
                footprint.reserveCommit(caller);
            } else {
                footprint.tryLocks(caller);
            }
            return plan;
        } catch (IllegalStateException refusal) {
            throw notice == null ? refusal : new IllegalStateException(refusal.getMessage() + " " + notice);
        }
    }

    /** Waits for any batch that an earlier call had to leave committing. */
    private Optional<ResultMarker> lockMarker() {
        Optional<ResultMarker> marker = ResultMarker.find(caller.tx(), name, force);
        if (batchSize == 0) {
            marker.ifPresent(found -> caller.tx().acquireWriteLock(InternalIds.node(caller.tx(), found.nodeId())));
            return marker;
        }
        job.begin("checking for locks", 0);
        Batches.rehearse(caller, batches -> {
            if (!ResultMarker.find(batches.next(0), name, force).equals(marker)) {
                throw Batches.blocked("has been changed by");
            }
            marker.ifPresent(found -> batches.lock(found.nodeId()));
        });
        return marker;
    }

    private WritePlan plan(
            Transaction tx, long minK, NodeCommunities communities, OptionalContent details, WriteFootprint footprint) {
        StoredResult stored = new StoredResult(tx, name, ResultMarker.find(tx, name, force), force, job);
        if (!clearing) {
            refuseNamesakes(tx, StoredFormat.MARKER);
            refuseNamesakes(tx, StoredFormat.COMMUNITY);
            refuseOwnNodes(stored, communities);
        }
        CommunityMatching succession = new CommunityMatching(tx, stored, communities, details, options.keepIds(), job);
        WantedContent content =
                new WantedContent(options, stored.claims.key(), minK, communities, details, succession, job);
        WritePlan plan = new WritePlan(stored, content, new UserAdditions(stored, force, !clearing), job);
        if (clearing && stored.marker.isPresent()) {
            plan.surveyDeletion(InternalIds.node(tx, stored.marker.get().nodeId()), EntityKind.MARKER, footprint);
        }
        plan.survey(tx, footprint);
        return plan;
    }

    /** Queries that select by the result's name would take such a node for a part of it. */
    private void refuseNamesakes(Transaction tx, Label label) {
        try (Stream<Node> named = tx.findNodes(label, StoredNames.NAME, name).stream()) {
            named.filter(node -> !node.hasProperty(StoredNames.STAMP) && !StoredFormat.isMarker(node))
                    .findAny()
                    .ifPresent(node -> {
                        throw new IllegalStateException(
                                "The " + label.name() + " node with elementId '" + node.getElementId()
                                        + "' is named '" + name + "' but belongs to no result of cliqueperc."
                                        + " Use another name, or rename or delete that node.");
                    });
        }
    }

    private void refuseOwnNodes(StoredResult stored, NodeCommunities communities) {
        if (Stream.concat(
                        stored.marker.stream().map(ResultMarker::nodeId),
                        stored.communities.stream().map(StoredResult.Community::nodeId))
                .anyMatch(nodeId -> communities.vertexOf(nodeId) >= 0)) {
            throw new IllegalArgumentException("The selected graph includes nodes of the result '" + name
                    + "', which this write would replace. Use another name.");
        }
    }

    private void carryOut(WritePlan plan, Consumer<PlanWriter> work) {
        Batches.run(caller, batchSize, UNFINISHED, batches -> work.accept(new PlanWriter(plan, batches, tally, job)));
    }
}
