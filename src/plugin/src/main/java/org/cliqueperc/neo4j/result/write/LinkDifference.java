package org.cliqueperc.neo4j.result.write;

import java.util.Map;
import java.util.stream.IntStream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.IdList;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/**
 * How the result's relationships to one stored community differ from the wanted ones. It holds ids, not entities, in
 * nine bytes for each wanted link and eight for each surplus one.
 */
final class LinkDifference {
    private static final byte MISSING = 0;
    private static final byte RIGHT = 1;
    private static final byte OUTDATED = 2;

    final IdList surplus;

    private final WantedLinks wanted;
    private final byte[] states;
    private final long[] ids;

    /** It leaves overlaps out unless it is told to compare them. */
    LinkDifference(Node node, WantedLinks wanted, boolean withOverlaps, Job job) {
        this.wanted = wanted;
        this.surplus = new IdList(job);
        this.states = job.memory().bytes(wanted.count());
        this.ids = job.memory().longs(wanted.count());
        try (ResourceIterable<Relationship> incoming = node.getRelationships(Direction.INCOMING)) {
            for (Relationship relationship : incoming) {
                Map<String, Object> present = relationship.getAllProperties();
                if (present.containsKey(StoredNames.STAMP)
                        && (withOverlaps || !relationship.isType(StoredFormat.OVERLAPS))) {
                    compare(relationship, present);
                }
                job.checkpoint();
            }
        }
    }

    private void compare(Relationship relationship, Map<String, Object> present) {
        String type = relationship.getType().name();
        EntityKind kind = EntityKind.ofLink(type);
        int number = wanted.numberOf(new WantedLinks.Link(type, InternalIds.ofStart(relationship)));
        // Merging two members doubles a relationship. One that the user has added to is the one to keep.
        if (number < 0 || (states[number] != MISSING && kind.addition(present).isEmpty())) {
            surplus.add(InternalIds.of(relationship));
            return;
        }
        if (states[number] != MISSING) {
            surplus.add(ids[number]);
        }
        ids[number] = InternalIds.of(relationship);
        Map<String, Object> properties = wanted.properties(number);
        states[number] = properties.equals(present)
                        || EntityDifference.of(relationship, kind, present, properties)
                                        .size()
                                == 0
                ? RIGHT
                : OUTDATED;
    }

    /** Returns the numbers of the wanted links that are not there. */
    IntStream missing() {
        return inState(MISSING);
    }

    /** Returns the numbers of the wanted links that have other properties. */
    IntStream outdated() {
        return inState(OUTDATED);
    }

    private IntStream inState(byte state) {
        return IntStream.range(0, states.length).filter(number -> states[number] == state);
    }

    long relationshipId(int number) {
        return ids[number];
    }

    boolean isEmpty() {
        return surplus.count() == 0 && inState(RIGHT).count() == states.length;
    }
}
