package org.cliqueperc.neo4j.result.write;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.result.find.StoredResult;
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
    /** Leaves out the node's relationships. */
    void refuseAnyOn(Node node, EntityKind kind) {
        if (!force) {
            additionOn(node, kind).ifPresent(addition -> {
                throw refusal(addition, node, kind == EntityKind.COMMUNITY);
            });
        }
    }

    /** The owner is the result's node to name in a refusal, and may be one that ends. */
    void refuseAnyOn(Relationship relationship, Node owner, boolean ownerEnds) {
        if (!force) {
            additionOn(relationship).ifPresent(addition -> {
                throw refusal(addition, owner, ownerEnds && !StoredFormat.isMarker(owner));
            });
        }
    }

    /** Tells whether anything of the user's would go with a community. */
    boolean areOn(Node community, Job job) {
        try (Stream<Relationship> attached = community.getRelationships().stream()) {
            return additionOn(community, EntityKind.COMMUNITY).isPresent()
                    || attached.anyMatch(relationship -> {
                        job.checkpoint();
                        return additionOn(relationship).isPresent();
                    });
        }
    }

    private Optional<String> additionOn(Node node, EntityKind kind) {
        for (Label label : node.getLabels()) {
            if (!label.name()
                    .equals(kind == EntityKind.MARKER ? StoredNames.MARKER_LABEL : StoredNames.COMMUNITY_LABEL)) {
                return Optional.of("the label '" + label.name() + "'");
            }
        }
        Map<String, Object> present = node.getAllProperties();
        return kind.addition(present)
                .map(key -> "the property '" + key + "'")
                .or(() -> Optional.of(edits(present).keySet())
                        .filter(keys -> guardsEdits && !keys.isEmpty())
                        .map(keys -> "your own " + String.join(" and ", keys)));
    }

    private Optional<String> additionOn(Relationship relationship) {
        String type = relationship.getType().name();
        return result.owns(relationship)
                ? EntityKind.ofLink(type)
                        .addition(relationship.getAllProperties())
                        .map(key -> "a relationship of type " + type + " with the property '" + key + "'")
                : Optional.of("your own " + type + " relationship");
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

    private IllegalStateException refusal(String addition, Node node, boolean canBeArchived) {
        return new IllegalStateException("The node with elementId '" + node.getElementId() + "' of the result '"
                + result.name + "' carries " + addition + ", which would be lost."
                + " Remove that first, or set force: true."
                + (canBeArchived
                        ? " To keep the node as a " + StoredNames.FORMER_LABEL + ", set onRemoved: 'archive'."
                        : ""));
    }
}
