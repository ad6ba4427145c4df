package org.cliqueperc.job;

/** Lets one thread's hot loop reach a checkpoint often enough to stop promptly, and seldom enough to cost nothing. */
public final class Pulse {
    private static final int WORK_BETWEEN_CHECKPOINTS = 1 << 14;

    private final Job job;
    private long work;
    private long steps;
    private long earlierWork;
    private long limit = Long.MAX_VALUE;

    Pulse(Job job) {
        this.job = job;
    }

    /** A unit is roughly an array element touched. */
    public void tick(long units) {
        work += units;
        if (work >= WORK_BETWEEN_CHECKPOINTS) {
            checkpoint();
        }
    }

    /** A tick that also completes one step of the phase. */
    public void step(long units) {
        steps++;
        tick(units);
    }

    /** All units so far: a measure of work that does not depend on the machine. */
    public long total() {
        return earlierWork + work;
    }

    /** A tick throws soon after so many more units. */
    public void limitTo(long units) {
        limit = total() + Math.min(units, Long.MAX_VALUE - total());
    }

    /** Ends work that was only a trial. */
    public static final class LimitReached extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private void checkpoint() {
        earlierWork += work;
        work = 0;
        if (earlierWork > limit) {
            throw new LimitReached();
        }
        if (steps > 0) {
            job.advance(steps);
            steps = 0;
        }
        job.checkpoint();
    }
}
