package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;

/**
 * Grows the tree of one root at a time, depth first, and joins its peaks by {@link CheapLinks}. A subtree with a single
 * peak collapses into a leaf at once, so memory follows what is kept, not what is built.
 */
final class RootBuilder {
    /** A frame is a clique and its candidates. */
    private static final int SETS = 2;

    final Neighbourhood members;
    final Subgraph subgraph;
    final PeakStack peaks;
    final PlainRootDetector plainRoots;
    private final LevelRange range;
    private final NodeShape shape;
    private final CheapLinks links;
    private final NarrowPlainBuilder narrowPlain;
    private final SetPool frames;
    private final Memory memory;
    private long[] nodes = {};

    /** Where the next node goes. */
    private int end;

    /** By depth: the inner node whose clique and candidates the frames hold there. */
    private int[] nodeAt = {};

    private boolean isPlain;

    RootBuilder(OrderedGraph graph, LevelRange range, TuningThresholds thresholds, Job job) {
        this.subgraph = new Subgraph(graph, job);
        this.members = new Neighbourhood(graph, subgraph.pulse, job.memory());
        this.peaks = new PeakStack(subgraph, job);
        this.plainRoots = new PlainRootDetector(subgraph, thresholds, job);
        this.range = range;
        this.shape = new NodeShape(subgraph, range, job);
        this.links = new CheapLinks(subgraph, range, peaks);
        this.narrowPlain = new NarrowPlainBuilder(subgraph, range, peaks, job.memory());
        this.frames = subgraph.newPool();
        this.memory = job.memory();
    }

    /** Builds a root's whole tree, and returns the reference to its top in {@link #nodes}. */
    long build(int root) {
        members.select(root);
        subgraph.load(members);
        return build(
                frames.get(0).clear(subgraph.size()), frames.get(1).fill(0, subgraph.size()), plainRoots.isPlain());
    }

    /** Builds any subtree of the root whose rows the subgraph has. */
    long build(VertexSet clique, VertexSet candidates, boolean isPlain) {
        this.isPlain = isPlain;
        end = 0;
        peaks.clear();
        if (isNarrowAndPlain()) {
            return narrowPlain.build(clique.low, candidates.low);
        }
        frames.get(0).set(clique);
        frames.get(1).set(candidates);
        if (isPlain) {
            return grow(subgraph, 1, 0);
        }
        long top = grow(subgraph, 1, 0);
        for (int place = 0; place < peaks.count() && peaks.count() > 1; place++) {
            links.probe(place, subgraph, nodes, top);
        }
        peaks.dropAbsorbed(0);
        top = collapse(top, 0);
        for (int place = 0; place < peaks.count(); place++) {
            extendPastCap(place);
        }
        return top;
    }

    /** Whether the last tree was built as a plain root. */
    boolean isPlain() {
        return isPlain;
    }

    long[] nodes() {
        return isNarrowAndPlain() ? narrowPlain.nodes() : nodes;
    }

    private boolean isNarrowAndPlain() {
        return isPlain && subgraph.size() <= Long.SIZE;
    }

    /**
     * Builds the subtree of the clique and candidates at a depth. It walks down the chain of rests and then back up,
     * adding one branch at a time, so only branches take a call.
     *
     * @param held the vertices of the clique that the subgraph lacks, the root among them
     */
    private long grow(Subgraph in, int held, int top) {
        int start = end;
        int base = peaks.count();
        int firstId = peaks.idCount();
        for (int depth = layChain(in, held, top) - 1; depth >= top; depth--) {
            int node = nodeAt[depth];
            growBranch(in, held, depth, base);
            for (int place = base; place < peaks.count(); place++) {
                TreeLayout.unfold(nodes, node, peaks.span(place));
            }
            if (peaks.count() <= base + 1) {
                nodes[node] = peaks.count() == base ? TreeLayout.EMPTY : peaks.collapseOntoTop(firstId);
                end = node + 1;
            }
        }
        long reference = TreeLayout.referenceAt(nodes, start);
        end = TreeLayout.isInner(reference) ? end : start;
        return reference;
    }

    /** Writes the inner nodes of a chain without their branches, and builds its last rest. Returns the depth of that. */
    private int layChain(Subgraph in, int held, int top) {
        int depth = top;
        int v = shape.first(in, held, isPlain, clique(depth), candidates(depth));
        while (v >= 0 && (isPlain || shape.hasPivot() || !in.isWorthNarrowing(candidates(depth)))) {
            addNode(depth++, v);
            clique(depth).set(clique(depth - 1));
            v = shape.next(
                    v,
                    clique(depth),
                    candidates(depth).set(candidates(depth - 1)).remove(v));
        }
        if (v < 0) {
            int size = range.cap(held + clique(depth).count());
            addLeaf(v == NodeShape.LEAF ? peaks.push(size, clique(depth), shape.span) : TreeLayout.EMPTY);
            return depth;
        }
        // The folds so far get a node of their own. No clique has a folded vertex, so its branch stays empty.
        int last = depth;
        if (shape.folder.foldCount() > 0) {
            addNode(last++, CandidateFolder.folded(shape.folder.fold(0)));
        }
        growNarrowed(
                in.narrow(clique(depth), candidates(depth)),
                held + clique(depth).count(),
                last);
        return last;
    }

    private void growNarrowed(Subgraph narrow, int held, int depth) {
        int base = peaks.count();
        clique(depth).clear(narrow.size());
        candidates(depth).fill(0, narrow.size());
        long reference = grow(narrow, held, depth);
        if (!TreeLayout.isInner(reference)) {
            addLeaf(reference);
        }
        TreeLayout.widen(nodes, reference, narrow);
        peaks.widen(base, narrow);
    }

    private void growBranch(Subgraph in, int held, int depth, int base) {
        int node = nodeAt[depth];
        int v = TreeLayout.vertex(nodes, node);
        if (!candidates(depth).has(v)) {
            // The node only holds the folds that came before a narrowing.
            return;
        }
        VertexSet rest = candidates(depth).remove(v);
        int fresh = peaks.count();
        clique(depth + 1).set(clique(depth)).add(v);
        candidates(depth + 1).setAnd(rest, in.row(v));
        long branch = grow(in, held, depth + 1);
        TreeLayout.setBranch(nodes, node, branch);
        if (base == fresh) {
            return;
        }
        for (int place = fresh; place < peaks.count(); place++) {
            if (isPlain) {
                links.linkPlainly(place, in, rest, nodes, TreeLayout.rest(nodes, node));
            } else {
                links.linkToRest(place, in, held + clique(depth).count(), rest, nodes, TreeLayout.rest(nodes, node));
            }
        }
        if (!isPlain) {
            peaks.dropAbsorbed(base);
        }
    }

    private VertexSet clique(int depth) {
        return frames.get(SETS * depth);
    }

    private VertexSet candidates(int depth) {
        return frames.get(SETS * depth + 1);
    }

    private void addNode(int depth, int v) {
        if (depth >= nodeAt.length) {
            nodeAt = memory.ensure(nodeAt, depth + 1L);
        }
        nodeAt[depth] = append(TreeLayout.length(shape.folder.foldCount()));
        TreeLayout.write(nodes, nodeAt[depth], v, shape.folder);
    }

    private void addLeaf(long leaf) {
        int place = append(1);
        nodes[place] = leaf;
    }

    private int append(int length) {
        if (length > nodes.length - end) {
            nodes = memory.ensure(nodes, (long) end + length);
        }
        end += length;
        return end - length;
    }

    /** Peaks that were apart within a subtree may be joined by now, which leaves it one community on each level. */
    private long collapse(long reference, int top) {
        int depth = top;
        long largest = reference;
        for (; TreeLayout.isInner(largest); largest = TreeLayout.rest(nodes, (int) largest)) {
            nodeAt[depth++] = (int) largest;
        }
        subgraph.pulse.tick(depth - top);
        while (--depth >= top) {
            int node = nodeAt[depth];
            long branch = collapse(TreeLayout.branch(nodes, node), depth + 1);
            TreeLayout.setBranch(nodes, node, branch);
            if (TreeLayout.isInner(largest) || TreeLayout.isInner(branch) || !areOneCommunity(largest, branch)) {
                largest = node;
            } else {
                largest = TreeLayout.size(branch) > TreeLayout.size(largest) ? branch : largest;
                nodes[node] = largest;
            }
        }
        return largest;
    }

    private boolean areOneCommunity(long leaf, long other) {
        int level = Math.min(TreeLayout.size(leaf), TreeLayout.size(other));
        return level == 0 || peaks.forest.meet(TreeLayout.peak(leaf), TreeLayout.peak(other), level) == level;
    }

    /**
     * Gives a peak of exactly maxK vertices one more, if there is one. Without its root it then still has maxK, and so
     * links to a later root without a search for a swap.
     */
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
