package org.cliqueperc.neo4j.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.TwoModeGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.cliqueperc.percolation.Level;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * The stored relationships behind the edges among some members. With a via, those to the nodes that a pair shares. All are
 * read before the first row, since the rest of the query may delete one that a later row also holds.
 *
 * <p>A link leads from a member to another's vertex, or to a via node's number plus the number of vertices.
 */
public final class PairRelationships {
    /** A proxy, and its places in the list, in a set and in a row. */
    private static final int BYTES_PER_RELATIONSHIP = 128;

    private static final int RELATIONSHIPS_PER_CHARGE = 1024;

    private final int vertexCount;
    private final Memory memory;
    private final Pulse pulse;
    private final List<Relationship> relationships = new ArrayList<>();

    /** By vertex, where its links start. */
    private final int[] starts;

    /** For each link its other end, and below that its relationship's place in the list. Those of a vertex ascend. */
    private long[] links = {};

    /** By a via node's number. */
    private long[] viaIds = {};

    private double[] viaWeights = {};

    /** The edges of a query or a GDS graph have none. */
    public PairRelationships(Transaction tx, GraphSelection selection, NodeCommunities communities, Job job) {
        this.vertexCount = communities.vertexCount();
        this.memory = job.memory();
        this.pulse = job.pulse();
        this.starts = memory.ints(vertexCount + 1L);
        if (!selection.isInDatabase()) {
            return;
        }
        StoreSelection selector = new StoreSelection(tx, selection);
        job.begin("reading relationships", vertexCount);
        try (Job scratch = job.scope()) {
            byte[] isCovered = scratch.memory().bytes(vertexCount);
            for (Level level : communities.levels()) {
                IntStream.range(0, level.communities().itemCount())
                        .forEach(at -> isCovered[level.communities().item(at)] = 1);
            }
            LongToIntFunction coveredVertex = id -> {
                int vertex = communities.vertexOf(id);
                return vertex >= 0 && isCovered[vertex] != 0 ? vertex : NodeNumbers.ABSENT;
            };
            SharedNodes shared = new SharedNodes(selector, scratch);
            for (int vertex = 0; vertex < vertexCount; vertex++) {
                if (isCovered[vertex] != 0) {
                    readLinks(InternalIds.node(tx, communities.nodeId(vertex)), selector, coveredVertex, shared);
                }
                starts[vertex + 1] = relationships.size();
                Arrays.sort(links, starts[vertex], starts[vertex + 1]);
                pulse.step(1);
            }
            viaIds = memory.longs(shared.count());
            viaWeights = memory.doubles(shared.count());
            Arrays.setAll(viaIds, shared::id);
            Arrays.setAll(viaWeights, shared::weight);
        }
    }

    /** A direct link is kept at its start. */
    private void readLinks(Node node, StoreSelection selector, LongToIntFunction coveredVertex, SharedNodes shared) {
        boolean hasVia = selector.selection.via() != null;
        try (ResourceIterable<Relationship> attached =
                selector.relationshipsOf(node, hasVia ? Direction.BOTH : Direction.OUTGOING)) {
            for (Relationship relationship : attached) {
                long end = InternalIds.ofEnd(relationship);
                int other = selector.linksDirectly() && end != InternalIds.of(node)
                        ? coveredVertex.applyAsInt(end)
                        : NodeNumbers.ABSENT;
                if (other >= 0 && !selector.isOwn(relationship)) {
                    add(other, relationship);
                }
                int via = hasVia ? shared.across(relationship, node) : NodeNumbers.ABSENT;
                if (via >= 0) {
                    add(vertexCount + via, relationship);
                }
                pulse.tick(GraphReading.COST);
            }
        }
    }

    private void add(int other, Relationship relationship) {
        int count = relationships.size();
        if (count % RELATIONSHIPS_PER_CHARGE == 0) {
            memory.charge(RELATIONSHIPS_PER_CHARGE * BYTES_PER_RELATIONSHIP);
        }
        links = memory.ensure(links, count + 1L);
        links[count] = (long) other << 32 | count;
        relationships.add(relationship);
    }

    /** Costs the links of the one that has fewer, so that a hub is not scanned for each of its pairs. */
    public List<Relationship> between(int a, int b) {
        Set<Relationship> found = new LinkedHashSet<>();
        addLinks(a, b, found);
        addLinks(b, a, found);
        int fewer = starts[a + 1] - starts[a] <= starts[b + 1] - starts[b] ? a : b;
        viaNodesOf(fewer)
                .filter(via -> hasLink(a + b - fewer, vertexCount + via))
                .forEach(via -> {
                    addLinks(a + b - fewer, vertexCount + via, found);
                    addLinks(fewer, vertexCount + via, found);
                });
        return List.copyOf(found);
    }

    /** Those of all pairs of some members, which must ascend. */
    public List<Relationship> among(int[] members) {
        int[] shared = viaNodesAmong(members);
        Set<Relationship> found = new LinkedHashSet<>();
        for (int member : members) {
            for (int at = starts[member]; at < starts[member + 1]; at++) {
                if (Arrays.binarySearch(members, otherEnd(at)) >= 0
                        || Arrays.binarySearch(shared, otherEnd(at) - vertexCount) >= 0) {
                    found.add(relationships.get((int) links[at]));
                }
            }
            pulse.tick(starts[member + 1] - starts[member]);
        }
        return List.copyOf(found);
    }

    /** The numbers of the via nodes that two or more of the members share, ascending. */
    public int[] viaNodesAmong(int[] members) {
        int[] all = Arrays.stream(members).flatMap(this::viaNodesOf).sorted().toArray();
        return IntStream.range(1, all.length)
                .filter(at -> all[at] == all[at - 1] && (at == 1 || all[at] != all[at - 2]))
                .map(at -> all[at])
                .toArray();
    }

    /** All numbers of via nodes are below this. */
    public int viaNodeCount() {
        return viaIds.length;
    }

    public long viaNodeId(int via) {
        return viaIds[via];
    }

    /** The links as two-mode data, in which each via node is the group of its number. */
    public TwoModeGraph asTwoMode(Job job) {
        try (Job scratch = job.scope()) {
            EdgeList memberships = new EdgeList(scratch, relationships.size());
            for (int vertex = 0; vertex < vertexCount; vertex++) {
                for (int at = starts[vertex]; at < starts[vertex + 1]; at++) {
                    memberships.add(vertex, otherEnd(at));
                }
            }
            return new TwoModeGraph(vertexCount, viaIds.length, memberships, (via, size) -> viaWeights[via], job);
        }
    }

    /** Each once. */
    private IntStream viaNodesOf(int vertex) {
        int first = firstLink(vertex, vertexCount);
        return IntStream.range(first, starts[vertex + 1])
                .filter(at -> at == first || otherEnd(at - 1) != otherEnd(at))
                .map(at -> otherEnd(at) - vertexCount);
    }

    private boolean hasLink(int vertex, int other) {
        int first = firstLink(vertex, other);
        return first < starts[vertex + 1] && otherEnd(first) == other;
    }

    private void addLinks(int vertex, int other, Set<Relationship> found) {
        for (int at = firstLink(vertex, other); at < starts[vertex + 1] && otherEnd(at) == other; at++) {
            found.add(relationships.get((int) links[at]));
        }
    }

    /** Where the vertex's links to that end or a higher one begin. */
    private int firstLink(int vertex, int other) {
        int found = Arrays.binarySearch(links, starts[vertex], starts[vertex + 1], (long) other << 32);
        return found < 0 ? -found - 1 : found;
    }

    private int otherEnd(int at) {
        return (int) (links[at] >>> 32);
    }
}
