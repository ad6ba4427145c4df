package org.cliqueperc.neo4j.read;

import java.util.List;
import java.util.function.Supplier;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The nodes with any of some labels. Without labels, all but the plugin's own. */
final class LabelFilter {
    private final List<Label> labels;

    LabelFilter(List<String> names) {
        this.labels = names.stream().map(Label::label).toList();
    }

    List<String> names() {
        return labels.stream().map(Label::name).toList();
    }

    /** Together they give all selected nodes, some more than once. Each must be closed. */
    List<Supplier<ResourceIterator<Node>>> scans(Transaction tx) {
        return labels.isEmpty()
                ? List.of(() -> tx.getAllNodes().iterator())
                : labels.stream()
                        .<Supplier<ResourceIterator<Node>>>map(label -> () -> tx.findNodes(label))
                        .toList();
    }

    boolean selects(Node node) {
        return labels.isEmpty() ? selectsScanned(node) : labels.stream().anyMatch(node::hasLabel);
    }

    /** For a node from {@link #scans}, whose label needs no check. */
    boolean selectsScanned(Node node) {
        return !labels.isEmpty() || !(StoredFormat.isCommunity(node) || StoredFormat.isMarker(node));
    }
}
