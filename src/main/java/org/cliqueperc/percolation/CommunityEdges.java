package org.cliqueperc.percolation;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * The communities at one k with the edges of their k-cliques, which are not all the edges among their members.
 *
 * @param ends by community: the two ends of each edge in turn, the lower first, and the edges in ascending order
 */
public record CommunityEdges(Level level, IntLists ends) {
    public static CommunityEdges none(int k, Job job) {
        return new CommunityEdges(Level.withoutParents(k, new IntLists(job.memory())), new IntLists(job.memory()));
    }

    /** With the ids of {@link CanonicalOrder}. Communities with the same members go by their edges. */
    public CommunityEdges canonical(int minSize, Job job) {
        IntLists members = level.communities();
        Pulse pulse = job.pulse();
        try (Job scratch = job.scope()) {
            int[] order = scratch.memory().ints(level.count());
            Arrays.setAll(order, community -> community);
            IntArrays.quickSort(order, (a, b) -> {
                pulse.tick(1);
                int comparison = Integer.compare(members.size(b), members.size(a));
                comparison = comparison != 0 ? comparison : members.compare(a, b);
                return comparison != 0 ? comparison : ends.compare(a, b);
            });
            IntLists sortedMembers = new IntLists(job.memory(), order.length, members.itemCount());
            IntLists sortedEnds = new IntLists(job.memory(), order.length, ends.itemCount());
            for (int id = 0; id < order.length && members.size(order[id]) >= minSize; id++) {
                sortedMembers.addList(members, order[id]);
                sortedEnds.addList(ends, order[id]);
                pulse.tick(ends.size(order[id]));
            }
            return new CommunityEdges(Level.withoutParents(level.k(), sortedMembers), sortedEnds);
        }
    }
}
