package org.cliqueperc.percolation.pivot;

import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * The peaks of the root being built, as a stack: each finished subtree leaves its own on top. A <em>peak</em> is a leaf's
 * clique that is not joined, at its own size, to a higher one; once it is, it is <em>absorbed</em>.
 *
 * <p>A peak's <em>span</em> has at least the vertices of all cliques whose anchor is that peak or one that it absorbed.
 */
final class PeakStack {
    /** Elements are weighted by their capped size. Ids are this root's own. */
    final MergeForest forest;

    private final Memory memory;
    private final SetPool cliques;
    private final SetPool spans;
    private long[] elements = {};
    private int[] placeById = {};
    private int count;
    private int idCount;

    PeakStack(Subgraph subgraph, Job job) {
        this.memory = job.memory();
        this.forest = new MergeForest(0, memory);
        this.cliques = subgraph.newPool();
        this.spans = subgraph.newPool();
    }

    void clear() {
        count = 0;
        idCount = 0;
    }

    int count() {
        return count;
    }

    int idCount() {
        return idCount;
    }

    long element(int place) {
        return elements[place];
    }

    int size(int place) {
        return MergeForest.weight(elements[place]);
    }

    /** The peak's vertices, without the root. */
    VertexSet clique(int place) {
        return cliques.get(place);
    }

    VertexSet span(int place) {
        return spans.get(place);
    }

    int placeOf(long peak) {
        return placeById[MergeForest.id(peak)];
    }

    /** Puts a new peak on top, and returns the leaf that stands for it. */
    long push(int size, VertexSet clique, VertexSet span) {
        if (idCount == placeById.length) {
            placeById = memory.ensure(placeById, idCount + 1L);
            forest.growTo(placeById.length);
        }
        if (count == elements.length) {
            elements = memory.ensure(elements, count + 1L);
        }
        cliques.get(count).set(clique);
        spans.get(count).set(span);
        return name(count++, size);
    }

    /** The top peak is all that is left of the subtree whose ids start at firstId, so they are free again. */
    long collapseOntoTop(int firstId) {
        assert MergeForest.id(elements[count - 1]) >= firstId;
        idCount = firstId;
        return name(count - 1, size(count - 1));
    }

    private long name(int place, int size) {
        forest.reset(idCount);
        placeById[idCount] = place;
        elements[place] = MergeForest.element(idCount++, size);
        return TreeLayout.leaf(elements[place], size);
    }

    /** Renumbers the sets of the peaks from a place up, which were found in a narrowed subgraph. */
    void widen(int base, Subgraph narrow) {
        for (int place = base; place < count; place++) {
            narrow.widen(clique(place));
            narrow.widen(span(place));
        }
    }

    /** Drops the absorbed peaks from a place up. Each hands its span on to the peak that absorbed it. */
    void dropAbsorbed(int base) {
        int kept = base;
        for (int place = base; place < count; place++) {
            long champion = forest.champion(elements[place], size(place));
            if (champion != elements[place]) {
                assert placeOf(champion) >= base : "links stay within the subtree";
                span(placeOf(champion)).addAll(span(place));
                continue;
            }
            if (kept < place) {
                elements[kept] = champion;
                placeById[MergeForest.id(champion)] = kept;
                clique(kept).set(clique(place));
                span(kept).set(span(place));
            }
            kept++;
        }
        count = kept;
    }
}
