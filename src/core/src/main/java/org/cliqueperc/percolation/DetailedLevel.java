package org.cliqueperc.percolation;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** The communities at one k, each with a list of vertices that tells what its members alone do not. */
public record DetailedLevel(Level level, IntLists details) {
    public static DetailedLevel none(int k, Job job) {
        return new DetailedLevel(Level.withoutParents(k, new IntLists(job.memory())), new IntLists(job.memory()));
    }

    /** With the ids of {@link CanonicalOrder}. Communities with the same members go by their details. */
    public DetailedLevel canonical(int minSize, Job job) {
        IntLists members = level.communities();
        Pulse pulse = job.pulse();
        try (Job scratch = job.scope()) {
            int[] order = scratch.memory().ints(level.count());
            Arrays.setAll(order, community -> community);
            IntArrays.quickSort(order, (a, b) -> {
                pulse.tick(1);
                int comparison = Integer.compare(members.size(b), members.size(a));
                comparison = comparison != 0 ? comparison : members.compare(a, b);
                return comparison != 0 ? comparison : details.compare(a, b);
            });
            IntLists sortedMembers = new IntLists(job.memory(), order.length, members.itemCount());
            IntLists sortedDetails = new IntLists(job.memory(), order.length, details.itemCount());
            for (int id = 0; id < order.length && members.size(order[id]) >= minSize; id++) {
                sortedMembers.addList(members, order[id]);
                sortedDetails.addList(details, order[id]);
                pulse.tick(details.size(order[id]));
            }
            return new DetailedLevel(Level.withoutParents(level.k(), sortedMembers), sortedDetails);
        }
    }
}
