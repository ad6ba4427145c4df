package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.function.IntConsumer;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.assembly.MemberLog;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Step 5, the members that need no search: the vertices of the peaks' own cliques. Before the first folded root those are
 * all. From there on it takes only peaks that no link has absorbed, which leaves {@link MemberSearch} little to beat.
 */
final class PeakMembers implements IntConsumer {
    final MemberLog log;
    private final OrderedGraph graph;
    private final int minK;
    private final int firstFolded;
    private final RootTrees trees;
    private final MergeForest forest;
    private final KnownLevels known;
    private final Pulse pulse;
    private final VertexSet clique;

    /** The root's members that its leaves have just entered with one champion at one level. */
    private final VertexSet entered;

    PeakMembers(
            OrderedGraph graph,
            int minK,
            int firstFolded,
            RootTrees trees,
            MergeForest forest,
            KnownLevels known,
            Job job) {
        this.log = new MemberLog(job.memory());
        this.graph = graph;
        this.minK = minK;
        this.firstFolded = firstFolded;
        this.trees = trees;
        this.forest = forest;
        this.known = known;
        this.pulse = job.pulse();
        this.clique = new VertexSet(graph.degeneracy());
        this.entered = new VertexSet(graph.degeneracy());
    }

    @Override
    public void accept(int root) {
        long last = 0;
        for (int index = 0; index < trees.peakCount(root); index++) {
            int size = MergeForest.weight(trees.peak(root, index));
            long peak = forest.champion(trees.peak(root, index), size);
            if (size < minK || (root >= firstFolded && peak != trees.peak(root, index))) {
                continue;
            }
            if (MergeForest.elementOf(last) != peak || MergeForest.levelOf(last) < size) {
                enter(root, root, peak, size);
                entered.clear(graph.laterDegree(root));
            }
            last = MergeForest.at(peak, size);
            trees.clique(root, index, clique).removeAll(entered);
            for (int u = clique.first(); u != NONE; u = clique.next(u)) {
                enter(root, graph.later(graph.start(root) + u), peak, size);
            }
            entered.addAll(clique);
            pulse.tick(size);
        }
    }

    private void enter(int root, int vertex, long peak, int level) {
        log.add(vertex, peak, level);
        if (root >= firstFolded) {
            known.add(vertex, peak, level);
        }
    }
}
