package org.cliqueperc.percolation.assembly;

import java.util.Arrays;
import java.util.List;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * The sets of a {@link MergeForest} that each vertex is in. An entry is an element {@link MergeForest#at at} the
 * highest level on which the vertex is in its set.
 *
 * <p>After {@link #raiseFrom}, and until the next join, a vertex has one entry for each element that is the champion of one
 * of its sets on some level, in order of rank.
 */
public final class MemberTable {
    /** A block of vertices shares one array, and is one thread's task. */
    private static final int BLOCK_BITS = 6;

    private final MergeForest forest;
    private final int lowestLevel;
    private final Job job;
    private final long[][] blocks;

    /** By vertex, within its block. */
    private final int[] ends;

    public MemberTable(int vertexCount, List<MemberLog> logs, MergeForest forest, int lowestLevel, Job job) {
        this.forest = forest;
        this.lowestLevel = lowestLevel;
        this.job = job;
        this.blocks = job.memory().allocate((vertexCount >> BLOCK_BITS) + 1L, Long.BYTES, long[][]::new);
        this.ends = job.memory().ints(vertexCount);
        List<long[]> pages = logs.stream().flatMap(log -> log.pages().stream()).toList();
        job.begin("sorting members", 2L * pages.size() + 1);
        pages.forEach(this::count);
        for (int block = 0; block < blocks.length; block++) {
            int length = 0;
            for (int vertex = block << BLOCK_BITS; vertex < endOfBlock(block); vertex++) {
                int count = ends[vertex];
                ends[vertex] = length;
                length += count;
            }
            blocks[block] = job.memory().longs(length);
            job.checkpoint();
        }
        pages.forEach(this::place);
    }

    private void count(long[] page) {
        for (int at = 0; at < page.length && page[at] != 0; at += MemberLog.STRIDE) {
            ends[(int) page[at + 1]]++;
        }
        job.advance(1);
        job.checkpoint();
    }

    private void place(long[] page) {
        for (int at = 0; at < page.length && page[at] != 0; at += MemberLog.STRIDE) {
            int vertex = (int) page[at + 1];
            entries(vertex)[ends[vertex]++] = page[at];
        }
        job.advance(1);
        job.checkpoint();
    }

    /** Brings the entries up to date with the forest, for all vertices from the given one on. */
    public void raiseFrom(int vertex) {
        int first = vertex >> BLOCK_BITS;
        try (Job scratch = job.scope()) {
            job.forEachDescending("merging members", blocks.length - first, () -> {
                Raiser raiser = new Raiser(scratch);
                return task -> raiser.raise(first + task);
            });
        }
    }

    public int vertexCount() {
        return ends.length;
    }

    /** The vertex's are those from {@link #start} to {@link #end}. Not to be changed. */
    public long[] entries(int vertex) {
        return blocks[vertex >> BLOCK_BITS];
    }

    public int start(int vertex) {
        return (vertex & ((1 << BLOCK_BITS) - 1)) == 0 ? 0 : ends[vertex - 1];
    }

    public int end(int vertex) {
        return ends[vertex];
    }

    /** In a raised table: the highest level on which the vertex is in the element's set, or 0. */
    public int levelIn(int vertex, long element) {
        long[] entries = entries(vertex);
        int at = ~Arrays.binarySearch(entries, start(vertex), end(vertex), MergeForest.at(element, 0));
        return at < end(vertex) && MergeForest.elementOf(entries[at]) == element ? MergeForest.levelOf(entries[at]) : 0;
    }

    /** In a raised table: whether the vertex is, on that level, in the set of one that outranks the element. */
    public boolean isAbove(int vertex, long element, int level) {
        long[] entries = entries(vertex);
        for (int at = start(vertex); at < end(vertex) && MergeForest.elementOf(entries[at]) < element; at++) {
            if (MergeForest.levelOf(entries[at]) >= level) {
                return true;
            }
        }
        return false;
    }

    /** The lowest level on which an element is a champion. */
    public int lowestLevelOf(long element) {
        return Math.max(lowestLevel, forest.joinLevel(element) + 1);
    }

    private int endOfBlock(int block) {
        return Math.min(ends.length, (block + 1) << BLOCK_BITS);
    }

    private final class Raiser {
        private final Memory memory;
        private final Pulse pulse;
        private long[] raised = {};
        private int length;

        Raiser(Job scratch) {
            this.memory = scratch.memory();
            this.pulse = scratch.pulse();
        }

        void raise(int block) {
            long[] old = blocks[block];
            length = 0;
            for (int vertex = block << BLOCK_BITS, at = 0; vertex < endOfBlock(block); vertex++) {
                int start = length;
                for (; at < ends[vertex]; at++) {
                    addChampions(old[at]);
                }
                keepHighestOfEach(start);
                ends[vertex] = length;
            }
            blocks[block] = job.memory().ensure(old, length);
            System.arraycopy(raised, 0, blocks[block], 0, length);
        }

        private void addChampions(long entry) {
            long champion = MergeForest.elementOf(entry);
            for (int level = MergeForest.levelOf(entry); level >= lowestLevel; level = forest.joinLevel(champion)) {
                champion = forest.champion(champion, level);
                if (length == raised.length) {
                    raised = memory.ensure(raised, length + 1L);
                }
                raised[length++] = MergeForest.at(champion, level);
                pulse.tick(4);
            }
        }

        private void keepHighestOfEach(int start) {
            Arrays.sort(raised, start, length);
            int kept = start;
            for (int at = start; at < length; at++) {
                if (at + 1 == length || MergeForest.elementOf(raised[at]) != MergeForest.elementOf(raised[at + 1])) {
                    raised[kept++] = raised[at];
                }
            }
            length = kept;
        }
    }
}
