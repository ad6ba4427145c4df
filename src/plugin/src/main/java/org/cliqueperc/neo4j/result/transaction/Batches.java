package org.cliqueperc.neo4j.result.transaction;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.cliqueperc.job.Job;
import org.cliqueperc.neo4j.node.InternalIds;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Where changes go: all into the caller's transaction, or into transactions of their own, so many at a time. Changes come
 * as steps, so that a batch that Neo4j has rolled back to end a deadlock can be run again.
 */
public final class Batches {
    /**
     * What committing a change takes beyond its transaction state, as measured on the record format. Charging it now
     * makes a write that could not commit fail here, where the error can name batchSize.
     */
    static final int COMMIT_BYTES_PER_CHANGE = 1000;

    static final String SET_BATCH_SIZE = "Set batchSize, as in {batchSize: 10000}";

    /** A node counts as so many changes, by the memory that it takes. */
    public static final int NODE = 5;

    public static final int DELETED_RELATIONSHIP = 2;

    private static final int REHEARSAL_SIZE = 1000;
    private static final String UNCHANGED = "The result has not changed.";
    private static final int MOST_ATTEMPTS = 50;
    private static final long PAUSE_NANOS_PER_ATTEMPT = TimeUnit.MILLISECONDS.toNanos(10);

    private final WriteContext caller;
    private final int size;
    private final boolean rehearsal;
    private final String ifStopped;

    /** This is null while writing in the caller's transaction. */
    private final @Nullable LockWatchdog watchdog;

    private final List<Consumer<Transaction>> uncommitted = new ArrayList<>();
    private final ChangeCounts committed = new ChangeCounts();
    private ChangeCounts tally = new ChangeCounts();
    private @Nullable Transaction open;
    private @Nullable Long heldNodeId;
    private int changes;
    private boolean relinks;

    private Batches(
            WriteContext caller, int size, boolean rehearsal, String ifStopped, @Nullable LockWatchdog watchdog) {
        this.caller = caller;
        this.size = size;
        this.rehearsal = rehearsal;
        this.ifStopped = ifStopped;
        this.watchdog = watchdog;
    }

    /**
     * Runs the work and commits the last batch.
     *
     * @param size is 0 for the caller's transaction
     * @param ifStopped tells the user what state the result is in when a batch has given up on a lock
     */
    public static ChangeCounts run(WriteContext caller, int size, String ifStopped, Consumer<Batches> work) {
        if (size == 0) {
            caller.remedy().accept(SET_BATCH_SIZE);
            Batches whole = new Batches(caller, size, false, ifStopped, null);
            work.accept(whole);
            return whole.tally;
        }
        if (size > 1) {
            caller.remedy().accept("Lower batchSize");
        }
        return runSeparately(caller, size, false, ifStopped, work);
    }

    /** Runs work in batches that are rolled back, to learn whether it gets its locks. */
    public static void rehearse(WriteContext caller, Consumer<Batches> work) {
        runSeparately(caller, REHEARSAL_SIZE, true, UNCHANGED, work);
    }

    private static ChangeCounts runSeparately(
            WriteContext caller, int size, boolean rehearsal, String ifStopped, Consumer<Batches> work) {
        try (LockWatchdog watchdog = new LockWatchdog(caller.guard())) {
            Batches batches = new Batches(caller, size, rehearsal, ifStopped, watchdog);
            try {
                work.accept(batches);
                batches.end();
                return batches.committed;
            } catch (RuntimeException e) {
                caller.guard().check();
                throw watchdog.hasFoundStall() ? blocked("is locked by", ifStopped) : e;
            } finally {
                batches.rollBack();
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

    /**
     * Makes changes that commit together. The step may run again after a rollback, so it must take all entities from the
     * transaction that it is given, and leave no trace outside the database that a second run would not replace.
     */
    public void step(Consumer<Transaction> step) {
        if (watchdog == null) {
            step.accept(caller.tx());
            return;
        }
        if (changes >= size || uncommitted.size() >= size) {
            end();
        }
        persevere(() -> step.accept(transaction()));
        uncommitted.add(step);
    }

    /** Takes a step on a node under its lock, so that what is read from it still holds when it is changed. */
    public void onNode(long nodeId, Consumer<Node> step) {
        step(tx -> step.accept(lock(tx, nodeId)));
    }

    public static Node lock(Transaction tx, long nodeId) {
        Node node = InternalIds.node(tx, nodeId);
        tx.acquireWriteLock(node);
        return node;
    }

    /** Returns a transaction that sees all steps so far. It is only for reading, and only until the next step. */
    public Transaction reader() {
        if (watchdog != null) {
            persevere(this::transaction);
        }
        return transaction();
    }

    private Transaction transaction() {
        if (watchdog == null) {
            return caller.tx();
        }
        if (open == null) {
            open = caller.db().beginTx();
            watchdog.watch(open);
            if (heldNodeId != null) {
                lock(open, heldNodeId);
            }
        }
        return open;
    }

    /** Returns where the current step counts what it does. */
    public ChangeCounts tally() {
        return tally;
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

    /** Works like {@link #count}, for creating or deleting relationships. */
    public void countRelinking(int weight) {
        relinks = true;
        count(weight);
    }

    /** Ends the current batch, if there is one. */
    public void end() {
        if (open != null) {
            persevere(this::commit);
            committed.add(tally);
            uncommitted.clear();
            rollBack();
        }
    }

    private void commit() {
        Transaction batch = transaction();
        open = null;
        if (watchdog != null && relinks) {
            watchdog.commitAside(batch);
        } else {
            try (batch) {
                if (!rehearsal) {
                    batch.commit();
                }
            }
        }
    }

    private void rollBack() {
        Transaction batch = open;
        open = null;
        tally = new ChangeCounts();
        changes = 0;
        relinks = false;
        if (batch != null) {
            batch.close();
        }
    }

    /** Runs the action. After a deadlock it lets the other side pass, and repeats the batch's steps first. */
    private void persevere(Runnable action) {
        for (int attempt = 1; ; attempt++) {
            try {
                for (int step = 0; attempt > 1 && step < uncommitted.size(); step++) {
                    uncommitted.get(step).accept(transaction());
                }
                action.run();
                return;
            } catch (RuntimeException e) {
                if (!isDeadlock(e)) {
                    throw e;
                }
                rollBack();
                if (attempt == MOST_ATTEMPTS) {
                    throw new IllegalStateException("One batch of this call has met a deadlock " + MOST_ATTEMPTS
                            + " times. " + ifStopped + " Lower batchSize, or wait for the other writers.");
                }
                LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(attempt * PAUSE_NANOS_PER_ATTEMPT));
                count(0);
            }
        }
    }

    /** It goes by the class's name, since that is not public API. */
    private static boolean isDeadlock(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause.getClass().getSimpleName().equals("DeadlockDetectedException")) {
                return true;
            }
        }
        return false;
    }
}
