package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.graph.BitRows;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Grows the tree of one root at a time, depth first, and leaves its peaks joined exactly as the root's cliques join
 * them. A subtree with a single peak collapses into a leaf at once, so memory follows what is kept, not what is built.
 */
final class RootBuilder {
    private static final int SETS = 3;

    final Subgraph subgraph;
    final PeakStack peaks;
    final PlainRootDetector plainRoots;
    private final LevelRange range;
    private final NodeShape shape;
    private final BranchGlue glue;
    private final SetPool frames;
    private final Memory memory;
    private long[] nodes = {};
    private int end;
    private int words;
    private boolean isPlain;

    RootBuilder(OrderedGraph graph, LevelRange range, TuningThresholds thresholds, Job job) {
        this.subgraph = new Subgraph(graph, job);
        this.peaks = new PeakStack(subgraph, job);
        this.plainRoots = new PlainRootDetector(subgraph, thresholds, job);
        this.range = range;
        this.shape = new NodeShape(subgraph, range, job);
        this.glue = new BranchGlue(subgraph, range, peaks, job);
        this.frames = subgraph.newPool();
        this.memory = job.memory();
    }

    /** Returns the reference to its top in {@link #nodes}. */
    long build(int root) {
        subgraph.selectRoot(root);
        subgraph.loadRows();
        return build(
                frames.get(0).clear(subgraph.size()), frames.get(1).fill(0, subgraph.size()), plainRoots.isPlain());
    }

    /** Any subtree of the root whose rows the subgraph has. */
    long build(VertexSet clique, VertexSet candidates, boolean isPlain) {
        this.isPlain = isPlain;
        words = BitRows.wordsFor(subgraph.size());
        end = 0;
        peaks.clear();
        frames.get(0).set(clique);
        frames.get(1).set(candidates);
        if (isPlain) {
            return grow(0);
        }
        long top = collapse(grow(0));
        for (int place = 0; place < peaks.count(); place++) {
            extendPastCap(place);
        }
        return top;
    }

    /** Of the last build. */
    boolean isPlain() {
        return isPlain;
    }

    long[] nodes() {
        return nodes;
    }

    /** The longs of the nodes from a reference down, without the gaps that collapsing has left. */
    int lengthOf(long reference) {
        if (!TreeLayout.isInner(reference)) {
            return 0;
        }
        int node = (int) reference;
        int length = TreeLayout.length(words, TreeLayout.childCount(nodes, node), TreeLayout.foldCount(nodes, node));
        for (int child = 0; child < TreeLayout.childCount(nodes, node); child++) {
            length += lengthOf(nodes[TreeLayout.firstChild(node, words) + child]);
        }
        return length;
    }

    private long grow(int frame) {
        VertexSet clique = frames.get(frame);
        VertexSet rest = frames.get(frame + 1);
        int pivot = isPlain ? shape.settlePlainly(clique, rest) : shape.settle(clique, rest);
        if (pivot < 0) {
            return pivot == NodeShape.LEAF
                    ? peaks.push(range.cap(1 + clique.count()), clique, shape.span)
                    : TreeLayout.EMPTY;
        }
        VertexSet branches =
                frames.get(frame + 2).setAndNot(rest, subgraph.row(pivot)).remove(pivot);
        int node = addNode(branches);
        int base = peaks.count();
        int firstId = peaks.idCount();
        int child = TreeLayout.firstChild(node, words) + branches.count();
        rest.removeAll(branches);
        growChild(frame, pivot, child);
        for (int v = branches.last(); v != NONE; v = branches.remove(v).last()) {
            int fresh = peaks.count();
            growChild(frame, v, --child);
            if (base < fresh && fresh < peaks.count()) {
                glue.moveTo(nodes, words, node, 1 + clique.count(), base);
                if (isPlain) {
                    glue.attachPlainly(fresh, rest);
                } else {
                    glue.attach(v, fresh, rest);
                }
            }
            rest.add(v);
        }
        unfoldSpans(node, base);
        if (peaks.count() > base + 1) {
            return node;
        }
        end = node;
        return peaks.count() == base ? TreeLayout.EMPTY : peaks.collapseOntoTop(firstId);
    }

    private int addNode(VertexSet branches) {
        int node = end;
        long next = (long) node + TreeLayout.length(words, branches.count() + 1, shape.folder.foldCount());
        if (next > nodes.length) {
            nodes = memory.ensure(nodes, next);
        }
        end = (int) next;
        TreeLayout.write(nodes, node, words, branches, shape.folder);
        return node;
    }

    private void growChild(int frame, int vertex, int child) {
        frames.get(frame + SETS).set(frames.get(frame)).add(vertex);
        frames.get(frame + SETS + 1).setAnd(frames.get(frame + 1), subgraph.row(vertex));
        long reference = grow(frame + SETS);
        nodes[child] = reference;
    }

    /** Seen from above this node, a clique with a folded vertex has the anchor of one with its keeper. */
    private void unfoldSpans(int node, int base) {
        for (int i = TreeLayout.foldCount(nodes, node) - 1; i >= 0; i--) {
            int fold = TreeLayout.fold(nodes, node, words, i);
            for (int place = base; place < peaks.count(); place++) {
                if (peaks.span(place).has(CandidateFolder.keeper(fold))) {
                    peaks.span(place).add(CandidateFolder.folded(fold));
                }
            }
        }
    }

    /** Peaks that were split within a subtree may be joined by now, which leaves it one community on each level. */
    private long collapse(long reference) {
        if (!TreeLayout.isInner(reference)) {
            return reference;
        }
        int first = TreeLayout.firstChild((int) reference, words);
        int last = first + TreeLayout.childCount(nodes, (int) reference) - 1;
        boolean allLeaves = true;
        long largest = TreeLayout.EMPTY;
        for (int child = first; child <= last; child++) {
            nodes[child] = collapse(nodes[child]);
            allLeaves &= !TreeLayout.isInner(nodes[child]);
            largest = allLeaves && TreeLayout.size(nodes[child]) > TreeLayout.size(largest) ? nodes[child] : largest;
        }
        subgraph.pulse.tick(last - first);
        for (int child = first; allLeaves && child <= last; child++) {
            int size = TreeLayout.size(nodes[child]);
            MergeForest forest = peaks.forest;
            allLeaves = size == 0
                    || forest.champion(TreeLayout.peak(nodes[child]), size)
                            == forest.champion(TreeLayout.peak(largest), size);
        }
        return allLeaves ? largest : reference;
    }

    /** With a vertex to spare, a capped peak still has maxK without its root, and links to a later root for free. */
    private void extendPastCap(int place) {
        VertexSet clique = peaks.clique(place);
        if (1 + clique.count() == range.maxK()) {
            int spare = subgraph.retainAdjacentToAll(frames.get(0).fill(0, subgraph.size()), clique)
                    .last();
            if (spare != NONE) {
                clique.add(spare);
            }
        }
    }
}
