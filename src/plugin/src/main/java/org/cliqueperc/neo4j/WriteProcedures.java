package org.cliqueperc.neo4j;

import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.call.ProcedureCall;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.KeyGroup;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.config.WindowOptions;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.neo4j.read.TimedProjection;
import org.cliqueperc.neo4j.result.content.OptionalContent;
import org.cliqueperc.neo4j.result.content.QualityContent;
import org.cliqueperc.neo4j.result.content.TrackContent;
import org.cliqueperc.neo4j.result.transaction.WriteContext;
import org.cliqueperc.neo4j.result.write.ResultStore;
import org.cliqueperc.neo4j.row.WriteRows;
import org.cliqueperc.neo4j.run.PercolationRun;
import org.cliqueperc.neo4j.run.TrackRun;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** The only procedures that change the database. */
public final class WriteProcedures extends ProcedureBase {
    @Context
    public GraphDatabaseService db;

    @Procedure(name = "cliqueperc.percolate.write", mode = Mode.WRITE)
    @Description("Stores the communities at one k, replacing the result of the same name.")
    public Stream<WriteRows.OneK> write(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task = PercolationTask.oneK(
                nodeLabel, relationshipType, k, new Config(config, KeyGroup.writing(KeyGroup.oneK())));
        return Stream.of(new WriteRows.OneK(task.minK(), percolateAndWrite(task)));
    }

    @Procedure(name = "cliqueperc.percolateAll.write", mode = Mode.WRITE)
    @Description("Stores the communities of every k with their hierarchy, replacing the result of the same name.")
    public Stream<WriteRows.EveryK> writeAll(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        PercolationTask task = PercolationTask.everyK(
                nodeLabel, relationshipType, new Config(config, KeyGroup.writing(KeyGroup.everyK())));
        return Stream.of(new WriteRows.EveryK(task.minK(), percolateAndWrite(task)));
    }

    @Procedure(name = "cliqueperc.track.write", mode = Mode.WRITE)
    @Description("Stores the communities of each window with their tracks, replacing the result of the same name.")
    public Stream<WriteRows.OverTime> writeTracks(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {

        PercolationTask task = PercolationTask.overTime(
                nodeLabel, relationshipType, k, new Config(config, KeyGroup.writing(KeyGroup.overTime())));
        WindowOptions schedule = WindowOptions.of(task);
        WriteRows.OverTime row = write(task, WriteOptions.of(task), (job, store) -> {
            TimedProjection history = TimedProjection.load(tx, task.selection(), schedule, job, job.memory());
            TrackRun tracked = TrackRun.of(history, task, job);
            TrackContent timeline = new TrackContent(tracked.tracks(), tracked.windows());
            PercolationRun run = tracked.asRun(
                    tx, task, history, timeline.levels(task.request().minK(), job), job);
            return new WriteRows.OverTime(task.minK(), tracked.tracks(), store.apply(run, timeline));
        });
        return Stream.of(row);
    }

    @Procedure(name = "cliqueperc.clear", mode = Mode.WRITE)
    @Description("Removes a stored result and nothing else.")
    public Stream<WriteRows.Cleared> clear(
            @Name("name") @Nullable String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        String result = ValueParsers.text("name", name);
        WriteOptions.Changes changes = WriteOptions.Changes.of(new Config(config, EnumSet.of(KeyGroup.CHANGES)));
        ResultStore.Removed removed = new ProcedureCall(this, 1, remedy(changes))
                .result(job -> ResultStore.clear(new WriteContext(db, tx, guard, job), result, changes));
        return Stream.of(new WriteRows.Cleared(
                result,
                removed.nodes(),
                removed.relationships(),
                removed.labels(),
                removed.properties(),
                removed.notice()));
    }

    private WriteRows.Outcome percolateAndWrite(PercolationTask task) {
        WriteOptions options = WriteOptions.of(task);
        return write(task, options, (job, store) -> {
            if (!options.measures()) {
                return store.apply(PercolationRun.of(tx, task, job), OptionalContent.NONE);
            }
            Projection projection = Projection.loadWithWeights(tx, task.selection(), job);
            PercolationRun run = PercolationRun.of(tx, projection, task, job);
            return store.apply(run, new QualityContent(projection.graph(), run.communities(), options));
        });
    }

    /** Replaces the stored result. */
    private interface Store {
        WriteRows.Outcome apply(PercolationRun run, OptionalContent details);
    }

    /** The work starts once the name is reserved. */
    private <T> T write(PercolationTask task, WriteOptions options, BiFunction<Job, Store, T> work) {
        ProcedureCall call = new ProcedureCall(this, task);
        return call.result(job -> {
            WriteContext caller = new WriteContext(db, tx, guard, job);
            ResultStore.reserve(caller, options);
            return work.apply(job, (run, details) -> {
                long start = System.nanoTime();
                call.changeRemedy(remedy(options.changes()));
                ResultStore.Written written =
                        ResultStore.replace(caller, options, task.minK(), run.communities(), details);
                return new WriteRows.Outcome(
                        options.name(),
                        run.withoutCommunities(),
                        written,
                        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
            });
        });
    }

    private static String remedy(WriteOptions.Changes changes) {
        return changes.batchSize() == 0 ? "Set batchSize, as in {batchSize: 10000}" : "Lower batchSize";
    }
}
