package org.cliqueperc.neo4j.node;

import java.util.Optional;
import java.util.function.Supplier;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * The only use of numeric ids. Neo4j has deprecated them, but element ids are strings, which make loading several
 * times slower. An id is good for one call only: Neo4j reuses none that was freed while the caller's transaction is open.
 */
@SuppressWarnings({"removal", "deprecation"})
public final class InternalIds {
    private InternalIds() {}

    public static long of(Node node) {
        return node.getId();
    }

    public static long of(Relationship relationship) {
        return relationship.getId();
    }

    public static long ofStart(Relationship relationship) {
        return relationship.getStartNodeId();
    }

    public static long ofEnd(Relationship relationship) {
        return relationship.getEndNodeId();
    }

    /** Throws NotFoundException if it has been deleted. */
    public static Node node(Transaction tx, long id) {
        return tx.getNodeById(id);
    }

    /** Throws NotFoundException if it has been deleted. */
    public static Relationship relationship(Transaction tx, long id) {
        return tx.getRelationshipById(id);
    }

    /** Refuses a node that exists only in a query's rows. Libraries give those negative ids. */
    public static long ofStored(Node node, Supplier<String> what) {
        if (of(node) < 0) {
            throw new IllegalArgumentException(what.get() + " is a virtual node, which is not in the database."
                    + " Use the stored node that it stands for, or create it first.");
        }
        return of(node);
    }

    public static Optional<Node> find(Transaction tx, long id) {
        try {
            return Optional.of(node(tx, id));
        } catch (NotFoundException e) {
            return Optional.empty();
        }
    }

    /** Returns the relationship under its write lock, unless it was deleted before that was granted. */
    public static Optional<Relationship> lockRelationship(Transaction tx, long id) {
        try {
            tx.acquireWriteLock(relationship(tx, id));
            return Optional.of(relationship(tx, id));
        } catch (NotFoundException e) {
            return Optional.empty();
        }
    }

    /** Empty also for text that is no element id of this database. */
    public static Optional<Node> find(Transaction tx, String elementId) {
        try {
            return Optional.of(tx.getNodeByElementId(elementId));
        } catch (NotFoundException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
