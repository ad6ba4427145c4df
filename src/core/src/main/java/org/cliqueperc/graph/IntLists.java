package org.cliqueperc.graph;

import java.util.Arrays;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/** Many lists of vertices, end to end in one array: cliques or communities. Only the last list grows. */
public final class IntLists {
    private final Memory memory;
    private int[] starts;
    private int[] items;
    private int count;
    private int itemCount;

    public IntLists(Memory memory) {
        this(memory, 0, 0);
    }

    public IntLists(Memory memory, long expectedLists, long expectedItems) {
        this.memory = memory;
        this.starts = memory.ints(expectedLists + 1);
        this.items = memory.ints(expectedItems);
    }

    /** Appends to the open list. */
    public void add(int item) {
        if (itemCount == items.length) {
            items = memory.ensure(items, itemCount + 1L);
        }
        items[itemCount++] = item;
    }

    public void endList() {
        if (count + 1 == starts.length) {
            starts = memory.ensure(starts, count + 2L);
        }
        starts[++count] = itemCount;
    }

    public void endSortedList() {
        Arrays.sort(items, starts[count], itemCount);
        endList();
    }

    public void addList(IntLists source, int list) {
        addList(source.items, source.start(list), source.size(list));
    }

    public void addList(int[] source, int from, int size) {
        items = memory.ensure(items, (long) itemCount + size);
        System.arraycopy(source, from, items, itemCount, size);
        itemCount += size;
        endList();
    }

    public void clear() {
        count = 0;
        itemCount = 0;
    }

    public int count() {
        return count;
    }

    public int itemCount() {
        return itemCount;
    }

    public int size(int list) {
        return starts[list + 1] - starts[list];
    }

    /** With {@link #end}, the positions of a list for {@link #item}. */
    public int start(int list) {
        return starts[list];
    }

    public int end(int list) {
        return starts[list + 1];
    }

    public int item(int position) {
        return items[position];
    }

    /** The list that has a position. None may be empty. */
    public int listAt(int position) {
        int found = Arrays.binarySearch(starts, 0, count, position);
        return found >= 0 ? found : -found - 2;
    }

    public int[] toArray(int list) {
        return Arrays.copyOfRange(items, start(list), end(list));
    }

    /** For a sorted list. */
    public boolean contains(int list, int item) {
        return positionOf(list, item) >= 0;
    }

    /** Where a sorted list has the item, for {@link #item}; negative if it has not. */
    public int positionOf(int list, int item) {
        return Arrays.binarySearch(items, start(list), end(list), item);
    }

    /** Lexicographic order. */
    public int compare(int a, int b) {
        return Arrays.compare(items, start(a), end(a), items, start(b), end(b));
    }

    /** How many items two sorted lists share, at a cost that follows the shorter. */
    public int countShared(int a, int b) {
        int shorter = size(a) <= size(b) ? a : b;
        int longer = a + b - shorter;
        int shared = 0;
        for (int i = start(shorter); i < end(shorter); i++) {
            shared += contains(longer, items[i]) ? 1 : 0;
        }
        return shared;
    }

    /** For each item below the bound, the lists that hold it, in ascending order. */
    public IntLists invert(int itemBound, Job job) {
        IntLists inverse = new IntLists(job.memory(), itemBound, itemCount);
        inverse.count = itemBound;
        inverse.itemCount = itemCount;
        Pulse pulse = job.pulse();
        for (int i = 0; i < itemCount; i++) {
            inverse.starts[items[i]]++;
            pulse.tick(1);
        }
        for (int item = 0; item < itemBound; item++) {
            inverse.starts[item + 1] += inverse.starts[item];
        }
        for (int list = count - 1; list >= 0; list--) {
            for (int i = start(list); i < end(list); i++) {
                inverse.items[--inverse.starts[items[i]]] = list;
            }
            pulse.tick(size(list));
        }
        return inverse;
    }
}
