package org.cliqueperc.measure;

import java.util.List;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** The covered vertices in groups whose members are in exactly the same communities. */
final class MembershipGroups {
    private final IntLists communities;
    private final int[] sizes;
    private int groupCount;

    /** Linear in the memberships. The communities are numbered through the covers, one after the other. */
    MembershipGroups(List<IntLists> covers, int vertexCount, Job job) {
        long memberships = covers.stream().mapToLong(IntLists::itemCount).sum();
        this.communities = new IntLists(job.memory());
        this.sizes = job.memory().ints(vertexCount);
        try (Job scratch = job.scope()) {
            int[] labels = label(covers, vertexCount, memberships, scratch);
            int[] groupOfLabel = scratch.memory().ints(memberships + 1, -1);
            int[] groupLedBy = scratch.memory().ints(vertexCount, -1);
            for (int vertex = 0; vertex < vertexCount; vertex++) {
                if (labels[vertex] > 0) {
                    if (groupOfLabel[labels[vertex]] < 0) {
                        groupLedBy[vertex] = groupCount;
                        groupOfLabel[labels[vertex]] = groupCount++;
                    }
                    sizes[groupOfLabel[labels[vertex]]]++;
                }
            }
            covers.forEach(cover -> addAsGroups(cover, groupLedBy, job.pulse()));
        }
    }

    /** Each as a list of groups. */
    IntLists communities() {
        return communities;
    }

    int groupCount() {
        return groupCount;
    }

    int size(int group) {
        return sizes[group];
    }

    /** Each community moves its members from every label to a new one. Uncovered vertices keep the label 0. */
    private static int[] label(List<IntLists> covers, int vertexCount, long memberships, Job job) {
        int[] labels = job.memory().ints(vertexCount);
        int[] successors = job.memory().ints(memberships + 1);
        int last = 0;
        Pulse pulse = job.pulse();
        for (IntLists cover : covers) {
            for (int community = 0; community < cover.count(); community++) {
                int lastOfEarlierCommunities = last;
                for (int at = cover.start(community); at < cover.end(community); at++) {
                    int label = labels[cover.item(at)];
                    if (successors[label] <= lastOfEarlierCommunities) {
                        successors[label] = ++last;
                    }
                    labels[cover.item(at)] = successors[label];
                }
                pulse.tick(cover.size(community));
            }
        }
        return labels;
    }

    private void addAsGroups(IntLists cover, int[] groupLedBy, Pulse pulse) {
        for (int community = 0; community < cover.count(); community++) {
            for (int at = cover.start(community); at < cover.end(community); at++) {
                if (groupLedBy[cover.item(at)] >= 0) {
                    communities.add(groupLedBy[cover.item(at)]);
                }
            }
            communities.endList();
            pulse.tick(cover.size(community));
        }
    }
}
