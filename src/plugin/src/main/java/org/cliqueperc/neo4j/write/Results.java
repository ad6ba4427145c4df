package org.cliqueperc.neo4j.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.config.WriteOptions.Changes;
import org.cliqueperc.neo4j.content.Details;
import org.cliqueperc.neo4j.store.Communities;
import org.cliqueperc.neo4j.store.Format;
import org.cliqueperc.neo4j.store.Ids;
import org.cliqueperc.neo4j.transaction.Batches;
import org.cliqueperc.neo4j.transaction.Caller;
import org.cliqueperc.neo4j.transaction.Footprint;
import org.cliqueperc.neo4j.transaction.WriteLock;
import org.cliqueperc.neo4j.upgrade.Upgrade;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Writes and clears stored results. Both take their turn, upgrade an old format, make a {@link Plan} with every check,
 * and only then change anything. Clearing is writing no communities, and then deleting the marker.
 */
public final class Results {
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

    private final Caller caller;
    private final WriteOptions options;
    private final String name;
    private final boolean force;
    private final int batchSize;
    private final boolean clearing;
    private final Job job;
    private final Tally tally = new Tally();
    private @Nullable String notice;

    private Results(Caller caller, WriteOptions options, boolean clearing) {
        this.caller = caller;
        this.options = options;
        this.name = options.name();
        this.force = options.changes().force();
        this.batchSize = options.changes().batchSize();
        this.clearing = clearing;
        this.job = caller.job();
    }

    /** To be called before computing, so that a name that cannot be written is refused at once. */
    public static void reserve(Caller caller, WriteOptions options) {
        List<String> resources = new ArrayList<>(List.of("name " + options.name()));
        if (options.layout().labelPrefix() != null) {
            resources.add("labels " + options.layout().labelPrefix());
        }
        options.layout().propertyNames().forEach(property -> resources.add("property " + property));
        WriteLock.acquire(caller, resources);
        Marker.find(caller.tx(), options.name(), options.changes().force());
    }

    /** The name must have been {@linkplain #reserve reserved}. */
    public static Written replace(
            Caller caller, WriteOptions options, long minK, Communities communities, Details details) {
        if (options.layout().labelPrefix() != null && details.markCount(communities) > options.maxLabels()) {
            throw new IllegalArgumentException(
                    "This would write " + details.markCount(communities) + " labels, more than maxLabels ("
                            + options.maxLabels() + "), and Neo4j never frees a label."
                            + " Use writeAs 'relationships' or 'property', set minCommunitySize, or raise maxLabels.");
        }
        Results results = new Results(caller, options, false);
        Plan plan = results.prepare(minK, communities, details);
        results.carryOut(plan, Writer::write);
        Content content = plan.content;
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
    public static Removed clear(Caller caller, String name, Changes changes) {
        WriteOptions nothing = WriteOptions.forClearing(name, changes);
        reserve(caller, nothing);
        Results results = new Results(caller, nothing, true);
        Plan plan = results.prepare(0, Communities.NONE, Details.NONE);
        if (!plan.stored.isEmpty()) {
            results.carryOut(plan, Writer::clear);
        }
        Tally tally = results.tally;
        return new Removed(
                plan.stored.communities.size() + (plan.stored.marker.isPresent() ? 1L : 0L),
                tally.relationshipsDeleted,
                tally.labelsRemoved,
                tally.propertiesRemoved,
                results.notice);
    }

    private Plan prepare(long minK, Communities communities, Details details) {
        Optional<Marker> marker = lockMarker();
        if (marker.isPresent() && marker.get().isFormatOne()) {
            notice = Upgrade.ofResult(caller, name, marker.get().nodeId(), batchSize);
        } else if (marker.isEmpty() && clearing && force) {
            notice = Upgrade.ofOrphans(caller, name, batchSize);
        }
        // Batches see only what is committed, so that is what their plan must start from.
        try (Job scratch = job.scope();
                Transaction committed = batchSize == 0 ? null : caller.db().beginTx()) {
            Footprint footprint = new Footprint(scratch);
            Plan plan = plan(committed == null ? caller.tx() : committed, minK, communities, details, footprint);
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
    private Optional<Marker> lockMarker() {
        Optional<Marker> marker = Marker.find(caller.tx(), name, force);
        if (batchSize == 0) {
            marker.ifPresent(found -> caller.tx().acquireWriteLock(Ids.node(caller.tx(), found.nodeId())));
            return marker;
        }
        job.begin("checking for locks", 0);
        Batches.rehearse(caller, batches -> {
            if (!Marker.find(batches.next(0), name, force).equals(marker)) {
                throw Batches.blocked("has been changed by");
            }
            marker.ifPresent(found -> batches.lock(found.nodeId()));
        });
        return marker;
    }

    private Plan plan(Transaction tx, long minK, Communities communities, Details details, Footprint footprint) {
        StoredResult stored = new StoredResult(tx, name, Marker.find(tx, name, force), force, job);
        if (!clearing) {
            refuseNamesakes(tx, Format.MARKER);
            refuseNamesakes(tx, Format.COMMUNITY);
            refuseOwnNodes(stored, communities);
        }
        Succession succession = new Succession(tx, stored, communities, details, options.keepIds(), job);
        Content content = new Content(options, stored.claims.key(), minK, communities, details, succession, job);
        Plan plan = new Plan(stored, content, new Additions(stored, force, !clearing), job);
        if (clearing && stored.marker.isPresent()) {
            plan.surveyDeletion(Ids.node(tx, stored.marker.get().nodeId()), Part.MARKER, footprint);
        }
        plan.survey(tx, footprint);
        return plan;
    }

    /** Queries that select by the result's name would take such a node for a part of it. */
    private void refuseNamesakes(Transaction tx, Label label) {
        try (Stream<Node> named = tx.findNodes(label, Format.NAME, name).stream()) {
            named.filter(node -> !node.hasProperty(Format.STAMP) && !Format.isMarker(node))
                    .findAny()
                    .ifPresent(node -> {
                        throw new IllegalStateException(
                                "The " + label.name() + " node with elementId '" + node.getElementId()
                                        + "' is named '" + name + "' but belongs to no result of cliqueperc."
                                        + " Use another name, or rename or delete that node.");
                    });
        }
    }

    private void refuseOwnNodes(StoredResult stored, Communities communities) {
        if (Stream.concat(
                        stored.marker.stream().map(Marker::nodeId),
                        stored.communities.stream().map(StoredResult.Community::nodeId))
                .anyMatch(nodeId -> communities.vertexOf(nodeId) >= 0)) {
            throw new IllegalArgumentException("The selected graph includes nodes of the result '" + name
                    + "', which this write would replace. Use another name.");
        }
    }

    private void carryOut(Plan plan, Consumer<Writer> work) {
        Batches.run(caller, batchSize, UNFINISHED, batches -> work.accept(new Writer(plan, batches, tally, job)));
    }
}
