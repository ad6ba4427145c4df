package org.cliqueperc.neo4j.run;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.read.Notices;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.percolation.Level;
import org.neo4j.graphdb.Transaction;

/**
 * The best communities across k, as a call has chosen them. It keeps neither the graph nor the levels.
 *
 * @param run has the chosen communities as its one level, whose k is the task's minK; no level if none was chosen
 * @param chosen has the k and the score of each, by the same ids
 */
public record BestRun(PercolationRun run, BestCommunities chosen) {
    public static BestRun of(Transaction tx, PercolationTask task, Job job) {
        try (Job scratch = job.scope()) {
            return of(tx, Projection.load(tx, task.selection(), scratch, job.memory()), task, job);
        }
    }

    public static BestRun of(Transaction tx, Projection projection, PercolationTask task, Job job) {
        try (Job scratch = job.scope()) {
            Percolation all = Percolation.compute(projection.graph(), task.request(), scratch);
            BestCommunities chosen =
                    BestCommunities.choose(projection.graph(), all.levels(), task.maxCommunitySize(), job);
            List<Level> levels = chosen.count() == 0
                    ? List.of()
                    : List.of(Level.withoutParents(task.request().minK(), chosen.communities()));
            PercolationRun run = PercolationRun.of(tx, projection, task, all, levels, job);
            return new BestRun(
                    levels.isEmpty() && !all.levels().isEmpty() ? run.withNotice(Notices.noneChosen(task)) : run,
                    chosen);
        }
    }

    /** The range of the chosen communities' k. Its count is 0 if there is none. */
    public IntSummaryStatistics ks() {
        return IntStream.range(0, chosen.count()).map(chosen::k).summaryStatistics();
    }
}
