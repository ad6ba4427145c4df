package org.cliqueperc.job;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Connects a job's threads to its host. The calling thread works too, and at each checkpoint it speaks to the host for
 * all of them: it checks for cancellation, reports progress and reserves the memory that workers are waiting for.
 */
final class ThreadSupervisor {
    /** For all jobs together. A job that finds none free runs on its caller's thread alone. */
    private static final Semaphore FREE_WORKERS =
            new Semaphore(Runtime.getRuntime().availableProcessors() - 1);

    private static final long PAUSE_NANOS = 50_000;
    private static final long EAGER_NANOS = 500_000;

    final MemoryBudget budget;
    private final Host host;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final AtomicLong stepsDone = new AtomicLong();
    private boolean parallel;
    private String phase = "";
    private long steps;
    private int reportedPercent = -1;

    ThreadSupervisor(Host host) {
        this.host = host;
        this.budget = new MemoryBudget(host);
    }

    void begin(String phase, long steps) {
        this.phase = phase;
        this.steps = steps;
        stepsDone.set(0);
        reportedPercent = steps > 0 ? 0 : -1;
        host.report(phase, reportedPercent);
        checkpoint();
    }

    void advance(long done) {
        stepsDone.addAndGet(done);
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
        int percent = steps > 0 ? (int) Math.min(100, 100 * stepsDone.get() / steps) : -1;
        if (percent != reportedPercent) {
            reportedPercent = percent;
            host.report(phase, percent);
        }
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
            while (workers.size() + 1 < threads && FREE_WORKERS.tryAcquire()) {
                Worker worker = new Worker(() -> attempt(work));
                workers.add(worker);
                worker.start();
            }
            work.run();
        });
        workers.forEach(this::await);
        FREE_WORKERS.release(workers.size());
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
