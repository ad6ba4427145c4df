package org.cliqueperc.neo4j.read;

import java.util.function.LongToIntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.TwoModeGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.clock.EventTimes;
import org.cliqueperc.neo4j.config.Via;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Links the members that have a relationship, either way, with one and the same via node. */
final class ViaReader {
    private final Transaction tx;
    private final StoreSelection selector;
    private final NodeNumbers nodes;
    private final GraphReading reading;
    private final NodeNumbers shared;
    private final Job job;

    /** The relationships between two members that made no pair. */
    private long directLinksLeftOut;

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
            addEachMeeting(graph, reading.times);
        }
        graph.hubs(reading.edges.count(), job).ifPresent(hubs -> reading.notices.add(hubNotice(hubs, graph)));
        if (directLinksLeftOut > 0 && selector.via().direct() == Via.DirectLinks.UNDECIDED) {
            reading.notices.add("via leaves out "
                    + (directLinksLeftOut == 1
                            ? "1 selected relationship that joins"
                            : directLinksLeftOut + " selected relationships that join")
                    + " two selected nodes directly: add includeDirect: true to count direct links.");
        }
    }

    private String hubNotice(TwoModeGraph.Hubs hubs, TwoModeGraph graph) {
        Node largest = InternalIds.node(tx, shared.id(hubs.largest()));
        String labels = StreamSupport.stream(largest.getLabels().spliterator(), false)
                .map(label -> ":" + label.name())
                .collect(Collectors.joining());
        return (hubs.count() == 1 ? "1 via node makes" : hubs.count() + " via nodes make") + " most of the "
                + reading.edges.count()
                + " pairs. The largest, (" + labels + ") with elementId '" + largest.getElementId() + "', has "
                + graph.membersByGroup().size(hubs.largest())
                + " members: set maxViaDegree to leave such nodes out.";
    }

    private TwoModeGraph readMemberships(StoreScan scan) {
        int memberCount = nodes.count();
        LongToIntFunction memberOf = nodes.lookup();
        LongToIntFunction groupOf = shared.lookup();
        try (Job scratch = job.scope()) {
            EdgeList memberships = new EdgeList(scratch);
            Runnable restart = () -> {
                memberships.clear();
                reading.clearEdges();
                directLinksLeftOut = 0;
            };
            scan.readRelationships(nodes, Direction.BOTH, restart, relationship -> {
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
                boolean isMembership = memberships.count() > before;
                int source = memberOf.applyAsInt(start);
                int target = memberOf.applyAsInt(end);
                if (source == NodeNumbers.ABSENT
                        || target == NodeNumbers.ABSENT
                        || source == target
                        || selector.isOwn(relationship)) {
                    return isMembership;
                }
                if (selector.linksDirectly()) {
                    addDirectLink(relationship, source, target, memberships);
                } else if (!isMembership) {
                    directLinksLeftOut++;
                }
                return true;
            });
            return new TwoModeGraph(memberCount, shared.count(), memberships, this::weightOf, job);
        }
    }

    /** Over time each relationship is an event of its own, at its own time. */
    private void addDirectLink(Relationship relationship, int source, int target, EdgeList memberships) {
        if (reading.times == null) {
            memberships.add(source, target);
        } else {
            reading.edges.add(source, target, 1);
            reading.times.addFrom(relationship, 1, selector::describe);
        }
    }

    /** The node is looked up only if its labels decide something. */
    private double weightOf(int group, int size) {
        Predicate<String> hasLabel =
                label -> InternalIds.node(tx, shared.id(group)).hasLabel(Label.label(label));
        return size > selector.via().maxDegreeOf(hasLabel) ? 0 : selector.via().weightOf(hasLabel);
    }

    /** Over time a pair has an edge for each node that it shares, at that node's time. */
    private void addEachMeeting(TwoModeGraph graph, EventTimes times) {
        IntLists groups = graph.membersByGroup();
        boolean weighted =
                selector.linksDirectly() || selector.selection.rules().usesWeights();
        TwoModeGraph.requireRoom(IntStream.range(0, groups.count())
                .mapToDouble(group -> (double) TwoModeGraph.pairsAmong(groups.size(group)))
                .sum());
        job.begin("linking members", groups.count());
        Pulse pulse = job.pulse();
        IntStream.range(0, groups.count()).forEach(group -> {
            int[] members = groups.toArray(group);
            for (int b = 1; b < members.length; b++) {
                for (int a = 0; a < b; a++) {
                    if (weighted) {
                        reading.edges.add(members[a], members[b], graph.weight(group));
                    } else {
                        reading.edges.add(members[a], members[b]);
                    }
                }
                pulse.tick(b);
            }
            if (members.length > 1) {
                times.addFrom(
                        InternalIds.node(tx, shared.id(group)),
                        TwoModeGraph.pairsAmong(members.length),
                        node -> describe(group));
            }
            pulse.step(GraphReading.COST);
        });
    }

    private String describe(int group) {
        return "the via node with elementId '"
                + InternalIds.node(tx, shared.id(group)).getElementId() + "'";
    }
}
