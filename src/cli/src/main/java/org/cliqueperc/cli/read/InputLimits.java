package org.cliqueperc.cli.read;

import org.cliqueperc.job.ByteSizes;

/** What a file may ask for, so that a small one cannot fill the heap or the stack, or keep the reader busy for ever. */
public final class InputLimits {
    public static final int MOST_DECLARED_NODES = 20_000_000;
    public static final int DEEPEST_NESTING = 100;

    /** Of any file once it is unpacked. As text, the most edges that a graph can have take less. */
    public static final long MOST_STREAMED_BYTES = 64L << 30;

    private static final long MOST_HELD_BYTES = 1L << 30;

    /** What is held is there as bytes and as text, beside the graph. */
    private static final int HEAP_PER_BYTE = 5;

    private InputLimits() {}

    /** Of what is read in one piece: a file in a nested format, a workbook, or a single line. */
    public static int mostHeldBytes() {
        return (int) Math.min(MOST_HELD_BYTES, mostPipedBytes());
    }

    /** Of a pipe, which is kept as it comes, since it can be read only once. */
    public static long mostPipedBytes() {
        return Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    }

    public static InputException tooLongToHold(Object what) {
        return new InputException(what + " holds more than " + ByteSizes.format(mostHeldBytes())
                + (mostHeldBytes() < MOST_HELD_BYTES
                        ? ", which is the limit for this heap. Give Java more with -Xmx, or give an edge list."
                        : ", which is the limit. Give an edge list, which is read as a stream."));
    }

    public static InputException tooLongToStream(Object file) {
        return new InputException(file + " holds more than " + ByteSizes.format(MOST_STREAMED_BYTES)
                + ", which is the limit. Filter it first.");
    }

    public static InputException tooLongToPipe(Object pipe) {
        return new InputException(pipe + " holds more than " + ByteSizes.format(mostPipedBytes())
                + ", which is the limit for a pipe in this heap. Give it as a file, or give Java more with -Xmx.");
    }

    public static void requireShallow(int depth, long line) {
        if (depth > DEEPEST_NESTING) {
            throw InputException.atLine(
                    line, "the nesting is more than " + DEEPEST_NESTING + " deep. Export the graph without groups.");
        }
    }
}
