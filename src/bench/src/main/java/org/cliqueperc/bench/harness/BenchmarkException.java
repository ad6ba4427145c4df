package org.cliqueperc.bench.harness;

/** Bad input or a wrong result. It ends the run, and its message is all that is printed. */
public final class BenchmarkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BenchmarkException(String message) {
        super(message);
    }

    public BenchmarkException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns true, so that it can serve as the check of a timing. */
    public static boolean requireEqual(String what, Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new BenchmarkException("Wrong result for " + what + ": expected " + expected + ", found " + actual
                    + ". Check that the graph is the one meant; if it is, report this as a bug.");
        }
        return true;
    }
}
