package org.cliqueperc;

import java.util.OptionalInt;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.job.TooSlowException;

/**
 * A call was refused because it needs too much memory, or because a sample puts it beyond the {@linkplain
 * CliquePercolationBuilder#maxEstimatedTime time limit}. All calls that run at once share 60% of the heap. The message
 * has the reason and the remedies.
 */
public final class JobTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The engine's refusal, which is also the cause. */
    final TooLargeException refusal;

    JobTooLargeException(TooLargeException refusal) {
        super(
                "The job is too large: " + refusal.getMessage() + ". Ask for fewer levels, thin the graph, or "
                        + (refusal instanceof TooSlowException
                                ? "raise maxEstimatedTime."
                                : "give Java more memory with -Xmx."),
                refusal);
        this.refusal = refusal;
    }

    /** {@return whether time is what the call lacks, so that more memory would not help} */
    public boolean isTooSlow() {
        return refusal instanceof TooSlowException;
    }

    /** {@return the highest k that is within reach, if a sample has found one} */
    public OptionalInt feasibleMaxK() {
        return refusal.feasibleLevels()
                .map(levels -> OptionalInt.of(levels.maxK()))
                .orElse(OptionalInt.empty());
    }
}
