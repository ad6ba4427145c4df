package org.cliqueperc.neo4j.node;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongToIntFunction;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * A set of node ids, numbered from 0 as they are added. Its hash table holds numbers rather than ids, and both arrays come
 * from the job's memory, which a library's map could not promise: no array is made before it is charged and found safe.
 */
public final class NodeNumbers {
    public static final int ABSENT = -1;

    private static final int LEAST_SLOTS = 32;
    private static final int MOST_SPARSE_TABLE = 4;

    private final Job job;
    /** The table is probed linearly. Its length is a power of two, and at least half of its slots are ABSENT. */
    private int[] slots;

    private long[] ids = {};
    private int count;
    private boolean ascending = true;

    public NodeNumbers(Job job) {
        this.job = job;
        this.slots = job.memory().ints(LEAST_SLOTS, ABSENT);
    }

    /** Returns the id's number, whether it is old or new. */
    public int add(long id) {
        int slot = slotOf(id);
        if (slots[slot] != ABSENT) {
            return slots[slot];
        }
        ids = job.memory().ensure(ids, count + 1L);
        ids[count] = id;
        ascending &= count == 0 || ids[count - 1] < id;
        slots[slot] = count++;
        if (count > slots.length / 2) {
            slots = job.memory().ensure(slots, 2L * slots.length);
            rehash();
        }
        return count - 1;
    }

    /** Finds the slot that has the id's number, or the free one where it belongs. */
    private int slotOf(long id) {
        int mask = slots.length - 1;
        int slot = (int) HashCommon.mix(id) & mask;
        while (slots[slot] != ABSENT && ids[slots[slot]] != id) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void rehash() {
        Arrays.fill(slots, ABSENT);
        Pulse pulse = job.pulse();
        for (int number = 0; number < count; number++) {
            slots[slotOf(ids[number])] = number;
            pulse.tick(1);
        }
    }

    public int numberOf(long id) {
        return slots[slotOf(id)];
    }

    /**
     * Works like {@link #numberOf}, for a set that will not change again. Ids that lie close together, as those of a label
     * mostly do, get a plain table, which needs no probing and keeps their locality.
     */
    public LongToIntFunction lookup() {
        LongSummaryStatistics range = Arrays.stream(ids, 0, count()).summaryStatistics();
        long least = range.getMin();
        if (count() == 0 || range.getMax() - least >= Math.min(Memory.MAX_LENGTH, (long) MOST_SPARSE_TABLE * count())) {
            return this::numberOf;
        }
        int[] table = job.memory().ints(range.getMax() - least + 1, ABSENT);
        for (int number = 0; number < count(); number++) {
            table[(int) (ids[number] - least)] = number;
        }
        return id -> id >= least && id - least < table.length ? table[(int) (id - least)] : ABSENT;
    }

    public boolean contains(long id) {
        return numberOf(id) != ABSENT;
    }

    public long id(int number) {
        return ids[number];
    }

    public int count() {
        return count;
    }

    /**
     * Renumbers by ascending id, so that results do not depend on the order of reading.
     *
     * @param renumbered is told the new number for each old one, unless nothing changes
     */
    public void sort(Consumer<IntUnaryOperator> renumbered) {
        if (ascending) {
            return;
        }
        try (Job scratch = job.scope()) {
            long[] unsorted = scratch.memory().copy(ids, count);
            Pulse pulse = job.pulse();
            LongArrays.quickSort(ids, 0, count, (a, b) -> {
                pulse.tick(1);
                return Long.compare(a, b);
            });
            rehash();
            int[] newNumbers = scratch.memory().ints(count);
            for (int old = 0; old < count; old++) {
                newNumbers[old] = numberOf(unsorted[old]);
                pulse.tick(1);
            }
            renumbered.accept(old -> newNumbers[old]);
        }
        ascending = true;
    }

    public long[] toIds(Memory memory) {
        return memory.copy(ids, count());
    }
}
