package org.cliqueperc.neo4j.read;

import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/** The via nodes that a reader meets on its way outward, each with its members, which are read once. */
final class SharedNodes {
    private final StoreSelection selector;
    private final int maxDegree;
    private final Job job;
    private final Pulse pulse;
    private final NodeNumbers met;
    private final NodeNumbers members;

    /** By the numbers in {@link #met} and {@link #members}. */
    private final IntLists lists;

    SharedNodes(StoreSelection selector, Job job) {
        this.selector = selector;
        this.maxDegree =
                selector.selection.via() == null ? 0 : selector.selection.via().maxDegree();
        this.job = job;
        this.pulse = job.pulse();
        this.met = new NodeNumbers(job);
        this.members = new NodeNumbers(job);
        this.lists = new IntLists(job.memory());
    }

    /** A number for the other end of a member's relationship; negative unless that node links members. */
    int across(Relationship relationship, Node member) {
        Node node = relationship.getOtherNode(member);
        if (node.equals(member) || selector.isOwn(relationship)) {
            return NodeNumbers.ABSENT;
        }
        int number = met.add(InternalIds.of(node));
        if (number == lists.count()) {
            if (selector.shared.selects(node)) {
                addMembersOf(node);
            }
            lists.endList();
        }
        return lists.size(number) > 1 ? number : NodeNumbers.ABSENT;
    }

    private void addMembersOf(Node node) {
        try (Job scratch = job.scope();
                ResourceIterable<Relationship> attached = selector.relationshipsOf(node, Direction.BOTH)) {
            NodeNumbers found = new NodeNumbers(scratch);
            for (Relationship relationship : attached) {
                Node other = relationship.getOtherNode(node);
                if (!other.equals(node) && selector.members.selects(other) && !selector.isOwn(relationship)) {
                    found.add(InternalIds.of(other));
                }
                pulse.tick(GraphReading.COST);
                if (found.count() > maxDegree) {
                    return;
                }
            }
            for (int number = 0; number < found.count(); number++) {
                lists.add(members.add(found.id(number)));
            }
        }
    }

    int size(int shared) {
        return lists.size(shared);
    }

    long memberId(int shared, int index) {
        return members.id(lists.item(lists.start(shared) + index));
    }
}
