package org.cliqueperc.neo4j.result.write;

import java.util.Arrays;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.measure.OverlapMatching;
import org.cliqueperc.neo4j.result.find.StoredCommunity;

/**
 * Finds the new community that took most members of one that has ended. Communities overlap, so sharing members is not
 * enough: a successor has gained some of them or holds them all, and has more than half of them or a clique's worth.
 */
final class Successors {
    private final EarlierMembers before;
    private final IntLists byVertex;
    private final int[] partners;
    private final int[] shared;
    private final byte[] hasGained;
    private final int[] candidates;
    private final Pulse pulse;

    Successors(EarlierMembers before, IntLists after, int[] partners, Job job) {
        this.before = before;
        this.byVertex = after.invert(before.vertexCount(), job);
        this.partners = partners;
        this.shared = job.memory().ints(after.count());
        this.hasGained = job.memory().bytes(after.count());
        this.candidates = job.memory().ints(after.count());
        this.pulse = job.pulse();
    }

    /** Returns a rank in the new level, or {@link MemberChanges#NONE}. Ties go to the lower rank. */
    int of(int ended) {
        int count = findCandidates(ended);
        StoredCommunity was = before.communities.get(ended);
        int size = Math.max(was.size(), before.lists.size(ended));
        int best = MemberChanges.NONE;
        int bestShared = 0;
        Arrays.sort(candidates, 0, count);
        for (int i = 0; i < count; i++) {
            int rank = candidates[i];
            if (shared[rank] > bestShared
                    && (hasGained[rank] != 0 || shared[rank] == size)
                    && (2 * shared[rank] > size || shared[rank] >= was.place().k())) {
                best = rank;
                bestShared = shared[rank];
            }
            shared[rank] = 0;
            hasGained[rank] = 0;
        }
        return best;
    }

    private int findCandidates(int ended) {
        int count = 0;
        for (int at = before.lists.start(ended); at < before.lists.end(ended); at++) {
            int vertex = before.lists.item(at);
            for (int i = byVertex.start(vertex); i < byVertex.end(vertex); i++) {
                int rank = byVertex.item(i);
                if (shared[rank]++ == 0) {
                    candidates[count++] = rank;
                }
                if (partners[rank] == OverlapMatching.NONE || !before.lists.contains(partners[rank], vertex)) {
                    hasGained[rank] = 1;
                }
            }
            pulse.tick(1L + byVertex.size(vertex));
        }
        return count;
    }
}
