package org.cliqueperc.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.cli.bolt.Database;
import org.cliqueperc.cli.bolt.DatabaseReader;
import org.cliqueperc.cli.bolt.DatabaseSelection;
import org.cliqueperc.job.Job;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;

/** The command line's reading over Bolt, names included, against the driver's time for a bare row for each edge. */
public final class BoltSuite {
    private static final String HOST = "127.0.0.1";
    private static final String BARE_ROWS = "MATCH (a:Node)-[:LINK]->(b:Node) RETURN id(a), id(b)";
    private static final DatabaseSelection SELECTION =
            new DatabaseSelection(List.of("Node"), List.of("LINK"), List.of(), null, null, "id");

    private BoltSuite() {}

    public static void run(SuiteContext bench) {
        bench.graphs().namedOrLargest("com-dblp").ifPresent(graph -> {
            int port = freePort();
            StoredGraph.with(
                    graph,
                    settings -> settings.setConfig(GraphDatabaseSettings.auth_enabled, false)
                            .setConfig(BoltConnector.enabled, true)
                            .setConfig(BoltConnector.listen_address, new SocketAddress(HOST, port)),
                    stored -> compare(bench, stored, URI.create("bolt://" + HOST + ":" + port)));
        });
    }

    private static void compare(SuiteContext bench, StoredGraph stored, URI address) {
        Dataset graph = stored.graph();
        long withoutLoops = stored.count("MATCH (a:Node)-[:LINK]->(b:Node) WHERE a <> b");
        List<Timing<?>> times = bench.race(List.of(
                rival(bench, withoutLoops, job -> read(address, job)),
                rival(bench, graph.edgeCount(), job -> takeBareRows(address))));
        bench.report().heading("Reading " + graph.name() + " over Bolt");
        bench.report().note("The server runs in the same process. Each time includes connecting.");
        bench.report().columns("Edges", "Command line", "Bare rows", "Ratio");
        bench.report()
                .row(graph.edgeCount(), times.get(0), times.get(1), times.get(0).over(times.get(1)));
    }

    /** A first run warms the server and the client, and is not counted. */
    private static Supplier<Timing<?>> rival(SuiteContext bench, long expectedEdges, ToLongFunction<Job> read) {
        Supplier<Timing<?>> run = () -> {
            Timing<Long> timing = Stopwatch.once(1, bench.options().cap(), job -> () -> read.applyAsLong(job));
            return timing.confirmed(
                    timing.finished() && BenchmarkException.requireEqual("edges read", expectedEdges, timing.value()));
        };
        Timing<?> warming = run.get();
        return warming.finished() ? run : () -> warming;
    }

    private static long read(URI address, Job job) {
        try (Database database = Database.open(address, null, "neo4j", null)) {
            return Objects.requireNonNull(new DatabaseReader(database, SELECTION, false, job)
                            .read()
                            .edges())
                    .edgeCount();
        } catch (Database.LoginRefused e) {
            throw new BenchmarkException("The benchmark's own server asks for a login.", e);
        }
    }

    /** The driver fetches as many rows at a time as it does for the command line. */
    private static long takeBareRows(URI address) {
        Config config = Config.builder()
                .withLogging(Logging.none())
                .withFetchSize(Database.FETCH_SIZE)
                .build();
        try (Driver driver = GraphDatabase.driver(address, config);
                Session session = driver.session()) {
            return session.executeRead(tx -> {
                long count = 0;
                for (Result rows = tx.run(BARE_ROWS); rows.hasNext(); rows.next()) {
                    count++;
                }
                return count;
            });
        }
    }

    private static int freePort() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
