package org.cliqueperc.cli.read;

import org.cliqueperc.job.ByteSizes;

/** What a file may ask for, so that a small one cannot fill the heap or the stack. */
final class Limits {
    static final int MOST_DECLARED_NODES = 20_000_000;
    private static final int DEEPEST_NESTING = 100;

    private static final long MOST_BYTES = 1L << 30;

    /** A file is held as bytes and as text, beside the graph. */
    private static final int HEAP_PER_BYTE = 5;

    private Limits() {}

    /** After decompression. */
    static int mostBytes() {
        return (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
    }

    static InputException tooLong(Object file) {
        return new InputException(file + " holds more than " + ByteSizes.format(mostBytes())
                + (mostBytes() < MOST_BYTES
                        ? ", which is the limit for this heap. Give Java more with -Xmx."
                        : ", which is the limit. Filter it first, or load it into Neo4j."));
    }

    static void requireShallow(int depth, long line) {
        if (depth > DEEPEST_NESTING) {
            throw InputException.atLine(
                    line, "the nesting is more than " + DEEPEST_NESTING + " deep. Export the graph without groups.");
        }
    }
}
