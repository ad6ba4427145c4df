package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.percolation.assembly.MemberLog;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Step 4: finds the members that folding and collapsing have dropped. The forest is only read.
 *
 * <p>A leaf has one community on each level, so a vertex needs only the size of its largest clique there, and only if
 * that beats the level at which it is known to be with the leaf's peak. A vertex folded at an inner node gets the
 * anchors of its neighbourhood's peaks. Mostly there is nothing to beat, and a root's rows are not even made.
 */
final class MemberSearch implements IntConsumer {
    private static final int SETS = 3;

    private final MemberLog log;
    private final OrderedGraph graph;
    private final LevelRange range;
    private final int firstRoot;
    private final RootTrees trees;
    private final MergeForest forest;
    private final KnownLevels known;
    private final Subgraph subgraph;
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
    private int words;

    /** For the search below a folded vertex. */
    private int foldedAt;

    private int folded;
    private int held;

    private MemberSearch(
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
        this.largest = new LargestClique(subgraph, scratch);
        this.search = new PeakSearch(subgraph, this::enterFolded, scratch);
        this.frames = subgraph.newPool();
        this.set = subgraph.newSet();
        this.near = subgraph.newSet();
        this.open = subgraph.newSet();
        this.lastKnown = scratch.memory().longs(subgraph.capacity());
    }

    /** Returns the findings, in the job's memory. All roots before the first are plain. */
    static List<MemberLog> run(
            OrderedGraph graph, LevelRange range, int first, RootTrees trees, MergeForest forest, Job job) {

        List<MemberLog> logs = new ArrayList<>();
        try (Job scratch = job.scope()) {
            KnownLevels known = new KnownLevels(first, graph.vertexCount(), forest, scratch.memory());
            job.forEachDescending(
                            "collecting members",
                            graph.vertexCount(),
                            () -> new PeakMembers(graph, range.minK(), first, trees, forest, known, job))
                    .forEach(thread -> logs.add(thread.log));
            job.forEachDescending(
                            "searching for members",
                            graph.vertexCount() - first,
                            () -> new MemberSearch(graph, range, first, trees, forest, known, scratch, job.memory()))
                    .forEach(thread -> logs.add(thread.log));
        }
        return logs;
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
            trees.loadPatch(root, subgraph);
            nodes = trees.nodes(root);
            words = trees.words(root);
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

    /** The clique has only the branches taken. Pivots and all that the builder moved or dropped stay candidates. */
    private void visit(long reference, int frame) {
        VertexSet clique = frames.get(frame);
        VertexSet candidates = frames.get(frame + 1);
        if (reference == TreeLayout.EMPTY || !(open.meets(candidates) || open.meets(clique))) {
            return;
        }
        if (!TreeLayout.isInner(reference)) {
            searchLeaf(reference, clique, candidates);
            return;
        }
        int node = (int) reference;
        for (int i = 0; i < TreeLayout.foldCount(nodes, node); i++) {
            int u = CandidateFolder.folded(TreeLayout.fold(nodes, node, words, i));
            if (open.has(u)) {
                searchFolded(u, node, clique, candidates);
            }
            candidates.remove(u);
        }
        VertexSet branches = TreeLayout.branches(nodes, node, words, frames.get(frame + 2));
        int child = TreeLayout.firstChild(node, words);
        frames.get(frame + SETS).set(clique);
        frames.get(frame + SETS + 1).setAndNot(candidates, branches);
        visit(nodes[child + branches.count()], frame + SETS);
        for (int v = branches.first(); v != NONE; v = branches.next(v)) {
            frames.get(frame + SETS).set(clique).add(v);
            frames.get(frame + SETS + 1).setAnd(candidates.remove(v), subgraph.row(v));
            visit(nodes[child++], frame + SETS);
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
        enter(folded, forest.champion(TreeLayout.anchor(nodes, words, foldedAt, found.add(folded)), level), level);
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
