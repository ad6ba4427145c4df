package org.cliqueperc.measure;

import java.util.Arrays;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** The mean F1 score of each community with its best match in another cover, averaged over both directions. */
public final class F1 {
    private F1() {}

    /**
     * Two empty covers are equal; an empty and another one are unrelated.
     *
     * @param a communities that are not empty and have ascending members below vertexCount; so too b
     */
    public static double between(IntLists a, IntLists b, int vertexCount, Job job) {
        if (a.count() == 0 || b.count() == 0) {
            return a.count() == b.count() ? 1 : 0;
        }
        return (meanBestMatch(a, b, vertexCount, job) + meanBestMatch(b, a, vertexCount, job)) / 2;
    }

    private static double meanBestMatch(IntLists cover, IntLists candidates, int vertexCount, Job job) {
        try (Job scratch = job.scope()) {
            Matcher matcher = new Matcher(bySize(candidates, scratch), vertexCount, scratch);
            double sum = 0;
            for (int community = 0; community < cover.count(); community++) {
                sum += matcher.bestScore(cover, community);
            }
            return sum / cover.count();
        }
    }

    private static IntLists bySize(IntLists cover, Job job) {
        long[] order = job.memory().longs(cover.count());
        Arrays.setAll(order, community -> (long) cover.size(community) << Integer.SIZE | community);
        Arrays.sort(order);
        IntLists sorted = new IntLists(job.memory(), cover.count(), cover.itemCount());
        for (long entry : order) {
            sorted.addList(cover, (int) entry);
        }
        return sorted;
    }

    /**
     * Counts shared members through the memberships of each vertex. Doing so for a hub would be quadratic in its
     * communities, so those are only tried, smallest first, for as long as one could beat the best match.
     */
    private static final class Matcher {
        private final IntLists candidates;
        private final IntLists memberships;
        private final Pulse pulse;
        private final int[] shared;
        private final int[] touched;
        private final int[] hubs;
        private int hubCount;

        Matcher(IntLists candidatesBySize, int vertexCount, Job job) {
            this.candidates = candidatesBySize;
            this.memberships = candidates.invert(vertexCount, job);
            this.pulse = job.pulse();
            this.shared = job.memory().ints(candidates.count());
            this.touched = job.memory().ints(candidates.count());
            this.hubs = job.memory().ints(vertexCount);
        }

        double bestScore(IntLists cover, int community) {
            int size = cover.size(community);
            int touchedCount = 0;
            hubCount = 0;
            for (int at = cover.start(community); at < cover.end(community); at++) {
                int vertex = cover.item(at);
                if (memberships.size(vertex) > (long) size * size) {
                    hubs[hubCount++] = vertex;
                    continue;
                }
                for (int i = memberships.start(vertex); i < memberships.end(vertex); i++) {
                    if (shared[memberships.item(i)]++ == 0) {
                        touched[touchedCount++] = memberships.item(i);
                    }
                }
                pulse.tick(1 + memberships.size(vertex));
            }
            double best = 0;
            for (int i = 0; i < touchedCount; i++) {
                best = Math.max(best, score(shared[touched[i]] + hubsIn(touched[i]), size, touched[i]));
                shared[touched[i]] = 0;
            }
            return bestThroughHubs(size, best);
        }

        /** Once a hub's communities are dealt with it is dropped, since no candidate that is left holds it. */
        private double bestThroughHubs(int size, double bestSoFar) {
            double best = bestSoFar;
            for (; hubCount > 0; hubCount--) {
                int hub = moveRarestHubLast();
                for (int i = memberships.start(hub);
                        i < memberships.end(hub) && score(hubCount, size, memberships.item(i)) > best;
                        i++) {
                    best = Math.max(best, score(hubsIn(memberships.item(i)), size, memberships.item(i)));
                }
            }
            return best;
        }

        private int moveRarestHubLast() {
            int rarest = 0;
            for (int i = 1; i < hubCount; i++) {
                rarest = memberships.size(hubs[i]) < memberships.size(hubs[rarest]) ? i : rarest;
            }
            int hub = hubs[rarest];
            hubs[rarest] = hubs[hubCount - 1];
            hubs[hubCount - 1] = hub;
            pulse.tick(hubCount);
            return hub;
        }

        private int hubsIn(int candidate) {
            int count = 0;
            for (int i = 0; i < hubCount; i++) {
                count += candidates.contains(candidate, hubs[i]) ? 1 : 0;
            }
            pulse.tick(hubCount);
            return count;
        }

        private double score(int sharedMembers, int size, int candidate) {
            return 2.0 * sharedMembers / ((double) size + candidates.size(candidate));
        }
    }
}
