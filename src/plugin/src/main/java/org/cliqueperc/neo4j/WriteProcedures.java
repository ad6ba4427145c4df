package org.cliqueperc.neo4j;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.call.ProcedureCall;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.ErrorWording;
import org.cliqueperc.neo4j.config.KeyGroup;
import org.cliqueperc.neo4j.config.RefreshCall;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.config.WriteTask;
import org.cliqueperc.neo4j.result.content.WriteRun;
import org.cliqueperc.neo4j.result.find.ResultMarker;
import org.cliqueperc.neo4j.result.transaction.WriteContext;
import org.cliqueperc.neo4j.result.write.CommunityChange;
import org.cliqueperc.neo4j.result.write.ResultStore;
import org.cliqueperc.neo4j.row.WriteRows;
import org.cliqueperc.stored.Recipe;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/**
 * The only procedures that change the database. Those that read the graph are eager, since Neo4j may otherwise call them
 * before the same statement has made all its changes.
 */
public final class WriteProcedures extends ProcedureBase {
    /** This is the remedy while a call only reads what is stored, which no key makes smaller. */
    private static final String WAIT = "Wait for other calls to end";

    @Context
    public GraphDatabaseService db;

    @Procedure(name = "cliqueperc.percolate.write", mode = Mode.WRITE, eager = true)
    @Description("Stores the communities at one k, replacing the result of the same name.")
    public Stream<WriteRows.OneK> write(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        return Stream.of(new WriteRows.OneK(write(WriteTask.of(Recipe.ONE_K, nodeLabel, relationshipType, k, config))));
    }

    @Procedure(name = "cliqueperc.percolateAll.write", mode = Mode.WRITE, eager = true)
    @Description("Stores the communities of every k with their hierarchy, replacing the result of the same name.")
    public Stream<WriteRows.EveryK> writeAll(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        return Stream.of(
                new WriteRows.EveryK(write(WriteTask.of(Recipe.EVERY_K, nodeLabel, relationshipType, null, config))));
    }

    @Procedure(name = "cliqueperc.percolateBest.write", mode = Mode.WRITE, eager = true)
    @Description("Stores the best communities across k, replacing the result of the same name.")
    public Stream<WriteRows.Best> writeBest(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        return Stream.of(
                new WriteRows.Best(write(WriteTask.of(Recipe.BEST, nodeLabel, relationshipType, null, config))));
    }

    @Procedure(name = "cliqueperc.track.write", mode = Mode.WRITE, eager = true)
    @Description("Stores the communities of each window with their tracks, replacing the result of the same name.")
    public Stream<WriteRows.OverTime> writeTracks(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        return Stream.of(
                new WriteRows.OverTime(write(WriteTask.of(Recipe.TRACKS, nodeLabel, relationshipType, k, config))));
    }

    @Procedure(name = "cliqueperc.refresh", mode = Mode.WRITE, eager = true)
    @Description("Brings a stored result up to date by its own recipe, and returns the communities that changed.")
    public Stream<WriteRows.Refreshed> refresh(
            @Name("name") @Nullable String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        RefreshCall asked = new RefreshCall(name, config);
        return new ProcedureCall(this, asked.concurrency, WAIT).stream(call -> {
            // All rows are made first, since the rest of the query may delete a node that a later one holds.
            List<WriteRows.Refreshed> rows = refresh(asked, call).stream()
                    .map(change -> WriteRows.Refreshed.of(change, tx))
                    .toList();
            return call.rows(rows.size(), rows::get);
        });
    }

    @Procedure(name = "cliqueperc.clear", mode = Mode.WRITE)
    @Description("Removes a stored result and nothing else.")
    public Stream<WriteRows.Cleared> clear(
            @Name("name") @Nullable String name,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        String result = ValueParsers.text("name", name);
        WriteOptions.Changes changes = WriteOptions.Changes.of(new Config(config, EnumSet.of(KeyGroup.CHANGES)));
        ProcedureCall call = new ProcedureCall(this, 1, WAIT);
        ResultStore.Removed removed = call.result(job -> ResultStore.clear(context(call), result, changes));
        return Stream.of(new WriteRows.Cleared(
                result,
                removed.nodes(),
                removed.relationships(),
                removed.labels(),
                removed.properties(),
                removed.notice()));
    }

    private WriteRows.Outcome write(WriteTask task) {
        WriteOptions options = task.options();
        ProcedureCall call = new ProcedureCall(this, task.percolation());
        return call.result(job -> {
            WriteContext caller = context(call);
            ResultStore.reserveName(caller, options.name(), options.changes().force());
            ResultStore.reserveMarks(caller, options.layout());
            WriteRun computed = WriteRun.of(tx, task, job);
            long start = System.nanoTime();
            ResultStore.Written written = ResultStore.replace(caller, task, computed.result());
            return new WriteRows.Outcome(
                    options.name(),
                    task.percolation().minK(),
                    computed.run().withoutCommunities(),
                    computed.result().details(),
                    written,
                    TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        });
    }

    private List<CommunityChange> refresh(RefreshCall asked, ProcedureCall call) {
        WriteContext caller = context(call);
        ResultMarker marker = ResultStore.reserveName(caller, asked.name, asked.changes.force())
                .orElseThrow(() -> ErrorWording.unknown("stored result", asked.name, ResultMarker.names(tx)));
        WriteTask task = asked.taskFrom(marker.properties(tx));
        call.changeRemedy(task.percolation().remedyIfTooLarge());
        ResultStore.reserveMarks(caller, task.options().layout());
        return asked.around
                .filter(nodes -> task.isLocal())
                .flatMap(nodes -> ResultStore.refreshAround(caller, task, nodes))
                .orElseGet(() -> ResultStore.refresh(
                        caller, task, WriteRun.of(tx, task, call.job()).result()));
    }

    private WriteContext context(ProcedureCall call) {
        return new WriteContext(db, tx, guard, call.job(), call::changeRemedy);
    }
}
