package org.cliqueperc.job;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Connects a job's threads to its host. The calling thread works too, and at each checkpoint it speaks to the host for
 * all of them: it checks for cancellation, reports progress and reserves the memory that workers are waiting for.
 */
final class ThreadSupervisor {
    private static final long PAUSE_NANOS = 50_000;
    private static final long EAGER_NANOS = 500_000;

    final MemoryBudget budget;
    final ProgressMeter progress;
    final Workers pool;
    private final Host host;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private boolean parallel;

    ThreadSupervisor(Host host, Workers pool) {
        this.host = host;
        this.pool = pool;
        this.budget = new MemoryBudget(host);
        this.progress = new ProgressMeter(host, System::nanoTime);
    }

    void checkpoint() {
        if (failure.get() != null) {
            throw new CancellationException("another thread of this job has failed");
        }
        if (onWorker()) {
            return;
        }
        host.checkCancelled();
        budget.reserveAllUsed();
        progress.reportIfChanged();
    }

    /** Returns once the host has granted the bytes. */
    void charge(long bytes) {
        budget.add(bytes);
        while (!budget.isAllReserved()) {
            if (onWorker()) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            checkpoint();
        }
    }

    void trim() {
        if (!onWorker() && !parallel) {
            budget.trim();
        }
    }

    /** Runs the work on this thread and on free workers, and rethrows the first failure once all have ended. */
    void runOnUpTo(int threads, Runnable work) {
        List<Worker> workers = new ArrayList<>();
        parallel = true;
        attempt(() -> {
            while (workers.size() + 1 < threads && pool.tryTake()) {
                Worker worker = new Worker(() -> attempt(work));
                workers.add(worker);
                worker.start();
            }
            work.run();
        });
        workers.forEach(this::await);
        pool.giveBack(workers.size());
        parallel = false;
        Throwable first = failure.getAndSet(null);
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Threads mostly finish together, and waking from a pause would cost a short phase more than the wait. */
    private void await(Worker worker) {
        long start = System.nanoTime();
        while (worker.isAlive()) {
            attempt(this::checkpoint);
            if (System.nanoTime() - start < EAGER_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(4 * PAUSE_NANOS);
            }
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private static boolean onWorker() {
        return Thread.currentThread() instanceof Worker;
    }

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(work, "cliqueperc-worker");
            setDaemon(true);
        }
    }
}
