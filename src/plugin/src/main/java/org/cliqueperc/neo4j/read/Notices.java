package org.cliqueperc.neo4j.read;

import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.config.PercolationTask;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** The column {@code notice}: one sentence where a result is likely not what the user meant. */
public final class Notices {
    private static final int SAMPLED_NODES = 100;

    private Notices() {}

    /** The graph has all selected pairs. Null if there is nothing to say. */
    public static @Nullable String about(
            Transaction tx, PercolationTask task, Projection selected, boolean isEmpty, Job job) {
        String cause = isEmpty ? causeOfEmptiness(tx, task, selected, job) : null;
        return cause == null && task.selection().ignoresItsWeights()
                ? "relationshipWeightProperty alone leaves the communities unchanged, weight 0 included: add minWeight, maxWeight or intensity."
                : cause;
    }

    private static @Nullable String causeOfEmptiness(
            Transaction tx, PercolationTask task, Projection selected, Job job) {
        GraphSelection selection = task.selection();
        Graph graph = selected.graph();
        if (graph.vertexCount() == 0) {
            return "The selection has no nodes: check the " + (selection.query() == null ? "labels." : "query.");
        }
        if (graph.edgeCount() == 0 && selection.via() != null) {
            return "No two selected nodes are linked through a via node: check the relationship type, via, maxViaDegree and the weight bounds.";
        }
        if (graph.edgeCount() == 0 && selected.edgesRead() > 0) {
            return "The weight bounds or direction 'mutual' have left no pair: loosen them.";
        }
        if (graph.edgeCount() == 0) {
            return "No selected relationship joins two selected nodes"
                    + labelAcross(tx, selection, selected.nodeIds())
                            .map(label ->
                                    ", but some reach " + label + " nodes: for two-mode data add via: '" + label + "'.")
                            .orElse(".");
        }
        if (selection.via() == null && task.minK() > 2 && graph.isBipartite(job)) {
            return "The graph has two sides and so no triangle: for two-mode data select the label of one side, and name the other in via.";
        }
        if (task.request().minCommunitySize() > task.minK()) {
            return "No community has " + task.request().minCommunitySize() + " nodes: lower minCommunitySize.";
        }
        return null;
    }

    /** Of a node that is not selected, at the other end of a selected node's relationship. */
    private static Optional<String> labelAcross(Transaction tx, GraphSelection selection, long[] nodeIds) {
        if (!selection.isInDatabase()) {
            return Optional.empty();
        }
        StoreSelection selector = new StoreSelection(tx, selection);
        for (int vertex = 0; vertex < nodeIds.length; vertex += 1 + nodeIds.length / SAMPLED_NODES) {
            Node node = InternalIds.node(tx, nodeIds[vertex]);
            try (Stream<Relationship> attached = selector.relationshipsOf(node, Direction.BOTH).stream()) {
                Optional<String> label = attached.limit(SAMPLED_NODES)
                        .map(relationship -> relationship.getOtherNode(node))
                        .filter(other -> !selector.members.selects(other) && !StoredFormat.isCommunity(other))
                        .flatMap(other -> StreamSupport.stream(other.getLabels().spliterator(), false))
                        .map(Label::name)
                        .findFirst();
                if (label.isPresent()) {
                    return label;
                }
            }
        }
        return Optional.empty();
    }
}
