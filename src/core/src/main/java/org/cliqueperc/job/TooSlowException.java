package org.cliqueperc.job;

import org.jspecify.annotations.Nullable;

/** A sample says that the job would take longer than it may. */
public final class TooSlowException extends TooLargeException {
    private static final long serialVersionUID = 1;

    public TooSlowException(double seconds, double maxSeconds, @Nullable FeasibleLevels feasible) {
        super(
                "a sample puts it at " + Durations.roughly(seconds) + ", and the limit is "
                        + Durations.roughly(maxSeconds),
                feasible);
    }
}
