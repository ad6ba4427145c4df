package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.Arrays;
import org.cliqueperc.graph.Adjacency;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Step 6, the links: for a root x and a later partner y, lists the peaks Q of their common neighbours in a border, and
 * joins the anchors of Q + x and Q + y.
 *
 * <p>A face F percolates to some Q there. F + x and Q + x are joined within their root. F + y and Q + y lie in later
 * roots, and by induction from the last root those end up joined too, in whatever order the searches run.
 */
final class FaceLinker {
    /** A partner's faces are compared with those of so many earlier partners. Any number is exact. */
    private static final int MOST_STAND_INS = 64;

    final Neighbourhood members;
    final Subgraph subgraph;
    final CurrentBorder border;
    private final Adjacency adjacency;
    private final LevelRange range;
    private final RootTrees trees;
    private final MergeForest forest;
    private final Memory memory;
    private final PeakSearch search;
    private final SetPool standIns;
    private final VertexSet scratch;
    private final int[] clique;
    private long[] partners = {};

    private boolean hasLeft;
    private int x;
    private int y;

    FaceLinker(
            OrderedGraph graph,
            Adjacency adjacency,
            LevelRange range,
            RootTrees trees,
            MergeForest forest,
            CurrentBorder border,
            Job job) {
        this.subgraph = new Subgraph(graph, job);
        this.members = new Neighbourhood(graph, subgraph.pulse, job.memory());
        this.border = border;
        this.adjacency = adjacency;
        this.range = range;
        this.trees = trees;
        this.forest = forest;
        this.memory = job.memory();
        this.search = new PeakSearch(subgraph, this::linkThrough, job);
        this.standIns = subgraph.newPool();
        this.scratch = subgraph.newSet();
        this.clique = memory.ints(graph.degeneracy() + 2L);
    }

    void begin() {
        hasLeft = border.isCrossed();
    }

    /** Whether the border has been crossed, which ends its search. */
    boolean hasLeft() {
        return hasLeft;
    }

    /**
     * Links a root to the ends from the first on that are on a wanted side. A partner whose faces another one extends
     * too is skipped, as later roots join those two. So the partners with most faces go first.
     */
    void link(int root, int wanted, VertexSet faces, LinkEnds ends, int first) {
        int count = 0;
        partners = memory.ensure(partners, ends.count());
        for (int end = first; end < ends.count(); end++) {
            int shared = faces.countShared(ends.row(end));
            if (shared >= border.faceSize() && (ends.sides(end) & wanted) != 0) {
                partners[count++] = (long) shared << 32 | end;
            }
        }
        subgraph.pulse.tick(ends.count() - first);
        Arrays.sort(partners, 0, count);
        x = root;
        for (int kept = 0; count > 0 && !hasLeft; ) {
            int end = (int) partners[--count];
            VertexSet common = standIns.get(kept).setAnd(faces, ends.row(end));
            if (!hasStandIn(common, kept)) {
                y = ends.vertex(end);
                searchPair(common);
                kept = Math.min(MOST_STAND_INS, kept + 1);
            }
        }
    }

    private boolean hasStandIn(VertexSet common, int kept) {
        subgraph.pulse.tick(kept);
        for (int i = 0; i < kept; i++) {
            if (common.isWithin(standIns.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** The cheap links have joined an adjacent pair on every level but maxK. */
    private void searchPair(VertexSet common) {
        boolean adjacent = adjacency.areAdjacent(x, y);
        if (!adjacent || MergeForest.weight(border.peak()) == range.maxK()) {
            subgraph.load(members);
            search.list(common, adjacent ? range.maxK() - 1 : border.faceSize(), range.maxK() - 1);
        }
    }

    /** Another thread may have crossed the border, so a link that joins nothing can end the search too. */
    private void linkThrough(VertexSet face) {
        forest.join(anchor(face, x), anchor(face, y), range.cap(face.count() + 1));
        if (border.isCrossed()) {
            hasLeft = true;
            search.stop();
        }
    }

    private long anchor(VertexSet face, int end) {
        int size = 0;
        for (int u = face.first(); u != NONE; u = face.next(u)) {
            clique[size++] = members.vertex(u);
        }
        SortedCliques.insert(clique, size, end);
        return trees.anchor(clique, size + 1, scratch);
    }
}
