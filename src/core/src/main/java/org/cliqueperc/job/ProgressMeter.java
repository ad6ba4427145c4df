package org.cliqueperc.job;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Turns the steps of a job's phases into reports to its host. Any thread adds steps; all else is for the caller's thread.
 *
 * <p>A <em>run</em> is what one percentage measures: a single phase, or several whose shares were {@link #plan planned}.
 */
final class ProgressMeter {
    /** The pace of less time or work than this says little, as the code is still being compiled. */
    private static final double LEAST_SECONDS = 1;

    private static final double LEAST_SHARE = 0.002;

    /** While the percentage stands still, the time left is renewed this often. */
    private static final long NANOS_BETWEEN_REPORTS = 1_000_000_000;

    private final Host host;
    private final LongSupplier nanoTime;
    private final AtomicLong stepsDone = new AtomicLong();
    private String phase = "";
    private long steps;

    /** The share of the run that is done when this phase starts, and when it ends. */
    private double from;

    private double to = 1;
    private double plannedFrom = Double.NaN;
    private double plannedTo;
    private long runStart;
    private long lastReport;
    private int reportedPercent = -1;

    ProgressMeter(Host host, LongSupplier nanoTime) {
        this.host = host;
        this.nanoTime = nanoTime;
    }

    void plan(double nextFrom, double nextTo) {
        assert 0 <= nextFrom && nextFrom <= nextTo && nextTo <= 1;
        plannedFrom = nextFrom;
        plannedTo = nextTo;
    }

    void begin(String nextPhase, long nextSteps) {
        if (Double.isNaN(plannedFrom)) {
            from = to < 1 ? to : 0;
        } else {
            from = plannedFrom;
            to = plannedTo;
            plannedFrom = Double.NaN;
        }
        phase = nextPhase;
        steps = nextSteps;
        stepsDone.set(0);
        long now = nanoTime.getAsLong();
        runStart = from == 0 ? now : runStart;
        report(now);
    }

    void advance(long done) {
        stepsDone.addAndGet(done);
    }

    void reportIfChanged() {
        if (steps > 0) {
            long now = nanoTime.getAsLong();
            if (percent() != reportedPercent || now - lastReport >= NANOS_BETWEEN_REPORTS) {
                report(now);
            }
        }
    }

    private double share() {
        return steps == 0 ? from : from + (to - from) * Math.min(1, (double) stepsDone.get() / steps);
    }

    private int percent() {
        return steps == 0 && from == 0 ? -1 : (int) (100 * share() + 1e-9);
    }

    private void report(long now) {
        double share = share();
        double seconds = (now - runStart) / 1e9;
        boolean hasPace = seconds >= LEAST_SECONDS && share >= LEAST_SHARE;
        lastReport = now;
        reportedPercent = percent();
        host.report(new Progress(phase, reportedPercent, hasPace ? seconds * (1 - share) / share : Double.NaN));
    }
}
