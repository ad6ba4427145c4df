package org.cliqueperc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The failures that need no server. Each address is a port of this machine that has just been freed. */
class DatabaseOptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | bolt://HOST                                 | Cannot reach bolt://
            2 | bolt://neo4j:secret@HOST                    | never an argument
            2 | bolt://HOST --password secret               | never an argument
            2 | bolt://HOST -p secret                       | never an argument
            1 | bolt://HOST --type http://example.org/a@b   | Cannot reach
            2 | bolt://HOST/movies                          | with --database
            2 | bolt://HOST --project first                 | use --via
            2 | bolt://HOST --query x --label A             | selects the graph by itself
            2 | bolt://HOST --via A --weight-property w     | Leave out --weight-property
            2 | bolt://HOST --write=                        | empty value
            2 | bolt://HOST --clear x --to csv              | reads no graph
            """)
    void failsInOneLineWithoutThePassword(int exitCode, String arguments, String message) throws IOException {
        String host;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            host = "127.0.0.1:" + free.getLocalPort();
        }
        Run run = Run.of((Object[]) arguments.replace("HOST", host).split(" ", -1));
        assertThat(run.err()).contains(message).doesNotContain("secret").hasLineCount(1);
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.out()).isEmpty();
    }
}
