package org.cliqueperc.neo4j.node;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongToIntFunction;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.job.TooLargeException;

/** A set of node ids, numbered from 0 as they are added. */
public final class NodeNumbers {
    public static final int ABSENT = -1;

    private static final int SLOT_BYTES = Long.BYTES + Integer.BYTES;
    private static final int MOST_SPARSE_TABLE = 4;
    private static final int MOST_SLOTS = 1 << 30;

    private final Job job;
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    private long[] ids = {};
    private int slots = 32;
    private boolean ascending = true;

    public NodeNumbers(Job job) {
        this.job = job;
        numbers.defaultReturnValue(ABSENT);
        job.memory().charge((long) slots * SLOT_BYTES);
    }

    /** Returns its number, old or new. */
    public int add(long id) {
        int count = numbers.size();
        if (count == slots / 4 * 3 - 1) {
            grow();
        }
        int known = numbers.putIfAbsent(id, count);
        if (known != ABSENT) {
            return known;
        }
        ids = job.memory().ensure(ids, count + 1L);
        ids[count] = id;
        ascending &= count == 0 || ids[count - 1] < id;
        return count;
    }

    /** Just before the map would do it itself, so that the new table is charged first. */
    private void grow() {
        if (slots == MOST_SLOTS) {
            throw TooLargeException.tooMany("nodes");
        }
        job.memory().charge(2L * slots * SLOT_BYTES);
        numbers.ensureCapacity(slots);
        job.memory().release((long) slots * SLOT_BYTES);
        slots *= 2;
    }

    public int numberOf(long id) {
        return numbers.get(id);
    }

    /**
     * Like {@link #numberOf}, for a set that will not change again. Ids that lie close together, as those of a label
     * mostly do, get a plain table, which is several times smaller than the map and keeps their locality.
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
        return numbers.containsKey(id);
    }

    public long id(int number) {
        return ids[number];
    }

    public int count() {
        return numbers.size();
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
            int[] newNumbers = scratch.memory().ints(count());
            Pulse pulse = job.pulse();
            LongArrays.quickSort(ids, 0, count(), (a, b) -> {
                pulse.tick(1);
                return Long.compare(a, b);
            });
            for (int number = 0; number < newNumbers.length; number++) {
                newNumbers[numbers.put(ids[number], number)] = number;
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
