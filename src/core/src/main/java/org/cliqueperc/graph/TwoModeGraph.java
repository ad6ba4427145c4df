package org.cliqueperc.graph;

import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.job.TooLargeException;

/**
 * Members and the groups that they belong to, such as authors and papers. Its projection links two members by the number
 * of groups that they share.
 */
public final class TwoModeGraph {
    /** A pair stands in an edge list, in the builder and at both ends in the graph, all at once. */
    private static final int LEAST_BYTES_PER_PAIR = 20;

    private final IntLists groupsByMember;
    private final IntLists membersByGroup;

    /**
     * @param memberships from a member to a group's number plus memberCount. Repeats count once
     * @param maxSize larger groups are left without members
     */
    public TwoModeGraph(int memberCount, int groupCount, EdgeList memberships, int maxSize, Job job) {
        Pulse pulse = job.pulse();
        membersByGroup = new IntLists(job.memory(), groupCount, memberships.count());
        try (Job scratch = job.scope()) {
            Graph links = Graph.of(memberCount + groupCount, memberships, PairRules.PLAIN, scratch);
            for (int group = memberCount; group < links.vertexCount(); group++) {
                for (int edge = links.start(group); links.degree(group) <= maxSize && edge < links.end(group); edge++) {
                    membersByGroup.add(links.neighbour(edge));
                }
                membersByGroup.endSortedList();
                pulse.tick(1 + links.degree(group));
            }
        }
        groupsByMember = membersByGroup.invert(memberCount, job);
    }

    /** Each list ascends. */
    public IntLists membersByGroup() {
        return membersByGroup;
    }

    /** Negative without groups. */
    public int largestGroup() {
        int largest = membersByGroup.count() - 1;
        for (int group = largest; group >= 0; group--) {
            largest = membersByGroup.size(group) >= membersByGroup.size(largest) ? group : largest;
        }
        return largest;
    }

    /** Adds each linked pair once, if the rules would keep it, and with its weight if that is asked for. */
    public void projectInto(EdgeList edges, PairRules rules, boolean weighted, Job job) {
        if (rules.minWeight() <= 1 && rules.maxWeight() >= membersByGroup.count()) {
            requireRoom(leastPairs());
        }
        job.begin("linking members", groupsByMember.count());
        try (Job scratch = job.scope()) {
            int[] shared = scratch.memory().ints(groupsByMember.count());
            int[] met = scratch.memory().ints(groupsByMember.count());
            Pulse pulse = job.pulse();
            for (int member = 0; member < shared.length; member++) {
                int count = groupsByMember.size(member) < rules.minWeight() ? 0 : meetLater(member, shared, met, pulse);
                for (int i = 0; i < count; i++) {
                    int other = met[i];
                    boolean isKept = shared[other] >= rules.minWeight() && shared[other] <= rules.maxWeight();
                    if (isKept && weighted) {
                        edges.add(member, other, shared[other]);
                    } else if (isKept) {
                        edges.add(member, other);
                    }
                    shared[other] = 0;
                }
                pulse.step(1 + count);
            }
        }
    }

    /** Counts the groups shared with each higher member, and returns how many of those it has put in met. */
    private int meetLater(int member, int[] shared, int[] met, Pulse pulse) {
        int count = 0;
        for (int at = groupsByMember.start(member); at < groupsByMember.end(member); at++) {
            int group = groupsByMember.item(at);
            for (int i = membersByGroup.end(group) - 1; membersByGroup.item(i) > member; i--) {
                int other = membersByGroup.item(i);
                met[count] = other;
                count += shared[other]++ == 0 ? 1 : 0;
            }
            pulse.tick(membersByGroup.size(group));
        }
        return count;
    }

    /** A member is linked at least to all in its largest group. */
    private double leastPairs() {
        double ends = 0;
        for (int member = 0; member < groupsByMember.count(); member++) {
            int largest = 1;
            for (int at = groupsByMember.start(member); at < groupsByMember.end(member); at++) {
                largest = Math.max(largest, membersByGroup.size(groupsByMember.item(at)));
            }
            ends += largest - 1;
        }
        return ends / 2;
    }

    /** Refuses so many pairs before any is made, if they cannot fit. */
    public static void requireRoom(double pairs) {
        if (pairs * LEAST_BYTES_PER_PAIR > Memory.limit()) {
            throw TooLargeException.predicted("its pairs", pairs * LEAST_BYTES_PER_PAIR, null);
        }
    }
}
