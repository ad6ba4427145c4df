package org.cliqueperc.neo4j;

import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.Key;
import org.cliqueperc.neo4j.config.Task;
import org.cliqueperc.neo4j.config.Values;
import org.cliqueperc.neo4j.config.WriteOptions;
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
    public Stream<Rows.Write> write(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Task task = Task.oneK(nodeLabel, relationshipType, k, new Config(config, Key.writing(Key.oneK())));
        Outcome outcome = write(task);
        Results.Written written = outcome.written;
        Run run = outcome.run;
        return Stream.of(new Rows.Write(
                task.minK(),
                outcome.name,
                written.communities(),
                written.nodes(),
                written.relationships(),
                written.labels(),
                written.properties(),
                outcome.millis,
                written.overlapsTruncated(),
                run.nodeCount(),
                run.relationshipCount(),
                run.algorithm(),
                run.preProcessingMillis(),
                run.computeMillis(),
                task.config().inEffect(),
                written.kept(),
                written.added(),
                written.removed(),
                written.changes(),
                written.notice()));
    }

    @Procedure(name = "cliqueperc.percolateAll.write", mode = Mode.WRITE)
    @Description("Stores the communities of every k with their hierarchy, replacing the result of the same name.")
    public Stream<Rows.WriteAll> writeAll(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Task task = Task.everyK(nodeLabel, relationshipType, new Config(config, Key.writing(Key.everyK())));
        Outcome outcome = write(task);
        Results.Written written = outcome.written;
        Run run = outcome.run;
        return Stream.of(new Rows.WriteAll(
                task.minK(),
                written.maxK(),
                outcome.name,
                written.communities(),
                written.nodes(),
                written.relationships(),
                written.labels(),
                written.properties(),
                outcome.millis,
                written.overlapsTruncated(),
                run.nodeCount(),
                run.relationshipCount(),
                run.algorithm(),
                run.preProcessingMillis(),
                run.computeMillis(),
                task.config().inEffect(),
                written.kept(),
                written.added(),
                written.removed(),
                written.changes(),
                written.notice()));
    }

    @Procedure(name = "cliqueperc.clear", mode = Mode.WRITE)
    @Description("Removes a stored result and nothing else.")
    public Stream<Rows.Cleared> clear(
            @Name("name") @Nullable String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        String result = Values.text("name", name);
        WriteOptions.Changes changes =
                WriteOptions.Changes.of(new Config(config, EnumSet.of(Key.BATCH_SIZE, Key.FORCE)));
        Results.Removed removed = new Call(this, 1, remedy(changes))
                .result(job -> Results.clear(new Caller(db, tx, guard, job), result, changes));
        return Stream.of(new Rows.Cleared(
                result,
                removed.nodes(),
                removed.relationships(),
                removed.labels(),
                removed.properties(),
                removed.notice()));
    }

    private record Outcome(String name, Run run, Results.Written written, long millis) {}

    private Outcome write(Task task) {
        WriteOptions options = WriteOptions.of(task);
        Call call = new Call(this, task);
        return call.result(job -> {
            Caller caller = new Caller(db, tx, guard, job);
            Results.reserve(caller, options);
            Run run = Run.of(tx, task, job);
            long start = System.nanoTime();
            call.changeRemedy(remedy(options.changes()));
            Results.Written written = Results.replace(caller, options, task.minK(), run.communities());
            return new Outcome(
                    options.name(),
                    run.withoutCommunities(),
                    written,
                    TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        });
    }

    private static String remedy(WriteOptions.Changes changes) {
        return changes.batchSize() == 0 ? "Set batchSize, as in {batchSize: 10000}" : "Lower batchSize";
    }
}
