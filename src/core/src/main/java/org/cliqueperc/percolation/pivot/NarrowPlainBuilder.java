package org.cliqueperc.percolation.pivot;

import org.cliqueperc.job.Memory;

/**
 * Builds the tree of a {@link PlainRootDetector plain} root that fits one word. It is the tree that {@link RootBuilder}
 * would build, but a sparse graph has hardly any other roots, and is done before Java has compiled the general code.
 */
final class NarrowPlainBuilder {
    private final Subgraph subgraph;
    private final LevelRange range;
    private final PeakStack peaks;
    private final Memory memory;
    private final VertexSet leafClique;
    private long[] nodes = {};
    private int end;

    NarrowPlainBuilder(Subgraph subgraph, LevelRange range, PeakStack peaks, Memory memory) {
        this.subgraph = subgraph;
        this.range = range;
        this.peaks = peaks;
        this.memory = memory;
        this.leafClique = subgraph.newSet();
    }

    /** For the root whose rows the subgraph has. It pushes the peaks, and returns the reference to the top. */
    long build(long clique, long candidates) {
        end = 0;
        grow(clique, candidates, 0);
        return TreeLayout.referenceAt(nodes, 0);
    }

    long[] nodes() {
        return nodes;
    }

    /**
     * Appends a node, its rest and then its branch.
     *
     * @param strangers the candidates that the pivot is not adjacent to; without any, a new pivot is chosen
     */
    private void grow(long clique, long candidates, long strangers) {
        int node = end;
        if (nodes.length - node < TreeLayout.length(0)) {
            nodes = memory.ensure(nodes, (long) node + TreeLayout.length(0));
        }
        int size = 1 + Long.bitCount(clique | candidates);
        boolean isTooSmall = strangers == 0 && size < range.smallestFace();
        long pending = strangers != 0 || isTooSmall ? strangers : strangersOfPivot(candidates);
        if (pending == 0) {
            leafClique.low = clique | candidates;
            nodes[end++] = isTooSmall ? TreeLayout.EMPTY : peaks.push(range.cap(size), leafClique, leafClique);
            return;
        }
        long branchBit = pending & -pending;
        int v = Long.numberOfTrailingZeros(branchBit);
        long rest = candidates ^ branchBit;
        int base = peaks.count();
        int firstId = peaks.idCount();
        TreeLayout.writeWithoutFolds(nodes, node, v);
        end += TreeLayout.length(0);
        grow(clique, rest, pending ^ branchBit);
        int fresh = peaks.count();
        int branch = end;
        grow(clique | branchBit, rest & subgraph.rowWords()[v], 0);
        TreeLayout.setBranch(nodes, node, TreeLayout.referenceAt(nodes, branch));
        if (peaks.count() <= base + 1) {
            nodes[node] = peaks.count() == base ? TreeLayout.EMPTY : peaks.collapseOntoTop(firstId);
            end = node + 1;
        } else if (base < fresh) {
            linkToRest(fresh, node, rest);
        }
    }

    /** The pivot has most neighbours of those that have a stranger. Returns none if the candidates are a clique. */
    private long strangersOfPivot(long candidates) {
        long[] rows = subgraph.rowWords();
        long fewest = 0;
        int fewestCount = Long.SIZE;
        for (long left = candidates; left != 0; left &= left - 1) {
            long strangers = (candidates & ~rows[Long.numberOfTrailingZeros(left)]) ^ (left & -left);
            if (strangers != 0 && Long.bitCount(strangers) <= fewestCount) {
                fewest = strangers;
                fewestCount = Long.bitCount(strangers);
            }
        }
        subgraph.pulse.tick(8L + Long.bitCount(candidates));
        return fewest;
    }

    /** Joins each leaf of a node's branch to the leaf of its rest that holds its face. */
    private void linkToRest(int fresh, int node, long rest) {
        for (int place = fresh; place < peaks.count(); place++) {
            if (peaks.size(place) >= range.minK()) {
                leafClique.low = peaks.clique(place).low & rest;
                long leaf = TreeLayout.anchor(nodes, TreeLayout.rest(nodes, node), leafClique);
                peaks.forest.join(peaks.element(place), leaf, peaks.size(place));
            }
        }
        subgraph.pulse.tick(4L * (peaks.count() - fresh));
    }
}
