package org.cliqueperc.neo4j.result.write;

import java.util.List;
import java.util.Map;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.neo4j.result.transaction.Batches;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** Hands a community that has ended over to the user, with all that the user has added to it. */
final class Archive {
    private Archive() {}

    /** Copies a relationship of the result's that is about to go, if the user has added to it. */
    static void keepAdditions(Relationship link, Batches batches) {
        String type = link.getType().name();
        Map<String, Object> properties = link.getAllProperties();
        if (EntityKind.ofLink(type).addition(properties).isPresent()) {
            batches.countRelinking(1);
            Relationship copy = link.getStartNode()
                    .createRelationshipTo(
                            link.getEndNode(), RelationshipType.withName(StoredNames.FORMER_TYPE_PREFIX + type));
            properties.forEach((key, value) -> {
                if (!key.startsWith(StoredNames.STAMP)) {
                    copy.setProperty(key, value);
                }
            });
            batches.tally().changes++;
        }
    }

    /** The node keeps its last id, size and caption, and loses all proof of being the result's. */
    static void handOver(Node community, Batches batches) {
        batches.count(Batches.NODE);
        community.removeLabel(StoredFormat.COMMUNITY);
        community.addLabel(StoredFormat.FORMER_COMMUNITY);
        List.of(StoredNames.STAMP, StoredNames.SERIAL, StoredNames.EXTRAS, StoredNames.WRITTEN_CAPTION)
                .forEach(community::removeProperty);
    }

    static void linkToSuccessor(Node former, Node successor, Batches batches) {
        batches.countRelinking(1);
        former.createRelationshipTo(successor, StoredFormat.MERGED_INTO);
        batches.tally().changes++;
    }
}
