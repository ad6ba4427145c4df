package org.cliqueperc.neo4j.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeCommunities;
import org.cliqueperc.percolation.Level;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * The stored relationships behind the edges among some members. With a via, those to the nodes that a pair shares. All are
 * read before the first row, since the rest of the query may delete one that a later row also holds.
 */
public final class PairRelationships {
    private static final int BYTES_PER_RELATIONSHIP = 64;
    private static final int RELATIONSHIPS_PER_CHARGE = 1024;

    private final boolean isVia;
    private final Memory memory;
    private final List<Relationship> relationships = new ArrayList<>();

    /** By vertex, where its links start. */
    private final int[] starts;

    /** For each relationship its other end, and below that its place in the list. Those of a vertex ascend. */
    private long[] links = {};

    /** The edges of a query or a GDS graph have none. */
    public PairRelationships(Transaction tx, GraphSelection selection, NodeCommunities communities, Job job) {
        this.isVia = selection.via() != null;
        this.memory = job.memory();
        this.starts = memory.ints(communities.vertexCount() + 1L);
        if (!selection.isInDatabase()) {
            return;
        }
        BitSet covered = new BitSet();
        for (Level level : communities.levels()) {
            IntStream.range(0, level.communities().itemCount())
                    .map(level.communities()::item)
                    .forEach(covered::set);
        }
        StoreSelection selector = new StoreSelection(tx, selection);
        job.begin("reading relationships", communities.vertexCount());
        try (Job scratch = job.scope()) {
            SharedNodes shared = new SharedNodes(selector, scratch);
            Pulse pulse = job.pulse();
            for (int vertex = 0; vertex < communities.vertexCount(); vertex++) {
                if (covered.get(vertex)) {
                    Node node = InternalIds.node(tx, communities.nodeId(vertex));
                    try (ResourceIterable<Relationship> attached =
                            selector.relationshipsOf(node, isVia ? Direction.BOTH : Direction.OUTGOING)) {
                        for (Relationship relationship : attached) {
                            int other = isVia
                                    ? shared.across(relationship, node)
                                    : communities.vertexOf(InternalIds.ofEnd(relationship));
                            if (other >= 0 && (isVia || covered.get(other)) && !selector.isOwn(relationship)) {
                                add(other, relationship);
                            }
                            pulse.tick(GraphReading.COST);
                        }
                    }
                }
                starts[vertex + 1] = relationships.size();
                Arrays.sort(links, starts[vertex], starts[vertex + 1]);
                pulse.step(1);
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

    public List<Relationship> between(int a, int b) {
        List<Relationship> found = new ArrayList<>();
        if (!isVia) {
            addLinks(a, b, found);
            addLinks(b, a, found);
            return found;
        }
        int fewer = starts[a + 1] - starts[a] <= starts[b + 1] - starts[b] ? a : b;
        for (int at = starts[fewer]; at < starts[fewer + 1]; at++) {
            int via = otherEnd(at);
            if ((at == starts[fewer] || otherEnd(at - 1) != via) && addLinks(a + b - fewer, via, found)) {
                addLinks(fewer, via, found);
            }
        }
        return found;
    }

    /** Returns whether there were any. */
    private boolean addLinks(int vertex, int other, List<Relationship> found) {
        int first = Arrays.binarySearch(links, starts[vertex], starts[vertex + 1], (long) other << 32);
        int before = found.size();
        for (int at = first < 0 ? -first - 1 : first; at < starts[vertex + 1] && otherEnd(at) == other; at++) {
            found.add(relationships.get((int) links[at]));
        }
        return found.size() > before;
    }

    private int otherEnd(int at) {
        return (int) (links[at] >>> 32);
    }
}
