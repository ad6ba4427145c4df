package org.cliqueperc.neo4j.read;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.neo4j.clock.EventTimes;
import org.cliqueperc.neo4j.clock.Windows;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.config.WindowOptions;
import org.cliqueperc.time.WindowedEdges;
import org.neo4j.graphdb.Transaction;

/**
 * The selected relationships with their windows, from one reading of the database.
 *
 * @param nodeIds by vertex, ascending
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TimedProjection(
        long[] nodeIds, WindowedEdges events, Windows windows, List<String> notices, long readMillis) {
    /** The ids go to a memory of their own, since rows and writes still need them when the events are gone. */
    public static TimedProjection load(
            Transaction tx, GraphSelection selection, WindowOptions schedule, Job job, Memory forIds) {
        long start = System.nanoTime();
        try (Job scratch = job.scope()) {
            EdgeList edges = new EdgeList(job);
            EventTimes times = new EventTimes(schedule, scratch);
            GraphReading reading = new GraphReading(tx, selection, edges, times);
            long[] nodeIds = reading.read(false, job, forIds);
            Windows windows = times.windows();
            WindowedEdges events = times.place(nodeIds.length, edges, windows, job.memory());
            return new TimedProjection(
                    nodeIds,
                    events,
                    windows,
                    reading.notices,
                    TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        }
    }
}
