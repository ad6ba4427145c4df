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

    final Patch patch;
    final Peaks peaks;
    final Plainness plainness;
    private final Range range;
    private final NodeShape shape;
    private final Glue glue;
    private final SetPool frames;
    private final Memory memory;
    private long[] nodes = {};
    private int end;
    private int words;
    private boolean isPlain;

    RootBuilder(OrderedGraph graph, Range range, Thresholds thresholds, Job job) {
        this.patch = new Patch(graph, job);
        this.peaks = new Peaks(patch, job);
        this.plainness = new Plainness(patch, thresholds, job);
        this.range = range;
        this.shape = new NodeShape(patch, range, job);
        this.glue = new Glue(patch, range, peaks, job);
        this.frames = patch.newPool();
        this.memory = job.memory();
    }

    /** Returns the reference to its top in {@link #nodes}. */
    long build(int root) {
        patch.selectRoot(root);
        patch.loadRows();
        return build(frames.get(0).clear(patch.size()), frames.get(1).fill(0, patch.size()), plainness.isPlain());
    }

    /** Any subtree of the root whose rows the patch has. */
    long build(VertexSet clique, VertexSet candidates, boolean isPlain) {
        this.isPlain = isPlain;
        words = BitRows.wordsFor(patch.size());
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
        if (!Nodes.isInner(reference)) {
            return 0;
        }
        int node = (int) reference;
        int length = Nodes.length(words, Nodes.childCount(nodes, node), Nodes.foldCount(nodes, node));
        for (int child = 0; child < Nodes.childCount(nodes, node); child++) {
            length += lengthOf(nodes[Nodes.firstChild(node, words) + child]);
        }
        return length;
    }

    private long grow(int frame) {
        VertexSet clique = frames.get(frame);
        VertexSet rest = frames.get(frame + 1);
        int pivot = isPlain ? shape.settlePlainly(clique, rest) : shape.settle(clique, rest);
        if (pivot < 0) {
            return pivot == NodeShape.LEAF
                    ? peaks.push(range.cap(1 + clique.count()), clique, shape.cover)
                    : Nodes.EMPTY;
        }
        VertexSet branches =
                frames.get(frame + 2).setAndNot(rest, patch.row(pivot)).remove(pivot);
        int node = addNode(branches);
        int base = peaks.count();
        int firstId = peaks.idCount();
        int child = Nodes.firstChild(node, words) + branches.count();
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
        unfoldCovers(node, base);
        if (peaks.count() > base + 1) {
            return node;
        }
        end = node;
        return peaks.count() == base ? Nodes.EMPTY : peaks.collapseOntoTop(firstId);
    }

    private int addNode(VertexSet branches) {
        int node = end;
        long next = (long) node + Nodes.length(words, branches.count() + 1, shape.folder.foldCount());
        if (next > nodes.length) {
            nodes = memory.ensure(nodes, next);
        }
        end = (int) next;
        Nodes.write(nodes, node, words, branches, shape.folder);
        return node;
    }

    private void growChild(int frame, int vertex, int child) {
        frames.get(frame + SETS).set(frames.get(frame)).add(vertex);
        frames.get(frame + SETS + 1).setAnd(frames.get(frame + 1), patch.row(vertex));
        long reference = grow(frame + SETS);
        nodes[child] = reference;
    }

    /** Seen from above this node, a clique with a folded vertex has the label of one with its keeper. */
    private void unfoldCovers(int node, int base) {
        for (int i = Nodes.foldCount(nodes, node) - 1; i >= 0; i--) {
            int fold = Nodes.fold(nodes, node, words, i);
            for (int place = base; place < peaks.count(); place++) {
                if (peaks.cover(place).has(Folder.keeper(fold))) {
                    peaks.cover(place).add(Folder.folded(fold));
                }
            }
        }
    }

    /** Peaks that were split within a subtree may be joined by now, which leaves it one community on each level. */
    private long collapse(long reference) {
        if (!Nodes.isInner(reference)) {
            return reference;
        }
        int first = Nodes.firstChild((int) reference, words);
        int last = first + Nodes.childCount(nodes, (int) reference) - 1;
        boolean allLeaves = true;
        long largest = Nodes.EMPTY;
        for (int child = first; child <= last; child++) {
            nodes[child] = collapse(nodes[child]);
            allLeaves &= !Nodes.isInner(nodes[child]);
            largest = allLeaves && Nodes.size(nodes[child]) > Nodes.size(largest) ? nodes[child] : largest;
        }
        patch.pulse.tick(last - first);
        for (int child = first; allLeaves && child <= last; child++) {
            int size = Nodes.size(nodes[child]);
            MergeForest forest = peaks.forest;
            allLeaves = size == 0
                    || forest.champion(Nodes.peak(nodes[child]), size) == forest.champion(Nodes.peak(largest), size);
        }
        return allLeaves ? largest : reference;
    }

    /** With a vertex to spare, a capped peak still has maxK without its root, and links to a later root for free. */
    private void extendPastCap(int place) {
        VertexSet clique = peaks.clique(place);
        if (1 + clique.count() == range.maxK()) {
            int spare = patch.retainAdjacentToAll(frames.get(0).fill(0, patch.size()), clique)
                    .last();
            if (spare != NONE) {
                clique.add(spare);
            }
        }
    }
}
