package org.cliqueperc.job;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The job does not fit. The message has the reason and any levels that would fit, but no other remedy: the caller knows
 * which apply.
 */
public sealed class TooLargeException extends RuntimeException permits TooSlowException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final @Nullable FeasibleLevels feasible;

    public TooLargeException(String reason) {
        this(reason, null);
    }

    public TooLargeException(String reason, @Nullable FeasibleLevels feasible) {
        super(feasible == null ? reason : reason + "; " + feasible.inWords());
        this.reason = reason;
        this.feasible = feasible;
    }

    /** For a job that a sample shows to be beyond the heap. */
    public static TooLargeException predicted(String things, double bytes, @Nullable FeasibleLevels feasible) {
        return new TooLargeException(
                things + " need about " + ByteSizes.format((long) bytes) + " and " + MemoryBudget.heapShareInWords(),
                feasible);
    }

    /** For a count that outgrows an array index, which no heap would cure. */
    public static TooLargeException tooMany(String things) {
        return new TooLargeException("it has more " + things + " than an array can index");
    }

    /** Why the job was refused, as a clause that names no option. */
    public String reason() {
        return reason;
    }

    /** The levels that would work, where a sample has found some. */
    public Optional<FeasibleLevels> feasibleLevels() {
        return Optional.ofNullable(feasible);
    }
}
