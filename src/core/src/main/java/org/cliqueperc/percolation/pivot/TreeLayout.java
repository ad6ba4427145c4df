package org.cliqueperc.percolation.pivot;

import org.cliqueperc.percolation.union.MergeForest;

/**
 * Step 2: the layout of a tree in an array of longs, and the descent that finds a clique's anchor.
 *
 * <p>A <em>reference</em> is {@link #EMPTY}, a leaf, or the place of an inner node. A leaf stands for a subtree that has
 * one community on each level; it holds a peak of those, and the size of its own largest clique. Leaves are negative. An
 * inner node is:
 *
 * <pre>
 * header   its branch vertex and its number of folds
 * branch   a reference
 * folds    two to a long
 * rest     a leaf, or the header of the next inner node
 * </pre>
 *
 * <p>So a node and its rests lie one after another, as a <em>chain</em> that ends in a leaf.
 */
final class TreeLayout {
    /** No clique below has minK vertices. */
    static final long EMPTY = Long.MIN_VALUE;

    private static final int BRANCH = 1;
    private static final int FOLDS = 2;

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

    /** The size of an empty leaf is 0. */
    static int size(long leaf) {
        return MergeForest.levelOf(leaf);
    }

    /** The longs of an inner node without its rest. */
    static int length(int folds) {
        return FOLDS + (folds + 1) / 2;
    }

    /** Writes a node with the folder's last folds and an empty branch. */
    static void write(long[] nodes, int node, int vertex, CandidateFolder folder) {
        nodes[node] = (long) folder.foldCount() << 32 | vertex;
        setBranch(nodes, node, EMPTY);
        for (int i = 0, at = node + FOLDS; i < folder.foldCount(); i += 2) {
            nodes[at++] = folder.fold(i) | (i + 1 < folder.foldCount() ? (long) folder.fold(i + 1) << 32 : 0);
        }
    }

    /** Its branch is left for the caller to set. */
    static void writeWithoutFolds(long[] nodes, int node, int vertex) {
        nodes[node] = vertex;
    }

    static int vertex(long[] nodes, int node) {
        return (int) nodes[node];
    }

    static long branch(long[] nodes, int node) {
        return nodes[node + BRANCH];
    }

    static void setBranch(long[] nodes, int node, long reference) {
        nodes[node + BRANCH] = reference;
    }

    static int restPlace(long[] nodes, int node) {
        return node + length(foldCount(nodes, node));
    }

    static long rest(long[] nodes, int node) {
        return referenceAt(nodes, restPlace(nodes, node));
    }

    /** The leaf or the node that stands at a place of a chain. */
    static long referenceAt(long[] nodes, int place) {
        return isInner(nodes[place]) ? place : nodes[place];
    }

    static int foldCount(long[] nodes, int node) {
        return (int) (nodes[node] >>> 32);
    }

    static int fold(long[] nodes, int node, int index) {
        return (int) (nodes[node + FOLDS + (index >> 1)] >>> (index << 5));
    }

    static VertexSet removeFolded(long[] nodes, int node, VertexSet vertices) {
        for (int i = 0; i < foldCount(nodes, node); i++) {
            vertices.remove(CandidateFolder.folded(fold(nodes, node, i)));
        }
        return vertices;
    }

    static VertexSet addFolded(long[] nodes, int node, VertexSet vertices) {
        for (int i = 0; i < foldCount(nodes, node); i++) {
            vertices.add(CandidateFolder.folded(fold(nodes, node, i)));
        }
        return vertices;
    }

    /** Takes a span up past a node's folds: above them, a clique with a folded vertex has the anchor of one with its keeper. */
    static void unfold(long[] nodes, int node, VertexSet span) {
        for (int i = foldCount(nodes, node) - 1; i >= 0; i--) {
            int fold = fold(nodes, node, i);
            if (span.has(CandidateFolder.keeper(fold))) {
                span.add(CandidateFolder.folded(fold));
            }
        }
    }

    /** The longs from a reference down, without the gaps that collapsing has left. */
    static int treeLength(long[] nodes, long reference) {
        int length = isInner(reference) ? 1 : 0;
        for (long at = reference; isInner(at); at = rest(nodes, (int) at)) {
            length += length(foldCount(nodes, (int) at)) + treeLength(nodes, branch(nodes, (int) at));
        }
        return length;
    }

    /** Gives a tree that was built in a narrowed subgraph the vertex numbers of the wider one. */
    static void widen(long[] nodes, long reference, Subgraph narrow) {
        for (long at = reference; isInner(at); at = rest(nodes, (int) at)) {
            int node = (int) at;
            nodes[node] += narrow.widerNumber(vertex(nodes, node)) - vertex(nodes, node);
            for (int i = 0; i < foldCount(nodes, node); i++) {
                int fold = fold(nodes, node, i);
                int wide = CandidateFolder.fold(
                        narrow.widerNumber(CandidateFolder.folded(fold)),
                        narrow.widerNumber(CandidateFolder.keeper(fold)));
                nodes[node + FOLDS + (i >> 1)] ^= (long) (fold ^ wide) << (i << 5);
            }
            widen(nodes, branch(nodes, node), narrow);
        }
    }

    /**
     * A peak to which a clique below the reference percolates at its own size; the peak need not contain it. At each
     * node the clique follows the folds, and then the branch if it has that vertex or else the rest. The set is used up.
     */
    static long anchor(long[] nodes, long reference, VertexSet clique) {
        long at = reference;
        while (isInner(at)) {
            int node = (int) at;
            for (int i = 0; i < foldCount(nodes, node); i++) {
                int fold = fold(nodes, node, i);
                if (clique.has(CandidateFolder.folded(fold))) {
                    clique.remove(CandidateFolder.folded(fold)).add(CandidateFolder.keeper(fold));
                }
            }
            at = clique.has(vertex(nodes, node)) ? branch(nodes, node) : rest(nodes, node);
        }
        assert at != EMPTY : "the clique is smaller than minK";
        return peak(at);
    }
}
