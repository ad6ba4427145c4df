package org.cliqueperc.neo4j.read;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.node.InternalIds;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * The selected graph, in memory.
 *
 * @param nodeIds by vertex, ascending
 * @param edgesRead before pairs were merged or dropped
 * @param notices what the reader found that the user should know
 * @param readAtNanos when the database had been read and computing began
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Projection(
        long[] nodeIds, Graph graph, int edgesRead, List<String> notices, long readMillis, long readAtNanos) {
    /** The ids go to a memory of their own, since rows and writes still need them when the graph is gone. */
    public static Projection load(Transaction tx, GraphSelection selection, Job job, Memory forIds) {
        return load(tx, selection, false, job, forIds);
    }

    /** For measures: the graph keeps its weights, if the selection has any. */
    public static Projection loadWithWeights(Transaction tx, GraphSelection selection, Job job) {
        return load(tx, selection, true, job, job.memory());
    }

    private static Projection load(
            Transaction tx, GraphSelection selection, boolean keepWeights, Job job, Memory forIds) {
        long start = System.nanoTime();
        PairRules rules = selection.rules();
        try (Job scratch = job.scope()) {
            EdgeList edges = new EdgeList(scratch);
            GraphReading reading = new GraphReading(tx, selection, edges, null);
            long[] nodeIds = reading.read(keepWeights || rules.usesWeights(), job, forIds);
            long readAt = System.nanoTime();
            boolean hasWeights = edges.isWeighted() || rules.aggregation() == PairRules.Aggregation.COUNT;
            try {
                Graph graph = Graph.of(
                        nodeIds.length, edges, keepWeights && hasWeights ? rules.keepingWeights() : rules, job);
                return new Projection(
                        nodeIds,
                        graph,
                        edges.count(),
                        reading.notices,
                        TimeUnit.NANOSECONDS.toMillis(readAt - start),
                        readAt);
            } catch (TooLargeException e) {
                throw reading.explained(e);
            }
        }
    }

    /** A node, its neighbours and the edges among them: every maximal clique there holds the node. */
    public static Projection around(Node node, Transaction tx, GraphSelection selection, Job job) {
        long id = InternalIds.ofStored(node, () -> "The argument 'node'");
        try (Job scratch = job.scope()) {
            Projection wider = selection.isInDatabase()
                    ? ExploredRegion.around(node, tx, selection, scratch)
                    : load(tx, selection, scratch, scratch.memory());
            return wider.restrictedTo(Arrays.binarySearch(wider.nodeIds, id), scratch, job);
        }
    }

    private Projection restrictedTo(int centre, Job scratch, Job job) {
        int[] kept = scratch.memory().ints(centre < 0 ? 0 : graph.degree(centre) + 1);
        Arrays.setAll(kept, i -> i == 0 ? centre : graph.neighbour(graph.start(centre) + i - 1));
        Arrays.sort(kept);
        long[] ids = job.memory().longs(kept.length);
        Arrays.setAll(ids, i -> nodeIds[kept[i]]);
        EdgeList edges = new EdgeList(scratch);
        edges.addAll(graph, vertex -> Arrays.binarySearch(kept, vertex));
        return new Projection(
                ids, Graph.of(ids.length, edges, PairRules.PLAIN, job), edgesRead, notices, readMillis, readAtNanos);
    }

    public long millisSinceRead() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - readAtNanos);
    }
}
