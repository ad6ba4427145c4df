package org.cliqueperc.percolation.pivot;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.cliqueperc.job.Memory;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * A few memberships of each vertex that some thread has logged, so that others need not search for them again. Threads
 * overwrite one another freely: every entry is true, and a lost one costs time, never exactness.
 */
final class KnownLevels {
    private static final int SLOTS = 4;
    private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(long[].class);

    private final int first;
    private final MergeForest forest;

    /** A peak at a level, or 0. */
    private final long[] slots;

    /** For the vertices from the first on. */
    KnownLevels(int first, int vertexCount, MergeForest forest, Memory memory) {
        this.first = first;
        this.forest = forest;
        this.slots = memory.longs((long) (vertexCount - first) * SLOTS);
    }

    /** The highest level on which the vertex is known to be with the peak, or 0. */
    int level(int vertex, long peak) {
        int best = 0;
        for (int at = start(vertex); at < start(vertex + 1); at++) {
            long entry = (long) SLOT.getOpaque(slots, at);
            if (MergeForest.levelOf(entry) > best) {
                best = Math.max(best, forest.meet(MergeForest.elementOf(entry), peak, MergeForest.levelOf(entry)));
            }
        }
        return best;
    }

    /** Replaces an entry that this one implies, or else the lowest. The last slot is always open to newcomers. */
    void add(int vertex, long peak, int level) {
        int victim = start(vertex + 1) - 1;
        int lowest = level;
        for (int at = start(vertex); at < start(vertex + 1); at++) {
            long entry = (long) SLOT.getOpaque(slots, at);
            int old = MergeForest.levelOf(entry);
            if (old <= level && forest.meet(MergeForest.elementOf(entry), peak, old) == old) {
                victim = at;
                break;
            }
            if (old < lowest) {
                lowest = old;
                victim = at;
            }
        }
        SLOT.setOpaque(slots, victim, MergeForest.at(peak, level));
    }

    private int start(int vertex) {
        return (vertex - first) * SLOTS;
    }
}
