package org.cliqueperc.bench.harness;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cliqueperc.job.ByteSizes;
import org.jspecify.annotations.Nullable;

/**
 * The median run of a case, or why there is none.
 *
 * @param seconds the cap, if that was reached
 * @param result null unless the run finished
 * @param runs how many the median is of
 * @param checked whether an independent answer confirmed the result
 */
public record Timing<T>(
        Outcome outcome,
        double seconds,
        long peakBytes,
        @Nullable T result,
        int runs,
        boolean checked) {
    public static final String NONE = "-";

    /** How a case ended. */
    public enum Outcome {
        FINISHED,
        CAPPED,
        TOO_LARGE
    }

    public static <T> Timing<T> stopped(Outcome outcome, double seconds) {
        return new Timing<>(outcome, seconds, 0, null, 1, false);
    }

    public boolean finished() {
        return outcome == Outcome.FINISHED;
    }

    /** Only if it finished. */
    public T value() {
        return Objects.requireNonNull(result);
    }

    /** Something about the result, for a table. */
    public String cell(Function<T, Object> part) {
        return result == null ? NONE : Report.cell(part.apply(result));
    }

    public String peak() {
        return finished() ? ByteSizes.format(peakBytes) : NONE;
    }

    /** A part of the median run, as its result reports it. */
    public Timing<T> part(ToDoubleFunction<T> partSeconds) {
        return result == null
                ? this
                : new Timing<>(outcome, partSeconds.applyAsDouble(result), peakBytes, result, runs, checked);
    }

    public <R> Timing<R> map(Function<T, R> summary) {
        return new Timing<>(outcome, seconds, peakBytes, result == null ? null : summary.apply(result), runs, checked);
    }

    /** For a result whose check comes later. */
    public Timing<T> confirmed(boolean isConfirmed) {
        return new Timing<>(outcome, seconds, peakBytes, result, runs, isConfirmed);
    }

    /** This time over the other's; a lower bound if this one reached its cap. */
    public String over(Timing<?> other) {
        if (!other.finished() || other.seconds == 0 || outcome == Outcome.TOO_LARGE) {
            return NONE;
        }
        return (finished() ? "" : "> ") + Report.ratio(seconds / other.seconds);
    }

    @Override
    public String toString() {
        return switch (outcome) {
            case FINISHED -> Report.time(seconds) + (runs == 1 ? " (1)" : "") + (checked ? "" : " (?)");
            case CAPPED -> "> " + Report.time(seconds);
            case TOO_LARGE -> "out of memory";
        };
    }
}
