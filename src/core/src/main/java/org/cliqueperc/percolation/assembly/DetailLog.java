package org.cliqueperc.percolation.assembly;

import java.util.List;
import java.util.function.Consumer;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.DetailedLevel;
import org.cliqueperc.percolation.Level;

/** Gathers what a search finds out about each community of one level, for a {@link DetailedLevel}. */
public interface DetailLog {
    /** Makes an empty log in the job's memory. */
    @FunctionalInterface
    interface Factory<L extends DetailLog> {
        L of(int communityCount, Job job);
    }

    /** One list for each community, once the search has ended. */
    IntLists byCommunity(Job result);

    /** The level, if there is one, with the details that the search puts in a new log. */
    static <L extends DetailLog> DetailedLevel collect(
            int k, List<Level> level, Factory<L> logs, Consumer<L> search, Job job) {
        if (level.isEmpty()) {
            return DetailedLevel.none(k, job);
        }
        IntLists communities = level.get(0).communities();
        try (Job scratch = job.scope()) {
            L log = logs.of(communities.count(), scratch);
            search.accept(log);
            return new DetailedLevel(Level.withoutParents(k, communities), log.byCommunity(job));
        }
    }
}
