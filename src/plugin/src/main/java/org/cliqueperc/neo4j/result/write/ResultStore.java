package org.cliqueperc.neo4j.result.write;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.config.WriteOptions.Changes;
import org.cliqueperc.neo4j.config.WriteTask;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.result.content.FreshResult;
import org.cliqueperc.neo4j.result.content.LocalRun;
import org.cliqueperc.neo4j.result.find.ResultMarker;
import org.cliqueperc.neo4j.result.find.StoredCommunity;
import org.cliqueperc.neo4j.result.find.StoredResult;
import org.cliqueperc.neo4j.result.format.CommunityKey;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.neo4j.result.transaction.Batches;
import org.cliqueperc.neo4j.result.transaction.ChangeCounts;
import org.cliqueperc.neo4j.result.transaction.WriteContext;
import org.cliqueperc.neo4j.result.transaction.WriteFootprint;
import org.cliqueperc.neo4j.result.transaction.WriteLock;
import org.cliqueperc.neo4j.result.upgrade.FormatOneUpgrade;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Writes, refreshes and clears stored results. All take their turn, upgrade an old format, make a {@link WritePlan} with every check,
 * and only then change anything. Clearing is writing no communities, and then deleting the marker.
 */
public final class ResultStore {
    private static final String UNFINISHED = "The result is left with the status 'writing', and one batch may still"
            + " commit when the lock is released; the next write or clear repairs it.";

    /** The first counts are of the whole result, and its labels and properties are those on members. */
    public record Written(
            long lowestK,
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
    private final Job job;

    /** This is null for clearing. */
    private final @Nullable WriteTask task;

    private @Nullable String notice;

    private ResultStore(WriteContext caller, WriteOptions options, @Nullable WriteTask task) {
        this.caller = caller;
        this.options = options;
        this.task = task;
        this.name = options.name();
        this.force = options.changes().force();
        this.batchSize = options.changes().batchSize();
        this.job = caller.job();
    }

    /** Waits for the name's turn, and refuses a marker that cannot be written. This comes before all computing. */
    public static Optional<ResultMarker> reserveName(WriteContext caller, String name, boolean force) {
        WriteLock.acquire(caller, List.of("name " + name));
        return ResultMarker.find(caller.tx(), name, force);
    }

    /** Waits for the turn of the labels and properties that go on members. This comes after {@link #reserveName}. */
    public static void reserveMarks(WriteContext caller, MembershipLayout layout) {
        List<String> resources = Stream.concat(
                        Stream.ofNullable(layout.labelPrefix()).map(prefix -> "labels " + prefix),
                        layout.propertyNames().stream().map(property -> "property " + property))
                .toList();
        if (!resources.isEmpty()) {
            WriteLock.acquire(caller, resources);
        }
    }

    /** The name and the marks must have been reserved, as for both kinds of refresh. */
    public static Written replace(WriteContext caller, WriteTask task, FreshResult result) {
        ResultStore store = new ResultStore(caller, task.options(), task);
        WritePlan plan = store.planWhole(
                result,
                task.options().changes().archives() ? MemberChanges.Detail.SUCCESSORS : MemberChanges.Detail.WHETHER);
        WantedContent content = plan.content;
        Optional<String> collision = NameCollisions.noticeOfSharedProperty(
                caller.tx(),
                store.name,
                content.layout,
                task.percolation().request().minK(),
                ValueParsers.clamp(plan.marker.maxK));
        long kept =
                Arrays.stream(content.matching.nodeIds).filter(id -> id >= 0).count();
        long changes = store.carryOut(plan, PlanWriter::write).changes;
        return new Written(
                content.matching.places.stream()
                        .mapToLong(CommunityKey::k)
                        .min()
                        .orElse(plan.marker.maxK),
                plan.marker.maxK,
                content.count(),
                content.linkCount(),
                plan.labelCount,
                plan.propertyCount,
                content.overlapsTruncated(),
                kept,
                content.matching.ended.size(),
                changes,
                collision
                        .map(more -> store.notice == null ? more : store.notice + " " + more)
                        .orElse(store.notice));
    }

    public static List<CommunityChange> refresh(WriteContext caller, WriteTask task, FreshResult result) {
        ResultStore store = new ResultStore(caller, task.options(), task);
        return store.carryOutRefresh(store.planWhole(result, MemberChanges.Detail.ROWS));
    }

    /** Returns nothing, with nothing changed, if the whole result must be refreshed instead. */
    public static Optional<List<CommunityChange>> refreshAround(
            WriteContext caller, WriteTask task, List<Node> around) {
        ResultStore store = new ResultStore(caller, task.options(), task);
        WritePlan plan;
        try {
            plan = store.prepare((tx, footprint) -> {
                StoredResult stored = store.find(tx);
                Region region = new Region(tx, caller, stored, task, around);
                FreshResult result = LocalRun.around(region.seeds, caller.tx(), task, caller.job());
                region.requireSmall(result.communities());
                store.requireFewLabels(
                        region.outsideCount() + result.communities().count());
                return store.plan(tx, stored, region.compared(), region, result, MemberChanges.Detail.ROWS, footprint);
            });
        } catch (NotLocalException tooWide) {
            return Optional.empty();
        }
        return Optional.of(store.carryOutRefresh(plan));
    }

    /** Removes nothing if there is no such result. */
    public static Removed clear(WriteContext caller, String name, Changes changes) {
        reserveName(caller, name, changes.force());
        ResultStore store = new ResultStore(caller, WriteOptions.forClearing(name, changes), null);
        WritePlan plan = store.planWhole(FreshResult.NONE, MemberChanges.Detail.WHETHER);
        ChangeCounts tally = plan.stored.isEmpty() ? new ChangeCounts() : store.carryOut(plan, PlanWriter::clear);
        return new Removed(
                plan.content.matching.ended.size() - plan.archived.count() + (plan.stored.marker.isPresent() ? 1L : 0L),
                tally.relationshipsDeleted,
                tally.labelsRemoved,
                tally.propertiesRemoved,
                store.notice);
    }

    private void requireFewLabels(long count) {
        if (options.layout().labelPrefix() != null && count > options.maxLabels()) {
            throw new IllegalArgumentException("This would write " + count + " labels, more than maxLabels ("
                    + options.maxLabels() + "), and Neo4j never frees a label."
                    + " Use writeAs 'relationships' or 'property', set minCommunitySize, or raise maxLabels.");
        }
    }

    private WritePlan planWhole(FreshResult result, MemberChanges.Detail detail) {
        requireFewLabels(result.details().markCount(result.communities()));
        return prepare((tx, footprint) -> {
            StoredResult stored = find(tx);
            List<StoredCommunity> all = stored.readAll(tx, force);
            if (task != null) {
                stored.refuseNamesakes(tx);
                refuseOwnNodes(stored, all, result.communities());
            }
            return plan(tx, stored, all, null, result, detail, footprint);
        });
    }

    private WritePlan prepare(BiFunction<Transaction, WriteFootprint, WritePlan> planning) {
        Optional<ResultMarker> marker = lockMarker();
        if (marker.isPresent() && marker.get().isFormatOne()) {
            notice = FormatOneUpgrade.ofResult(caller, name, marker.get().nodeId(), batchSize);
        } else if (marker.isEmpty() && task == null && force) {
            notice = FormatOneUpgrade.ofOrphans(caller, name, batchSize);
        }
        // Batches see only what is committed, so that is what their plan must start from.
        try (Job scratch = job.scope();
                Transaction committed = batchSize == 0 ? null : caller.db().beginTx()) {
            WriteFootprint footprint = new WriteFootprint(scratch);
            WritePlan plan = planning.apply(committed == null ? caller.tx() : committed, footprint);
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
            marker.ifPresent(found -> Batches.lock(caller.tx(), found.nodeId()));
            return marker;
        }
        job.begin("checking for locks", 0);
        Batches.rehearse(
                caller,
                batches -> batches.step(tx -> {
                    if (!ResultMarker.find(tx, name, force).equals(marker)) {
                        throw Batches.blocked("has been changed by");
                    }
                    marker.ifPresent(found -> Batches.lock(tx, found.nodeId()));
                }));
        return marker;
    }

    private StoredResult find(Transaction tx) {
        return new StoredResult(name, ResultMarker.find(tx, name, force), job);
    }

    private WritePlan plan(
            Transaction tx,
            StoredResult stored,
            List<StoredCommunity> compared,
            @Nullable Region region,
            FreshResult result,
            MemberChanges.Detail detail,
            WriteFootprint footprint) {
        CommunityMatching matching = new CommunityMatching(
                tx, stored, compared, result, options.keepIds(), new MemberChanges(detail, job), job);
        WantedContent content = new WantedContent(options, stored.claims.key(), result, matching, region, job);
        return new WritePlan(tx, task, options, stored, result, content, footprint, job);
    }

    private void refuseOwnNodes(StoredResult stored, List<StoredCommunity> all, NodeCommunities communities) {
        if (Stream.concat(
                        stored.marker.stream().map(ResultMarker::nodeId),
                        all.stream().map(StoredCommunity::nodeId))
                .anyMatch(nodeId -> communities.vertexOf(nodeId) >= 0)) {
            throw new IllegalArgumentException("The selected graph includes nodes of the result '" + name
                    + "', which this write would replace. Use another name.");
        }
    }

    private List<CommunityChange> carryOutRefresh(WritePlan plan) {
        carryOut(plan, PlanWriter::write);
        return plan.content.matching.changes.toList(plan.content.matching.nodeIds, plan.archived::contains);
    }

    private ChangeCounts carryOut(WritePlan plan, Consumer<PlanWriter> work) {
        return Batches.run(caller, batchSize, UNFINISHED, batches -> work.accept(new PlanWriter(plan, batches, job)));
    }
}
