package org.cliqueperc.percolation.pivot;

import java.util.Arrays;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.assembly.MemberTable;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Splits a border by the higher fragments that are still apart from its own. The face of a missing link lies whole in
 * one of them, and once the peak is absorbed few are left that share so many vertices with it.
 *
 * <p>A rival has a face's worth of the border, so it has a vertex besides the faceSize - 1 that are in most fragments.
 * Those <em>hubs</em> are only looked up, never read through.
 */
final class RivalFragments {
    private final MemberTable table;
    private final MergeForest forest;
    private final Memory memory;
    private final Pulse pulse;

    /** For each vertex of the border, its number of entries in the high half and itself in the low. Hubs sort last. */
    private long[] byEntries = {};

    /** A rival's id in the high half, and a vertex that it shares with the border in the low. */
    private long[] overlaps = {};

    private int[] shared = {};
    private int overlapCount;
    private int width;
    private int firstHub;
    private long peak;
    private int faceSize;

    RivalFragments(MemberTable table, MergeForest forest, Job job) {
        this.table = table;
        this.forest = forest;
        this.memory = job.memory();
        this.pulse = job.pulse();
    }

    /** Makes the border each of its parts in turn, and runs the search. */
    void forEachPart(CurrentBorder border, Runnable search) {
        findOverlaps(border);
        for (int start = 0, end = 0; start < overlapCount; start = end) {
            while (end < overlapCount && overlaps[end] >>> 32 == overlaps[start] >>> 32) {
                end++;
            }
            if (selectPart(start, end, border)) {
                search.run();
            }
        }
    }

    private void findOverlaps(CurrentBorder border) {
        peak = border.peak();
        faceSize = border.faceSize();
        width = border.width();
        firstHub = width - faceSize + 1;
        byEntries = memory.ensure(byEntries, width);
        shared = memory.ensure(shared, width);
        for (int i = 0; i < width; i++) {
            int vertex = border.vertex(i);
            byEntries[i] = (long) (table.end(vertex) - table.start(vertex)) << 32 | vertex;
        }
        Arrays.sort(byEntries, 0, width);
        overlapCount = 0;
        for (int i = 0; i < firstHub; i++) {
            addOverlaps((int) byEntries[i]);
        }
        Arrays.sort(overlaps, 0, overlapCount);
    }

    private void addOverlaps(int vertex) {
        long[] entries = table.entries(vertex);
        overlaps = memory.ensure(overlaps, (long) overlapCount + table.end(vertex) - table.start(vertex));
        for (int at = table.start(vertex); MergeForest.elementOf(entries[at]) < peak; at++) {
            long higher = MergeForest.elementOf(entries[at]);
            int level = Math.min(MergeForest.levelOf(entries[at]), MergeForest.weight(peak));
            if (level > faceSize && forest.champion(higher, level) != forest.champion(peak, level)) {
                overlaps[overlapCount++] = (long) MergeForest.id(higher) << 32 | vertex;
            }
            pulse.tick(4);
        }
    }

    /** Returns whether the part is large enough for a face on a level where the two are apart. */
    private boolean selectPart(int start, int end, CurrentBorder border) {
        long rival = rivalOf(overlaps[start]);
        int count = 0;
        for (int at = start; at < end; at++) {
            shared[count++] = (int) overlaps[at];
        }
        for (int i = firstHub; i < width; i++) {
            if (table.levelIn((int) byEntries[i], rival) > faceSize) {
                shared[count++] = (int) byEntries[i];
            }
        }
        pulse.tick(8L * faceSize + count);
        int least = Math.max(faceSize, forest.meet(peak, rival, MergeForest.weight(peak)));
        if (count < least) {
            return false;
        }
        Arrays.sort(shared, 0, count);
        border.begin(peak, rival, least);
        for (int i = 0; i < count; i++) {
            border.add(shared[i]);
        }
        return true;
    }

    /** Looks the rival's whole element up again, because an overlap has room only for its id. */
    private long rivalOf(long overlap) {
        long[] entries = table.entries((int) overlap);
        int at = table.start((int) overlap);
        while (MergeForest.id(MergeForest.elementOf(entries[at])) != overlap >>> 32) {
            at++;
        }
        return MergeForest.elementOf(entries[at]);
    }
}
