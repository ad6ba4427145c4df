package org.cliqueperc.percolation.assembly;

import java.util.List;
import org.cliqueperc.job.LongPages;
import org.cliqueperc.job.Memory;
import org.cliqueperc.percolation.union.MergeForest;

/** One thread's findings that a vertex is in the set of an element, on a level and all below. Repeats are harmless. */
public final class MemberLog {
    /** A finding is its element at its level, which is never 0, and then its vertex. */
    static final int STRIDE = 2;

    private final LongPages pages;

    public MemberLog(Memory memory) {
        this.pages = new LongPages(memory);
    }

    public void add(int vertex, long element, int level) {
        int at = pages.append(STRIDE);
        pages.current()[at] = MergeForest.at(element, level);
        pages.current()[at + 1] = vertex;
    }

    List<long[]> pages() {
        return pages.all();
    }
}
