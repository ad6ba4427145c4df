package org.cliqueperc.job;

/** The job does not fit. The message is the cause alone: the caller knows which remedies apply. */
public sealed class TooLargeException extends RuntimeException permits TooSlowException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String cause) {
        super(cause);
    }

    /** The advice continues the sentence, and may be empty. */
    public static TooLargeException predicted(String things, double bytes, String advice) {
        return new TooLargeException(things + " need about " + ByteSizes.format((long) bytes) + " and "
                + MemoryBudget.HEAP_SHARE_IN_WORDS + advice);
    }

    /** For a count that outgrows an array index, which no heap would cure. */
    public static TooLargeException tooMany(String things) {
        return new TooLargeException("it has more " + things + " than an array can index");
    }
}
