package org.cliqueperc.neo4j.read;

import java.util.Objects;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.TwoModeGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.clock.EventTimes;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Transaction;

/** Links the members that have a relationship, either way, with one and the same via node. */
final class ViaReader {
    private final Transaction tx;
    private final StoreSelection selector;
    private final NodeNumbers nodes;
    private final GraphReading reading;
    private final NodeNumbers shared;
    private final Job job;

    ViaReader(Transaction tx, StoreSelection selector, NodeNumbers nodes, GraphReading reading, Job job) {
        this.tx = tx;
        this.selector = selector;
        this.nodes = nodes;
        this.reading = reading;
        this.shared = new NodeNumbers(job);
        this.job = job;
    }

    /** The members must have been read. */
    void read(StoreScan scan, boolean weighted) {
        scan.readNodes(selector.shared, shared);
        TwoModeGraph graph = readMemberships(scan);
        int largest = graph.largestGroup();
        if (largest >= 0) {
            reading.blame(describe(largest) + " is the largest, with "
                    + graph.membersByGroup().size(largest) + " members, and maxViaDegree would leave it out");
        }
        if (reading.times == null) {
            graph.projectInto(reading.edges, selector.selection.rules(), weighted, job);
        } else {
            addEachMeeting(graph.membersByGroup(), reading.times);
        }
    }

    private TwoModeGraph readMemberships(StoreScan scan) {
        int memberCount = nodes.count();
        LongToIntFunction memberOf = nodes.lookup();
        LongToIntFunction groupOf = shared.lookup();
        try (Job scratch = job.scope()) {
            EdgeList memberships = new EdgeList(scratch);
            scan.readRelationships(nodes, Direction.BOTH, memberships::clear, relationship -> {
                long start = InternalIds.ofStart(relationship);
                long end = InternalIds.ofEnd(relationship);
                int before = memberships.count();
                for (int way = 0; way < 2 && start != end; way++) {
                    int member = memberOf.applyAsInt(way == 0 ? start : end);
                    int group = groupOf.applyAsInt(way == 0 ? end : start);
                    if (member != NodeNumbers.ABSENT && group != NodeNumbers.ABSENT && !selector.isOwn(relationship)) {
                        memberships.add(member, memberCount + group);
                    }
                }
                return memberships.count() > before;
            });
            int maxDegree = Objects.requireNonNull(selector.selection.via()).maxDegree();
            return new TwoModeGraph(memberCount, shared.count(), memberships, maxDegree, job);
        }
    }

    /** Over time a pair has an edge for each node that it shares, at that node's time. */
    private void addEachMeeting(IntLists groups, EventTimes times) {
        TwoModeGraph.requireRoom(IntStream.range(0, groups.count())
                .mapToDouble(group -> (double) pairs(groups.size(group)))
                .sum());
        job.begin("linking members", groups.count());
        Pulse pulse = job.pulse();
        IntStream.range(0, groups.count()).forEach(group -> {
            int[] members = groups.toArray(group);
            for (int b = 1; b < members.length; b++) {
                for (int a = 0; a < b; a++) {
                    reading.edges.add(members[a], members[b]);
                }
                pulse.tick(b);
            }
            if (members.length > 1) {
                times.addFrom(InternalIds.node(tx, shared.id(group)), pairs(members.length), node -> describe(group));
            }
            pulse.step(GraphReading.COST);
        });
    }

    private static long pairs(int members) {
        return (long) members * (members - 1) / 2;
    }

    private String describe(int group) {
        return "the via node with elementId '"
                + InternalIds.node(tx, shared.id(group)).getElementId() + "'";
    }
}
