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
import org.cliqueperc.neo4j.config.ErrorWording;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.config.Via;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.StoredNames;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** A selection by labels and types, checked against the database: which nodes and relationships belong to it. */
final class StoreSelection {
    final GraphSelection selection;
    final LabelFilter members;

    /** Of the nodes that link members, if the selection has a via. */
    final LabelFilter shared;

    private final Transaction tx;
    private final RelationshipType[] types;

    /** The plugin's own, which '*' leaves out. They matter only if community nodes are selected by name. */
    private final Set<String> ownTypes = new HashSet<>();

    StoreSelection(Transaction tx, GraphSelection selection) {
        this.tx = tx;
        this.selection = selection;
        requireKnown("label", selection.labels(), tx.getAllLabels(), Label::name);
        requireKnown("relationship type", selection.types(), tx.getAllRelationshipTypes(), RelationshipType::name);
        Via via = selection.via();
        requireKnown("label", via == null ? List.of() : via.namedLabels(), tx.getAllLabels(), Label::name);
        if (selection.weightProperty() != null) {
            requireProperties(List.of(selection.weightProperty()));
        }
        this.members = new LabelFilter(selection.labels());
        this.shared = new LabelFilter(via == null ? List.of() : via.labels());
        this.types = selection.types().stream().map(RelationshipType::withName).toArray(RelationshipType[]::new);
        if (types.length == 0 && selection.labels().contains(StoredFormat.COMMUNITY.name())) {
            ownTypes.addAll(
                    List.of(StoredFormat.NESTED_IN.name(), StoredFormat.OVERLAPS.name(), StoredFormat.BECOMES.name()));
            try (Stream<Node> markers = tx.findNodes(StoredFormat.MARKER).stream()) {
                markers.map(marker -> MembershipLayout.of(marker).relationshipType())
                        .filter(Objects::nonNull)
                        .forEach(ownTypes::add);
            }
        }
    }

    private static <T> void requireKnown(
            String kind, List<String> names, Iterable<T> tokens, Function<T, String> nameOf) {
        if (names.isEmpty()) {
            return;
        }
        Set<String> known =
                StreamSupport.stream(tokens.spliterator(), false).map(nameOf).collect(Collectors.toSet());
        for (String name : names) {
            if (!known.contains(name)) {
                throw ErrorWording.unknown(kind, name, known);
            }
        }
    }

    /** For a selection that has one. */
    Via via() {
        return Objects.requireNonNull(selection.via());
    }

    /** Whether a relationship between two members makes them a pair. */
    boolean linksDirectly() {
        return selection.via() == null || selection.via().includesDirect();
    }

    void requireProperties(List<String> keys) {
        requireKnown("property", keys, tx.getAllPropertyKeys(), key -> key);
    }

    /** Scans that together give each relationship of the selected types once, whatever its ends. */
    List<Supplier<ResourceIterator<Relationship>>> relationshipScans(boolean forProperties) {
        return types.length == 0
                ? List.of(this::scanAll)
                : Stream.of(types)
                        .<Supplier<ResourceIterator<Relationship>>>map(type -> () -> forProperties
                                ? new PairedScan(tx.findRelationships(type), scanAll())
                                : tx.findRelationships(type))
                        .toList();
    }

    private ResourceIterator<Relationship> scanAll() {
        return tx.getAllRelationships().iterator();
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

    /** Adds a relationship of a selected type between the members with these numbers, and returns whether it counts. */
    boolean addTo(EdgeList edges, Relationship relationship, int source, int target) {
        if (source == target || isOwn(relationship)) {
            return false;
        }
        String property = selection.weightProperty();
        if (property == null) {
            edges.add(source, target);
        } else {
            Object weight = relationship.getProperty(property, null);
            edges.add(
                    source,
                    target,
                    WeightValues.of(
                            weight,
                            selection.defaultWeight(),
                            () -> "The weight '" + property + "' of " + describe(relationship)));
        }
        return true;
    }

    /** Whether the plugin wrote it. */
    boolean isOwn(Relationship relationship) {
        return !ownTypes.isEmpty()
                && ownTypes.contains(relationship.getType().name())
                && StoredFormat.isCommunity(relationship.getEndNode())
                && (!relationship.isType(StoredFormat.BECOMES) || relationship.hasProperty(StoredNames.STAMP));
    }

    /** A relationship that has just been deleted has no properties either; looking it up again reports that instead. */
    String describe(Relationship scanned) {
        Relationship relationship = tx.getRelationshipByElementId(scanned.getElementId());
        return "the " + relationship.getType().name() + " relationship with elementId '" + relationship.getElementId()
                + "'";
    }
}
