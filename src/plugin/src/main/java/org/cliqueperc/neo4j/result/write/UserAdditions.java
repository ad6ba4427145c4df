package org.cliqueperc.neo4j.result.write;

import java.util.Map;
import java.util.TreeMap;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.cliqueperc.stored.StoredProperties;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * Guards what the user has put on a result's nodes and relationships: refuses to let those go, unless forced.
 *
 * @param guardsEdits whether an edited name or caption counts. It does in a rewrite, where the loss would be unseen
 */
record UserAdditions(StoredResult result, boolean force, boolean guardsEdits) {
    /** Leaves out its relationships. */
    void refuseAnyOn(Node node, EntityKind part) {
        if (force) {
            return;
        }
        for (Label label : node.getLabels()) {
            if (!label.name()
                    .equals((part == EntityKind.MARKER ? StoredFormat.MARKER : StoredFormat.COMMUNITY).name())) {
                throw refusal("the label '" + label.name() + "'", node);
            }
        }
        Map<String, Object> present = node.getAllProperties();
        part.addition(present).ifPresent(key -> {
            throw refusal("the property '" + key + "'", node);
        });
        if (guardsEdits && !edits(present).isEmpty()) {
            throw refusal("your own " + String.join(" and ", edits(present).keySet()), node);
        }
    }

    /** The owner is the result's node to name in a refusal. */
    void refuseAnyOn(Relationship relationship, Node owner) {
        if (force) {
            return;
        }
        String type = relationship.getType().name();
        if (!result.owns(relationship)) {
            throw refusal("your own " + type + " relationship", owner);
        }
        EntityKind.ofLink(type).addition(relationship.getAllProperties()).ifPresent(key -> {
            throw refusal("a relationship of type " + type + " with the property '" + key + "'", owner);
        });
    }

    /** The name and the caption of a community, if they are the user's. */
    Map<String, Object> edits(Map<String, Object> present) {
        Map<String, Object> edits = new TreeMap<>();
        Object name = present.get(StoredNames.NAME);
        if (name != null && !isResultName(name)) {
            edits.put(StoredNames.NAME, name);
        }
        Object caption = present.get(StoredNames.CAPTION);
        if (caption != null && !StoredProperties.isWrittenCaption(present)) {
            edits.put(StoredNames.CAPTION, caption);
        }
        return edits;
    }

    /** Its first name too, which the communities still have if only the marker was renamed. */
    private boolean isResultName(Object name) {
        return name.equals(result.name)
                || (name instanceof String text && result.claims.isOwnStamp(StoredNames.keyOf(text)));
    }

    private IllegalStateException refusal(String addition, Node node) {
        return new IllegalStateException("The node with elementId '" + node.getElementId() + "' of the result '"
                + result.name + "' carries " + addition + ", which would be lost."
                + " Remove that first, or set force: true.");
    }
}
