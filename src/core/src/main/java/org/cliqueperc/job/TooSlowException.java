package org.cliqueperc.job;

/** A sample says that the job would take longer than it may. */
public final class TooSlowException extends TooLargeException {
    private static final long serialVersionUID = 1;

    /** The advice continues the sentence. */
    public TooSlowException(double seconds, double maxSeconds, String advice) {
        super("a sample puts it at " + Durations.roughly(seconds) + ", and the limit is "
                + Durations.roughly(maxSeconds) + advice);
    }
}
