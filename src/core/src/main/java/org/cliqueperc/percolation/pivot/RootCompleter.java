package org.cliqueperc.percolation.pivot;

import java.util.function.IntConsumer;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.union.MergeForest;

/** Runs the {@link SplitSearch} on one thread's folded roots. Most have no peaks that are still apart, and need no rows. */
final class RootCompleter implements IntConsumer {
    private final int firstRoot;
    private final RootTrees trees;
    private final MergeForest forest;
    private final Subgraph subgraph;
    private final Neighbourhood members;
    private final SplitSearch search;

    /** Task 0 is the first root. */
    RootCompleter(OrderedGraph graph, LevelRange range, int firstRoot, RootTrees trees, MergeForest forest, Job job) {
        this.firstRoot = firstRoot;
        this.trees = trees;
        this.forest = forest;
        this.subgraph = new Subgraph(graph, job);
        this.members = new Neighbourhood(graph, subgraph.pulse, job.memory());
        this.search = new SplitSearch(subgraph, range, forest, job);
    }

    @Override
    public void accept(int task) {
        int root = firstRoot + task;
        if (!trees.isFolded(root) || !TreeLayout.isInner(trees.top(root))) {
            return;
        }
        long highest = Long.MAX_VALUE;
        for (int index = 0; index < trees.peakCount(root); index++) {
            highest = Math.min(highest, trees.peak(root, index));
        }
        subgraph.pulse.tick(8L * trees.peakCount(root));
        if (absorbsAll(highest, root)) {
            trees.setTop(root, TreeLayout.leaf(highest, MergeForest.weight(highest)));
        } else {
            trees.loadRows(root, members, subgraph);
            trees.setTop(root, search.makeExact(trees.nodes(root), trees.top(root)));
        }
    }

    private boolean absorbsAll(long highest, int root) {
        for (int index = 0; index < trees.peakCount(root); index++) {
            long peak = trees.peak(root, index);
            if (forest.meet(peak, highest, MergeForest.weight(peak)) < MergeForest.weight(peak)) {
                return false;
            }
        }
        return true;
    }
}
