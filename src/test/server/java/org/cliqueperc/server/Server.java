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
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.Cypher;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * A real Neo4j server in a process of its own, on loopback, by default with a 1 GiB heap and the packaged jar in its
 * plugins folder. No setting concerns the plugin. The build chooses its version and its Java.
 */
public final class Server implements AutoCloseable {
    private final Path home;
    private final List<String> command;
    private final URI bolt;
    private Process process;
    private Cypher db;
    private AuthToken login = AuthTokens.none();

    /** The choices that must be made before a server starts. */
    public static final class Setup {
        private final Path home;
        private final List<String> settings = new ArrayList<>();
        private String heap = "1g";
        private boolean hasPlugin = true;
        private String password;

        private Setup(Path home) {
            this.home = home;
        }

        /** Each reads key=value, and replaces any earlier one of its key. */
        public Setup settings(String... more) {
            settings.addAll(List.of(more));
            return this;
        }

        public Setup heap(String size) {
            heap = size;
            return this;
        }

        public Setup withoutPlugin() {
            hasPlugin = false;
            return this;
        }

        /** Requires a login as neo4j, which {@link Server#db} then has. */
        public Setup password(String secret) {
            password = secret;
            return settings("dbms.security.auth_enabled=true");
        }

        public Server start() throws IOException {
            return new Server(this);
        }
    }

    /** The server keeps any store and any jar that the home already has. */
    public static Setup at(Path home) {
        return new Setup(home);
    }

    public Server(Path home, String... extraSettings) throws IOException {
        this(at(home).settings(extraSettings));
    }

    private Server(Setup setup) throws IOException {
        this.home = setup.home;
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
        settings.addAll(setup.settings);
        Map<String, String> byKey = new LinkedHashMap<>();
        settings.forEach(setting -> byKey.put(setting.split("=", 2)[0], setting));
        Path conf = Files.createDirectories(home.resolve("conf"));
        Files.write(conf.resolve("neo4j.conf"), byKey.values());
        if (setup.hasPlugin && !Files.exists(pluginIn(home))) {
            installPlugin();
        }
        command = List.of(
                System.getProperty("server.java"),
                "-Xmx" + setup.heap,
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
        if (setup.password == null) {
            start();
        } else {
            startWithPassword(setup.password);
        }
    }

    /** A new server accepts its initial password only for changing it. */
    private void startWithPassword(String password) throws IOException {
        login = AuthTokens.basic("neo4j", "neo4j");
        launch(() -> {
            try (Session system = db.systemSession()) {
                system.run("ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password", Map.of("password", password))
                        .consume();
            }
        });
        db.close();
        login = AuthTokens.basic("neo4j", password);
        db = new Cypher(bolt, login);
    }

    /** The server loads it at its next start. */
    public void installPlugin() throws IOException {
        Files.copy(Path.of(System.getProperty("plugin.jar")), pluginIn(home), StandardCopyOption.REPLACE_EXISTING);
    }

    private static String classpath() throws IOException {
        return Files.readString(Path.of(System.getProperty("server.classpath")));
    }

    private static boolean isCalendarRelease() throws IOException {
        return !classpath().contains("neo4j-kernel-5.");
    }

    public static Path pluginIn(Path home) throws IOException {
        return Files.createDirectories(home.resolve("plugins")).resolve("cliqueperc.jar");
    }

    /** The jars in the folder that a property names. Returns false without one, or for a calendar release, which they do not fit. */
    public static boolean install(String property, Path home) throws IOException {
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
    public static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    public URI bolt() {
        return bolt;
    }

    public Cypher db() {
        return db;
    }

    public void start() throws IOException {
        launch(() -> db.count("MATCH (n) RETURN count(n)"));
    }

    /** Returns once the first query has succeeded. */
    private void launch(Runnable firstQuery) throws IOException {
        Path log = home.resolve("console.log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        db = new Cypher(bolt, login);
        await(() -> {
            assertThat(process.isAlive())
                    .withFailMessage(() -> "The server ended: " + read(log))
                    .isTrue();
            try {
                firstQuery.run();
                return true;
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
    public void assertIdle() {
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

    /** Ends the server as a power cut would. */
    public void kill() {
        process.destroyForcibly().onExit().join();
        db.close();
    }

    @Override
    public void close() {
        kill();
    }
}
