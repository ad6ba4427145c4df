package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Step 4: adds the links within a root that {@link CheapLinks} leave out. It walks the finished tree from the leaves up,
 * so at each node the branch and the rest are exact, and afterwards so is their union.
 *
 * <p>For the branch vertex v and a partner y of the rest, it lists the peaks Q of their common neighbours and joins the
 * anchors of Q + v and Q + y. It looks only among the {@link SplitLeaves}. That is why it waits until all roots have
 * their cheap links: most leaves that are apart within a subtree are joined from outside by then.
 */
final class SplitSearch {
    private final Subgraph subgraph;
    private final LevelRange range;
    private final MergeForest forest;
    private final Memory memory;
    private final SplitLeaves leaves;
    private final PeakSearch search;

    /** By the number of branches taken. All that the builder moved to the clique or dropped stays a candidate here. */
    private final SetPool candidateFrames;

    private final VertexSet taken;
    private final VertexSet near;
    private final VertexSet partners;
    private final VertexSet standIns;
    private final VertexSet common;
    private final VertexSet suspect;
    private final VertexSet scratch;

    /** The inner nodes on the way down from the top. */
    private int[] path = {};

    private int pathLength;
    private long[] nodes = {};

    // The state of the search at one node, for its listener.
    private int node;
    private int held;
    private int base;
    private int top;
    private int v;
    private int y;

    SplitSearch(Subgraph subgraph, LevelRange range, MergeForest forest, Job job) {
        this.subgraph = subgraph;
        this.range = range;
        this.forest = forest;
        this.memory = job.memory();
        this.leaves = new SplitLeaves(subgraph, range, forest, job);
        this.search = new PeakSearch(subgraph, this::linkThrough, job);
        this.candidateFrames = subgraph.newPool();
        this.taken = subgraph.newSet();
        this.near = subgraph.newSet();
        this.partners = subgraph.newSet();
        this.standIns = subgraph.newSet();
        this.common = subgraph.newSet();
        this.suspect = subgraph.newSet();
        this.scratch = subgraph.newSet();
    }

    /** For the root whose rows the subgraph has. Subtrees with one leaf left collapse, so it returns the new top. */
    long makeExact(long[] tree, long reference) {
        nodes = tree;
        leaves.clear();
        taken.clear(subgraph.size());
        candidateFrames.get(0).fill(0, subgraph.size());
        return visit(reference, 0);
    }

    private long visit(long reference, int depth) {
        VertexSet candidates = candidateFrames.get(depth);
        int first = leaves.count();
        int chainStart = pathLength;
        long at = reference;
        for (; TreeLayout.isInner(at); at = TreeLayout.rest(nodes, (int) at)) {
            path = memory.ensure(path, pathLength + 1L);
            path[pathLength++] = (int) at;
            TreeLayout.removeFolded(nodes, (int) at, candidates).remove(TreeLayout.vertex(nodes, (int) at));
        }
        if (at != TreeLayout.EMPTY) {
            leaves.push(at).set(taken).addAll(candidates);
        }
        while (pathLength > chainStart) {
            int inner = path[--pathLength];
            visitBranch(inner, depth, first);
            TreeLayout.addFolded(nodes, inner, candidates).add(TreeLayout.vertex(nodes, inner));
            for (int place = first; place < leaves.count(); place++) {
                TreeLayout.unfold(nodes, inner, leaves.span(place));
            }
            if (leaves.count() == first + 1) {
                nodes[inner] = leaves.leaf(first);
            }
        }
        return TreeLayout.isInner(reference) ? TreeLayout.referenceAt(nodes, (int) reference) : reference;
    }

    private void visitBranch(int inner, int depth, int first) {
        int vertex = TreeLayout.vertex(nodes, inner);
        int fresh = leaves.count();
        VertexSet rest = candidateFrames.get(depth);
        candidateFrames.get(depth + 1).setAnd(rest, subgraph.row(vertex));
        taken.add(vertex);
        TreeLayout.setBranch(nodes, inner, visit(TreeLayout.branch(nodes, inner), depth + 1));
        taken.remove(vertex);
        subgraph.pulse.tick(16);
        if (first < fresh && fresh < leaves.count()) {
            node = inner;
            v = vertex;
            held = 2 + depth;
            base = first;
            top = Math.min(leaves.largestSize(first, fresh), leaves.largestSize(fresh, leaves.count()));
            searchPartners(rest);
            leaves.merge(first, fresh);
        }
    }

    private void searchPartners(VertexSet rest) {
        near.setAnd(rest, subgraph.row(v));
        if (!leaves.findSplit(base, top, near, held)) {
            return;
        }
        if (top == range.maxK()) {
            partners.set(rest);
        } else {
            partners.setAndNot(rest, near);
        }
        if (!leaves.splitVertices(scratch, subgraph.size()).has(v)) {
            partners.retainAll(scratch);
        }
        standIns.set(rest);
        for (y = partners.first(); y != NONE; y = partners.next(y)) {
            common.setAnd(near, subgraph.row(y));
            int least = findSuspectFaces();
            if (least == SplitLeaves.OUT_OF_REACH) {
                continue;
            }
            if (subgraph.retainAdjacentToAll(scratch.set(standIns).remove(y), suspect)
                    .isEmpty()) {
                search.list(suspect, least, range.maxK() - held);
            } else {
                // Another vertex of the rest extends all these faces too, and the rest has joined the two.
                standIns.remove(y);
            }
        }
    }

    private int findSuspectFaces() {
        int level = near.has(y) ? range.maxK() : 0;
        return leaves.findSuspectFaces(v, y, level, held, common, suspect.clear(subgraph.size()));
    }

    private void linkThrough(VertexSet face) {
        int level = range.cap(held + face.count());
        long withV = TreeLayout.anchor(nodes, TreeLayout.branch(nodes, node), scratch.set(face));
        long withY = TreeLayout.anchor(nodes, TreeLayout.rest(nodes, node), face.add(y));
        if (forest.join(withV, withY, level)) {
            leaves.findSplit(base, top, near, held);
            int least = findSuspectFaces();
            search.restrict(suspect, least);
        }
    }
}
