package org.cliqueperc.time;

import java.util.stream.IntStream;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.measure.OverlapMatching;
import org.jspecify.annotations.Nullable;

/**
 * How the communities of a window descend from those of the one before, after Palla, Barabási and Vicsek (2007).
 *
 * @param partners by later community: the earlier one that it continues, or {@link OverlapMatching#NONE}
 * @param relatives by later community, ascending: the earlier ones in its joint community that share a vertex with it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WindowLineage(int[] partners, IntLists relatives) {
    static WindowLineage between(
            @Nullable WindowSnapshot before, WindowSnapshot after, PairRules rules, Request request, Job job) {
        int count = after.communities().count();
        IntLists relatives = new IntLists(job.memory(), count, 0);
        if (before == null) {
            IntStream.range(0, count).forEach(community -> relatives.endList());
            return new WindowLineage(job.memory().ints(count, OverlapMatching.NONE), relatives);
        }
        try (Job scratch = job.scope()) {
            JointCommunities union = JointCommunities.of(before, after, rules, request, scratch);
            IntLists holders = union.earlier.invert(union.numberBound(), scratch);
            int[] lastMetBy = scratch.memory().ints(union.earlier.count(), -1);
            Pulse pulse = job.pulse();
            for (int community = 0; community < count; community++) {
                for (int vertex : union.later.toArray(community)) {
                    for (int at = holders.start(vertex); at < holders.end(vertex); at++) {
                        if (lastMetBy[holders.item(at)] != community) {
                            lastMetBy[holders.item(at)] = community;
                            relatives.add(holders.item(at));
                        }
                    }
                    pulse.tick(1 + holders.size(vertex));
                }
                relatives.endSortedList();
            }
            return new WindowLineage(
                    OverlapMatching.of(union.earlier, union.later, union.numberBound(), job), relatives);
        }
    }
}
