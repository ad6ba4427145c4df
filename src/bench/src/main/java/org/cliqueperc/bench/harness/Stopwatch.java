package org.cliqueperc.bench.harness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.TooLargeException;

/**
 * Times a case under a cap. The first run's result is checked; that run is then dropped as a warm-up, unless it was too
 * slow to be repeated.
 */
public record Stopwatch(int repeats) {
    /** One run of a quick case is too short for the compiler to catch up. */
    private static final double SHARE_FOR_WARMING = 0.004;
    /** No run starts once a case has used this share of its cap. */
    private static final double SHARE_FOR_REPEATS = 1.0 / 6;

    /** One run. What it does before it returns the supplier is off the clock. */
    @FunctionalInterface
    public interface Trial<T> {
        Supplier<T> prepare(Job job);
    }

    /** Ends a run as capped. A job's checkpoints throw it; work outside the engine must do so itself. */
    public static final class CapReached extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The check throws at a wrong result, and returns false if it has nothing to compare with. */
    public <T> Timing<T> time(int threads, double cap, Trial<T> trial, Predicate<T> check) {
        Timing<T> first = once(threads, cap, trial);
        if (!first.finished()) {
            return first;
        }
        boolean checked = check.test(first.value());
        List<Timing<T>> runs = new ArrayList<>();
        double spent = first.seconds();
        while (spent < SHARE_FOR_WARMING * cap) {
            long start = System.nanoTime();
            once(threads, cap, trial);
            spent += (System.nanoTime() - start) / 1e9;
        }
        while (runs.size() < repeats && spent < SHARE_FOR_REPEATS * cap) {
            Timing<T> run = once(threads, cap, trial);
            runs.add(run);
            spent += run.seconds();
        }
        runs.sort(Comparator.comparingDouble(Timing::seconds));
        Timing<T> median = runs.isEmpty() ? first : runs.get(runs.size() / 2);
        return new Timing<>(
                median.outcome(),
                median.seconds(),
                median.peakBytes(),
                median.result(),
                Math.max(1, runs.size()),
                checked);
    }

    public static <T> Timing<T> once(int threads, double cap, Trial<T> trial) {
        Clock clock = new Clock();
        try (Job job = new Job(clock, threads)) {
            Supplier<T> work = trial.prepare(job);
            clock.start(cap);
            T result = work.get();
            return new Timing<>(Timing.Outcome.FINISHED, clock.seconds(), job.peakBytes(), result, 1, false);
        } catch (CapReached e) {
            return Timing.stopped(Timing.Outcome.CAPPED, cap);
        } catch (TooLargeException e) {
            return Timing.stopped(Timing.Outcome.TOO_LARGE, clock.seconds());
        }
    }

    private static final class Clock implements Host {
        private long started = System.nanoTime();
        private double cap = Double.POSITIVE_INFINITY;

        void start(double cap) {
            this.cap = cap;
            started = System.nanoTime();
        }

        double seconds() {
            return (System.nanoTime() - started) / 1e9;
        }

        @Override
        public void checkCancelled() {
            if (seconds() > cap) {
                throw new CapReached();
            }
        }
    }
}
