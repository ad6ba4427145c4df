package org.cliqueperc.percolation.bloom;

import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * The nodes at one height of a {@link BloomTree}. A node keeps the Bloom filters of its 64 children side by side: bit
 * c of slot s is bit s of child c's filter. Filters have one hash function and grow with the vertices below the node,
 * so they stay selective up to the top.
 */
final class FilterTier {
    private static final int LEAST_SLOTS_PER_VERTEX = 2;
    private static final int COUNTER_RANGE = 16;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final long[] unvisited;
    private final int[] starts;
    private final long[] slots;

    /** @param children the vertices below each child, and {@code nodes} those below each node */
    private FilterTier(IntLists children, IntLists nodes, Job job) {
        Memory memory = job.memory();
        Pulse pulse = job.pulse();
        unvisited = memory.longs(nodes.count());
        starts = memory.ints(nodes.count() + 1L);
        long total = 0;
        for (int node = 0; node < nodes.count(); node++) {
            total += Long.highestOneBit(2L * LEAST_SLOTS_PER_VERTEX * Math.max(1, nodes.size(node)) - 1);
            starts[node + 1] = (int) total;
        }
        slots = memory.longs(total);
        for (int child = 0; child < children.count(); child++) {
            unvisited[child >>> 6] |= 1L << child;
            int first = starts[child >>> 6];
            int shift = hashShift(child >>> 6);
            for (int at = children.start(child), end = children.end(child); at < end; at++) {
                slots[first + hash(children.item(at), shift)] |= 1L << child;
            }
            pulse.tick(children.size(child));
        }
    }

    /** The tiers over the cliques, lowest first; the last has one node. */
    static FilterTier[] stack(IntLists cliques, int vertexCount, Job job) {
        List<FilterTier> tiers = new ArrayList<>();
        try (Job scratch = job.scope()) {
            IntLists children = cliques;
            do {
                IntLists nodes = unionsOf64(children, vertexCount, scratch);
                tiers.add(new FilterTier(children, nodes, job));
                children = nodes;
            } while (children.count() > 1);
        }
        return tiers.toArray(FilterTier[]::new);
    }

    private static IntLists unionsOf64(IntLists children, int vertexCount, Job job) {
        IntLists unions = new IntLists(job.memory());
        int[] lastSeenIn = job.memory().ints(vertexCount, -1);
        Pulse pulse = job.pulse();
        for (int first = 0; first < children.count(); first += 64) {
            int end = children.end(Math.min(first + 64, children.count()) - 1);
            for (int at = children.start(first); at < end; at++) {
                int vertex = children.item(at);
                if (lastSeenIn[vertex] != first) {
                    lastSeenIn[vertex] = first;
                    unions.add(vertex);
                }
            }
            unions.endList();
            pulse.tick(end - children.start(first));
        }
        return unions;
    }

    /** Returns whether that was its node's last unvisited child. */
    boolean visitChild(int child) {
        unvisited[child >>> 6] &= ~(1L << child);
        return unvisited[child >>> 6] == 0;
    }

    /**
     * The unvisited children whose filters may have {@code overlap} of the clique's vertices. All 64 are counted at
     * once, in one long for each of four binary digits; a counter starts so that it overflows at its goal. It counts
     * misses where few are allowed, and otherwise hits, of which it then asks 16 at most.
     */
    long promisingChildren(int node, IntLists cliques, int clique, int overlap) {
        int fatalMisses = cliques.size(clique) - overlap + 1;
        long countsMisses = fatalMisses <= COUNTER_RANGE ? -1L : 0;
        int start = COUNTER_RANGE - (countsMisses != 0 ? fatalMisses : Math.min(overlap, COUNTER_RANGE));
        long ones = -(start & 1);
        long twos = -((start >> 1) & 1);
        long fours = -((start >> 2) & 1);
        long eights = -(start >> 3);
        long overflowed = 0;
        int first = starts[node];
        int shift = hashShift(node);
        for (int at = cliques.start(clique), end = cliques.end(clique); at < end; at++) {
            long carry = slots[first + hash(cliques.item(at), shift)] ^ countsMisses;
            ones ^= carry;
            carry &= ~ones;
            twos ^= carry;
            carry &= ~twos;
            fours ^= carry;
            carry &= ~fours;
            eights ^= carry;
            overflowed |= carry & ~eights;
        }
        return (overflowed ^ countsMisses) & unvisited[node];
    }

    private int hashShift(int node) {
        return Integer.numberOfLeadingZeros(starts[node + 1] - starts[node]) + 1;
    }

    private static int hash(int vertex, int shift) {
        return (vertex * GOLDEN_RATIO) >>> shift;
    }
}
