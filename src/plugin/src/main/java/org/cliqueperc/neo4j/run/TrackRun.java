package org.cliqueperc.neo4j.run;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.clock.Windows;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.config.WindowOptions;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.read.Notices;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.neo4j.read.TimedProjection;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.time.Tracker;
import org.cliqueperc.time.Tracks;
import org.neo4j.graphdb.Transaction;

/**
 * The tracks that a call has found. It does not keep the events that they came from.
 *
 * @param nodeIds by vertex
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TrackRun(long[] nodeIds, Tracks tracks, Windows windows, long computeMillis) {
    public static TrackRun of(Transaction tx, PercolationTask task, WindowOptions schedule, Job job) {
        try (Job scratch = job.scope()) {
            return of(TimedProjection.load(tx, task.selection(), schedule, scratch, job.memory()), task, job);
        }
    }

    public static TrackRun of(TimedProjection history, PercolationTask task, Job job) {
        long start = System.nanoTime();
        Tracks tracks = Tracker.track(history.events(), task.selection().rules(), task.request(), job);
        return new TrackRun(
                history.nodeIds(), tracks, history.windows(), TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    }

    /** Adds the run columns of a write, which describe the graph of all times. */
    public PercolationRun asRun(
            Transaction tx, PercolationTask task, TimedProjection history, List<Level> levels, Job job) {
        try (Job scratch = job.scope()) {
            EdgeList edges = history.events().edges();
            Projection whole = new Projection(
                    nodeIds,
                    Graph.of(nodeIds.length, edges, PairRules.PLAIN, scratch),
                    edges.count(),
                    history.notices(),
                    0,
                    0);
            String notice = Notices.about(
                    tx,
                    task,
                    whole,
                    levels.isEmpty(),
                    (request, trial) ->
                            Tracker.track(history.events(), task.selection().rules(), request, trial)
                                            .stateCount()
                                    > 0,
                    job);
            return new PercolationRun(
                    new NodeCommunities(nodeIds, levels),
                    nodeIds.length,
                    whole.graph().edgeCount(),
                    ValueParsers.nameOf(Percolation.algorithmForDetails(task.request())),
                    history.readMillis(),
                    computeMillis,
                    task.config().inEffect(),
                    notice);
        }
    }
}
