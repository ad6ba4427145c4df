package org.cliqueperc.neo4j.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cliqueperc.chain.CliqueChain;
import org.cliqueperc.chain.RemovalTrials;
import org.cliqueperc.chain.VertexPair;
import org.cliqueperc.graph.InducedSubgraph.Reweighting;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.TwoModeGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.neo4j.read.OutwardSearch;
import org.cliqueperc.neo4j.read.PairRelationships;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * A chain of cliques between two nodes, with what the database holds of it. It does not keep the graph.
 *
 * @param nodeIds by vertex, ascending
 * @param cliques one for each step; none if the two share no community
 * @param criticalNodes by node id; null unless they were asked for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ExplainRun(
        long[] nodeIds,
        IntLists cliques,
        PairRelationships relationships,
        @Nullable Map<Long, Node> criticalNodes) {
    /** A proxy, a boxed id and their entry in a map. */
    private static final int BYTES_PER_CRITICAL_NODE = 96;

    /** Reads outward from the two until the communities of one of them are complete. */
    public static ExplainRun of(
            Transaction tx, Node source, Node target, PercolationTask task, boolean findsCritical, Job job) {
        long sourceId = InternalIds.ofStored(source, () -> "The argument 'source'");
        long targetId = InternalIds.ofStored(target, () -> "The argument 'target'");
        GraphSelection selection = task.selection();
        return OutwardSearch.search(
                List.of(List.of(source), List.of(target)), tx, selection, task.request(), job, (read, levels) -> {
                    long[] ids = job.memory().copy(read.nodeIds(), read.nodeIds().length);
                    VertexPair pair = new VertexPair(
                            read.graph(),
                            task.request(),
                            Arrays.binarySearch(ids, sourceId),
                            Arrays.binarySearch(ids, targetId));
                    IntLists shared = levels.isEmpty()
                            ? new IntLists(job.memory())
                            : pair.shared(levels.get(0).communities(), job);
                    IntLists chain = CliqueChain.between(pair, shared, job);
                    // To try a via node's removal takes the links of all members, since a way round may lead through
                    // any.
                    Level linked = Level.withoutParents(
                            task.request().minK(), findsCritical && selection.via() != null ? shared : chain);
                    ExplainRun run = new ExplainRun(
                            ids,
                            chain,
                            new PairRelationships(tx, selection, new NodeCommunities(ids, List.of(linked)), job),
                            null);
                    return findsCritical
                            ? new ExplainRun(
                                    ids, chain, run.relationships, run.findCritical(tx, pair, shared, selection, job))
                            : run;
                });
    }

    /** Those that a step shares with the one before. */
    public int[] sharedVertices(int step) {
        return Arrays.stream(cliques.toArray(step))
                .filter(vertex -> step > 0 && cliques.contains(step - 1, vertex))
                .toArray();
    }

    /** Members come before via nodes. Null unless they were asked for. */
    public @Nullable List<Node> criticalNodes(int step) {
        return criticalNodes == null
                ? null
                : nodeIdsOf(step)
                        .filter(criticalNodes::containsKey)
                        .mapToObj(criticalNodes::get)
                        .toList();
    }

    /** Only nodes of the chain can be critical, since it survives the removal of any other. */
    private Map<Long, Node> findCritical(
            Transaction tx, VertexPair pair, IntLists shared, GraphSelection selection, Job job) {
        Map<Long, Node> critical = new HashMap<>();
        try (Job scratch = job.scope()) {
            RemovalTrials trials = new RemovalTrials(pair, shared, cliques, scratch);
            TwoModeGraph evidence = relationships.asTwoMode(scratch);
            // A node can be both a member and a via node, and then goes as both. So the via nodes are numbered as in
            // the evidence.
            NodeNumbers viaNodes = new NodeNumbers(scratch);
            IntStream.range(0, relationships.viaNodeCount()).forEach(via -> viaNodes.add(relationships.viaNodeId(via)));
            NodeNumbers candidates = new NodeNumbers(scratch);
            IntStream.range(0, cliques.count()).forEach(step -> nodeIdsOf(step).forEach(candidates::add));
            for (int candidate = 0; candidate < candidates.count(); candidate++) {
                long id = candidates.id(candidate);
                int vertex = Arrays.binarySearch(nodeIds, id);
                Reweighting rest = viaNodes.contains(id)
                        ? evidence.without(
                                viaNodes.numberOf(id), selection.rules().minWeight())
                        : Reweighting.NONE;
                if (!pair.isEnd(vertex) && trials.parts(vertex, rest)) {
                    job.memory().charge(BYTES_PER_CRITICAL_NODE);
                    critical.put(id, InternalIds.node(tx, id));
                }
            }
        }
        return critical;
    }

    private LongStream nodeIdsOf(int step) {
        int[] members = cliques.toArray(step);
        return LongStream.concat(
                        Arrays.stream(members).mapToLong(vertex -> nodeIds[vertex]),
                        Arrays.stream(relationships.viaNodesAmong(members))
                                .mapToLong(relationships::viaNodeId)
                                .sorted())
                .distinct();
    }
}
