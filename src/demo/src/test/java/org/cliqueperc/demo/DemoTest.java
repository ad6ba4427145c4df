package org.cliqueperc.demo;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Whole runs use a process of their own: only there do log noise, the exit and leftover files show. */
@Timeout(value = 5, unit = MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DemoTest {
    @TempDir
    Path demoTemp;

    @TempDir
    Path inputs;

    @Slow
    @Test
    void printsWhatItsPageShowsAndLeavesNothing() throws Exception {
        Process onSample = start(demoTemp);
        List<String> output = onSample.inputReader().lines().toList();

        assertThat(onSample.waitFor()).isZero();
        assertThat(output.get(0)).startsWith("Starting");
        assertThat(output).contains("5 communities at k = 5", "  Valjean: #0, #1, #3, #4");
        assertThat(Files.readAllLines(Path.of("docs/demo.md"))).containsSequence(output);
        assertThat(demoTemp).isEmptyDirectory();
    }

    @Slow
    @Test
    void servesAnEdgeListUntilStopped() throws Exception {
        Path edges = Files.writeString(inputs.resolve("edges.csv"), """
                source;target;weight
                a;b;2
                b;c;2
                a;c;2
                c;d;2
                d;e;2
                c;e;2
                b;d;0,5
                """);
        Ports ports = freePorts();
        Process demo = start(
                demoTemp,
                "--edges=" + edges,
                "-k=3",
                "--min-weight=1",
                "--serve",
                "--http-port=" + ports.http(),
                "--bolt-port=" + ports.bolt());
        try {
            BufferedReader console = demo.inputReader();
            List<String> output = console.lines()
                    .takeWhile(line -> !line.startsWith("Ctrl-C"))
                    .toList();
            assertThat(output).contains("  #0 (3 members): a, b, c", "  #1 (3 members): c, d, e", "  c: #0, #1");
            assertThat(output.get(0)).startsWith("Read an edge list: 5 nodes, 6 weighted edges");

            HttpResponse<String> page = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(URI.create(after("Browser:", output)))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
            assertThat(page.body()).contains("Neo4j Browser");
            try (Driver driver = GraphDatabase.driver(ports.boltAddress())) {
                assertThat(driver.executableQuery(after("Paste:", output))
                                .execute()
                                .records())
                        .hasSize(6);
                assertThat(driver.executableQuery(Overview.of(3, OverviewTest.disjoint(900, 3))
                                        .query())
                                .execute()
                                .records())
                        .extracting(row ->
                                row.get("path").asPath().start().get("name").asString())
                        .containsExactly("c", "c");
                assertThat(driver.executableQuery("LOAD CSV FROM 'file:///proteins.csv' AS row RETURN row")
                                .execute()
                                .records())
                        .hasSize(10);
                assertThat(driver.executableQuery("""
                                SHOW SETTINGS 'dbms.usage_report.enabled', 'client.allow_telemetry',
                                  'server.bolt.listen_address', 'server.http.listen_address' YIELD value""").execute().records())
                        .extracting(setting -> setting.get("value").asString())
                        .containsExactlyInAnyOrder(
                                "false", "false", "127.0.0.1:" + ports.bolt(), "127.0.0.1:" + ports.http());
            }
        } finally {
            demo.destroy();
            demo.waitFor();
        }
        // On Windows, destroy() gives a process no chance to tidy up.
        if (demo.supportsNormalTermination()) {
            assertThat(demoTemp).isEmptyDirectory();
        }
    }

    @Test
    void namesAPortInUseAndItsOption() throws Exception {
        try (ServerSocket taken = loopbackSocket()) {
            String port = String.valueOf(taken.getLocalPort());
            assertThat(refusal("--serve", "--http-port=" + freePorts().http(), "--bolt-port=" + port))
                    .contains("Port " + port + " is in use", "--bolt-port");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -k 1                                     | 2 or more
            -k five                                  | 'five' is not an int
            --sevre                                  | See --help
            --min-weight NaN                         | finite number
            --header                                 | Name it with --edges
            --project first                          | use the command line
            --http-port 8000                         | Add --serve
            --serve --max-k 4                        | --max-k is below -k
            --serve --http-port 70000                | from 1 to 65535
            --serve --http-port 80 --bolt-port 80    | two different ports
            --edges missing.csv                      | There is no file
            --edges missing.csv --columns 1,1        | different positions
            --edges cypher-examples/proteins.csv --columns 1,2 --min-weight 1 | needs weights
            """, quoteCharacter = '"')
    void refusesBadArgumentsInOneLine(String arguments, String message) throws Exception {
        assertThat(refusal(arguments.split(" ", -1))).contains(message).hasLineCount(1);
    }

    @Test
    void hasEveryOptionInItsHelpAndOnItsPage() throws Exception {
        StringWriter help = new StringWriter();
        assertThat(Demo.run(new String[] {"--help"}, new PrintWriter(help), new PrintWriter(help)))
                .isZero();

        String page = Files.readString(Path.of("docs/demo.md"));
        for (OptionSpec option :
                new CommandLine(new DemoOptions()).getCommandSpec().options()) {
            assertThat(page).contains("`" + option.longestName());
            assertThat(help.toString().replace("[no-]", "")).contains(option.longestName());
        }
    }

    private static Process start(Path temp, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(argument -> argument.startsWith("--add-opens"))
                .forEach(command::add);
        command.addAll(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx1g",
                "-Djava.io.tmpdir=" + temp,
                Demo.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        // The JVM announces these on the console.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.start();
    }

    private static String refusal(String... arguments) throws Exception {
        StringWriter console = new StringWriter();
        assertThat(Demo.run(arguments, new PrintWriter(console), new PrintWriter(console)))
                .isEqualTo(1);
        return console.toString();
    }

    private static String after(String label, List<String> output) {
        return output.stream()
                .filter(line -> line.startsWith(label))
                .map(line -> line.substring(label.length()).strip())
                .findFirst()
                .orElseThrow();
    }

    private static Ports freePorts() throws IOException {
        try (ServerSocket http = loopbackSocket();
                ServerSocket bolt = loopbackSocket()) {
            return new Ports(http.getLocalPort(), bolt.getLocalPort());
        }
    }

    private static ServerSocket loopbackSocket() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }
}
