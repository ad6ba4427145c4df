package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.function.IntConsumer;
import org.cliqueperc.graph.Adjacency;
import org.cliqueperc.graph.DenseCore;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Step 3 across roots: gives each peak the link of {@link CheapLinks}, with its root as the branch and all later roots as the rest.
 *
 * <p>Where the peak's face and all that could share it lie in {@link PlainRootDetector plain} roots, the face itself joins them.
 * Elsewhere the root is swapped for a later vertex if there is one, and else dropped. Either way a plain root misses no
 * link, while a folded one leaves the rest to the {@link FragmentBorders}.
 */
final class RootLinker implements IntConsumer {
    private static final int FIRST_WINDOW = 256;

    private final OrderedGraph graph;
    private final Adjacency adjacency;
    private final LevelRange range;
    private final RootTrees trees;

    /** By vertex: whether it is a later neighbour of a folded root. */
    private final boolean[] isNearFolded;

    private final MergeForest forest;
    private final Pulse pulse;
    private final CommonNeighbours common;
    private final VertexSet set;
    private final int[] face;

    RootLinker(
            OrderedGraph graph,
            Adjacency adjacency,
            LevelRange range,
            RootTrees trees,
            boolean[] isNearFolded,
            MergeForest forest,
            Job job) {
        this.isNearFolded = isNearFolded;
        this.graph = graph;
        this.adjacency = adjacency;
        this.range = range;
        this.trees = trees;
        this.forest = forest;
        this.pulse = job.pulse();
        this.common = new CommonNeighbours(adjacency, job);
        this.set = new VertexSet(graph.degeneracy());
        this.face = job.memory().ints(graph.degeneracy() + 1L);
    }

    @Override
    public void accept(int root) {
        for (int index = 0; index < trees.peakCount(root); index++) {
            long peak = trees.peak(root, index);
            long higher = trees.joinWithinRoot(root, index);
            if (higher != 0) {
                forest.join(peak, MergeForest.elementOf(higher), MergeForest.levelOf(higher));
            }
            if (MergeForest.weight(peak) >= range.minK()) {
                link(root, peak, trees.clique(root, index, set));
            }
        }
    }

    private void link(int root, long peak, VertexSet clique) {
        int size = 0;
        // Any maxK vertices of a larger face are in its community on every level, and descend sooner.
        for (int u = clique.first(); u != NONE && size < range.maxK(); u = clique.next(u)) {
            face[size++] = graph.later(graph.start(root) + u);
        }
        pulse.tick(size);
        if (!trees.isFolded(face[0]) && trees.peakCount(face[0]) > 0) {
            long leaf = trees.anchor(face, size, set);
            // A larger leaf holds the face and a swap, which saves the search for one.
            if (!isNearFolded[face[0]] || MergeForest.weight(leaf) > size) {
                forest.join(peak, leaf, range.cap(size + 1));
                return;
            }
        }
        int swap = size < range.maxK() ? findSwap(root, size) : NONE;
        if (swap != NONE) {
            SortedCliques.insert(face, size++, swap);
        }
        if (size >= range.minK()) {
            forest.join(peak, trees.anchor(face, size, set), range.cap(size));
        }
    }

    /**
     * A later vertex than the root that is adjacent to the whole face, or NONE. The dense core or kept rows tell the latest
     * ones at once. Others are sought in growing windows from the root on, so that the many roots on one face of hubs
     * each find the next.
     */
    private int findSwap(int root, int size) {
        DenseCore core = adjacency.core();
        int end = adjacency.end(face[0]);
        if (face[0] >= core.first()) {
            int swap = core.lastAdjacentToAll(face, size);
            if (swap > root) {
                return swap;
            }
            end = adjacency.firstAfter(face[0], core.first() - 1);
        } else if (trees.hasRows(face[0])) {
            int swap = trees.lastExtension(face, size);
            if (swap != NONE) {
                return swap;
            }
            end -= graph.laterDegree(face[0]);
        }
        int from = adjacency.firstAfter(face[0], root);
        for (long window = FIRST_WINDOW; from < end; window *= 2) {
            int to = (int) Math.min(end, from + window);
            int swap = common.lastAdjacentToAll(from, to, face, size);
            if (swap != NONE) {
                return swap;
            }
            from = to;
        }
        return NONE;
    }
}
