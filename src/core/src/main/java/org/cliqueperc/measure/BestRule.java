package org.cliqueperc.measure;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.Level;

/**
 * Chooses communities from all levels; docs/best.md states the rule. Users get {@link #STANDARD}. Its constants are
 * components only so that the benchmark can vary them.
 *
 * @param chanceWeight of the cohesion that chance explains; below 1, so that a group may fill most of a small graph
 * @param sizePower favours a whole group over its densest part
 * @param clearSeparation from which a community qualifies whatever the rest of the graph is like
 * @param leastDensity of the others; it keeps out giants, which are chains of many groups
 * @param leastCohesion of the others
 * @param leastShareOfTypical score of the others; it keeps out the small cliques on the fringe of a group
 */
public record BestRule(
        double chanceWeight,
        double sizePower,
        double clearSeparation,
        double leastDensity,
        double leastCohesion,
        double leastShareOfTypical) {
    public static final BestRule STANDARD = new BestRule(0.75, 0.125, 2.0 / 3, 0.1, 0.2, 1.0 / 3);

    /** At most one member in so many may be covered already, which bounds the memberships to 1.5 for each covered node. */
    private static final int MEMBERS_PER_SHARED = 3;

    /** The share of a community's links that counts as nearly all of them. */
    private static final double NEARLY_ALL = 0.9;

    /** Takes time linear in the candidates' members, apart from sorting those that qualify. */
    public BestCommunities choose(BestCandidates candidates, int maxSize, Job job) {
        job.begin("choosing communities", 0);
        try (Job scratch = job.scope()) {
            double[] scores = scratch.memory().doubles(candidates.count());
            Pulse pulse = job.pulse();
            for (int candidate = 0; candidate < scores.length; candidate++) {
                scores[candidate] = score(candidates, candidate);
                pulse.tick(1);
            }
            int[] order = qualifying(candidates, scores, maxSize, scratch);
            IntArrays.quickSort(order, (a, b) -> {
                pulse.tick(1);
                return scores[a] != scores[b] ? Double.compare(scores[b], scores[a]) : Integer.compare(a, b);
            });
            return new BestCommunities(candidates, withoutRepeats(candidates, order, scratch), scores, job);
        }
    }

    private double separation(BestCandidates candidates, int candidate) {
        return candidates.cohesion(candidate) - chanceWeight * candidates.chanceCohesion(candidate);
    }

    /** StrictMath gives every machine the same order. */
    private double score(BestCandidates candidates, int candidate) {
        return separation(candidates, candidate)
                * candidates.density(candidate)
                * StrictMath.pow(candidates.size(candidate), 1 + sizePower);
    }

    /** Where none qualifies, all that fit do, so that a graph with communities never gets an empty answer. */
    private int[] qualifying(BestCandidates candidates, double[] scores, int maxSize, Job job) {
        IntPredicate fits = c -> candidates.size(c) <= maxSize;
        IntPredicate isClear = c -> separation(candidates, c) >= clearSeparation;
        IntPredicate isTight =
                c -> scores[c] > 0 && candidates.density(c) >= leastDensity && candidates.cohesion(c) >= leastCohesion;
        byte[] chains = chains(candidates, isClear, job);
        int[] groups = where(scores.length, fits.and(c -> chains[c] == 0).and(isClear.or(isTight)), job);
        if (groups.length == 0) {
            return where(scores.length, fits, job);
        }
        double least = leastShareOfTypical * typicalScore(candidates, groups, scores, job);
        int[] strong = where(groups.length, i -> isClear.test(groups[i]) || scores[groups[i]] >= least, job);
        Arrays.setAll(strong, i -> groups[strong[i]]);
        return strong;
    }

    /**
     * Marks the candidates that are only clear groups strung together, which their size would otherwise favour. Nearly
     * all their links lie in several clear children, or in one child that is such a chain.
     */
    private static byte[] chains(BestCandidates candidates, IntPredicate isClear, Job job) {
        byte[] chains = job.memory().bytes(candidates.count());
        long[] inSmallerChildren = job.memory().longs(candidates.count());
        Pulse pulse = job.pulse();
        for (int candidate = 0; candidate < chains.length; candidate++) {
            int links = candidates.internalEdges(candidate);
            if (inSmallerChildren[candidate] >= NEARLY_ALL * links) {
                chains[candidate] = 1;
            }
            int parent = candidates.parent(candidate);
            if (parent != Level.NO_PARENT && links >= NEARLY_ALL * candidates.internalEdges(parent)) {
                chains[parent] |= chains[candidate];
            } else if (parent != Level.NO_PARENT && isClear.test(candidate)) {
                inSmallerChildren[parent] += links;
            }
            pulse.tick(1);
        }
        return chains;
    }

    /** The mean, over the members of these groups, of the best score among those that hold the member. */
    private static double typicalScore(BestCandidates candidates, int[] groups, double[] scores, Job job) {
        double[] best = job.memory().doubles(candidates.vertexCount());
        Pulse pulse = job.pulse();
        for (int group : groups) {
            for (int member : candidates.members(group)) {
                best[member] = Math.max(best[member], scores[group]);
            }
            pulse.tick(candidates.size(group));
        }
        return Arrays.stream(best).filter(score -> score > 0).average().orElse(0);
    }

    /** Takes each in turn, unless too many of its members are in those taken before. */
    private static int[] withoutRepeats(BestCandidates candidates, int[] order, Job job) {
        byte[] covered = job.memory().bytes(candidates.vertexCount());
        Pulse pulse = job.pulse();
        int taken = 0;
        for (int i = 0; i < order.length; i++) {
            int[] members = candidates.members(order[i]);
            long shared = 0;
            for (int member : members) {
                shared += covered[member];
            }
            if (shared * MEMBERS_PER_SHARED <= members.length) {
                for (int member : members) {
                    covered[member] = 1;
                }
                order[taken++] = order[i];
            }
            pulse.tick(members.length);
        }
        return job.memory().allocate(taken, Integer.BYTES, length -> Arrays.copyOf(order, length));
    }

    private static int[] where(int bound, IntPredicate condition, Job job) {
        int[] all = job.memory().ints(bound);
        Pulse pulse = job.pulse();
        int count = 0;
        for (int i = 0; i < bound; i++) {
            if (condition.test(i)) {
                all[count++] = i;
            }
            pulse.tick(1);
        }
        return job.memory().allocate(count, Integer.BYTES, length -> Arrays.copyOf(all, length));
    }
}
