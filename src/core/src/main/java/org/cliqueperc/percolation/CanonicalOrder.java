package org.cliqueperc.percolation;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * Numbers communities the same way whichever algorithm found them: largest first, then by their members. Two
 * communities can have the same members and no clique in common; such twins go by their descendants, then by parent.
 */
public final class CanonicalOrder {
    /** Fewer communities are sorted sooner than a thread starts. */
    private static final int LEAST_FOR_WORKERS = 4096;

    private final List<Level> levels;
    private final Job job;
    private final Pulse pulse;

    /** By level: its communities in order. */
    private final int[][] orders;

    /** Made when the first twins are met. */
    private long[][] lineages = {};

    private CanonicalOrder(List<Level> levels, Job job) {
        this.levels = levels;
        this.job = job;
        this.pulse = job.pulse();
        this.orders = new int[levels.size()][];
        // The lowest levels have most communities, so they go first.
        job.forEachDescending("sorting communities", levels.size(), () -> task -> {
            int level = levels.size() - 1 - task;
            orders[level] = byMembers(levels.get(level).communities());
        });
    }

    /** Leaves out communities below minSize, and levels that this empties. A parent is never smaller than its child. */
    public static List<Level> of(List<Level> levels, int minSize, Job job) {
        boolean many = levels.stream().mapToLong(Level::count).sum() >= LEAST_FOR_WORKERS;
        try (Job scratch = many ? job.scope() : job.scopeWithoutWorkers()) {
            return new CanonicalOrder(levels, scratch).renumber(minSize, job);
        }
    }

    private int[] byMembers(IntLists communities) {
        Pulse own = job.pulse();
        int[] order = job.memory().ints(communities.count());
        Arrays.setAll(order, community -> community);
        try (Job scratch = job.scope()) {
            // Size and first member decide nearly every comparison, and lie side by side here.
            long[] keys = scratch.memory().longs(order.length);
            Arrays.setAll(keys, c -> (long) -communities.size(c) << 32 | communities.item(communities.start(c)));
            IntArrays.quickSort(order, (a, b) -> {
                own.tick(1);
                return keys[a] != keys[b] ? Long.compare(keys[a], keys[b]) : communities.compare(a, b);
            });
        }
        return order;
    }

    private List<Level> renumber(int minSize, Job result) {
        job.begin("numbering communities", levels.size());
        List<Level> sorted = new ArrayList<>();
        IntUnaryOperator parentId = parent -> Level.NO_PARENT;
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            int[] order = orders[i];
            sortTwins(i, parentId);
            int kept = 0;
            long members = 0;
            while (kept < order.length && level.communities().size(order[kept]) >= minSize) {
                members += level.communities().size(order[kept++]);
            }
            if (kept == 0) {
                break;
            }
            IntLists communities = new IntLists(result.memory(), kept, members);
            int[] parents = result.memory().ints(kept);
            int[] ids = job.memory().ints(order.length);
            for (int id = 0; id < kept; id++) {
                communities.addList(level.communities(), order[id]);
                parents[id] = parentId.applyAsInt(level.parent(order[id]));
                ids[order[id]] = id;
                pulse.tick(communities.size(id));
            }
            sorted.add(new Level(level.k(), communities, parents));
            parentId = parent -> ids[parent];
            job.advance(1);
        }
        return sorted;
    }

    private void sortTwins(int index, IntUnaryOperator parentId) {
        Level level = levels.get(index);
        int[] order = orders[index];
        IntComparator byFamily = (a, b) -> {
            int comparison = Long.compare(lineages()[index][a], lineages()[index][b]);
            return comparison != 0
                    ? comparison
                    : Integer.compare(parentId.applyAsInt(level.parent(a)), parentId.applyAsInt(level.parent(b)));
        };
        for (int from = 0, to = 1; to <= order.length; to++) {
            if (to == order.length || level.communities().compare(order[from], order[to]) != 0) {
                if (to - from > 1) {
                    IntArrays.quickSort(order, from, to, byFamily);
                }
                from = to;
            }
            pulse.tick(1);
        }
    }

    /** For each community, a hash of its descendants' members that does not depend on their order. */
    private long[][] lineages() {
        if (lineages.length > 0) {
            return lineages;
        }
        lineages =
                levels.stream().map(level -> job.memory().longs(level.count())).toArray(long[][]::new);
        for (int i = levels.size() - 1; i > 0; i--) {
            IntLists children = levels.get(i).communities();
            for (int child = 0; child < children.count(); child++) {
                long hash = lineages[i][child];
                for (int at = children.start(child); at < children.end(child); at++) {
                    hash = HashCommon.mix(hash + children.item(at) + 1);
                }
                lineages[i - 1][levels.get(i).parent(child)] += hash;
                pulse.tick(children.size(child));
            }
        }
        return lineages;
    }
}
