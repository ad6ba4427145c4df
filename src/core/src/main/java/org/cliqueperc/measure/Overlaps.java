package org.cliqueperc.measure;

import java.util.Arrays;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * The pairs of one level's communities that share nodes. A hub in c communities makes c² of them, so each community
 * is paired only with the first few, which are the largest, of those that come before it.
 */
public final class Overlaps {
    private Overlaps() {}

    /** Receives a pair with the exact number of nodes it shares. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int lower, int higher, int sharedNodes);
    }

    /**
     * One of the first {@code limit} partners is among the first {@code limit} communities of each node it shares, so
     * only those are read, and one more to notice a cut.
     *
     * @return whether any pair was left out
     */
    public static boolean forEach(IntLists cover, int vertexCount, int limit, Visitor visitor, Job job) {
        boolean truncated = false;
        try (Job scratch = job.scope()) {
            UsedVertices used = new UsedVertices(vertexCount, scratch, cover);
            IntLists communities = used.renumbered(cover);
            IntLists memberships = communities.invert(used.count(), scratch);
            int[] shared = scratch.memory().ints(communities.count());
            int[] partners = scratch.memory().ints(communities.count());
            Pulse pulse = job.pulse();
            for (int community = 0; community < communities.count(); community++) {
                int count = 0;
                for (int at = communities.start(community); at < communities.end(community); at++) {
                    int first = memberships.start(communities.item(at));
                    for (int i = first; i - first <= limit && memberships.item(i) < community; i++) {
                        if (shared[memberships.item(i)]++ == 0) {
                            partners[count++] = memberships.item(i);
                        }
                        pulse.tick(1);
                    }
                }
                Arrays.sort(partners, 0, count);
                for (int i = 0; i < count; i++) {
                    if (i < limit) {
                        visitor.visit(partners[i], community, shared[partners[i]]);
                    }
                    shared[partners[i]] = 0;
                }
                truncated |= count > limit;
            }
        }
        return truncated;
    }
}
