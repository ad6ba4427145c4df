package org.cliqueperc.neo4j.read;

import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/** The via nodes that a reader meets on its way outward, each with its members, which are read once. */
final class SharedNodes {
    private final StoreSelection selector;
    private final Job job;
    private final Pulse pulse;
    private final NodeNumbers met;
    private final NodeNumbers members;

    /** By the numbers in {@link #met} and {@link #members}. */
    private final IntLists lists;

    private double[] weights = {};

    SharedNodes(StoreSelection selector, Job job) {
        this.selector = selector;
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
            weights = job.memory().ensure(weights, number + 1L);
            if (selector.shared.selects(node)) {
                Predicate<String> hasLabel = label -> node.hasLabel(Label.label(label));
                weights[number] = selector.via().weightOf(hasLabel);
                forEachMember(node, selector.via().maxDegreeOf(hasLabel), id -> lists.add(members.add(id)));
            }
            lists.endList();
        }
        return lists.size(number) > 1 ? number : NodeNumbers.ABSENT;
    }

    /** Gives the id of each member of a via node once, or none if there are more than maxDegree. */
    void forEachMember(Node node, long maxDegree, LongConsumer action) {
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
                action.accept(found.id(number));
            }
        }
    }

    /** All numbers so far are below this. */
    int count() {
        return met.count();
    }

    long id(int shared) {
        return met.id(shared);
    }

    double weight(int shared) {
        return weights[shared];
    }

    int size(int shared) {
        return lists.size(shared);
    }

    long memberId(int shared, int index) {
        return members.id(lists.item(lists.start(shared) + index));
    }
}
