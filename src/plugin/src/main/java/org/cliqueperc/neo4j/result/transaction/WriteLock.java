package org.cliqueperc.neo4j.result.transaction;

import java.util.Collection;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.cliqueperc.neo4j.result.format.StoredFormat;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotInTransactionException;
import org.neo4j.graphdb.Transaction;

/**
 * Makes writers of the same name, labels or property take turns, each until its caller's transaction ends.
 *
 * <p>Two first writes of a name have no stored node to lock, and a constraint would change the user's schema. So each
 * writer locks a token, a node that it creates and deletes at once, and announces it here for the next to wait on.
 * The wait is Neo4j's own, with its deadlock detection and termination. One server's map is enough, since a database
 * has one writer.
 */
public final class WriteLock {
    private static final Map<Resource, Holder> HOLDERS = new ConcurrentHashMap<>();

    private record Resource(String database, String name) {}

    private record Holder(Transaction tx, Node token) {
        /** Asking for the schema checks that a transaction is open and touches nothing else, so any thread may. */
        boolean hasEnded() {
            try {
                tx.schema();
                return false;
            } catch (RuntimeException e) {
                // One that is terminated or just closing may still hold its locks.
                return e instanceof NotInTransactionException;
            }
        }
    }

    private WriteLock() {}

    /** Takes the resources in alphabetical order. A name must be taken before any other, and alone. */
    public static void acquire(WriteContext caller, Collection<String> resources) {
        caller.job().begin("waiting for other writes of this result", 0);
        // The token of an ended transaction must not be waited on: its id may belong to another node by now.
        HOLDERS.values().removeIf(Holder::hasEnded);
        Transaction tx = caller.tx();
        // A role that may create only certain labels cannot create a node without one.
        Holder self = new Holder(tx, tx.createNode(StoredFormat.MARKER));
        tx.acquireWriteLock(self.token);
        self.token.delete();
        for (String name : new TreeSet<>(resources)) {
            Resource resource = new Resource(caller.db().databaseName(), name);
            for (Holder other = HOLDERS.putIfAbsent(resource, self);
                    other != null;
                    other = HOLDERS.putIfAbsent(resource, self)) {
                tx.acquireWriteLock(other.token).release();
                HOLDERS.remove(resource, other);
            }
        }
    }
}
