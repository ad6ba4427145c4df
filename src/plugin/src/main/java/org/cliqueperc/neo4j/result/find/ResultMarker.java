package org.cliqueperc.neo4j.result.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.result.format.MembershipLayout;
import org.cliqueperc.neo4j.result.format.OwnershipClaims;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.cliqueperc.stored.StoredNames;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * What a result's marker says.
 *
 * @param mayMarkMembers is false only if it is certain that no member carries anything of the result
 */
public record ResultMarker(long nodeId, boolean isFormatOne, OwnershipClaims claims, boolean mayMarkMembers) {
    /** Finds it by its name or its key, and refuses a marker that this call could damage. */
    public static Optional<ResultMarker> find(Transaction tx, String name, boolean force) {
        OwnershipClaims claims = new OwnershipClaims(StoredNames.keyOf(name));
        List<Node> markers = new ArrayList<>();
        SharedScans.forEach(tx.findNodes(StoredFormat.MARKER), node -> {
            if (isNamed(node, name)
                    ? StoredFormat.isMarker(node)
                    : claims.isOwnStamp(node.getProperty(StoredNames.STAMP, null))) {
                markers.add(node);
            }
        });
        for (Node marker : markers) {
            long version = StoredFormat.count(marker, StoredNames.FORMAT_VERSION);
            if (marker.hasProperty(StoredNames.FORMAT_VERSION) && (version < 1 || version > StoredNames.VERSION)) {
                throw new IllegalStateException("The result '" + name + "' has formatVersion "
                        + marker.getProperty(StoredNames.FORMAT_VERSION)
                        + ", and this cliqueperc knows only those up to "
                        + StoredNames.VERSION + ". Upgrade the plugin, or use another name.");
            }
            if (!force && !isNamed(marker, name)) {
                throw new IllegalStateException("The marker of the result '" + name + "' has been renamed to '"
                        + marker.getProperty(StoredNames.NAME, "")
                        + "'. Use that name or a new one, or set force: true to go on with that result.");
            }
        }
        if (markers.size() > 1) {
            throw new IllegalStateException("There are " + markers.size() + " CliquePercolation nodes of the result '"
                    + name + "', so one is a copy. Delete the copy, or use another name.");
        }
        return markers.stream()
                .findFirst()
                .map(node -> new ResultMarker(
                        InternalIds.of(node),
                        StoredFormat.count(node, StoredNames.FORMAT_VERSION) == 1,
                        node.getProperty(StoredNames.STAMP, null) instanceof String key
                                ? new OwnershipClaims(key)
                                : claims,
                        MembershipLayout.of(node).marksMembers()
                                || !StoredNames.COMPLETE.equals(node.getProperty(StoredNames.STATUS, null))));
    }

    /** Returns the names of all results. */
    public static List<String> names(Transaction tx) {
        List<String> names = new ArrayList<>();
        SharedScans.forEach(tx.findNodes(StoredFormat.MARKER), node -> {
            if (StoredFormat.isMarker(node) && node.getProperty(StoredNames.NAME, null) instanceof String name) {
                names.add(name);
            }
        });
        return names;
    }

    public Map<String, Object> properties(Transaction tx) {
        return InternalIds.node(tx, nodeId).getAllProperties();
    }

    static boolean isNamed(Node node, String name) {
        return name.equals(node.getProperty(StoredNames.NAME, null));
    }
}
