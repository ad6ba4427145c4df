package org.cliqueperc.neo4j.run;

import java.util.Map;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.read.Notices;
import org.cliqueperc.neo4j.read.Projection;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/** A finished percolation with its run columns. It does not keep the graph. */
public record PercolationRun(
        NodeCommunities communities,
        long nodeCount,
        long relationshipCount,
        String algorithm,
        long preProcessingMillis,
        long computeMillis,
        Map<String, Object> configuration,
        @Nullable String notice) {
    public static PercolationRun of(Transaction tx, PercolationTask task, Job job) {
        try (Job scratch = job.scope()) {
            return of(tx, Projection.load(tx, task.selection(), scratch, job.memory()), task, job);
        }
    }

    public static PercolationRun of(Transaction tx, Projection projection, PercolationTask task, Job job) {
        Percolation percolation = Percolation.compute(projection.graph(), task.request(), job);
        return new PercolationRun(
                new NodeCommunities(projection.nodeIds(), percolation.levels()),
                projection.graph().vertexCount(),
                projection.graph().edgeCount(),
                ValueParsers.nameOf(percolation.algorithm()),
                projection.readMillis(),
                projection.millisSinceRead(),
                task.config().inEffect(),
                Notices.about(tx, task, projection, percolation.levels().isEmpty(), job));
    }

    /** Of a run for one k. */
    public IntLists onlyLevel(Job job) {
        return communities.levels().isEmpty()
                ? new IntLists(job.memory())
                : communities.levels().get(0).communities();
    }

    /** For rows that outlive the job, whose memory has then been released. */
    public PercolationRun withoutCommunities() {
        return new PercolationRun(
                NodeCommunities.NONE,
                nodeCount,
                relationshipCount,
                algorithm,
                preProcessingMillis,
                computeMillis,
                configuration,
                notice);
    }
}
