package org.cliqueperc.graph;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.job.TooLargeException;

/**
 * Members and the groups that they belong to, such as authors and papers. Its projection links two members by the number
 * of groups that they share, or by the sum of those groups' weights.
 *
 * <p>A direct link between two members is one more group, of those two and of weight 1. These follow the given groups.
 */
public final class TwoModeGraph {
    /** A pair stands in an edge list, in the builder and at both ends in the graph, all at once. */
    private static final int LEAST_BYTES_PER_PAIR = 20;

    /** A smaller group is no hub, however small the others are. */
    private static final int SMALLEST_HUB = 20;

    private static final int HUB_OVER_MEDIAN = 4;

    /** So many hubs are always few, and so is one group in so many. */
    private static final int FEW_HUBS = 10;

    private final IntLists groupsByMember;
    private final IntLists membersByGroup;
    private final double[] weights;

    /** Says whether a group links its members and how strongly. It is asked only about groups of two or more. */
    @FunctionalInterface
    public interface GroupWeights {
        /** Above 0, or 0 to leave the group without members. */
        double of(int group, int size);
    }

    /**
     * The few groups that make most of the pairs.
     *
     * @param largest a group's number
     * @param otherPairs an upper bound on the pairs that the other groups make
     */
    public record Hubs(int count, int largest, long otherPairs) {}

    /** All groups weigh 1, and those above maxSize are left without members. */
    public TwoModeGraph(int memberCount, int groupCount, EdgeList memberships, int maxSize, Job job) {
        this(memberCount, groupCount, memberships, (group, size) -> size <= maxSize ? 1 : 0, job);
    }

    /** @param memberships from a member to a group's number plus memberCount, or to a member. Repeats count once */
    public TwoModeGraph(int memberCount, int groupCount, EdgeList memberships, GroupWeights weightOf, Job job) {
        Pulse pulse = job.pulse();
        membersByGroup = new IntLists(job.memory(), groupCount, memberships.count());
        double[] given = job.memory().doubles(groupCount);
        try (Job scratch = job.scope()) {
            Graph links = Graph.of(memberCount + groupCount, memberships, PairRules.PLAIN, scratch);
            for (int group = 0; group < groupCount; group++) {
                int vertex = memberCount + group;
                given[group] = links.degree(vertex) < 2 ? 0 : weightOf.of(group, links.degree(vertex));
                for (int edge = links.start(vertex); given[group] > 0 && edge < links.end(vertex); edge++) {
                    membersByGroup.add(links.neighbour(edge));
                }
                membersByGroup.endSortedList();
                pulse.tick(1 + links.degree(vertex));
            }
            addDirectLinks(links, memberCount, pulse);
        }
        weights = given;
        groupsByMember = membersByGroup.invert(memberCount, job);
    }

    private void addDirectLinks(Graph links, int memberCount, Pulse pulse) {
        for (int member = 0; member < memberCount; member++) {
            for (int edge = links.start(member); edge < links.end(member); edge++) {
                if (member < links.neighbour(edge) && links.neighbour(edge) < memberCount) {
                    membersByGroup.add(member);
                    membersByGroup.add(links.neighbour(edge));
                    membersByGroup.endList();
                }
            }
            pulse.tick(1 + links.degree(member));
        }
    }

    public double weight(int group) {
        return group < weights.length ? weights[group] : 1;
    }

    /** Turns the projection's pairs into what they are without one group. Those that fall below minWeight go. */
    public InducedSubgraph.Reweighting without(int group, double minWeight) {
        return (a, b, weight) -> {
            if (!membersByGroup.contains(group, a) || !membersByGroup.contains(group, b)) {
                return weight;
            }
            double left = weightWithout(group, a, b);
            return left > 0 && left >= minWeight ? left : Double.NaN;
        };
    }

    /** Summed anew, since subtracting a fraction may leave a remainder where there is no group left. */
    private double weightWithout(int omitted, int a, int b) {
        int fewer = groupsByMember.size(a) <= groupsByMember.size(b) ? a : b;
        double sum = 0;
        for (int at = groupsByMember.start(fewer); at < groupsByMember.end(fewer); at++) {
            int group = groupsByMember.item(at);
            sum += group != omitted && groupsByMember.contains(a + b - fewer, group) ? weight(group) : 0;
        }
        return sum;
    }

    /** Each list ascends. */
    public IntLists membersByGroup() {
        return membersByGroup;
    }

    /** Of the given groups, and negative if there are none. */
    public int largestGroup() {
        int largest = weights.length - 1;
        for (int group = largest; group >= 0; group--) {
            largest = membersByGroup.size(group) >= membersByGroup.size(largest) ? group : largest;
        }
        return largest;
    }

    /** Present if a few groups, far above the usual size, make over half of so many projected pairs. */
    public Optional<Hubs> hubs(long pairs, Job job) {
        int largest = largestGroup();
        if (largest < 0 || membersByGroup.size(largest) < SMALLEST_HUB) {
            return Optional.empty();
        }
        try (Job scratch = job.scope()) {
            int[] sizes = scratch.memory().ints(membersByGroup.count());
            Arrays.setAll(sizes, membersByGroup::size);
            Arrays.sort(sizes);
            int linking = (int) Arrays.stream(sizes).filter(size -> size > 0).count();
            long hubSize = Math.max(SMALLEST_HUB, (long) HUB_OVER_MEDIAN * sizes[sizes.length - 1 - linking / 2]);
            int count =
                    (int) Arrays.stream(sizes).filter(size -> size >= hubSize).count();
            long otherPairs = Arrays.stream(sizes, 0, sizes.length - count)
                    .mapToLong(TwoModeGraph::pairsAmong)
                    .sum();
            return count <= Math.max(FEW_HUBS, linking / FEW_HUBS) && pairs > 2 * otherPairs
                    ? Optional.of(new Hubs(count, largest, otherPairs))
                    : Optional.empty();
        }
    }

    public static long pairsAmong(int members) {
        return (long) members * (members - 1) / 2;
    }

    /** Adds each linked pair once, if the rules would keep it, and with its weight if that is asked for. */
    public void projectInto(EdgeList edges, PairRules rules, boolean weighted, Job job) {
        DoubleSummaryStatistics range = IntStream.range(0, membersByGroup.count())
                .mapToDouble(this::weight)
                .filter(weight -> weight > 0)
                .summaryStatistics();
        if (rules.minWeight() <= range.getMin() && rules.maxWeight() >= range.getSum()) {
            requireRoom(leastPairs());
        }
        job.begin("linking members", groupsByMember.count());
        try (Job scratch = job.scope()) {
            double[] shared = scratch.memory().doubles(groupsByMember.count());
            int[] met = scratch.memory().ints(groupsByMember.count());
            Pulse pulse = job.pulse();
            for (int member = 0; member < shared.length; member++) {
                boolean isTooLight = groupsByMember.size(member) * range.getMax() < rules.minWeight();
                int count = isTooLight ? 0 : meetLater(member, shared, met, pulse);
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

    /** Sums the weights of the groups shared with each higher member, and returns how many of those it has put in met. */
    private int meetLater(int member, double[] shared, int[] met, Pulse pulse) {
        int count = 0;
        for (int at = groupsByMember.start(member); at < groupsByMember.end(member); at++) {
            int group = groupsByMember.item(at);
            double weight = weight(group);
            for (int i = membersByGroup.end(group) - 1; membersByGroup.item(i) > member; i--) {
                int other = membersByGroup.item(i);
                met[count] = other;
                count += shared[other] == 0 ? 1 : 0;
                shared[other] += weight;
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
