package org.cliqueperc.clique;

import org.cliqueperc.graph.BitRows;
import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * A cursor over the nodes of one root's pivot tree: the succinct clique tree of Jain and Seshadhri (WSDM 2020).
 *
 * <p>A node is a clique and its candidates, which are adjacent to all of it. The pivot is the candidate with most
 * neighbours among them, and the candidates it is not adjacent to are the branches. Each branch has a child that takes
 * it, as a <em>hold</em>, and leaves out the branches before it; the last child takes the pivot and leaves out all
 * branches. So each clique of the graph belongs to exactly one leaf: the one it lies in and has all the holds of.
 *
 * <p>Only cliques of minSize vertices or more are sure to keep their leaf. The root is in every clique but in no set.
 */
public final class PivotWalk {
    private final Neighbourhood neighbourhood;
    private final int minSize;
    private final Memory memory;
    private final Pulse pulse;

    /** Nodes still to visit: clique, candidates, then the tag and the number of holds in one long. */
    private long[] pending = {};

    private int top;
    private long[] rows = {};
    private int words;

    private final long[] clique;
    private final long[] candidates;
    private final long[] branches;
    private final long[] universal;
    private final long[] hopeless;
    private int tag;
    private int holds;
    private int cliqueSize;
    private int candidateCount;
    private int pivot;

    public PivotWalk(OrderedGraph graph, int minSize, Job job) {
        this.neighbourhood = new Neighbourhood(graph, job);
        this.minSize = minSize;
        this.memory = job.memory();
        this.pulse = job.pulse();
        int widest = BitRows.wordsFor(graph.degeneracy());
        this.clique = new long[widest];
        this.candidates = new long[widest];
        this.branches = new long[widest];
        this.universal = new long[widest];
        this.hopeless = new long[widest];
    }

    /** The top node of the root's tree comes next, with tag 0. */
    public void start(int root) {
        neighbourhood.load(root);
        rows = neighbourhood.rows();
        words = neighbourhood.words();
        restart();
    }

    public void restart() {
        top = 2 * words + 1;
        pending = memory.ensure(pending, top);
        BitRows.fill(pending, 0, words, 0);
        BitRows.fill(pending, words, words, neighbourhood.size());
        pending[2 * words] = 1L << 32;
    }

    /** Moves to the next node. Its children are visited only if {@link #expand} is called; the last comes first. */
    public boolean next() {
        if (top == 0) {
            return false;
        }
        top -= 2 * words + 1;
        BitRows.copy(pending, top, clique, 0, words);
        BitRows.copy(pending, top + words, candidates, 0, words);
        tag = (int) pending[top + 2 * words];
        holds = (int) (pending[top + 2 * words] >>> 32);
        cliqueSize = 1 + BitRows.count(clique, 0, words);
        candidateCount = BitRows.count(candidates, 0, words);
        boolean settled = false;
        while (!settled && candidateCount > 0 && !isTooSmall()) {
            settled = settle();
        }
        return true;
    }

    /**
     * Picks the pivot and moves the candidates adjacent to all others into the clique. Returns false if it also dropped
     * candidates with too few neighbours to reach minSize, which changes the degrees of the rest.
     */
    private boolean settle() {
        int leastDegree = minSize - cliqueSize - 1;
        int universalDegree = candidateCount - 1;
        int best = -1;
        long anyHopeless = 0;
        for (int w = 0; w < words; w++) {
            long universalWord = 0;
            long hopelessWord = 0;
            // Sign bits stand in for comparisons, whose outcome no processor could predict here.
            for (long rest = candidates[w]; rest != 0; rest &= rest - 1) {
                int vertex = 64 * w + Long.numberOfTrailingZeros(rest);
                int degree = BitRows.countShared(rows, vertex * words, candidates, 0, words);
                int isPartial = (degree - universalDegree) >> 31;
                universalWord |= rest & -rest & ~isPartial;
                hopelessWord |= rest & -rest & (degree - leastDegree) >> 31;
                best = Math.max(best, (degree << 16 | (vertex ^ 0xFFFF)) & isPartial);
            }
            universal[w] = universalWord;
            hopeless[w] = hopelessWord;
            anyHopeless |= hopelessWord;
        }
        pulse.tick((long) candidateCount * words);
        // Of equals the first, which links a little faster.
        pivot = ~best & 0xFFFF;
        BitRows.addAll(universal, 0, clique, 0, words);
        BitRows.subtract(candidates, 0, universal, 0, candidates, 0, words);
        BitRows.subtract(candidates, 0, hopeless, 0, candidates, 0, words);
        cliqueSize = 1 + BitRows.count(clique, 0, words);
        candidateCount = BitRows.count(candidates, 0, words);
        return anyHopeless == 0;
    }

    /**
     * Schedules the children of a node that has candidates, and returns their number. In the order of the branches,
     * with the pivot's child last, they get the tags {@code firstTag}, {@code firstTag + tagStep} and so on.
     */
    public int expand(int firstTag, int tagStep) {
        pending = memory.ensure(pending, top + candidateCount * (2L * words + 1));
        BitRows.subtract(candidates, 0, rows, pivot * words, branches, 0, words);
        BitRows.flip(branches, 0, pivot);
        int children = 0;
        for (int w = 0; w < words; w++) {
            for (long rest = branches[w]; rest != 0; rest &= rest - 1) {
                candidates[w] ^= rest & -rest;
                if (push(64 * w + Long.numberOfTrailingZeros(rest), holds + 1, firstTag + children * tagStep)) {
                    children++;
                } else {
                    branches[w] ^= rest & -rest;
                }
            }
        }
        // Kept even if it is too small, so that every node has a last child.
        if (!push(pivot, holds, firstTag + children * tagStep)) {
            top += 2 * words + 1;
        }
        return children + 1;
    }

    private boolean push(int vertex, int childHolds, int childTag) {
        BitRows.copy(clique, 0, pending, top, words);
        BitRows.flip(pending, top, vertex);
        BitRows.intersect(candidates, 0, rows, vertex * words, pending, top + words, words);
        pending[top + 2 * words] = (long) childHolds << 32 | Integer.toUnsignedLong(childTag);
        if (cliqueSize + 1 + BitRows.count(pending, top + words, words) < minSize) {
            return false;
        }
        top += 2 * words + 1;
        return true;
    }

    /** For sampling: the candidates of a child, while the children of one node are all that is scheduled. */
    public int candidateCountOf(int child) {
        return BitRows.count(pending, child * (2 * words + 1) + words, words);
    }

    /** For sampling: drops all children but one, on the same condition. */
    public void keepOnly(int child) {
        top = 2 * words + 1;
        System.arraycopy(pending, child * top, pending, 0, top);
    }

    /** No clique at or below this node has minSize vertices. */
    public boolean isTooSmall() {
        return cliqueSize + candidateCount < minSize;
    }

    public int tag() {
        return tag;
    }

    /** The root counts as a hold. */
    public int holds() {
        return holds;
    }

    public int cliqueSize() {
        return cliqueSize;
    }

    /** 0 at a leaf. */
    public int candidateCount() {
        return candidateCount;
    }

    public int words() {
        return words;
    }

    /** Valid before {@link #expand}. */
    public void copyCandidates(long[] to, int at) {
        BitRows.copy(candidates, 0, to, at, words);
    }

    /** Valid after {@link #expand}: the branches that have a child. */
    public void copyBranches(long[] to, int at) {
        BitRows.copy(branches, 0, to, at, words);
    }

    public int pivot() {
        return pivot;
    }
}
