package org.cliqueperc.neo4j.run;

import java.util.List;
import java.util.Map;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.read.Notices;
import org.cliqueperc.neo4j.read.Projection;
import org.cliqueperc.percolation.Level;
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
        return of(tx, projection, task, percolation, percolation.levels(), job);
    }

    static PercolationRun of(
            Transaction tx,
            Projection projection,
            PercolationTask task,
            Percolation percolation,
            List<Level> kept,
            Job job) {
        return new PercolationRun(
                new NodeCommunities(projection.nodeIds(), kept),
                projection.graph().vertexCount(),
                projection.graph().edgeCount(),
                ValueParsers.nameOf(percolation.algorithm()),
                projection.readMillis(),
                projection.millisSinceRead(),
                task.config().inEffect(),
                Notices.about(tx, task, projection, percolation.levels().isEmpty(), job));
    }

    /** The communities of a run that has one level, or none. */
    public IntLists onlyLevel(Job job) {
        return communities.levels().isEmpty()
                ? new IntLists(job.memory())
                : communities.levels().get(0).communities();
    }

    /** For rows that outlive the job, whose memory has then been released. */
    public PercolationRun withoutCommunities() {
        return with(NodeCommunities.NONE, notice);
    }

    /** Adds a sentence to the notice. */
    public PercolationRun withNotice(String more) {
        return with(communities, Notices.join(notice, more));
    }

    private PercolationRun with(NodeCommunities others, @Nullable String otherNotice) {
        return new PercolationRun(
                others,
                nodeCount,
                relationshipCount,
                algorithm,
                preProcessingMillis,
                computeMillis,
                configuration,
                otherNotice);
    }
}
