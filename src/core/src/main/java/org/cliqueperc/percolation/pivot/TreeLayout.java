package org.cliqueperc.percolation.pivot;

import org.cliqueperc.percolation.union.MergeForest;

/**
 * Step 2: the layout of a tree in an array of longs, and the descent that anchors a clique.
 *
 * <p>A <em>reference</em> is {@link #EMPTY}, a leaf, or the place of an inner node. A leaf stands for a subtree that has
 * one community on each level; it holds a peak of those, and the size of its own largest clique. An inner node is:
 *
 * <pre>
 * counts     its children and its folds
 * branches   a set of {@code words} longs
 * children   references: one for each branch in order, and last the pivot's
 * folds      two to a long
 * </pre>
 */
final class TreeLayout {
    /** No clique below has minK vertices. */
    static final long EMPTY = Long.MIN_VALUE;

    private TreeLayout() {}

    static long leaf(long peak, int size) {
        return EMPTY | MergeForest.at(peak, size);
    }

    static boolean isInner(long reference) {
        return reference >= 0;
    }

    static long peak(long leaf) {
        return MergeForest.elementOf(leaf & Long.MAX_VALUE);
    }

    /** 0 if it is empty. */
    static int size(long leaf) {
        return MergeForest.levelOf(leaf);
    }

    static int length(int words, int children, int folds) {
        return 1 + words + children + (folds + 1) / 2;
    }

    /** All but the children. */
    static void write(long[] nodes, int node, int words, VertexSet branches, CandidateFolder folder) {
        int children = branches.count() + 1;
        nodes[node] = (long) folder.foldCount() << 32 | children;
        branches.store(nodes, node + 1, words);
        int at = firstChild(node, words) + children;
        for (int i = 0; i < folder.foldCount(); i += 2) {
            nodes[at++] = folder.fold(i) | (i + 1 < folder.foldCount() ? (long) folder.fold(i + 1) << 32 : 0);
        }
    }

    static int childCount(long[] nodes, int node) {
        return (int) nodes[node];
    }

    static int foldCount(long[] nodes, int node) {
        return (int) (nodes[node] >>> 32);
    }

    static VertexSet branches(long[] nodes, int node, int words, VertexSet into) {
        return into.load(nodes, node + 1, words);
    }

    static int firstChild(int node, int words) {
        return node + 1 + words;
    }

    static int fold(long[] nodes, int node, int words, int index) {
        return (int) (nodes[firstChild(node, words) + childCount(nodes, node) + (index >> 1)] >>> (index << 5));
    }

    /**
     * A peak to which a clique below the reference percolates at its own size; the peak need not contain it. At each
     * node the clique follows the folds, then its first branch or else the pivot. The set is used up.
     */
    static long anchor(long[] nodes, int words, long reference, VertexSet clique) {
        long at = reference;
        while (isInner(at)) {
            int node = (int) at;
            for (int i = 0; i < foldCount(nodes, node); i++) {
                int fold = fold(nodes, node, words, i);
                if (clique.has(CandidateFolder.folded(fold))) {
                    clique.add(CandidateFolder.keeper(fold));
                }
            }
            at = childOf(nodes, node, words, clique);
        }
        return peak(at);
    }

    /** For a clique without a vertex that this node has folded. */
    static long childOf(long[] nodes, int node, int words, VertexSet clique) {
        int child = firstChild(node, words);
        long pending = -1L;
        for (int w = 0; w < words; w++) {
            long branches = nodes[node + 1 + w];
            long held = branches & clique.word(w);
            long before = ~held & (held - 1);
            child += Long.bitCount(branches & before & pending);
            pending &= before >> 63;
        }
        return nodes[child];
    }
}
