package org.cliqueperc.percolation.assembly;

import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.union.MergeForest;

/**
 * Reads the communities off a raised {@link MemberTable}. A <em>head</em> is an element that is the champion of a set
 * on a run of levels; its community only loses members on the way up. So each level is filtered from the one below,
 * the cost is that of the result, and members that start in order stay in order.
 */
public final class LevelAssembly {
    private static final int NONE = -1;

    private final MergeForest forest;
    private final MemberTable table;
    private final Job job;
    private final Pulse pulse;

    /** By element id: its number as a head, plus one. */
    private final int[] headOf;

    private int headCount;
    private long[] elements = {};

    /** By head: its range in {@link #members} and {@link #topLevels}, which shrinks as the level rises. */
    private int[] sizes = {};

    private final int[] starts;
    private final int[] members;
    private final int[] topLevels;

    /** By level: the heads that first appear on it, as linked lists. */
    private int[] firstArrival = {};

    private final int[] nextArrival;

    /** The heads of the current level, by community, and the way back. */
    private final int[] heads;

    private final int[] communityOf;
    private int communityCount;

    /** All that it keeps is allocated in the job. */
    public LevelAssembly(OrderedGraph graph, MergeForest forest, MemberTable table, Job job) {
        Memory memory = job.memory();
        this.forest = forest;
        this.table = table;
        this.job = job;
        this.pulse = job.pulse();
        this.headOf = memory.ints(forest.capacity());
        job.begin("grouping members", 2L * graph.vertexCount());
        long total = countMembers();
        this.members = memory.ints(total);
        this.topLevels = memory.ints(total);
        this.starts = memory.ints(headCount);
        this.nextArrival = memory.ints(headCount);
        this.heads = memory.ints(headCount);
        this.communityOf = memory.ints(headCount);
        for (int head = 0, start = 0; head < headCount; head++) {
            starts[head] = start;
            start += sizes[head];
            sizes[head] = 0;
            int level = table.lowestLevelOf(elements[head]);
            firstArrival = memory.ensure(firstArrival, level + 1L);
            nextArrival[head] = firstArrival[level] - 1;
            firstArrival[level] = head + 1;
            pulse.tick(1);
        }
        for (int original = 0; original < graph.originalCount(); original++) {
            if (graph.rank(original) >= 0) {
                place(graph.rank(original), original);
            }
        }
    }

    private long countMembers() {
        long total = 0;
        for (int vertex = 0; vertex < table.vertexCount(); vertex++) {
            long[] entries = table.entries(vertex);
            for (int at = table.start(vertex); at < table.end(vertex); at++, total++) {
                long element = MergeForest.elementOf(entries[at]);
                if (head(element) == NONE) {
                    elements = job.memory().ensure(elements, headCount + 1L);
                    sizes = job.memory().ensure(sizes, headCount + 1L);
                    elements[headCount++] = element;
                    headOf[MergeForest.id(element)] = headCount;
                }
                sizes[head(element)]++;
            }
            pulse.step(1 + table.end(vertex) - table.start(vertex));
        }
        return total;
    }

    private void place(int vertex, int original) {
        long[] entries = table.entries(vertex);
        for (int at = table.start(vertex); at < table.end(vertex); at++) {
            int head = head(MergeForest.elementOf(entries[at]));
            int place = starts[head] + sizes[head]++;
            members[place] = original;
            topLevels[place] = MergeForest.levelOf(entries[at]);
        }
        pulse.step(1 + table.end(vertex) - table.start(vertex));
    }

    /** The levels of the range that have communities, each under its own number as k. Call it once. */
    public List<Level> levels(int lowest, int highest, Memory result) {
        job.begin("assembling communities", highest - lowest + 1);
        List<Level> levels = new ArrayList<>();
        for (int level = lowest; level <= highest; level++) {
            int[] parents = rise(level, level > lowest, result);
            if (communityCount == 0) {
                break;
            }
            levels.add(new Level(level, communities(result), parents));
            job.advance(1);
        }
        return levels;
    }

    /** Moves to the next level, and returns the parents of its communities. */
    private int[] rise(int level, boolean hasParents, Memory result) {
        int below = communityCount;
        communityCount = 0;
        for (int community = 0; community < below; community++) {
            if (dropMembersBelow(level, heads[community]) > 0) {
                heads[communityCount++] = heads[community];
            }
        }
        int arrival = level < firstArrival.length ? firstArrival[level] - 1 : NONE;
        for (; arrival != NONE; arrival = nextArrival[arrival]) {
            heads[communityCount++] = arrival;
        }
        int[] parents = result.ints(hasParents ? communityCount : 0);
        for (int community = 0; community < parents.length; community++) {
            parents[community] = communityOf(forest.champion(champion(community), level - 1));
            pulse.tick(1);
        }
        for (int community = 0; community < communityCount; community++) {
            communityOf[heads[community]] = community;
        }
        return parents;
    }

    private int dropMembersBelow(int level, int head) {
        int start = starts[head];
        int end = start + sizes[head];
        int kept = start;
        while (kept < end && topLevels[kept] >= level) {
            kept++;
        }
        for (int at = kept; at < end; at++) {
            members[kept] = members[at];
            topLevels[kept] = topLevels[at];
            kept += (level - 1 - topLevels[at]) >>> 31;
        }
        pulse.tick(sizes[head]);
        sizes[head] = kept - start;
        return sizes[head];
    }

    private IntLists communities(Memory result) {
        long total = 0;
        for (int community = 0; community < communityCount; community++) {
            total += sizes[heads[community]];
        }
        IntLists communities = new IntLists(result, communityCount, total);
        for (int community = 0; community < communityCount; community++) {
            communities.addList(members, starts[heads[community]], sizes[heads[community]]);
            pulse.tick(sizes[heads[community]]);
        }
        return communities;
    }

    /** Of a community on the last level made. */
    public long champion(int community) {
        return elements[heads[community]];
    }

    /** On the last level made. */
    public int communityOf(long champion) {
        return communityOf[head(champion)];
    }

    private int head(long element) {
        return headOf[MergeForest.id(element)] - 1;
    }
}
