package org.cliqueperc.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;

/**
 * One computation's threads, memory, progress and cancellation.
 *
 * <p>A method that takes a job allocates its result in that job's {@link #memory()}, and all else in a {@link
 * #scope()} that it closes before it returns.
 */
public final class Job implements AutoCloseable {
    private static final int CHUNKS = 512;

    private final ThreadSupervisor supervisor;
    private final Memory memory;
    private final int concurrency;
    private final boolean outermost;

    /** Whether this is one task of a phase, and so has neither phases nor threads of its own. */
    private final boolean isTask;

    public Job(Host host, int concurrency) {
        this(host, concurrency, Workers.SHARED);
    }

    /** A job whose threads come from the given workers instead of those that all jobs share. */
    public Job(Host host, int concurrency, Workers workers) {
        this(new ThreadSupervisor(host, workers), concurrency, true, false);
    }

    private Job(ThreadSupervisor supervisor, int concurrency, boolean outermost, boolean isTask) {
        this(supervisor, new Memory(supervisor), concurrency, outermost, isTask);
    }

    private Job(ThreadSupervisor supervisor, Memory memory, int concurrency, boolean outermost, boolean isTask) {
        this.isTask = isTask;
        this.concurrency = concurrency;
        this.supervisor = supervisor;
        this.memory = memory;
        this.outermost = outermost;
    }

    /** The same job, with memory of its own that is released when the scope closes. */
    public Job scope() {
        return new Job(supervisor, concurrency, false, isTask);
    }

    /** A scope for work so small that starting a thread would take longer. */
    public Job scopeWithoutWorkers() {
        return new Job(supervisor, 1, false, isTask);
    }

    /** This scope as the tasks of {@link #forEachDescending} need it to run whole algorithms, on whichever thread. */
    public Job forTasks() {
        return new Job(supervisor, memory, 1, false, true);
    }

    public Memory memory() {
        return memory;
    }

    /** The most that can work at once. */
    public int threads() {
        return Math.min(concurrency, supervisor.pool.count() + 1);
    }

    /** What is charged now, in all scopes together. */
    public long usedBytes() {
        return supervisor.budget.used();
    }

    /** The most that was charged at once. */
    public long peakBytes() {
        return supervisor.budget.peak();
    }

    /** Starts a phase. Its steps are how far {@link #advance} will take it, or 0 if that is unknown. */
    public void begin(String phase, long steps) {
        if (!isTask) {
            supervisor.progress.begin(phase, steps);
        }
        checkpoint();
    }

    /**
     * Makes the next phase a stretch of a longer run, from one share of its work to another, so that the run has one
     * percentage and one time left. Until a stretch has reached 1, other phases leave the percentage where it is.
     */
    public void planNextPhase(double from, double to) {
        if (!isTask) {
            supervisor.progress.plan(from, to);
        }
    }

    public void advance(long steps) {
        if (!isTask) {
            supervisor.progress.advance(steps);
        }
    }

    /** Throws if the job must stop. Hot loops reach it through a {@link #pulse()}. */
    public void checkpoint() {
        supervisor.checkpoint();
    }

    public Pulse pulse() {
        return new Pulse(this);
    }

    /**
     * Runs a phase of independent tasks, from {@code count - 1} down to 0. In degeneracy order that starts with the
     * dense roots, so threads claim one task at first and more as they go, and finish together.
     *
     * @param perThread makes the state of one thread
     * @return the states that were made
     */
    public <T extends IntConsumer> List<T> forEachDescending(String phase, int count, Supplier<T> perThread) {
        begin(phase, Math.max(1, count));
        return continueDescending(count, perThread);
    }

    /**
     * The same for tasks that differ widely, so that progress must follow their work and not their number.
     *
     * @param workBefore the expected work of all tasks below a number from 0 to count, in any unit
     */
    public <T extends IntConsumer> List<T> forEachDescending(
            String phase, int count, IntToLongFunction workBefore, Supplier<T> perThread) {
        begin(phase, Math.max(1, workBefore.applyAsLong(count) - workBefore.applyAsLong(0)));
        return runDescending(count, workBefore, perThread);
    }

    /** Like {@link #forEachDescending}, for so many steps of a phase that has begun. */
    public <T extends IntConsumer> List<T> continueDescending(int count, Supplier<T> perThread) {
        return runDescending(count, task -> task, perThread);
    }

    private <T extends IntConsumer> List<T> runDescending(
            int count, IntToLongFunction workBefore, Supplier<T> perThread) {
        AtomicLong unclaimed = new AtomicLong(count);
        List<T> states = Collections.synchronizedList(new ArrayList<>());
        Runnable work = () -> {
            T state = perThread.get();
            states.add(state);
            int chunk = 1;
            for (long end = unclaimed.getAndAdd(-chunk); end > 0; end = unclaimed.getAndAdd(-chunk)) {
                long start = Math.max(0, end - chunk);
                chunk = (int) (1 + (count - start) / CHUNKS);
                for (int task = (int) end - 1; task >= start; task--) {
                    state.accept(task);
                }
                advance(workBefore.applyAsLong((int) end) - workBefore.applyAsLong((int) start));
                checkpoint();
            }
        };
        if (isTask) {
            work.run();
        } else {
            supervisor.runOnUpTo(Math.min(count, threads()), work);
        }
        return List.copyOf(states);
    }

    @Override
    public void close() {
        memory.releaseAll();
        if (outermost) {
            supervisor.budget.releaseDownTo(0);
        } else {
            supervisor.trim();
        }
    }
}
