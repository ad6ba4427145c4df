package org.cliqueperc.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.Cypher;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * A real Neo4j server in a process of its own, on loopback, with a 1 GiB heap and the packaged jar in its plugins
 * folder. No setting concerns the plugin. The build chooses its version and its Java.
 */
public final class Server implements AutoCloseable {
    private final Path home;
    private final List<String> command;
    private final URI bolt;
    private Process process;
    private Cypher db;

    /** It keeps any store and any jar that the home already has. */
    Server(Path home, String... extraSettings) throws IOException {
        this.home = home;
        boolean calendarRelease = isCalendarRelease();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            bolt = URI.create("bolt://127.0.0.1:" + free.getLocalPort());
        }
        List<String> settings = new ArrayList<>(List.of(
                "server.bolt.enabled=true",
                "server.bolt.listen_address=" + bolt.getAuthority(),
                "server.http.enabled=false",
                "server.memory.pagecache.size=256m",
                "dbms.security.auth_enabled=false",
                "dbms.usage_report.enabled=false",
                "db.tx_log.preallocate=false",
                "db.transaction.monitor.check.interval=100ms"));
        if (calendarRelease) {
            settings.addAll(List.of("dbms.fleet_manager.enabled=false", "db.query.default_language=CYPHER_25"));
        }
        settings.addAll(List.of(extraSettings));
        Path conf = Files.createDirectories(home.resolve("conf"));
        Files.write(conf.resolve("neo4j.conf"), settings);
        if (!Files.exists(pluginIn(home))) {
            Files.copy(Path.of(System.getProperty("plugin.jar")), pluginIn(home));
        }
        command = List.of(
                System.getProperty("server.java"),
                "-Xmx1g",
                "-XX:+UseG1GC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.io=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                home.resolve("plugins") + File.separator + "*" + File.pathSeparator + classpath(),
                "org.neo4j.server." + (calendarRelease ? "Neo4jCommunity" : "CommunityEntryPoint"),
                "--home-dir=" + home,
                "--config-dir=" + conf);
        start();
    }

    private static String classpath() throws IOException {
        return Files.readString(Path.of(System.getProperty("server.classpath")));
    }

    private static boolean isCalendarRelease() throws IOException {
        return !classpath().contains("neo4j-kernel-5.");
    }

    static Path pluginIn(Path home) throws IOException {
        return Files.createDirectories(home.resolve("plugins")).resolve("cliqueperc.jar");
    }

    /** The jars in the folder that a property names. Returns false without one, or for a calendar release, which they do not fit. */
    static boolean install(String property, Path home) throws IOException {
        String folder = System.getProperty(property, "");
        if (folder.isEmpty() || isCalendarRelease()) {
            return false;
        }
        try (Stream<Path> jars = Files.list(Path.of(folder))) {
            for (Path jar : jars.toList()) {
                Files.copy(jar, pluginIn(home).resolveSibling(jar.getFileName()));
            }
        }
        return true;
    }

    /** Polls, and leaves it to the test's timeout to give up. */
    static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    Cypher db() {
        return db;
    }

    void start() throws IOException {
        Path log = home.resolve("console.log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        db = new Cypher(bolt);
        await(() -> {
            assertThat(process.isAlive())
                    .withFailMessage(() -> "The server ended: " + read(log))
                    .isTrue();
            try {
                return db.count("MATCH (n) RETURN count(n)") >= 0;
            } catch (Neo4jException starting) {
                return false;
            }
        });
    }

    private static String read(Path log) {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks that no call has left a thread, a transaction or tracked memory behind. */
    void assertIdle() {
        await(() -> db.rows("SHOW TRANSACTIONS").size() == 1);
        try {
            Path jcmd = Path.of(command.get(0)).resolveSibling("jcmd");
            Process dump = new ProcessBuilder(jcmd.toString(), String.valueOf(process.pid()), "Thread.print").start();
            assertThat(dump.inputReader()
                            .lines()
                            .filter(line -> line.startsWith("\""))
                            .toList())
                    .isNotEmpty()
                    .noneMatch(thread -> thread.contains("cliqueperc"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As in a power cut. */
    void kill() {
        process.destroyForcibly().onExit().join();
        db.close();
    }

    @Override
    public void close() {
        kill();
    }
}
