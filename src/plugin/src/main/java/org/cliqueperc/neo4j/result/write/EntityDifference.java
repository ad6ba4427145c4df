package org.cliqueperc.neo4j.result.write;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cliqueperc.neo4j.result.format.MemberMarks;
import org.cliqueperc.neo4j.result.format.OwnershipClaims;
import org.cliqueperc.neo4j.result.transaction.ChangeCounts;
import org.cliqueperc.stored.EntityKind;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/** The labels and properties that must change on one entity. Finding them refuses to overwrite what is the user's. */
final class EntityDifference {
    private final Entity entity;

    /** A null value removes its property. */
    private final Map<String, @Nullable Object> properties = new LinkedHashMap<>();

    /** False removes its label. */
    private final Map<String, Boolean> labels = new LinkedHashMap<>();

    private EntityDifference(Entity entity) {
        this.entity = entity;
    }

    /** For a node or relationship of the result's own. */
    static EntityDifference of(
            Entity entity, EntityKind part, Map<String, Object> present, Map<String, Object> wanted) {
        EntityDifference difference = new EntityDifference(entity);
        Map<String, Object> declared = part.declare(wanted);
        declared.forEach((key, value) -> {
            if (present.containsKey(key) && !part.owns(key, present)) {
                throw taken(entity, "property '" + key + "'", "Remove or rename it");
            }
            difference.set(key, present.get(key), value);
        });
        present.forEach((key, value) -> {
            if (!declared.containsKey(key) && part.owns(key, present)) {
                difference.set(key, value, null);
            }
        });
        return difference;
    }

    /** For a node of the user's that is, was or will be a member. */
    static EntityDifference ofMember(Node node, OwnershipClaims claims, MemberMarks wanted, long[] roster) {
        EntityDifference difference = new EntityDifference(node);
        Map<String, Object> proof = claims.of(wanted, roster);
        for (String key : node.getPropertyKeys()) {
            if (key.startsWith(StoredNames.STAMP) && !proof.containsKey(key)) {
                difference.giveUp(node, key, claims, wanted);
            }
        }
        for (String label : wanted.labels()) {
            if (!node.hasLabel(Label.label(label))) {
                difference.labels.put(label, true);
            } else if (!claims.ownsLabel(node, label)) {
                throw labelTaken(node, label);
            }
        }
        wanted.properties().forEach((key, value) -> {
            Object present = node.getProperty(key, null);
            if (present != null && !claims.ownsProperty(node, key)) {
                throw taken(
                        node,
                        "property '" + key + "'",
                        "Choose another writeProperty, writePrimaryProperty or writeCountProperty");
            }
            difference.set(key, present, value);
        });
        proof.forEach((key, value) -> difference.set(key, node.getProperty(key, null), value));
        return difference;
    }

    /** Drops a claim that is no longer wanted, along with what it proves. */
    private void giveUp(Node node, String claim, OwnershipClaims claims, MemberMarks wanted) {
        String label = OwnershipClaims.labelOf(claim);
        String property = OwnershipClaims.propertyOf(claim);
        if (label != null && claims.ownsLabel(node, label)) {
            properties.put(claim, null);
            if (node.hasLabel(Label.label(label))) {
                labels.put(label, false);
            }
        } else if (property != null && claim.equals(claims.onProperty(property))) {
            properties.put(claim, null);
            if (claims.ownsProperty(node, property)) {
                properties.put(property, null);
            }
        } else if (claim.equals(claims.roster())
                || (property != null && wanted.properties().containsKey(property))) {
            // Or another result's claim on a value that is gone, which could come to equal this result's.
            properties.put(claim, null);
        }
    }

    private void set(String key, @Nullable Object present, @Nullable Object wanted) {
        if (!Objects.deepEquals(present, wanted)) {
            properties.put(key, wanted);
        }
    }

    int size() {
        return labels.size() + properties.size();
    }

    UserConstraints.State appliedTo(UserConstraints.State before) {
        return new UserConstraints.State(
                label -> labels.containsKey(label)
                        ? labels.get(label)
                        : before.hasLabel().test(label),
                key -> properties.containsKey(key)
                        ? properties.get(key)
                        : before.property().apply(key));
    }

    /** The parked keys come last, since they complete the values that a constraint looks at. */
    void apply(ChangeCounts tally, Set<String> parked) {
        labels.forEach((name, wanted) -> {
            if (wanted) {
                ((Node) entity).addLabel(Label.label(name));
            } else {
                ((Node) entity).removeLabel(Label.label(name));
                tally.labelsRemoved++;
            }
            tally.changes++;
        });
        properties.keySet().stream().filter(key -> !parked.contains(key)).forEach(key -> apply(key, tally));
        parked.stream().filter(properties::containsKey).forEach(key -> apply(key, tally));
    }

    private void apply(String key, ChangeCounts tally) {
        Object value = properties.get(key);
        int counted = key.startsWith(StoredNames.STAMP) || key.equals(StoredNames.CHANGED_AT) ? 0 : 1;
        if (value == null) {
            entity.removeProperty(key);
            tally.propertiesRemoved += counted;
        } else {
            entity.setProperty(key, value);
        }
        tally.changes += counted;
    }

    static IllegalStateException labelTaken(Node node, String label) {
        return taken(node, "label '" + label + "'", "Choose another writeLabelPrefix");
    }

    private static IllegalStateException taken(Entity entity, String what, String remedy) {
        return new IllegalStateException("The " + (entity instanceof Node ? "node" : "relationship")
                + " with elementId '" + entity.getElementId() + "' already has the " + what
                + ", from your own data or another result. " + remedy + ".");
    }
}
