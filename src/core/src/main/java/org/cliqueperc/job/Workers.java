package org.cliqueperc.job;

import java.util.concurrent.Semaphore;

/** A bound on the threads that some jobs start together. A job that finds none free runs on its caller's thread alone. */
public final class Workers {
    /** For all jobs that name no others: with one caller they fill the processors. */
    static final Workers SHARED = new Workers(Runtime.getRuntime().availableProcessors() - 1);

    private final int count;
    private final Semaphore free;

    /** Any number works on any machine, so tests can race more threads than there are processors. */
    public Workers(int count) {
        this.count = count;
        this.free = new Semaphore(count);
    }

    int count() {
        return count;
    }

    boolean tryTake() {
        return free.tryAcquire();
    }

    void giveBack(int taken) {
        free.release(taken);
    }
}
