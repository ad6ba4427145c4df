package org.cliqueperc.percolation.scp;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.job.TooLargeException;

/**
 * The faces that start at one vertex: what is left of a k-clique when one vertex is omitted. An open hash table over a
 * flat array, because a graph can have hundreds of millions. Not thread-safe.
 */
final class FaceTable {
    static final int BYTES_WHEN_EMPTY = 40;

    private static final int[] NO_INTS = {};
    private static final int ID = 0;
    private static final int LEVEL = 1;
    private static final int VERTICES = 2;

    /** A face is its id in the whole graph, the highest level on which it counts, and its vertices after the first. */
    private final int stride;

    private int[] faces = NO_INTS;

    /** The number of a face plus one, or 0. Only those up to the mask are in use. */
    private int[] slots = NO_INTS;

    private int mask = 1;
    private int count;
    private int named;

    FaceTable(int k) {
        this.stride = VERTICES + k - 2;
    }

    /** The number here of a face of the ascending clique at a position. A new face gets the next number. */
    int number(int[] cliques, int at, int omitted, int level, Memory memory, Pulse pulse) {
        if (2L * count >= mask - 1) {
            grow(memory, pulse);
        }
        // Written where a new face belongs, it can be hashed and compared like any other.
        for (int i = 1; i <= stride - VERTICES; i++) {
            faces[count * stride + VERTICES + i - 1] = cliques[at + (i < omitted ? i : i + 1)];
        }
        int slot = slotOf(count);
        if (slots[slot] == 0) {
            slots[slot] = ++count;
        }
        int face = slots[slot] - 1;
        if (faces[face * stride + LEVEL] < level) {
            faces[face * stride + LEVEL] = level;
        }
        return face;
    }

    /** Gives the new faces the next ids. */
    void nameNewFaces(AtomicLong idsTaken) {
        long id = named == count ? 0 : idsTaken.getAndAdd(count - named);
        if (id + count - named > Memory.MAX_LENGTH) {
            throw TooLargeException.tooMany("cliques");
        }
        for (; named < count; named++) {
            faces[named * stride + ID] = (int) id++;
        }
    }

    int count() {
        return count;
    }

    int id(int face) {
        return faces[face * stride + ID];
    }

    int level(int face) {
        return faces[face * stride + LEVEL];
    }

    /** The index counts from 1, after the vertex that all faces here start at. */
    int vertex(int face, int index) {
        return faces[face * stride + VERTICES + index - 1];
    }

    private int slotOf(int face) {
        long hash = 0;
        for (int i = VERTICES; i < stride; i++) {
            hash = (hash + faces[face * stride + i]) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && !isSame(slots[slot] - 1, face)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean isSame(int a, int b) {
        for (int i = stride - 1; i >= VERTICES; i--) {
            if (faces[a * stride + i] != faces[b * stride + i]) {
                return false;
            }
        }
        return true;
    }

    private void grow(Memory memory, Pulse pulse) {
        long slotCount = Math.max(16, 2 * (mask + 1L));
        faces = memory.ensure(faces, slotCount / 2 * stride);
        slots = memory.ensure(slots, slotCount);
        mask = (int) slotCount - 1;
        Arrays.fill(slots, 0);
        for (int face = 0; face < count; face++) {
            slots[slotOf(face)] = face + 1;
            pulse.tick(stride);
        }
    }
}
