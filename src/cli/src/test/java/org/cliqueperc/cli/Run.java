package org.cliqueperc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Map;

/** One run of the command line within the test's process. */
public record Run(int exitCode, String out, String err) {
    public static final String SAMPLE = "samples/les-miserables.csv";

    public static Run of(Object... arguments) {
        return on(false, arguments);
    }

    static Run on(boolean interactive, Object... arguments) {
        return with("", Map.of(), interactive, new StringWriter(), arguments);
    }

    /** The graph is standard input. */
    static Run piping(String graph, String options) {
        return with(graph, Map.of(), false, new StringWriter(), (Object[])
                ("- " + options).strip().split(" ", -1));
    }

    /** A test may watch standard error, to act at a certain point of the run. */
    static Run with(
            String in, Map<String, String> environment, boolean interactive, StringWriter err, Object... arguments) {
        StringWriter out = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(in.getBytes(UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                environment,
                interactive,
                null);
        int exitCode = new Main(terminal)
                .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exitCode, out.toString(), err.toString());
    }
}
