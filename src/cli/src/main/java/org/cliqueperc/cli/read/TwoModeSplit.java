package org.cliqueperc.cli.read;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Two-mode data as memberships: each runs from a node of the chosen side to a node of the other, and both sides are
 * numbered from 0.
 *
 * @param members the nodes of the chosen side, by their former numbers
 * @param withinOneKind the edges that were left out, since they join two nodes of one kind
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record TwoModeSplit(int[] members, EdgePages memberships, long withinOneKind) {
    /** For a file that says of each node which kind it is. An edge may then be written either way round. */
    static TwoModeSplit byKind(EdgePages edges, int nodeCount, BitSet secondKind, Side side) {
        BitSet isMember = (BitSet) secondKind.clone();
        if (side == Side.FIRST) {
            isMember.flip(0, nodeCount);
        }
        BitSet isGroup = (BitSet) isMember.clone();
        isGroup.flip(0, nodeCount);
        int[] members = ranks(isMember, nodeCount);
        int[] groups = ranks(isGroup, nodeCount);
        EdgePages memberships = new EdgePages();
        for (int edge = 0; edge < edges.count(); edge++) {
            int source = edges.source(edge);
            int target = edges.target(edge);
            if (isMember.get(source) && isGroup.get(target)) {
                memberships.add(members[source], groups[target], edges.weight(edge), true);
            } else if (isMember.get(target) && isGroup.get(source)) {
                memberships.add(members[target], groups[source], edges.weight(edge), true);
            }
        }
        return new TwoModeSplit(isMember.stream().toArray(), memberships, edges.count() - memberships.count());
    }

    /** The sources are the first kind and the targets the second, so one id may name a node of each. */
    static TwoModeSplit byPosition(EdgePages edges, int nodeCount, Side side) {
        BitSet sources = new BitSet();
        BitSet targets = new BitSet();
        for (int edge = 0; edge < edges.count(); edge++) {
            sources.set(edges.source(edge));
            targets.set(edges.target(edge));
        }
        if (sources.intersects(targets) && !IntStream.range(0, edges.count()).allMatch(edges::isDirected)) {
            throw new InputException("--project cannot tell the two kinds of node apart: the edges have no direction,"
                    + " and some nodes stand at either end. Give each node an attribute 'bipartite' of 0 or 1,"
                    + " or save a table with one kind in each column.");
        }
        int[] sourceRanks = ranks(sources, nodeCount);
        int[] targetRanks = ranks(targets, nodeCount);
        EdgePages memberships = new EdgePages();
        boolean first = side == Side.FIRST;
        for (int edge = 0; edge < edges.count(); edge++) {
            int source = sourceRanks[edges.source(edge)];
            int target = targetRanks[edges.target(edge)];
            memberships.add(first ? source : target, first ? target : source, edges.weight(edge), true);
        }
        return new TwoModeSplit((first ? sources : targets).stream().toArray(), memberships, 0);
    }

    private static int[] ranks(BitSet nodes, int nodeCount) {
        int[] ranks = new int[nodeCount];
        int rank = 0;
        for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
            ranks[node] = rank++;
        }
        return ranks;
    }
}
