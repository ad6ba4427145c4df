package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.percolation.assembly.MemberLog;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Step 5: finds the members that folding and collapsing have dropped. The forest is only read.
 *
 * <p>A leaf has one community on each level, so a vertex needs only the size of its largest clique there, and only if
 * that beats the level at which it is known to be with the leaf's peak. A vertex folded at an inner node gets the
 * anchors of its neighbourhood's peaks. Mostly there is nothing to beat, and a root's rows are not even made.
 */
final class MemberSearch implements IntConsumer {
    /** A frame is a clique and its candidates. */
    private static final int SETS = 2;

    final MemberLog log;
    private final OrderedGraph graph;
    private final LevelRange range;
    private final int firstRoot;
    private final RootTrees trees;
    private final MergeForest forest;
    private final KnownLevels known;
    private final Subgraph subgraph;
    private final Neighbourhood members;
    private final LargestClique largest;
    private final PeakSearch search;
    private final SetPool frames;
    private final VertexSet set;
    private final VertexSet near;

    /** The root's later neighbours that may have a membership here that is not yet known. */
    private final VertexSet open;

    /** By later neighbour: the last answer of {@link #knownLevel}, as successive leaves mostly share their peak. */
    private final long[] lastKnown;

    private int root;
    private long[] nodes = {};

    // The state of the search below a folded vertex, for its listener.
    private int foldedAt;
    private int folded;
    private int held;

    /** Task 0 is the first root. The log is kept in the memory of the result. */
    MemberSearch(
            OrderedGraph graph,
            LevelRange range,
            int firstRoot,
            RootTrees trees,
            MergeForest forest,
            KnownLevels known,
            Job scratch,
            Memory result) {
        this.log = new MemberLog(result);
        this.graph = graph;
        this.range = range;
        this.firstRoot = firstRoot;
        this.trees = trees;
        this.forest = forest;
        this.known = known;
        this.subgraph = new Subgraph(graph, scratch);
        this.members = new Neighbourhood(graph, subgraph.pulse, scratch.memory());
        this.largest = new LargestClique(subgraph, scratch);
        this.search = new PeakSearch(subgraph, this::enterFolded, scratch);
        this.frames = subgraph.newPool();
        this.set = subgraph.newSet();
        this.near = subgraph.newSet();
        this.open = subgraph.newSet();
        this.lastKnown = scratch.memory().longs(subgraph.capacity());
    }

    @Override
    public void accept(int task) {
        root = firstRoot + task;
        int width = graph.laterDegree(root);
        Arrays.fill(lastKnown, 0, width, 0);
        open.clear(width);
        for (int index = 0; index < trees.peakCount(root); index++) {
            if (MergeForest.weight(trees.peak(root, index)) >= range.minK()) {
                enterPeak(index);
            }
        }
        if (!open.isEmpty()) {
            trees.loadRows(root, members, subgraph);
            nodes = trees.nodes(root);
            frames.get(0).clear(width);
            frames.get(1).fill(0, width);
            visit(trees.top(root), 0);
        }
    }

    private void enterPeak(int index) {
        int size = MergeForest.weight(trees.peak(root, index));
        long peak = forest.champion(trees.peak(root, index), size);
        trees.clique(root, index, set);
        if (peak != trees.peak(root, index)) {
            if (known.level(root, peak) < size) {
                add(root, peak, size);
            }
            enterAll(set, peak, size);
        }
        trees.span(root, index, near).removeAll(set).removeAll(open);
        for (int u = near.first(); u != NONE; u = near.next(u)) {
            if (knownLevel(u, peak) < size) {
                open.add(u);
            }
        }
        subgraph.pulse.tick(graph.laterDegree(root));
    }

    /** The clique has only the branch vertices taken. All that the builder moved to it or dropped stays a candidate. */
    private void visit(long reference, int frame) {
        VertexSet clique = frames.get(frame);
        VertexSet candidates = frames.get(frame + 1);
        for (long at = reference; at != TreeLayout.EMPTY && (open.meets(candidates) || open.meets(clique)); ) {
            if (!TreeLayout.isInner(at)) {
                searchLeaf(at, clique, candidates);
                return;
            }
            int node = (int) at;
            for (int i = 0; i < TreeLayout.foldCount(nodes, node); i++) {
                int u = CandidateFolder.folded(TreeLayout.fold(nodes, node, i));
                if (open.has(u)) {
                    searchFolded(u, node, clique, candidates);
                }
                candidates.remove(u);
            }
            int v = TreeLayout.vertex(nodes, node);
            frames.get(frame + SETS).set(clique).add(v);
            frames.get(frame + SETS + 1).setAnd(candidates.remove(v), subgraph.row(v));
            visit(TreeLayout.branch(nodes, node), frame + SETS);
            at = TreeLayout.rest(nodes, node);
        }
    }

    private void searchLeaf(long leaf, VertexSet clique, VertexSet candidates) {
        int size = TreeLayout.size(leaf);
        long peak = forest.champion(TreeLayout.peak(leaf), size);
        enterAll(set.setAnd(clique, open), peak, size);
        int taken = 2 + clique.count();
        set.setAnd(candidates, open);
        for (int u = set.first(); u != NONE; u = set.next(u)) {
            int toBeat = Math.max(range.minK() - 1, knownLevel(u, peak));
            if (toBeat < size
                    && largest.beats(near.setAnd(candidates, subgraph.row(u)), toBeat - taken, size - taken)) {
                int level = Math.min(size, taken + largest.best().count());
                enterAll(largest.best().add(u), peak, level);
            }
        }
        subgraph.pulse.tick(size);
    }

    private void searchFolded(int u, int node, VertexSet clique, VertexSet candidates) {
        foldedAt = node;
        folded = u;
        held = 2 + clique.count();
        search.list(near.setAnd(candidates, subgraph.row(u)), range.minK() - held, range.maxK() - held);
    }

    private void enterFolded(VertexSet found) {
        int level = range.cap(held + found.count());
        enter(folded, forest.champion(TreeLayout.anchor(nodes, foldedAt, found.add(folded)), level), level);
    }

    private void enterAll(VertexSet vertices, long peak, int level) {
        for (int u = vertices.first(); u != NONE; u = vertices.next(u)) {
            enter(u, peak, level);
        }
    }

    private void enter(int u, long peak, int level) {
        if (knownLevel(u, peak) < level) {
            add(graph.later(graph.start(root) + u), peak, level);
            lastKnown[u] = MergeForest.at(peak, level);
        }
    }

    private int knownLevel(int u, long peak) {
        if (MergeForest.elementOf(lastKnown[u]) != peak) {
            lastKnown[u] = MergeForest.at(peak, known.level(graph.later(graph.start(root) + u), peak));
        }
        return MergeForest.levelOf(lastKnown[u]);
    }

    private void add(int vertex, long peak, int level) {
        log.add(vertex, peak, level);
        known.add(vertex, peak, level);
    }
}
