package org.cliqueperc.percolation.pivot;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cliqueperc.graph.Adjacency;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;

/**
 * Step 6, where to search: a missing link joins F + x to F + y, with the face F in a fragment's border, one end inside
 * the fragment and the other in a higher one. The earlier end is the root of its clique, so F is later than it.
 *
 * <p>A narrow border is one subgraph, and all pairs of ends are tried. That would be quadratic in a wide one, where each
 * root gets a subgraph of its own instead and finds its partners from there.
 */
final class BorderSearch implements IntConsumer {
    private final OrderedGraph graph;
    private final Adjacency adjacency;
    private final RootTrees trees;
    private final int firstFolded;
    private final int mostEndsForAllPairs;
    private final FragmentBorders borders;
    private final RivalFragments rivals;
    private final CurrentBorder border;
    private final FaceLinker linker;
    private final Neighbourhood members;
    private final Subgraph subgraph;
    private final Memory memory;
    private final CommonNeighbours common;
    private final LinkEnds ends;
    private final VertexSet faces;
    private final VertexSet sources;
    private final boolean[] inBorder;
    private long[] byDegree = {};
    private int[] vertices = {};
    private long[] roots = {};
    private int faceSize;

    BorderSearch(
            OrderedGraph graph,
            Adjacency adjacency,
            RootTrees trees,
            int firstFolded,
            int mostEndsForAllPairs,
            FragmentBorders borders,
            RivalFragments rivals,
            FaceLinker linker,
            Job job) {
        this.graph = graph;
        this.adjacency = adjacency;
        this.trees = trees;
        this.firstFolded = firstFolded;
        this.mostEndsForAllPairs = mostEndsForAllPairs;
        this.borders = borders;
        this.rivals = rivals;
        this.border = linker.border;
        this.linker = linker;
        this.members = linker.members;
        this.subgraph = linker.subgraph;
        this.memory = job.memory();
        this.common = new CommonNeighbours(adjacency, job);
        this.ends = new LinkEnds(graph, members, subgraph, job);
        this.faces = subgraph.newSet();
        this.sources = subgraph.newSet();
        this.inBorder = memory.allocate(graph.vertexCount(), 1, boolean[]::new);
    }

    /** After the link that absorbs the peak, most of the border lies within one community and needs no search. */
    @Override
    public void accept(int fragment) {
        borders.select(fragment, border);
        if (!searchUntilCrossed()) {
            rivals.forEachPart(border, this::searchUntilCrossed);
        }
    }

    /** Searches the border until a link crosses it. Returns true if none did, so that the search was complete. */
    private boolean searchUntilCrossed() {
        linker.begin();
        if (!linker.hasLeft()) {
            search();
        }
        return !linker.hasLeft();
    }

    private void search() {
        faceSize = border.faceSize();
        int width = border.width();
        sortBorderByDegree(width);
        int sides =
                findEnds(width, width - faceSize + 1, firstFolded - 1, CurrentBorder.INSIDE | CurrentBorder.OUTSIDE);
        if (sides != (CurrentBorder.INSIDE | CurrentBorder.OUTSIDE)) {
            return;
        }
        if (width <= VertexSet.NARROW && ends.count() <= mostEndsForAllPairs) {
            searchNarrow();
        } else {
            searchWide();
        }
    }

    private void sortBorderByDegree(int width) {
        byDegree = memory.ensure(byDegree, width);
        vertices = memory.ensure(vertices, width);
        for (int i = 0; i < width; i++) {
            int vertex = border.vertex(i);
            byDegree[i] = (long) adjacency.degree(vertex) << 32 | vertex;
        }
        Arrays.sort(byDegree, 0, width);
        for (int i = 0; i < width; i++) {
            vertices[i] = (int) byDegree[i];
        }
    }

    /** Collects the ends on a wanted side that could extend a face among the vertices. Returns all their sides. */
    private int findEnds(int size, int sourceCount, int after, int wanted) {
        int count = common.adjacentToMany(vertices, size, sourceCount, faceSize, after);
        int allSides = 0;
        ends.clear();
        for (int i = 0; i < count; i++) {
            int sides = border.sides(common.get(i));
            if ((sides & wanted) != 0) {
                ends.add(common.get(i), sides);
                allSides |= sides;
            }
            subgraph.pulse.tick(8);
        }
        return allSides;
    }

    /** The earliest roots go first: late ones are hubs, whose cliques mostly lie on the other side already. */
    private void searchNarrow() {
        members.clear();
        for (int i = 0; i < border.width(); i++) {
            members.add(border.vertex(i));
        }
        ends.loadRows();
        for (int end = 0, later = 0; end < ends.count() - 1 && !linker.hasLeft(); end++) {
            while (later < members.size() && members.vertex(later) <= ends.vertex(end)) {
                later++;
            }
            if (faces.fill(later, members.size()).retainAll(ends.row(end)).count() >= faceSize
                    && trees.isFolded(ends.vertex(end))) {
                linker.link(ends.vertex(end), CurrentBorder.opposite(ends.sides(end)), faces, ends, end + 1);
            }
        }
    }

    private void searchWide() {
        int rootCount = ends.count();
        roots = memory.ensure(roots, rootCount);
        for (int end = 0; end < rootCount; end++) {
            roots[end] = (long) ends.vertex(end) << 32 | ends.sides(end);
        }
        markBorder(true);
        for (int i = 0; i < rootCount && !linker.hasLeft(); i++) {
            searchRoot((int) (roots[i] >>> 32), CurrentBorder.opposite((int) roots[i]));
        }
        markBorder(false);
    }

    private void markBorder(boolean mark) {
        for (int i = 0; i < border.width(); i++) {
            inBorder[border.vertex(i)] = mark;
        }
    }

    /**
     * Searches the faces of one root. Removing faceSize - 1 independent sets leaves a vertex of every face, so only the
     * neighbours of those are scanned for partners. The sets take the latest vertices first, which are the hubs.
     */
    private void searchRoot(int root, int wanted) {
        if (!trees.isFolded(root)) {
            return;
        }
        members.clear();
        for (int edge = graph.start(root); edge < graph.end(root); edge++) {
            if (inBorder[graph.later(edge)]) {
                members.add(graph.later(edge));
            }
        }
        subgraph.pulse.tick(graph.laterDegree(root));
        if (members.size() < faceSize) {
            return;
        }
        subgraph.load(members);
        subgraph.removeColours(sources.fill(0, members.size()), faceSize - 1);
        int sourceCount = sources.count();
        for (int u = 0, source = 0, other = sourceCount; u < members.size(); u++) {
            vertices[sources.has(u) ? source++ : other++] = members.vertex(u);
        }
        if (findEnds(members.size(), sourceCount, root, wanted) != 0) {
            ends.loadRows();
            linker.link(root, wanted, faces.fill(0, members.size()), ends, 0);
        }
    }
}
