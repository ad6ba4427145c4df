package org.cliqueperc.neo4j;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.call.ProcedureCall;
import org.cliqueperc.neo4j.call.RowNodes;
import org.cliqueperc.neo4j.clock.Windows;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.KeyGroup;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.config.WindowOptions;
import org.cliqueperc.neo4j.row.Rows;
import org.cliqueperc.neo4j.run.TrackRun;
import org.cliqueperc.time.Tracks;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** The procedures that follow communities over time. */
public final class TrackProcedures extends ProcedureBase {
    @Procedure(name = "cliqueperc.track", mode = Mode.READ)
    @NotThreadSafe
    @Description("The communities of each window of time, with their tracks and what happens to them.")
    public Stream<Rows.TrackState> track(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {

        PercolationTask task =
                PercolationTask.overTime(nodeLabel, relationshipType, k, new Config(config, KeyGroup.overTime()));
        return stream(task, (call, run) -> {
            RowNodes nodes = call.nodes(run.nodeIds().length, vertex -> run.nodeIds()[vertex]);
            nodes.holdAll(run.tracks().members());
            return call.rows(run.tracks().stateCount(), state -> row(run.tracks(), run.windows(), state, nodes));
        });
    }

    private static Rows.TrackState row(Tracks tracks, Windows windows, int state, RowNodes nodes) {
        int window = tracks.window(state);
        int[] relatives = tracks.earlierRelatives(state);
        nodes.chargeRow((long) relatives.length + tracks.members().size(state));
        List<Long> predecessors = Arrays.stream(relatives)
                .mapToLong(tracks::track)
                .sorted()
                .boxed()
                .toList();
        return new Rows.TrackState(
                window,
                windows.start(window),
                windows.end(window),
                state - tracks.firstState(window),
                tracks.track(state),
                tracks.age(state),
                tracks.event(state).toString(),
                Objects.toString(tracks.fate(state), null),
                predecessors,
                tracks.members().size(state),
                nodes.of(tracks.members().toArray(state)));
    }

    @Procedure(name = "cliqueperc.track.stats", mode = Mode.READ)
    @NotThreadSafe
    @Description("How long each track lives, how large it is and how much it changes.")
    public Stream<Rows.TrackSummary> stats(
            @Name(value = "nodeLabel", description = NODE_LABEL) @Nullable Object nodeLabel,
            @Name(value = "relationshipType", description = RELATIONSHIP_TYPE) @Nullable Object relationshipType,
            @Name(value = "k", description = K) @Nullable Object k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {

        PercolationTask task =
                PercolationTask.overTime(nodeLabel, relationshipType, k, new Config(config, KeyGroup.overTime()));
        return stream(
                task,
                (call, run) -> call.rows(run.tracks().trackCount(), id -> {
                    Tracks.Summary track = run.tracks().summary(id);
                    return new Rows.TrackSummary(
                            id,
                            track.firstWindow(),
                            track.firstWindow() + track.lifetime() - 1L,
                            track.lifetime(),
                            track.meanSize(),
                            track.stationarity());
                }));
    }

    private <T> Stream<T> stream(
            PercolationTask task, BiFunction<ProcedureCall, TrackRun, ProcedureCall.Cursor<T>> rows) {
        WindowOptions schedule = WindowOptions.of(task);
        return new ProcedureCall(this, task)
                .stream(call -> rows.apply(call, TrackRun.of(tx, task, schedule, call.job())));
    }
}
