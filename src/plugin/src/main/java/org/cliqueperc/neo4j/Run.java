package org.cliqueperc.neo4j;

import java.util.Map;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.Task;
import org.cliqueperc.neo4j.config.Values;
import org.cliqueperc.neo4j.read.Notices;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.neo4j.store.Communities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/** A finished percolation with its run columns. It does not keep the graph. */
record Run(
        Communities communities,
        long nodeCount,
        long relationshipCount,
        String algorithm,
        long preProcessingMillis,
        long computeMillis,
        Map<String, Object> configuration,
        @Nullable String notice) {
    static Run of(Transaction tx, Task task, Job job) {
        try (Job scratch = job.scope()) {
            return of(tx, Projection.load(tx, task.selection(), scratch, job.memory()), task, job);
        }
    }

    static Run of(Transaction tx, Projection projection, Task task, Job job) {
        Percolation percolation = Percolation.compute(projection.graph(), task.request(), job);
        return new Run(
                new Communities(projection.nodeIds(), percolation.levels()),
                projection.graph().vertexCount(),
                projection.graph().edgeCount(),
                Values.nameOf(percolation.algorithm()),
                projection.readMillis(),
                projection.millisSinceRead(),
                task.config().inEffect(),
                Notices.about(tx, task, projection, percolation.levels().isEmpty(), job));
    }

    /** Of a run for one k. */
    IntLists onlyLevel(Job job) {
        return communities.levels().isEmpty()
                ? new IntLists(job.memory())
                : communities.levels().get(0).communities();
    }

    /** For rows that outlive the job, whose memory has then been released. */
    Run withoutCommunities() {
        return new Run(
                Communities.NONE,
                nodeCount,
                relationshipCount,
                algorithm,
                preProcessingMillis,
                computeMillis,
                configuration,
                notice);
    }
}
