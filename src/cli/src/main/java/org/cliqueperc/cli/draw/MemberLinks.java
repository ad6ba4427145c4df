package org.cliqueperc.cli.draw;

import java.util.Base64;
import java.util.BitSet;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;

/**
 * The edges among the best-linked members of a community, which the page draws when one looks inside. Holding only these
 * keeps a page in proportion to its memberships, however many edges the graph has.
 */
final class MemberLinks {
    static final int MOST_MEMBERS = 60;

    private final Graph graph;

    /** By node: one more than its rank among the members at hand, or 0. */
    private final int[] ranks;

    MemberLinks(Graph graph, Job job) {
        this.graph = graph;
        this.ranks = job.memory().ints(graph.vertexCount());
    }

    /**
     * Returns Base64 in which bit {@code i (i - 1) / 2 + j} is set if the members i and j &lt; i have no edge. Trailing
     * zeros are left out, so a clique, the commonest community, is an empty string.
     */
    String encodeMissing(int[] bestLinkedFirst) {
        int count = Math.min(bestLinkedFirst.length, MOST_MEMBERS);
        BitSet missing = new BitSet();
        missing.set(0, count * (count - 1) / 2);
        for (int i = 0; i < count; i++) {
            clearEdgesToRanked(bestLinkedFirst[i], i * (i - 1) / 2, missing);
            ranks[bestLinkedFirst[i]] = i + 1;
        }
        for (int i = 0; i < count; i++) {
            ranks[bestLinkedFirst[i]] = 0;
        }
        return Base64.getEncoder().encodeToString(missing.toByteArray());
    }

    private void clearEdgesToRanked(int node, int firstBit, BitSet missing) {
        for (int at = graph.start(node); at < graph.end(node); at++) {
            if (ranks[graph.neighbour(at)] > 0) {
                missing.clear(firstBit + ranks[graph.neighbour(at)] - 1);
            }
        }
    }
}
