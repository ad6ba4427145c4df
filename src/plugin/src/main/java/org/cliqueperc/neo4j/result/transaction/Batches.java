package org.cliqueperc.neo4j.result.transaction;

import java.util.function.Consumer;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.InternalIds;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** Where changes go: all into the caller's transaction, or into transactions of their own, so many at a time. */
public final class Batches {
    /**
     * What committing a change takes beyond its transaction state, as measured on the record format. Charging it now
     * makes a write that could not commit fail here, where the error can name batchSize.
     */
    static final int COMMIT_BYTES_PER_CHANGE = 1000;

    /** How many changes these count as, by the memory they take. */
    public static final int NODE = 5;

    public static final int DELETED_RELATIONSHIP = 2;

    private static final int REHEARSAL_SIZE = 1000;
    private static final String UNCHANGED = "The result has not changed.";

    private final WriteContext caller;
    private final int size;
    private final boolean rehearsal;

    /** Null while writing in the caller's transaction. */
    private final @Nullable LockWatchdog watchdog;

    private @Nullable Transaction open;
    private @Nullable Long heldNodeId;
    private int changes;
    private boolean relinks;

    private Batches(WriteContext caller, int size, boolean rehearsal, @Nullable LockWatchdog watchdog) {
        this.caller = caller;
        this.size = size;
        this.rehearsal = rehearsal;
        this.watchdog = watchdog;
    }

    /**
     * Runs the work and commits the last batch.
     *
     * @param size 0 for the caller's transaction
     * @param ifStalled tells the user what state the result is in when a batch has given up on a lock
     */
    public static void run(WriteContext caller, int size, String ifStalled, Consumer<Batches> work) {
        if (size == 0) {
            work.accept(new Batches(caller, size, false, null));
        } else {
            runSeparately(caller, size, false, ifStalled, work);
        }
    }

    /** Runs work in batches that are rolled back, to learn whether it gets its locks. */
    public static void rehearse(WriteContext caller, Consumer<Batches> work) {
        runSeparately(caller, REHEARSAL_SIZE, true, UNCHANGED, work);
    }

    private static void runSeparately(
            WriteContext caller, int size, boolean rehearsal, String ifStalled, Consumer<Batches> work) {
        try (LockWatchdog watchdog = new LockWatchdog(caller.guard())) {
            Batches batches = new Batches(caller, size, rehearsal, watchdog);
            try {
                work.accept(batches);
                batches.end();
            } catch (RuntimeException e) {
                caller.guard().check();
                throw watchdog.hasFoundStall() ? blocked("is locked by", ifStalled) : e;
            } finally {
                if (batches.open != null) {
                    batches.open.close();
                }
            }
        }
    }

    public static IllegalStateException blocked(String how) {
        return blocked(how, UNCHANGED);
    }

    private static IllegalStateException blocked(String how, String state) {
        return new IllegalStateException("A node or relationship that this call needs " + how
                + " an open transaction, perhaps the one that called it, and batches run outside that. " + state
                + " Commit first, or leave out batchSize.");
    }

    /** Each later batch locks this node, so whoever locks it knows that none is still committing. */
    public void holdInEach(long nodeId) {
        heldNodeId = nodeId;
    }

    /** The transaction for more changes. Entities from an earlier call may no longer be used. */
    public Transaction next(int weight) {
        if (isFull()) {
            end();
        }
        count(weight);
        if (watchdog == null) {
            return caller.tx();
        }
        if (open == null) {
            open = caller.db().beginTx();
            watchdog.watch(open);
            if (heldNodeId != null) {
                open.acquireWriteLock(InternalIds.node(open, heldNodeId));
            }
        }
        return open;
    }

    /** Like {@link #next}, for creating or deleting relationships. */
    public Transaction nextRelinking(int weight) {
        Transaction tx = next(weight);
        relinks = true;
        return tx;
    }

    /** A node under its lock, so that what is read from it still holds when it is changed. */
    public Node lock(long nodeId) {
        Transaction tx = next(0);
        Node node = InternalIds.node(tx, nodeId);
        tx.acquireWriteLock(node);
        return node;
    }

    /** Counts changes in the current transaction. Even 0 shows that the work is not stuck. */
    public void count(int weight) {
        Job job = caller.job();
        changes += weight;
        job.checkpoint();
        if (watchdog == null) {
            job.memory().charge((long) weight * COMMIT_BYTES_PER_CHANGE);
        } else {
            watchdog.progressed(changes);
        }
    }

    public boolean isFull() {
        return watchdog != null && changes >= size;
    }

    /** Ends the current batch, if there is one. */
    public void end() {
        Transaction batch = open;
        open = null;
        if (batch != null && watchdog != null && relinks) {
            watchdog.commitAside(batch);
        } else if (batch != null) {
            try (batch) {
                if (!rehearsal) {
                    batch.commit();
                }
            }
        }
        changes = 0;
        relinks = false;
    }
}
