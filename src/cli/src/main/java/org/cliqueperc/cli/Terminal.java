package org.cliqueperc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the command line has of its process. Results go to out and all else to err, and both must be flushed.
 *
 * @param interactive tells that a person is watching
 * @param console can ask that person for a password
 */
record Terminal(
        InputStream in,
        PrintWriter out,
        PrintWriter err,
        Map<String, String> environment,
        boolean interactive,
        @Nullable Console console) {

    /** A terminal gets its own encoding, and a file or pipe UTF-8. */
    @SuppressWarnings("SystemConsoleNull") // Its remedy, isTerminal, is not in Java 17; it is called where it exists.
    static Terminal ofProcess() {
        Console any = System.console();
        Console console = any != null && isTerminal(any) ? any : null;
        return new Terminal(
                System.in,
                writer(FileDescriptor.out, console),
                writer(FileDescriptor.err, console),
                System.getenv(),
                console != null,
                console);
    }

    private static PrintWriter writer(FileDescriptor stream, @Nullable Console console) {
        return new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), console == null ? UTF_8 : console.charset())));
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
