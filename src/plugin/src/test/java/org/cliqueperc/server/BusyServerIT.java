package org.cliqueperc.server;

import static java.util.concurrent.CompletableFuture.runAsync;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.Cypher;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.TransientException;

/** Writes beside other work, on a small heap that an OutOfMemoryError would end. -Dsoak=SECONDS lengthens the soak. */
@EnabledIfSystemProperty(named = "large", matches = "true")
class BusyServerIT {
    private static final Executor THREADS = work -> new Thread(work).start();
    private static final String WRITE = "CALL cliqueperc.percolate.write($label, 'LINK', $k, $config)";

    private static Server server;
    private static Cypher db;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        server = Server.at(home).heap("512m").start();
        db = server.db();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void clear() {
        db.clear();
    }

    private static Map<String, Object> write(String label, int k, Map<String, Object> config) {
        return db.row(WRITE, "label", label, "k", k, "config", config);
    }

    private static void createCliques(String label, int count, int size) {
        db.run("""
                UNWIND range(1, $count) AS clique
                CALL (clique) {
                  UNWIND range(1, $size) AS i CREATE (n:$($label) {id: clique * $size + i}) WITH collect(n) AS nodes
                  UNWIND range(1, $size - 1) AS b UNWIND nodes[0..b] AS a WITH a, nodes[b] AS other CREATE (a)-[:LINK]->(other)
                } IN TRANSACTIONS OF 2000 ROWS""", "label", label, "count", count, "size", size);
    }

    /** Runs the work while so many threads repeat something else. */
    private static void beside(int threads, IntConsumer other, Runnable work) {
        AtomicBoolean done = new AtomicBoolean();
        List<CompletableFuture<Void>> others = IntStream.range(0, threads)
                .mapToObj(thread -> runAsync(
                        () -> {
                            while (!done.get()) {
                                other.accept(thread);
                            }
                        },
                        THREADS))
                .toList();
        try {
            work.run();
        } finally {
            done.set(true);
        }
        others.forEach(CompletableFuture::join);
    }

    /** This takes minutes. */
    @Test
    @EnabledIfSystemProperty(named = "huge", matches = "true")
    @Timeout(value = 20, unit = TimeUnit.MINUTES)
    void communityThatGrowsByMillionsIsRewrittenInASmallHeap() {
        Map<String, Object> config = Map.of("batchSize", 10_000, "writeQuality", true);
        db.run("CREATE (:Star:Hub)-[:LINK]->(:Star)");
        write("Star", 2, config);
        db.run(
                "MATCH (hub:Hub) UNWIND range(1, 2200000) AS i CALL (hub) { CREATE (hub)-[:LINK]->(:Star) } IN TRANSACTIONS OF 20000 ROWS");
        assertThat(write("Star", 2, config)).containsEntry("communitiesKept", 1L);
        assertThat(db.count("MATCH ()-[r:IN_COMMUNITY]->() RETURN count(r)")).isEqualTo(2_200_002);
    }

    /** The user's transactions take the same nodes as the batches, in the other order. */
    @Test
    void batchThatLosesADeadlockRunsAgain() {
        createCliques("Shared", 200, 4);
        Map<String, Object> config = Map.of("writeAs", "property", "batchSize", 100);
        beside(
                2,
                thread -> {
                    try {
                        db.run("MATCH (n:Shared) WITH n ORDER BY id(n) DESC SET n.seen = rand()");
                    } catch (TransientException lost) {
                        // The user's side may lose too, and a driver would retry it.
                    }
                },
                () -> IntStream.range(0, 2).forEach(round -> {
                    assertThat(write("Shared", 3, config)).containsEntry("changes", 200L + 800);
                    assertThat(db.row("CALL cliqueperc.clear('Shared-LINK', {batchSize: 100})"))
                            .containsEntry("nodePropertiesRemoved", 800L);
                }));
    }

    @Test
    void twoResultsOnTheSameNodesAreRewrittenAtOnce() {
        createCliques("Shared", 150, 5);
        for (int round = 0; round < 8; round++) {
            int k = 3 + round % 2;
            Stream.of("a", "b")
                    .map(name -> CompletableFuture.supplyAsync(
                            () -> write("Shared", k, Map.of("name", name, "batchSize", 100)), THREADS))
                    .toList()
                    .forEach(call -> assertThat(call.join()).containsEntry("communitiesAdded", 150L));
        }
        assertThat(db.column("MATCH (m:CliquePercolation) RETURN m.status")).containsExactly("complete", "complete");
        assertThat(db.count("MATCH ()-[r:IN_COMMUNITY]->() RETURN count(r)")).isEqualTo(2 * 750);
    }

    @Test
    void smallResultNeverNoticesAnotherAndStillFindsItsCopies() {
        createCliques("Small", 1, 3);
        createCliques("Other", 600, 3);
        write("Other", 3, Map.of("name", "b"));
        write("Small", 3, Map.of("name", "a"));
        assertThat(db.column("MATCH (m:CliquePercolation) RETURN m._cliquepercDirectory IS NOT NULL ORDER BY m.name"))
                .containsExactly(true, false);
        beside(
                1,
                thread -> {
                    db.run("CALL cliqueperc.clear('b', {batchSize: 500})");
                    write("Other", 3, Map.of("name", "b"));
                },
                () -> IntStream.range(0, 200)
                        .forEach(round -> assertThat(write("Small", 3, Map.of("name", "a")))
                                .containsEntry("changes", 0L)));
        db.run("MATCH (c:CliqueCommunity {name: 'a'}) CREATE (copy:CliqueCommunity:Copy) SET copy = properties(c)");
        assertThat(db.error("CALL cliqueperc.clear('a')")).contains("one node is a copy");
        db.run("MATCH (copy:Copy) DELETE copy");
        db.run("MATCH (m:CliquePercolation {name: 'a'}) SET m._cliquepercDirectory = [0, 1000000000]");
        assertThat(db.row("CALL cliqueperc.clear('a')")).containsEntry("nodesDeleted", 2L);
    }

    /** With -Dhuge the commit is long enough to have been taken for a lock. */
    @Test
    @Timeout(value = 20, unit = TimeUnit.MINUTES)
    void writeThatIsStarvedOfProcessorsIsOnlySlow() {
        int triangles = Boolean.getBoolean("huge") ? 20_000 : 300;
        createCliques("Busy", triangles, 3);
        beside(
                32,
                thread -> db.run("UNWIND range(1, 300000) AS i RETURN sum(sin(i))"),
                () -> assertThat(write("Busy", 3, Map.of("batchSize", 10_000)))
                        .containsEntry("changes", 4L * triangles));
    }

    @Test
    void labelsAreGuardedWithoutALookupIndex() {
        createCliques("Bare", 20, 3);
        db.run("CREATE (:Community_k3_7)");
        db.run("DROP INDEX "
                + db.column("SHOW LOOKUP INDEXES YIELD name, entityType WHERE entityType = 'NODE' RETURN name")
                        .get(0));
        try {
            Map<String, Object> config = Map.of("writeAs", "labels");
            assertThat(db.error(WRITE, "label", "Bare", "k", 3, "config", config))
                    .contains("already has the label 'Community_k3_7'");
            db.run("MATCH (n:Community_k3_7) DELETE n");
            write("Bare", 3, config);
            assertThat(write("Bare", 3, config)).containsEntry("changes", 0L);
        } finally {
            db.run("CREATE LOOKUP INDEX labels FOR (n) ON EACH labels(n)");
            db.run("CALL db.awaitIndexes()");
        }
    }

    @Test
    @Timeout(value = 60, unit = TimeUnit.MINUTES)
    void soakLeavesExactlyTheUsersData() {
        createCliques("Soak", 60, 5);
        List<String> names = List.of("a", "b", "c");
        AtomicInteger successes = new AtomicInteger();
        beside(
                5,
                thread -> {
                    Random random = ThreadLocalRandom.current();
                    try {
                        if (thread < 4) {
                            call(names.get(random.nextInt(names.size())), random);
                            successes.incrementAndGet();
                        } else {
                            editGraph(random);
                        }
                    } catch (TransientException deadlock) {
                        assertThat(deadlock.code()).contains("DeadlockDetected");
                    } catch (ClientException e) {
                        assertThat(e.getMessage())
                                .containsPattern(
                                        thread < 4
                                                ? "was deleted while|No stored result|has just been deleted|is locked by|met a deadlock"
                                                : "deleted|not found|Unable to load|still has relationships");
                    }
                },
                () -> {
                    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Integer.getInteger("soak", 8));
                    Server.await(() -> System.nanoTime() > end && successes.get() > 20);
                });
        server.assertIdle();
        long links = db.count("MATCH ()-[r:LINK]->() RETURN count(r)");
        for (String name : names) {
            write("Soak", 3, Map.of("name", name));
            db.run("CALL cliqueperc.clear($name)", "name", name);
        }
        assertThat(db.column("MATCH (n) RETURN DISTINCT [labels(n), keys(n)]")).hasToString("[[[Soak], [id]]]");
        assertThat(db.count("MATCH (n) RETURN count(n)")).isEqualTo(300);
        assertThat(db.count("MATCH ()-[r]->() RETURN count(r)")).isEqualTo(links);
    }

    private static void call(String name, Random random) {
        Map<String, Object> config = new HashMap<>();
        config.put("batchSize", random.nextBoolean() ? 50 : null);
        switch (random.nextInt(6)) {
            case 0 -> db.run("CALL cliqueperc.clear($name, $config)", "name", name, "config", config);
            case 1, 2 ->
                db.run(
                        "WITH $config AS config CALL cliqueperc.refresh($name, config {.*, around: COLLECT { MATCH (n:Soak {id: $id}) RETURN n }}) YIELD event RETURN event",
                        "name",
                        name,
                        "config",
                        config,
                        "id",
                        random.nextInt(300));
            default -> {
                config.put("name", name);
                if (random.nextBoolean()) {
                    config.putAll(Map.of(
                            "writeAs",
                            List.of("relationships", "labels", "property"),
                            "writeLabelPrefix",
                            name,
                            "writeProperty",
                            name));
                }
                write("Soak", 3 + random.nextInt(2), config);
            }
        }
    }

    private static void editGraph(Random random) {
        String edit = switch (random.nextInt(8)) {
            case 0 -> "MATCH (n:Soak {id: $id}) DETACH DELETE n CREATE (:Soak {id: $id})";
            case 1, 2, 3 -> "MATCH (:Soak {id: $id})-[r:LINK]-() WITH r LIMIT 1 DELETE r";
            default -> "MATCH (a:Soak {id: $id}), (b:Soak {id: $other}) CREATE (a)-[:LINK]->(b)";
        };
        int id = 6 + random.nextInt(300);
        db.run(edit, "id", id, "other", id + 1 + random.nextInt(4));
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
}
