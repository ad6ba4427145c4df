package org.cliqueperc.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line within the test's process. */
record Run(int exitCode, String out, String err) {
    static final String SAMPLE = "samples/les-miserables.csv";

    static Run of(Object... arguments) {
        return on(false, arguments);
    }

    static Run on(boolean interactive, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = new Main(new Terminal(new PrintWriter(out), new PrintWriter(err), interactive))
                .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exitCode, out.toString(), err.toString());
    }
}
