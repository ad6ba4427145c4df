package org.cliqueperc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Where the command line prints: results to out, and all else to err. Both must be flushed. */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    /** A terminal gets its own encoding, and a file or pipe UTF-8. */
    @SuppressWarnings("SystemConsoleNull") // Its remedy, isTerminal, is not in Java 17; it is called where it exists.
    static Terminal ofProcess() {
        Console console = System.console();
        return new Terminal(
                writer(FileDescriptor.out, console),
                writer(FileDescriptor.err, console),
                console != null && isTerminal(console));
    }

    private static PrintWriter writer(FileDescriptor stream, @Nullable Console console) {
        return new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(stream), console == null ? UTF_8 : console.charset()));
    }

    /** Java 22 added this question, and with it consoles that are no terminal. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
