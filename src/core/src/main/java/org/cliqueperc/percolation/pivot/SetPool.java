package org.cliqueperc.percolation.pivot;

import java.util.Arrays;
import org.cliqueperc.job.Memory;

/** Sets by index, made when first asked for and then used again, so that no search allocates. */
final class SetPool {
    private final int capacity;
    private final Memory memory;
    private VertexSet[] sets = {};

    SetPool(int capacity, Memory memory) {
        this.capacity = capacity;
        this.memory = memory;
    }

    VertexSet get(int index) {
        if (index >= sets.length) {
            grow(index + 1);
        }
        return sets[index];
    }

    /** Exchanges two sets that have been asked for. */
    void swap(int a, int b) {
        VertexSet set = sets[a];
        sets[a] = sets[b];
        sets[b] = set;
    }

    /** The pool's own array with at least so many sets, for a hot loop. */
    VertexSet[] first(int count) {
        if (count > sets.length) {
            grow(count);
        }
        return sets;
    }

    private void grow(int needed) {
        int old = sets.length;
        int length = Math.max(needed, 8 + old + old / 2);
        memory.charge((length - old) * VertexSet.bytes(capacity));
        sets = Arrays.copyOf(sets, length);
        for (int i = old; i < length; i++) {
            sets[i] = new VertexSet(capacity);
        }
    }
}
