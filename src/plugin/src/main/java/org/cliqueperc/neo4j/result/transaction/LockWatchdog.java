package org.cliqueperc.neo4j.result.transaction;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;

/**
 * Ends a batch that is stuck on a lock. Neo4j does not know that the caller waits for its batch, so it neither sees a
 * deadlock between the two nor passes on the caller's termination.
 *
 * <p>Only time in which the batch's thread is seen asleep in Neo4j's lock manager counts. A thread that waits for a
 * processor or a disk is merely slow.
 */
final class LockWatchdog implements AutoCloseable {
    /** Time is counted in rounds, so a pause of the whole JVM is not taken for a stall. */
    private static final long ROUND_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private static final int PATIENT_ROUNDS = 100;

    /** A large commit waits for many locks in turn, so patience grows by a second for each 5,000 changes. */
    private static final int CHANGES_PER_ROUND = 250;

    /** How long a terminated call still waits for its last commit. */
    private static final int ROUNDS_OF_GRACE = 15;

    private static final Pattern LOCK_MANAGER = Pattern.compile("neo4j\\..*\\b(lock|locking|forseti)\\.");

    private final TerminationGuard guard;
    private final ExecutorService committer = Executors.newSingleThreadExecutor(work -> daemon(work, "commit"));
    private final Thread thread;
    private final AtomicLong roundsLeft = new AtomicLong(PATIENT_ROUNDS);
    private volatile @Nullable Transaction batch;
    private volatile Thread worker = Thread.currentThread();
    private volatile boolean closed;
    private volatile boolean stalled;

    LockWatchdog(TerminationGuard guard) {
        this.guard = guard;
        this.thread = daemon(this::patrol, "watchdog");
        thread.start();
    }

    private static Thread daemon(Runnable work, String role) {
        Thread thread = new Thread(work, "cliqueperc-" + role);
        thread.setDaemon(true);
        return thread;
    }

    void watch(Transaction batch) {
        this.batch = batch;
        worker = Thread.currentThread();
    }

    void progressed(int changesInBatch) {
        roundsLeft.lazySet(PATIENT_ROUNDS + changesInBatch / CHANGES_PER_ROUND);
    }

    boolean hasFoundStall() {
        return stalled;
    }

    /**
     * Commits and closes a batch that creates or deletes relationships. Neo4j locks their neighbours only during the
     * commit, when nothing can stop it. So another thread commits, and is left to it if the wait must end.
     */
    void commitAside(Transaction batch) {
        CompletableFuture<?> commit = CompletableFuture.runAsync(
                () -> {
                    worker = Thread.currentThread();
                    try (batch) {
                        batch.commit();
                    }
                },
                committer);
        for (int grace = ROUNDS_OF_GRACE; !stalled && grace > 0; grace -= isCallerTerminated() ? 1 : 0) {
            try {
                commit.get(ROUND_NANOS, TimeUnit.NANOSECONDS);
                return;
            } catch (TimeoutException stillCommitting) {
                // The loop waits another round.
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        throw new CancellationException("gave up waiting for a batch to commit");
    }

    private void patrol() {
        while (!closed) {
            LockSupport.parkNanos(ROUND_NANOS);
            Transaction current = batch;
            if (current != null && !closed) {
                stalled = stalled || (waitsForLock(worker) && roundsLeft.decrementAndGet() < 0);
                if (stalled || isCallerTerminated()) {
                    current.terminate();
                }
            }
        }
    }

    /** The state is asked for first, because reading a stack may pause every thread. */
    private static boolean waitsForLock(Thread thread) {
        return thread.getState() != Thread.State.RUNNABLE
                && Stream.of(thread.getStackTrace())
                        .anyMatch(frame ->
                                LOCK_MANAGER.matcher(frame.getClassName()).find());
    }

    private boolean isCallerTerminated() {
        try {
            guard.check();
            return false;
        } catch (RuntimeException terminated) {
            return true;
        }
    }

    @Override
    public void close() {
        closed = true;
        committer.shutdown();
        while (thread.isAlive()) {
            LockSupport.unpark(thread);
            LockSupport.parkNanos(ROUND_NANOS / 100);
        }
    }
}
