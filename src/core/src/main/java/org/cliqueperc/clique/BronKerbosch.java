package org.cliqueperc.clique;

import org.cliqueperc.graph.BitRows;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * A cursor over the maximal cliques whose earliest vertex is a given root: Bron and Kerbosch's search with Tomita's
 * pivot, in degeneracy order (Eppstein, Löffler and Strash, 2010). At most O(3^(d/3)) steps a root for degeneracy d.
 *
 * <p>The stack is explicit, so the search can pause after any clique and no clique is too large for it.
 */
public final class BronKerbosch {
    /** A frame holds three sets: the clique, the candidates, and the candidates still to branch on. */
    private static final int SETS = 3;

    private final Neighbourhood neighbourhood;
    private final int minSize;
    private final Memory memory;
    private final Pulse pulse;
    private long[] frames = {};
    private final long[] universal;

    /** Rows of the vertices that would extend the clique. Frame d owns excludedEnds[d] to excludedEnds[d + 1]. */
    private int[] excluded = {};

    private final int[] excludedEnds;
    private long[] rows = {};
    private int words;
    private int depth = -1;
    private boolean entering;
    private int size;

    public BronKerbosch(OrderedGraph graph, int minSize, Job job) {
        this.neighbourhood = new Neighbourhood(graph, job);
        this.minSize = minSize;
        this.memory = job.memory();
        this.pulse = job.pulse();
        this.universal = memory.longs(BitRows.wordsFor(graph.degeneracy()));
        this.excludedEnds = memory.ints(graph.degeneracy() + 3L);
    }

    public void start(int root) {
        depth = -1;
        neighbourhood.select(root);
        if (neighbourhood.size() + 1 < minSize) {
            return;
        }
        neighbourhood.load(root);
        int earlier = neighbourhood.loadEarlier(minSize - 1) - neighbourhood.size();
        rows = neighbourhood.rows();
        words = neighbourhood.words();
        frames = memory.ensure(frames, (neighbourhood.size() + 1L) * SETS * words);
        BitRows.fill(frames, 0, words, 0);
        BitRows.fill(frames, words, words, neighbourhood.size());
        excluded = memory.ensure(excluded, earlier);
        for (int i = 0; i < earlier; i++) {
            excluded[i] = neighbourhood.size() + i;
        }
        excludedEnds[1] = earlier;
        depth = 0;
        entering = true;
    }

    /** Moves to the next maximal clique of at least minSize vertices. */
    public boolean next() {
        while (depth >= 0) {
            if (entering) {
                entering = false;
                if (enter()) {
                    return true;
                }
            } else {
                int vertex = BitRows.next(frames, (depth * SETS + 2) * words, words, 0);
                if (vertex < 0) {
                    depth--;
                } else {
                    descend(vertex);
                }
            }
        }
        return false;
    }

    public int size() {
        return size;
    }

    /** Appends the clique as one list, in ascending order. */
    public void addTo(IntLists cliques) {
        cliques.add(neighbourhood.root());
        for (int w = 0; w < words; w++) {
            for (long rest = frames[depth * SETS * words + w]; rest != 0; rest &= rest - 1) {
                cliques.add(neighbourhood.vertex(64 * w + Long.numberOfTrailingZeros(rest)));
            }
        }
        cliques.endList();
    }

    /** Chooses the frame's branches, and returns whether it is a maximal clique instead. */
    private boolean enter() {
        int clique = depth * SETS * words;
        int candidates = clique + words;
        int branches = candidates + words;
        int count = BitRows.count(frames, candidates, words);
        size = 1 + BitRows.count(frames, clique, words);
        BitRows.subtract(frames, branches, frames, branches, frames, branches, words);
        pulse.tick((1L + count + excludedEnds[depth + 1] - excludedEnds[depth]) * words);
        if (size + count < minSize) {
            return false;
        }
        int pivot = -1;
        int pivotDegree = -1;
        for (int i = excludedEnds[depth]; i < excludedEnds[depth + 1]; i++) {
            int degree = BitRows.countShared(rows, excluded[i] * words, frames, candidates, words);
            if (degree > pivotDegree) {
                pivotDegree = degree;
                pivot = excluded[i];
            }
        }
        if (pivotDegree == count) {
            return false;
        }
        int universalCount = 0;
        for (int w = 0; w < words; w++) {
            universal[w] = 0;
            for (long rest = frames[candidates + w]; rest != 0; rest &= rest - 1) {
                int vertex = 64 * w + Long.numberOfTrailingZeros(rest);
                int degree = BitRows.countShared(rows, vertex * words, frames, candidates, words);
                if (degree == count - 1) {
                    universal[w] |= rest & -rest;
                    universalCount++;
                } else if (degree > pivotDegree) {
                    pivotDegree = degree;
                    pivot = vertex;
                }
            }
        }
        if (universalCount == count) {
            BitRows.addAll(universal, 0, frames, clique, words);
            size += count;
            return true;
        }
        if (universalCount > 0) {
            absorbUniversal(clique, universalCount);
        } else {
            BitRows.subtract(frames, candidates, rows, pivot * words, frames, branches, words);
        }
        return false;
    }

    /** A candidate adjacent to all the others is in every maximal clique below: take them all, and enter again. */
    private void absorbUniversal(int clique, int count) {
        BitRows.addAll(universal, 0, frames, clique, words);
        BitRows.subtract(frames, clique + words, universal, 0, frames, clique + words, words);
        int kept = excludedEnds[depth];
        for (int i = kept; i < excludedEnds[depth + 1]; i++) {
            if (BitRows.countShared(rows, excluded[i] * words, universal, 0, words) == count) {
                excluded[kept++] = excluded[i];
            }
        }
        excludedEnds[depth + 1] = kept;
        entering = true;
    }

    private void descend(int vertex) {
        int clique = depth * SETS * words;
        int candidates = clique + words;
        int child = clique + SETS * words;
        BitRows.flip(frames, candidates + words, vertex);
        BitRows.flip(frames, candidates, vertex);
        BitRows.copy(frames, clique, frames, child, words);
        BitRows.flip(frames, child, vertex);
        BitRows.intersect(frames, candidates, rows, vertex * words, frames, child + words, words);

        int from = excludedEnds[depth];
        int to = excludedEnds[depth + 1]++;
        excluded = memory.ensure(excluded, 2L * to - from + 2);
        excluded[to] = vertex;
        int end = to + 1;
        for (int i = from; i < to; i++) {
            excluded[end] = excluded[i];
            end += BitRows.has(rows, excluded[i] * words, vertex) ? 1 : 0;
        }
        excludedEnds[++depth + 1] = end;
        entering = true;
    }
}
