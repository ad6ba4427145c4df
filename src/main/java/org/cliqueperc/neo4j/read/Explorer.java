package org.cliqueperc.neo4j.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.Selection;
import org.cliqueperc.neo4j.store.Communities;
import org.cliqueperc.neo4j.store.Ids;
import org.cliqueperc.neo4j.store.NodeNumbers;
import org.cliqueperc.percolation.Level;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Finds one node's communities by reading outward from it. It percolates the edges read so far, reads all edges of the
 * members it finds, and repeats until it meets no new member. The result is then exact: a clique adjacent to a
 * community has at most one vertex outside it, so all its edges have been read.
 *
 * <p>In a giant community the rounds would cost more than one whole run, so it gives up at a fraction of that.
 */
public final class Explorer {
    /** Work is counted in edges percolated; reading one by expansion costs about as much as two. */
    private static final int WORK_PER_READ = 2;

    private static final int ALWAYS_AFFORDABLE = 8_000;
    private static final int WHOLE_RUN_FRACTION = 4;

    private final Transaction tx;
    private final Selection selection;
    private final Selector selector;
    private final GraphSize size;
    private final Job job;
    private final Pulse pulse;
    private final NodeNumbers nodes;
    private final NodeNumbers expanded;
    private final EdgeList edges;
    private long work;

    private Explorer(Transaction tx, Selection selection, Selector selector, GraphSize size, Job job) {
        this.tx = tx;
        this.selection = selection;
        this.selector = selector;
        this.size = size;
        this.job = job;
        this.pulse = job.pulse();
        this.nodes = new NodeNumbers(job);
        this.expanded = new NodeNumbers(job);
        this.edges = new EdgeList(job);
    }

    /** The communities that hold the node, in the order of a whole run. */
    public static Communities communitiesOf(Node seed, Transaction tx, Selection selection, Request request, Job job) {
        long seedId = Ids.ofStored(seed, () -> "The argument 'node'");
        if (selection.query() == null) {
            Selector selector = new Selector(tx, selection);
            if (!selector.selects(seed)) {
                return Communities.NONE;
            }
            try (Job scratch = job.scope();
                    GraphSize size = new GraphSize(selector, job.pulse())) {
                Optional<Communities> near =
                        new Explorer(tx, selection, selector, size, scratch).explore(seedId, request, job);
                if (near.isPresent()) {
                    return near.get();
                }
            }
        }
        try (Job scratch = job.scope()) {
            Projection whole = Projection.load(tx, selection, scratch, job.memory());
            List<Level> levels =
                    Percolation.compute(whole.graph(), request, scratch).levels();
            return holding(seedId, whole.nodeIds(), levels, request.minCommunitySize(), job);
        }
    }

    private Optional<Communities> explore(long seed, Request request, Job result) {
        job.begin("exploring", 0);
        expand(seed);
        for (int neighbour = nodes.count() - 1; neighbour > 0; neighbour--) {
            expand(nodes.id(neighbour));
        }
        // A community that is still too small may grow.
        Request anySize = request.ofAnySize();
        for (work += edges.count(); isAffordable(); work += edges.count()) {
            try (Job round = work <= ALWAYS_AFFORDABLE ? job.scopeWithoutWorkers() : job.scope()) {
                nodes.sort(edges::renumber);
                Graph graph = Graph.of(nodes.count(), edges, selection.rules(), round);
                List<Level> levels = Percolation.compute(graph, anySize, round).levels();
                Communities found = holding(seed, nodes.toIds(round.memory()), levels, 0, round);
                int before = expanded.count();
                found.forEachCommunity((level, community) -> found.forEachNodeOf(level, community, this::expand));
                if (!isAffordable()) {
                    break;
                }
                if (expanded.count() == before) {
                    return Optional.of(
                            holding(seed, nodes.toIds(result.memory()), levels, request.minCommunitySize(), result));
                }
            }
        }
        return Optional.empty();
    }

    /** Reads the node's edges, except those already read from their other end. It stops once that is unaffordable. */
    private void expand(long id) {
        if (expanded.contains(id) || !isAffordable()) {
            return;
        }
        Node node = Ids.node(tx, id);
        int number = nodes.add(id);
        expanded.add(id);
        try (ResourceIterable<Relationship> relationships = selector.relationshipsOf(node, Direction.BOTH)) {
            for (Relationship relationship : relationships) {
                boolean outgoing = Ids.ofStart(relationship) == id;
                long otherId = outgoing ? Ids.ofEnd(relationship) : Ids.ofStart(relationship);
                if (!expanded.contains(otherId)
                        && (nodes.contains(otherId) || selector.selects(relationship.getOtherNode(node)))) {
                    int other = nodes.add(otherId);
                    selector.addTo(edges, relationship, outgoing ? number : other, outgoing ? other : number);
                }
                work += WORK_PER_READ;
                pulse.tick(StoreReader.READ_COST);
                if (!isAffordable()) {
                    return;
                }
            }
        }
    }

    /** Once false it stays false, since work only grows. */
    private boolean isAffordable() {
        return work <= ALWAYS_AFFORDABLE || size.isAtLeast(WHOLE_RUN_FRACTION * work);
    }

    private static Communities holding(long seed, long[] nodeIds, List<Level> levels, int minSize, Job job) {
        if (levels.isEmpty()) {
            return Communities.NONE;
        }
        int vertex = Arrays.binarySearch(nodeIds, seed);
        IntLists all = levels.get(0).communities();
        IntLists holding = new IntLists(job.memory());
        for (int community = 0; community < all.count(); community++) {
            if (all.size(community) >= minSize && all.contains(community, vertex)) {
                holding.addList(all, community);
            }
        }
        return new Communities(
                nodeIds, List.of(Level.withoutParents(levels.get(0).k(), holding)));
    }
}
