package org.cliqueperc.percolation.pivot;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.assembly.MemberTable;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Step 6, what to search: the sets that the cheap links leave are <em>fragments</em> of communities. The face of a
 * missing link lies in two of them. Each peak is taken once, on the lowest level where it heads a fragment, and its
 * <em>border</em> is the vertices of that fragment that are also in a higher one.
 *
 * <p>This is a snapshot: joins made later do not change it.
 */
final class FragmentBorders {
    private final MemberTable table;
    private final Pulse pulse;

    /** The peaks whose border is large enough for a face, each at its lowest level. The highest is last, and so searched first. */
    private long[] fragments = {};

    private int count;
    private final int[] starts;
    private final int[] vertices;

    /** The table must be raised. Vertices that are not eligible are left out of every border. */
    FragmentBorders(MemberTable table, MergeForest forest, IntPredicate eligible, Job job) {
        Memory memory = job.memory();
        this.table = table;
        this.pulse = job.pulse();
        job.begin("finding borders", 2L * table.vertexCount());
        try (Job scratch = job.scope()) {
            int[] sizes = scratch.memory().ints(forest.capacity());
            forEachBorderVertex(eligible, (peak, level, vertex) -> {
                if (++sizes[MergeForest.id(peak)] == level - 1) {
                    fragments = memory.ensure(fragments, count + 1L);
                    fragments[count++] = MergeForest.at(peak, level);
                }
            });
            Arrays.sort(fragments, 0, count);
            LongArrays.reverse(fragments, 0, count);
            starts = memory.ints(count + 1L);
            int[] ends = scratch.memory().ints(forest.capacity(), -1);
            long total = 0;
            for (int fragment = 0; fragment < count; fragment++) {
                int id = MergeForest.id(MergeForest.elementOf(fragments[fragment]));
                ends[id] = (int) total;
                total += sizes[id];
                starts[fragment + 1] = (int) total;
            }
            int[] placed = memory.ints(total);
            forEachBorderVertex(eligible, (peak, level, vertex) -> {
                if (ends[MergeForest.id(peak)] >= 0) {
                    placed[ends[MergeForest.id(peak)]++] = vertex;
                }
            });
            vertices = placed;
        }
    }

    @FunctionalInterface
    private interface Visitor {
        void visit(long peak, int lowestLevel, int vertex);
    }

    private void forEachBorderVertex(IntPredicate eligible, Visitor visitor) {
        for (int vertex = 0; vertex < table.vertexCount(); vertex++) {
            long[] entries = table.entries(vertex);
            int start = table.start(vertex);
            int end = eligible.test(vertex) ? table.end(vertex) : start;
            for (int at = start + 1, above = 0; at < end; at++) {
                above = Math.max(above, MergeForest.levelOf(entries[at - 1]));
                long peak = MergeForest.elementOf(entries[at]);
                if (above >= table.lowestLevelOf(peak)) {
                    visitor.visit(peak, table.lowestLevelOf(peak), vertex);
                }
            }
            pulse.step(1 + end - start);
        }
    }

    int count() {
        return count;
    }

    /** In the borders of all fragments before this one. */
    long verticesBefore(int fragment) {
        return starts[fragment];
    }

    void select(int fragment, CurrentBorder into) {
        long peak = MergeForest.elementOf(fragments[fragment]);
        into.begin(peak, CurrentBorder.ALL_HIGHER, MergeForest.levelOf(fragments[fragment]) - 1);
        for (int at = starts[fragment]; at < starts[fragment + 1]; at++) {
            into.add(vertices[at]);
        }
    }
}
