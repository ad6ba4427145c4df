package org.cliqueperc.percolation.pivot;

import org.cliqueperc.graph.BitRows;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Memory;

/**
 * The finished trees of all roots, in the pages of the threads that built them. A root whose cliques are too small
 * has none. Sets are over the root's later neighbours, and peaks have their ids in the whole graph's forest.
 *
 * <pre>
 * top     a reference, see {@link TreeLayout}
 * counts  of rows and of peaks
 * peaks   for each: its element; a higher peak of this root at the level of their join, or 0; its clique; its span
 * rows    of a narrow folded root, one word each, if the {@link TuningThresholds} keep them
 * nodes
 * </pre>
 */
final class RootTrees {
    static final int HEADER = 2;

    private final OrderedGraph graph;
    private final long[][] pages;
    private final int[] starts;
    private final boolean[] isFolded;

    RootTrees(OrderedGraph graph, Memory memory) {
        this.graph = graph;
        this.pages = memory.allocate(graph.vertexCount(), Long.BYTES, long[][]::new);
        this.starts = memory.ints(graph.vertexCount());
        this.isFolded = memory.allocate(graph.vertexCount(), 1, boolean[]::new);
    }

    static int peakLength(int words) {
        return 2 + 2 * words;
    }

    void put(int root, long[] page, int start, boolean folded) {
        isFolded[root] = folded;
        pages[root] = page;
        starts[root] = start;
    }

    /** A root that is not folded is plain, or has no tree. */
    boolean isFolded(int root) {
        return isFolded[root];
    }

    /** The first folded root, or the number of roots if there is none. No missing link has a vertex before it. */
    int findFirstFolded() {
        int root = 0;
        while (root < isFolded.length && !isFolded[root]) {
            root++;
        }
        return root;
    }

    int words(int root) {
        return BitRows.wordsFor(graph.laterDegree(root));
    }

    long[] nodes(int root) {
        return pages[root];
    }

    long top(int root) {
        return pages[root][starts[root]];
    }

    /** Only while no other thread reads this root's tree. */
    void setTop(int root, long reference) {
        pages[root][starts[root]] = reference;
    }

    int peakCount(int root) {
        return pages[root] == null ? 0 : (int) pages[root][starts[root] + 1];
    }

    long peak(int root, int index) {
        return pages[root][at(root, index)];
    }

    long joinWithinRoot(int root, int index) {
        return pages[root][at(root, index) + 1];
    }

    VertexSet clique(int root, int index, VertexSet into) {
        return into.load(pages[root], at(root, index) + 2, words(root));
    }

    VertexSet span(int root, int index, VertexSet into) {
        return into.load(pages[root], at(root, index) + 2 + words(root), words(root));
    }

    /** Makes the subgraph that of the root's later neighbours. The members are used only if no rows were kept. */
    void loadRows(int root, Neighbourhood members, Subgraph subgraph) {
        if (hasRows(root)) {
            subgraph.load(pages[root], at(root, peakCount(root)), graph.laterDegree(root));
        } else {
            members.select(root);
            subgraph.load(members);
        }
    }

    boolean hasRows(int root) {
        return isFolded[root] && pages[root][starts[root] + 1] >>> 32 != 0;
    }

    /** For an ascending clique whose first vertex {@link #hasRows}: the last vertex after that which extends it, or NONE. */
    int lastExtension(int[] clique, int size) {
        int root = clique[0];
        int start = graph.start(root);
        int rows = at(root, peakCount(root));
        long common = -1L;
        for (int i = 1, edge = start; i < size; edge++) {
            if (graph.later(edge) == clique[i]) {
                common &= pages[root][rows + edge - start];
                i++;
            }
        }
        return common == 0 ? VertexSet.NONE : graph.later(start + 63 - Long.numberOfLeadingZeros(common));
    }

    private int at(int root, int index) {
        return starts[root] + HEADER + index * peakLength(words(root));
    }

    /** {@link TreeLayout#anchor} for an ascending clique of minK or more, or a face in a plain root. The set is scratch space. */
    long anchor(int[] clique, int size, VertexSet scratch) {
        assert SortedCliques.ascends(clique, size);
        int root = clique[0];
        if (TreeLayout.isInner(top(root))) {
            scratch.clear(graph.laterDegree(root));
            int start = graph.start(root);
            for (int i = 1, edge = start; i < size; edge++) {
                if (graph.later(edge) == clique[i]) {
                    scratch.add(edge - start);
                    i++;
                }
            }
        }
        return TreeLayout.anchor(pages[root], top(root), scratch);
    }
}
