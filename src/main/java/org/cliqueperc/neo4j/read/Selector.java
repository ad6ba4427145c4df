package org.cliqueperc.neo4j.read;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.neo4j.config.Names;
import org.cliqueperc.neo4j.config.Selection;
import org.cliqueperc.neo4j.store.Format;
import org.cliqueperc.neo4j.store.Layout;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** A selection by labels and types, checked against the database: which nodes and relationships belong to it. */
final class Selector {
    private final Transaction tx;
    private final Selection selection;
    private final List<Label> labels;
    private final RelationshipType[] types;

    /** The plugin's own, which '*' leaves out. They matter only if community nodes are selected by name. */
    private final Set<String> ownTypes = new HashSet<>();

    Selector(Transaction tx, Selection selection) {
        this.tx = tx;
        this.selection = selection;
        requireKnown("label", selection.labels(), tx.getAllLabels(), Label::name);
        requireKnown("relationship type", selection.types(), tx.getAllRelationshipTypes(), RelationshipType::name);
        if (selection.weightProperty() != null) {
            requireKnown("property", List.of(selection.weightProperty()), tx.getAllPropertyKeys(), key -> key);
        }
        this.labels = selection.labels().stream().map(Label::label).toList();
        this.types = selection.types().stream().map(RelationshipType::withName).toArray(RelationshipType[]::new);
        if (types.length == 0 && selection.labels().contains(Format.COMMUNITY.name())) {
            ownTypes.addAll(List.of(Format.NESTED_IN.name(), Format.OVERLAPS.name()));
            try (Stream<Node> markers = tx.findNodes(Format.MARKER).stream()) {
                markers.map(marker -> Layout.of(marker).relationshipType())
                        .filter(Objects::nonNull)
                        .forEach(ownTypes::add);
            }
        }
    }

    private static <T> void requireKnown(
            String kind, List<String> names, Iterable<T> tokens, Function<T, String> nameOf) {
        Set<String> known =
                StreamSupport.stream(tokens.spliterator(), false).map(nameOf).collect(Collectors.toSet());
        for (String name : names) {
            if (!known.contains(name)) {
                throw Names.unknown(kind, name, known);
            }
        }
    }

    List<String> labelNames() {
        return selection.labels();
    }

    List<String> typeNames() {
        return selection.types();
    }

    /** Scans that together give all selected nodes, some more than once. Each must be closed. */
    List<Supplier<ResourceIterator<Node>>> nodeScans() {
        return labels.isEmpty()
                ? List.of(() -> tx.getAllNodes().iterator())
                : labels.stream()
                        .<Supplier<ResourceIterator<Node>>>map(label -> () -> tx.findNodes(label))
                        .toList();
    }

    /** Scans that together give each relationship of the selected types once, whatever its ends. */
    List<Supplier<ResourceIterator<Relationship>>> relationshipScans() {
        return types.length == 0
                ? List.of(() -> tx.getAllRelationships().iterator())
                : Stream.of(types)
                        .<Supplier<ResourceIterator<Relationship>>>map(type -> () -> tx.findRelationships(type))
                        .toList();
    }

    ResourceIterable<Relationship> relationshipsOf(Node node, Direction direction) {
        return types.length == 0 ? node.getRelationships(direction) : node.getRelationships(direction, types);
    }

    long outDegreeOf(Node node) {
        return types.length == 0
                ? node.getDegree(Direction.OUTGOING)
                : Stream.of(types)
                        .mapToLong(type -> node.getDegree(type, Direction.OUTGOING))
                        .sum();
    }

    boolean selects(Node node) {
        return labels.isEmpty() ? selectsScanned(node) : labels.stream().anyMatch(node::hasLabel);
    }

    /** For a node from {@link #nodeScans}, whose label needs no check. */
    boolean selectsScanned(Node node) {
        return !labels.isEmpty() || !(Format.isCommunity(node) || Format.isMarker(node));
    }

    /** For a relationship of a selected type between the selected nodes with these numbers. */
    void addTo(EdgeList edges, Relationship relationship, int source, int target) {
        if (source == target || (!ownTypes.isEmpty() && isOwn(relationship))) {
            return;
        }
        String property = selection.weightProperty();
        if (property == null) {
            edges.add(source, target);
        } else {
            Object weight = relationship.getProperty(property, null);
            edges.add(source, target, Weights.of(weight, selection.defaultWeight(), () -> weightOf(relationship)));
        }
    }

    private boolean isOwn(Relationship relationship) {
        return ownTypes.contains(relationship.getType().name()) && Format.isCommunity(relationship.getEndNode());
    }

    /** A relationship that has just been deleted has no weight either; looking it up again reports that instead. */
    private String weightOf(Relationship scanned) {
        Relationship relationship = tx.getRelationshipByElementId(scanned.getElementId());
        return "The weight '" + selection.weightProperty() + "' of the "
                + relationship.getType().name() + " relationship with elementId '" + relationship.getElementId() + "'";
    }
}
