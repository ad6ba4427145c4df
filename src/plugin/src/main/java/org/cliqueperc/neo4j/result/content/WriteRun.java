package org.cliqueperc.neo4j.result.content;

import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.config.WindowOptions;
import org.cliqueperc.neo4j.config.WriteOptions;
import org.cliqueperc.neo4j.config.WriteTask;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.neo4j.read.TimedProjection;
import org.cliqueperc.neo4j.run.BestRun;
import org.cliqueperc.neo4j.run.PercolationRun;
import org.cliqueperc.neo4j.run.TrackRun;
import org.cliqueperc.time.TrackTopMembers;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/** The computation behind a write or a whole refresh: the result, and the run columns that describe it. */
public record WriteRun(PercolationRun run, FreshResult result) {
    public static WriteRun of(Transaction tx, WriteTask task, Job job) {
        WriteOptions options = task.options();
        PercolationTask percolation = task.percolation();
        String captionProperty = options.captionProperty();
        if (captionProperty != null) {
            MemberCaptions.requireKnown(tx, captionProperty);
        }
        if (task.schedule() != null) {
            return overTime(tx, percolation, task.schedule(), captionProperty, job);
        }
        // Only measures need the graph until the write ends.
        try (Job scratch = job.scope()) {
            Projection projection = options.measures()
                    ? Projection.loadWithWeights(tx, percolation.selection(), job)
                    : Projection.load(tx, percolation.selection(), scratch, job.memory());
            BestRun best = percolation.isBest() ? BestRun.of(tx, projection, percolation, job) : null;
            PercolationRun run = best == null ? PercolationRun.of(tx, projection, percolation, job) : best.run();
            NodeCommunities communities = run.communities();
            OptionalContent measures = options.measures()
                    ? new QualityContent(projection.graph(), communities, options, percolation.maxCommunitySize())
                    : OptionalContent.NONE;
            MemberCaptions captions = captionProperty == null
                    ? MemberCaptions.NONE
                    : MemberCaptions.read(
                            tx,
                            captionProperty,
                            communities,
                            MemberCaptions.topMembers(projection.graph(), communities.levels(), scratch),
                            job);
            return new WriteRun(
                    run,
                    new FreshResult(
                            communities, best == null ? measures : new BestContent(best.chosen(), measures), captions));
        }
    }

    private static WriteRun overTime(
            Transaction tx, PercolationTask task, WindowOptions schedule, @Nullable String captionProperty, Job job) {
        try (Job scratch = job.scope()) {
            TimedProjection history = TimedProjection.load(tx, task.selection(), schedule, scratch, job.memory());
            TrackRun tracked = TrackRun.of(history, task, job);
            TrackContent timeline = new TrackContent(tracked.tracks(), tracked.windows());
            PercolationRun run = tracked.asRun(
                    tx, task, history, timeline.levels(task.request().minK(), job), job);
            MemberCaptions captions = captionProperty == null
                    ? MemberCaptions.NONE
                    : MemberCaptions.read(
                            tx,
                            captionProperty,
                            run.communities(),
                            TrackTopMembers.of(
                                    history.events(), task.selection().rules(), tracked.tracks(), scratch),
                            job);
            return new WriteRun(run, new FreshResult(run.communities(), timeline, captions));
        }
    }
}
