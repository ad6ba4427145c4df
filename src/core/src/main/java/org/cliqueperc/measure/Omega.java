package org.cliqueperc.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * The omega index of Collins and Dent (1988): how often two covers put a pair of nodes into the same number of
 * communities, corrected for chance. It is 1 for equal covers, and about 0 or below for unrelated ones.
 *
 * <p>Nodes are taken in groups of {@link MembershipGroups}. All pairs are first counted as if only the few communities with most
 * groups existed, which needs no more than a bit mask for each group. Then the pairs that share any other community are
 * corrected. So the cost is the sum of the squared group counts of the communities that are not giants.
 */
public final class Omega {
    /** The pairs of masks cost up to 4 to this power. */
    private static final int MOST_GIANTS = 12;

    private final MembershipGroups twins;
    private final IntLists communities;
    private final int firstOfB;
    private final Job job;
    private final Pulse pulse;

    /** Bit i of a mask stands for the i-th of these. */
    private final int[] giants;

    private final int[] masks;
    private int giantsOfA;

    /** By the number of communities that they share, from 1: the pairs of nodes. */
    private final long[] pairsInA;

    private final long[] pairsInB;
    private long disagreeingPairs;

    private Omega(IntLists a, IntLists b, int vertexCount, Job job) {
        this.twins = new MembershipGroups(List.of(a, b), vertexCount, job);
        this.communities = twins.communities();
        this.firstOfB = a.count();
        this.job = job;
        this.pulse = job.pulse();
        this.giants = largest(communities, job);
        this.masks = job.memory().ints(twins.groupCount());
        this.pairsInA = job.memory().longs(Math.max(a.count(), b.count()) + 1L);
        this.pairsInB = job.memory().longs(pairsInA.length);
    }

    /**
     * Covers that agree on every pair give 1, even where chance would too.
     *
     * @param a communities that have ascending members below vertexCount; so too b
     * @param universe the number of nodes, at least vertexCount
     */
    public static double between(IntLists a, IntLists b, int vertexCount, long universe, Job job) {
        try (Job scratch = job.scope()) {
            Omega omega = new Omega(a, b, vertexCount, scratch);
            omega.countByGiants(omega.markGiants());
            omega.correctByOtherCommunities();
            return omega.index((double) universe * (universe - 1) / 2);
        }
    }

    private static int[] largest(IntLists communities, Job job) {
        long[] order = job.memory().longs(communities.count());
        Arrays.setAll(order, community -> (long) -communities.size(community) << Integer.SIZE | community);
        Arrays.sort(order);
        return Arrays.stream(order)
                .limit(MOST_GIANTS)
                .mapToInt(entry -> (int) entry)
                .toArray();
    }

    /** Returns the number of nodes with each mask. */
    private long[] markGiants() {
        for (int bit = 0; bit < giants.length; bit++) {
            giantsOfA |= giants[bit] < firstOfB ? 1 << bit : 0;
            for (int at = communities.start(giants[bit]); at < communities.end(giants[bit]); at++) {
                masks[communities.item(at)] |= 1 << bit;
            }
            pulse.tick(communities.size(giants[bit]));
        }
        long[] nodes = job.memory().longs(1 << giants.length);
        for (int group = 0; group < twins.groupCount(); group++) {
            nodes[masks[group]] += twins.size(group);
        }
        return nodes;
    }

    private void countByGiants(long[] nodes) {
        int[] used =
                IntStream.range(1, nodes.length).filter(mask -> nodes[mask] > 0).toArray();
        for (int i = 0; i < used.length; i++) {
            long size = nodes[used[i]];
            tally(size * (size - 1) / 2, used[i], 0, 0);
            for (int j = 0; j < i; j++) {
                tally(size * nodes[used[j]], used[i] & used[j], 0, 0);
            }
            pulse.tick(i);
        }
    }

    private void correctByOtherCommunities() {
        IntLists memberships = communities.invert(twins.groupCount(), job);
        byte[] isGiant = job.memory().bytes(communities.count());
        for (int giant : giants) {
            isGiant[giant] = 1;
        }
        int[] inA = job.memory().ints(twins.groupCount());
        int[] inB = job.memory().ints(twins.groupCount());
        int[] partners = job.memory().ints(twins.groupCount());
        for (int group = 0; group < twins.groupCount(); group++) {
            int partnerCount = 0;
            for (int i = memberships.start(group); i < memberships.end(group); i++) {
                int community = memberships.item(i);
                if (isGiant[community] == 0) {
                    int[] shared = community < firstOfB ? inA : inB;
                    // Groups ascend, so this takes each pair once.
                    for (int at = communities.end(community) - 1;
                            at >= communities.start(community) && communities.item(at) >= group;
                            at--) {
                        int other = communities.item(at);
                        if (inA[other] + inB[other] == 0) {
                            partners[partnerCount++] = other;
                        }
                        shared[other]++;
                    }
                    pulse.tick(communities.size(community));
                }
            }
            for (int i = 0; i < partnerCount; i++) {
                correct(group, partners[i], inA[partners[i]], inB[partners[i]]);
                inA[partners[i]] = 0;
                inB[partners[i]] = 0;
            }
        }
    }

    private void correct(int group, int other, int moreInA, int moreInB) {
        long size = twins.size(group);
        long pairs = group == other ? size * (size - 1) / 2 : size * twins.size(other);
        tally(-pairs, masks[group] & masks[other], 0, 0);
        tally(pairs, masks[group] & masks[other], moreInA, moreInB);
    }

    private void tally(long pairs, int sharedGiants, int moreInA, int moreInB) {
        int inA = Integer.bitCount(sharedGiants & giantsOfA) + moreInA;
        int inB = Integer.bitCount(sharedGiants & ~giantsOfA) + moreInB;
        pairsInA[inA] += pairs;
        pairsInB[inB] += pairs;
        disagreeingPairs += inA == inB ? 0 : pairs;
    }

    /** From disagreement, since agreement is so near 1 in a large sparse cover that its digits would cancel. */
    private double index(double allPairs) {
        long togetherInA = Arrays.stream(pairsInA).skip(1).sum();
        long togetherInB = Arrays.stream(pairsInB).skip(1).sum();
        double byChance = (allPairs - togetherInA) * togetherInB;
        for (int shared = 1; shared < pairsInA.length; shared++) {
            byChance += pairsInA[shared] * (allPairs - pairsInB[shared]);
        }
        return disagreeingPairs == 0 ? 1 : 1 - disagreeingPairs * allPairs / byChance;
    }
}
