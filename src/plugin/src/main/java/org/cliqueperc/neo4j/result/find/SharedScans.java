package org.cliqueperc.neo4j.result.find;

import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.graphdb.security.AuthorizationViolationException;

/** Scans over nodes that are not this call's alone, which others may delete at any moment. */
public final class SharedScans {
    private SharedScans() {}

    /** Closes the scan, and passes over a node that is deleted while the visitor reads it. */
    public static void forEach(ResourceIterator<Node> scan, Consumer<Node> visitor) {
        try (scan) {
            while (scan.hasNext()) {
                try {
                    visitor.accept(scan.next());
                } catch (NotFoundException deleted) {
                    // Then it is no part of any result.
                }
            }
        }
    }

    /** Without the LOOKUP index on labels, each search for a label reads every node. */
    public static boolean hasLabelIndex(Transaction tx) {
        try {
            return StreamSupport.stream(tx.schema().getIndexes().spliterator(), false)
                    .anyMatch(index -> index.getIndexType() == IndexType.LOOKUP && index.isNodeIndex());
        } catch (AuthorizationViolationException hidden) {
            return true;
        }
    }
}
