package org.cliqueperc.job;

import java.util.ArrayList;
import java.util.List;

/** One thread's append-only store of longs. Unlike a growing array it never copies, so it needs no room to spare. */
public final class LongPages {
    /** Pages grow by a quarter between these lengths, so that the last one wastes little of a small job's memory. */
    private static final int SMALLEST = 1 << 7;

    private static final int LARGEST = 1 << 15;

    private final Memory memory;
    private final List<long[]> pages = new ArrayList<>();
    private long[] page = {};
    private int end;

    public LongPages(Memory memory) {
        this.memory = memory;
    }

    /** Returns where so many zeros start in {@link #current}. */
    public int append(int length) {
        if (length > page.length - end) {
            page = memory.longs(Math.max(length, Math.max(SMALLEST, Math.min(LARGEST, 5L * page.length / 4))));
            pages.add(page);
            end = 0;
        }
        end += length;
        return end - length;
    }

    public long[] current() {
        return page;
    }

    /** Each may end in zeros that were never handed out. */
    public List<long[]> all() {
        return pages;
    }
}
