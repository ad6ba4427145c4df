package org.cliqueperc.neo4j;

import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.Key;
import org.cliqueperc.neo4j.config.Schedule;
import org.cliqueperc.neo4j.config.Task;
import org.cliqueperc.neo4j.config.Values;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.content.Details;
import org.cliqueperc.neo4j.content.Measures;
import org.cliqueperc.neo4j.content.Timeline;
import org.cliqueperc.neo4j.read.History;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.neo4j.transaction.Caller;
import org.cliqueperc.neo4j.write.Results;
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
        Task task = Task.oneK(nodeLabel, relationshipType, k, new Config(config, Key.writing(Key.oneK())));
        return Stream.of(new WriteRows.OneK(task.minK(), percolateAndWrite(task)));
    }

    @Procedure(name = "cliqueperc.percolateAll.write", mode = Mode.WRITE)
    @Description("Stores the communities of every k with their hierarchy, replacing the result of the same name.")
    public Stream<WriteRows.EveryK> writeAll(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Task task = Task.everyK(nodeLabel, relationshipType, new Config(config, Key.writing(Key.everyK())));
        return Stream.of(new WriteRows.EveryK(task.minK(), percolateAndWrite(task)));
    }

    @Procedure(name = "cliqueperc.track.write", mode = Mode.WRITE)
    @Description("Stores the communities of each window with their tracks, replacing the result of the same name.")
    public Stream<WriteRows.OverTime> writeTracks(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {

        Task task = Task.overTime(nodeLabel, relationshipType, k, new Config(config, Key.writing(Key.overTime())));
        Schedule schedule = Schedule.of(task);
        WriteRows.OverTime row = write(task, WriteOptions.of(task), (job, store) -> {
            History history = History.load(tx, task.selection(), schedule, job, job.memory());
            TrackRun tracked = TrackRun.of(history, task, job);
            Timeline timeline = new Timeline(tracked.tracks(), tracked.windows());
            Run run = tracked.asRun(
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
        String result = Values.text("name", name);
        WriteOptions.Changes changes =
                WriteOptions.Changes.of(new Config(config, EnumSet.of(Key.BATCH_SIZE, Key.FORCE)));
        Results.Removed removed = new Call(this, 1, remedy(changes))
                .result(job -> Results.clear(new Caller(db, tx, guard, job), result, changes));
        return Stream.of(new WriteRows.Cleared(
                result,
                removed.nodes(),
                removed.relationships(),
                removed.labels(),
                removed.properties(),
                removed.notice()));
    }

    private WriteRows.Outcome percolateAndWrite(Task task) {
        WriteOptions options = WriteOptions.of(task);
        return write(task, options, (job, store) -> {
            if (!options.measures()) {
                return store.apply(Run.of(tx, task, job), Details.NONE);
            }
            Projection projection = Projection.loadWithWeights(tx, task.selection(), job);
            Run run = Run.of(tx, projection, task, job);
            return store.apply(run, new Measures(projection.graph(), run.communities(), options));
        });
    }

    /** Replaces the stored result. */
    private interface Store {
        WriteRows.Outcome apply(Run run, Details details);
    }

    /** The work starts once the name is reserved. */
    private <T> T write(Task task, WriteOptions options, BiFunction<Job, Store, T> work) {
        Call call = new Call(this, task);
        return call.result(job -> {
            Caller caller = new Caller(db, tx, guard, job);
            Results.reserve(caller, options);
            return work.apply(job, (run, details) -> {
                long start = System.nanoTime();
                call.changeRemedy(remedy(options.changes()));
                Results.Written written = Results.replace(caller, options, task.minK(), run.communities(), details);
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
