package org.cliqueperc.neo4j.write;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.store.Claims;
import org.cliqueperc.neo4j.store.Format;
import org.cliqueperc.neo4j.store.Ids;
import org.cliqueperc.neo4j.store.Layout;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * What a result's marker says.
 *
 * @param mayMarkMembers false only if it is certain that no member carries anything of the result
 */
record Marker(long nodeId, boolean isFormatOne, Claims claims, boolean mayMarkMembers) {
    /** By its name or its key. Refuses a marker that this call could damage. */
    static Optional<Marker> find(Transaction tx, String name, boolean force) {
        Claims claims = new Claims(Format.keyOf(name));
        List<Node> markers;
        try (Stream<Node> all = tx.findNodes(Format.MARKER).stream()) {
            markers = all.filter(node -> isNamed(node, name)
                            ? Format.isMarker(node)
                            : claims.isOwnStamp(node.getProperty(Format.STAMP, null)))
                    .toList();
        }
        for (Node marker : markers) {
            long version = Format.count(marker, Format.FORMAT_VERSION);
            if (marker.hasProperty(Format.FORMAT_VERSION) && (version < 1 || version > Format.VERSION)) {
                throw new IllegalStateException("The result '" + name + "' has formatVersion "
                        + marker.getProperty(Format.FORMAT_VERSION) + ", and this cliqueperc knows only those up to "
                        + Format.VERSION + ". Upgrade the plugin, or use another name.");
            }
            if (!force && !isNamed(marker, name)) {
                throw new IllegalStateException("The marker of the result '" + name + "' has been renamed to '"
                        + marker.getProperty(Format.NAME, "")
                        + "'. Use that name or a new one, or set force: true to go on with that result.");
            }
        }
        if (markers.size() > 1) {
            throw new IllegalStateException("There are " + markers.size() + " CliquePercolation nodes of the result '"
                    + name + "', so one is a copy. Delete the copy, or use another name.");
        }
        return markers.stream()
                .findFirst()
                .map(node -> new Marker(
                        Ids.of(node),
                        Format.count(node, Format.FORMAT_VERSION) == 1,
                        node.getProperty(Format.STAMP, null) instanceof String key ? new Claims(key) : claims,
                        Layout.of(node).marksMembers()
                                || !Format.COMPLETE.equals(node.getProperty(Format.STATUS, null))));
    }

    static boolean isNamed(Node node, String name) {
        return name.equals(node.getProperty(Format.NAME, null));
    }
}
