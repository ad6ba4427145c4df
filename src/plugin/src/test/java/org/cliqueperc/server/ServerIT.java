package org.cliqueperc.server;

import static java.util.concurrent.CompletableFuture.supplyAsync;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cliqueperc.testing.TestGraph.cover;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.Neo4jException;

/** What has gone wrong for users of similar tools, tried on a default server. */
class ServerIT {
    private static final ExecutorService CLIENTS = Executors.newCachedThreadPool();
    private static final String KARATE = "'Person', 'FRIEND'";
    private static final String EVERY_FORM = "writeAs: ['relationships', 'labels', 'property']";

    private static Server server;
    private static Cypher db;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        server = new Server(home);
        db = server.db();
        db.load(TestGraph.karate());
        db.load(TestGraph.moonMoser(20), "Dense", "KNOWS");
        db.load(TestGraph.random(300, 0.9, new Random(1)), "Hopeless", "KNOWS");
    }

    @AfterAll
    static void stop() {
        server.close();
        CLIENTS.shutdownNow();
    }

    @AfterEach
    void serverStillAnswers() {
        server.assertIdle();
        assertThat(db.members("CALL cliqueperc.percolate(" + KARATE + ", 4)"))
                .isEqualTo(cover("0 1 2 3 7 13 | 8 30 32 33 | 23 29 32 33"));
        db.run("CALL cliqueperc.clear('Person-FRIEND')");
    }

    private static <T> CompletableFuture<T> inBackground(Supplier<T> client) {
        return supplyAsync(client, CLIENTS);
    }

    /** Starts the call again if it ends by itself before the termination reaches it. */
    private static void assertTerminatedWhile(String status, String call) {
        String find =
                "SHOW TRANSACTIONS YIELD transactionId, statusDetails WHERE statusDetails =~ $status RETURN transactionId";
        String outcome = "";
        for (int attempt = 0; attempt < 5 && !outcome.contains("terminated"); attempt++) {
            CompletableFuture<String> running =
                    inBackground(() -> db.run(call)).handle((rows, failure) -> String.valueOf(failure));
            Server.await(() -> {
                db.column(find, "status", status).forEach(id -> db.run("TERMINATE TRANSACTIONS $id", "id", id));
                return running.isDone();
            });
            outcome = running.join();
        }
        assertThat(outcome).contains("terminated");
    }

    @Test
    void everyProcedureRunsWithNoConfiguration() {
        assertThat(db.column("RETURN cliqueperc.version()")).containsExactly(System.getProperty("plugin.version"));
        assertThat(db.column("RETURN cliqueperc.nmi([[0, 1], [0]], [[0], [1]])"))
                .containsExactly(0.5);
        Map.of(
                        "percolateAll(@)",
                        7,
                        "percolate.stats(@, 3)",
                        1,
                        "percolateAll.stats(@)",
                        3,
                        "percolate.estimate(@, 3)",
                        1,
                        "percolateAll.estimate(@)",
                        1,
                        "percolate.sweep(@, 3, [0.5, 2], {aggregation: 'count'})",
                        2,
                        "cliques(@)",
                        25,
                        "cliques.stats(@)",
                        3,
                        "cliqueGraph(@, 4)",
                        1,
                        "percolate(null, null, 5, {query: 'MATCH (source)-[:FRIEND]->(target) RETURN source, target'})",
                        1)
                .forEach((call, rows) -> assertThat(db.rows("CALL cliqueperc." + call.replace("@", KARATE)))
                        .as(call)
                        .hasSize(rows));
        Map.of(
                        "percolate.memberships(@, 4)",
                        34,
                        "percolate.relationships(@, 5)",
                        14,
                        "percolate.quality(@, 4)",
                        3,
                        "percolate(@, 3, {via: 'Person', minWeight: 7})",
                        0,
                        "track(@, 4, {timeProperty: 'weight', window: 1})",
                        3,
                        "track.stats(@, 4, {timeProperty: 'weight', window: 1})",
                        3)
                .forEach((call, rows) -> assertThat(db.rows("CALL cliqueperc." + call.replace("@", KARATE)))
                        .as(call)
                        .hasSize(rows));
        assertThat(db.run("CALL cliqueperc.track.write(" + KARATE + ", 4, {timeProperty: 'weight', window: 1})")
                        .get(0)
                        .keys())
                .startsWith("k", "windowCount", "trackCount", "name", "communityCount");
        assertThat(db.run("CALL cliqueperc.percolate.write(" + KARATE + ", 4)")
                        .get(0)
                        .keys())
                .startsWith("k", "name", "communityCount", "nodesCreated");
        assertThat(db.error("CALL cliqueperc.percolate(" + KARATE + ", 3, {gdsGraph: 'g'})"))
                .contains("needs the Graph Data Science plugin");
        assertThat(db.members("MATCH (n:Person {id: 0}) CALL cliqueperc.communitiesOf(n, " + KARATE + ", 3)"))
                .hasSize(2);
        assertThat(
                        db.error(
                                "CALL cliqueperc.percolate.write(null, null, 3, {name: 'x', query: 'CREATE (source), (target) RETURN source, target'})"))
                .contains("must be read-only");
    }

    @Slow
    @Test
    void rowsAreTheSameAtConcurrency1And8() {
        db.load(TestGraph.clustered(600, 80, 24, new Random(1)), "Clustered", "TIE");
        String call = "CALL cliqueperc.percolateAll('Clustered', 'TIE', {concurrency: $threads})";
        assertThat(db.rows(call, "threads", 8)).isNotEmpty().isEqualTo(db.rows(call, "threads", 1));
    }

    @Slow
    @Test
    void billionsOfCliquesThatFoldGiveEveryK() {
        assertThat(db.members("CALL cliqueperc.percolateAll('Dense', 'KNOWS')"))
                .hasSize(18)
                .allMatch(members -> members.size() == 60);
    }

    @Slow
    @Test
    void aHopelessJobIsRefusedWithAMaxKThatWorks() {
        String refusal = db.error("CALL cliqueperc.percolateAll('Hopeless', 'KNOWS')");
        assertThat(refusal).contains("would take too long", "maxEstimatedSeconds");
        int maxK = Integer.parseInt(refusal.replaceAll("(?s).*maxK (\\d+) works.*", "$1"));
        assertThat(maxK).isGreaterThanOrEqualTo(5);
        assertThat(db.members("CALL cliqueperc.percolateAll('Hopeless', 'KNOWS', {maxK: 5})"))
                .hasSize(3)
                .allMatch(members -> members.size() == 300);
    }

    @Slow
    @Test
    void severalJobsThatFillTheHeapAtOnceAllEndClearly() {
        List<CompletableFuture<String>> calls = List.of(
                        "percolate('Dense', 'KNOWS', 5, {algorithm: 'bloomTree'})",
                                "percolate('Dense', 'KNOWS', 12, {algorithm: 'scp'})",
                        "percolateAll('Dense', 'KNOWS', {algorithm: 'nodeIndex', maxEstimatedSeconds: 1e18})",
                                "cliqueGraph('Dense', 'KNOWS', 9, {spanningForest: true})")
                .stream()
                .map(call -> inBackground(() -> db.error("CALL cliqueperc." + call)))
                .toList();
        while (!calls.stream().allMatch(CompletableFuture::isDone)) {
            assertThat(db.count("MATCH (n:Person) RETURN size(collect(n))")).isEqualTo(34);
        }
        assertThat(calls).allSatisfy(call -> assertThat(call.join()).contains("does not fit in memory"));
        assertThat(db.error("CALL cliqueperc.percolate('Dense', 'KNOWS', 5, {algorithm: 'bloomTree'})"))
                .doesNotContain("other calls");
    }

    /** This server exits on any OutOfMemoryError, even one that is caught. */
    @Slow
    @Test
    void noBlockIsTriedThatAFragmentedHeapCouldLack() {
        assertThat(db.error("CALL cliqueperc.percolate('Dense', 'KNOWS', 5, {algorithm: 'bloomTree'})"))
                .contains("does not fit in memory", "over 128 MiB in one block", "-XX:+ExitOnOutOfMemoryError");
    }

    /** The spanning forest of 3^11 cliques holds tens of megabytes while its rows are read. */
    @Slow
    @Test
    void trackedMemoryIsReleasedWhenRowsEndOrAreAbandoned() {
        db.load(TestGraph.moonMoser(11), "Medium", "KNOWS");
        String forest =
                "CALL cliqueperc.cliqueGraph('Medium', 'KNOWS', 11, {spanningForest: true}) YIELD overlap RETURN overlap";
        String tracked = "SHOW TRANSACTIONS YIELD estimatedUsedHeapMemory AS bytes RETURN max(bytes)";
        try (Session session = db.session();
                Transaction tx = session.beginTransaction()) {
            Result open = tx.run(forest + " LIMIT 5000");
            open.next();
            long whileOpen = db.count(tracked);
            assertThat(whileOpen).isGreaterThan(8 << 20);
            open.consume();
            // Neo4j keeps some released memory in the transaction's pool, so a leak shows as growth.
            for (int i = 0; i < 4; i++) {
                assertThat(tx.run(forest + " LIMIT 1").list()).hasSize(1);
            }
            assertThat(db.count(tracked)).isLessThan(whileOpen);
        }
        assertThat(db.error("CALL cliqueperc.percolate('Dense', 'KNOWS', 5, {algorithm: 'bloomTree'})"))
                .doesNotContain("other calls");
    }

    @Slow
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            cliques.stats('Dense', 'KNOWS') => counting cliques \\d+%
            percolate('Dense', 'KNOWS', 6, {algorithm: 'scp'}) => listing 6-cliques \\d+%
            percolateAll('Hopeless', 'KNOWS', {maxK: 12, maxEstimatedSeconds: Infinity}) => building the pivot tree \\d+%
            track('Dense', 'KNOWS', 3, {timeProperty: 'weight', window: 900000, step: 1, from: -899999}) => tracking communities \\d+%
            percolate(null, null, 3, {query: 'MATCH (source:Dense), (target:Dense) UNWIND range(1, 10000) AS i RETURN source, target'}) => running the query \\d+%
            """)
    void terminationStopsReadingAndComputing(String call, String status) {
        assertTerminatedWhile("cliqueperc: " + status, "CALL cliqueperc." + call);
    }

    @Test
    void timeoutStopsAComputation() {
        try (Session session = db.session()) {
            TransactionConfig brief = TransactionConfig.builder()
                    .withTimeout(Duration.ofMillis(500))
                    .build();
            assertThatThrownBy(() -> session.run("CALL cliqueperc.cliques.stats('Dense', 'KNOWS')", brief)
                            .consume())
                    .isInstanceOfSatisfying(
                            Neo4jException.class, e -> assertThat(e.code()).contains("TransactionTimedOut"));
        }
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"null", "5"})
    void terminationStopsAWriteThatWaitsForALock(String batchSize) {
        List<Map<String, Object>> before = db.snapshot();
        try (Session session = db.session();
                Transaction blocker = session.beginTransaction()) {
            blocker.run("MATCH (n:Person {id: 33}) SET n.busy = true").consume();
            assertTerminatedWhile(
                    "cliqueperc: (writing|checking for locks).*",
                    "CALL cliqueperc.percolate.write(" + KARATE + ", 3, {" + EVERY_FORM + ", batchSize: " + batchSize
                            + "})");
        }
        db.run("MATCH (n:Person) SET n.id = n.id");
        assertThat(db.snapshot()).isEqualTo(before);
    }

    private static void assertOneWholeResultAtK4() {
        assertThat(db.column("MATCH (m:CliquePercolation {name: 'Person-FRIEND'}) RETURN m.status"))
                .containsExactly("complete");
        assertThat(
                        db.column(
                                "MATCH (c:CliqueCommunity {name: 'Person-FRIEND'}) RETURN [c.k, COUNT { (c)<-[:IN_COMMUNITY]-() }] ORDER BY c.communityId"))
                .hasToString("[[4, 6], [4, 4], [4, 4]]");
        assertThat(db.count("MATCH (n:Person) RETURN sum(size(labels(n)) - 1)")).isEqualTo(14);
        assertThat(db.count("MATCH (n:Person) RETURN count(n.communities)")).isEqualTo(12);
    }

    @Test
    void rewriteLeavesNothingStaleOrDoubled() {
        db.run("CALL cliqueperc.percolate.write(" + KARATE + ", 3, {" + EVERY_FORM + "})");
        assertThat(db.row("CALL cliqueperc.percolate.write(" + KARATE + ", 4, {" + EVERY_FORM + "})"))
                .containsAllEntriesOf(Map.of(
                        "nodesCreated",
                        4L,
                        "relationshipsWritten",
                        15L,
                        "nodeLabelsWritten",
                        14L,
                        "nodePropertiesWritten",
                        12L));
        assertOneWholeResultAtK4();
    }

    @Test
    void writeSeesAllDeletionsOfItsOwnStatement() {
        db.load(TestGraph.parse("0-1 1-2 2-0 3-4 4-5 5-3"), "Parted", "TIE");
        assertThat(db.column("""
                MATCH (a:Parted)-[r:TIE]-(b:Parted) WHERE [a.id, b.id] IN [[0, 1], [3, 4]] DELETE r
                WITH DISTINCT labels(a)[0] AS label
                CALL cliqueperc.percolate.write(label, 'TIE', 3) YIELD communityCount RETURN communityCount""")).containsExactly(0L);
        db.run("CALL cliqueperc.clear('Parted-TIE')");
    }

    @Test
    void secondWriteOfANameWaitsForTheFirstToCommit() {
        CompletableFuture<?> second;
        try (Session session = db.session();
                Transaction first = session.beginTransaction()) {
            first.run("CALL cliqueperc.percolate.write(" + KARATE + ", 3)").consume();
            second = inBackground(
                    () -> db.run("CALL cliqueperc.percolate.write(" + KARATE + ", 4, {" + EVERY_FORM + "})"));
            Server.await(
                    () -> db.column("SHOW TRANSACTIONS YIELD status").toString().contains("Blocked"));
            first.commit();
        }
        second.join();
        assertOneWholeResultAtK4();
    }

    @Test
    void racingWritesOfANameLeaveOneWholeResult() {
        IntStream.range(0, 12)
                .mapToObj(i -> inBackground(() -> db.run(
                        "CALL cliqueperc.percolate.write(" + KARATE + ", 4, {" + EVERY_FORM + ", batchSize: $size})",
                        "size",
                        i % 2 == 0 ? null : 5)))
                .toList()
                .forEach(CompletableFuture::join);
        assertOneWholeResultAtK4();
    }

    @Slow
    @Test
    void callsThatRaceWithDeletionsGiveAResultOrAClearError() {
        db.load(TestGraph.clustered(400, 80, 9, new Random(2)), "Doomed", "TIE");
        CompletableFuture<?> deleting = inBackground(() -> IntStream.range(0, 400)
                .map(id -> db.run("MATCH (n:Doomed {id: $id}) DETACH DELETE n", "id", id)
                        .size())
                .sum());
        for (int round = 0; !deleting.isDone(); round++) {
            try {
                String config = round % 2 == 0 ? "{}" : "{relationshipWeightProperty: 'weight'}";
                assertThat(db.column("CALL cliqueperc.percolateAll('Doomed', 'TIE', " + config
                                + ") YIELD size, nodes RETURN size = size(nodes)"))
                        .doesNotContain(false);
            } catch (ClientException e) {
                assertThat(e).hasMessageContaining("was deleted while this call was using it");
            }
        }
        deleting.join();
    }

    @Slow
    @Test
    void namesAreLiteralText() {
        String label = "Per`son: é 人";
        String type = "https://example.org/knows#a b%s";
        db.load(TestGraph.parse("0-1 1-2 2-0"), label, type);
        List<Map<String, Object>> before = db.snapshot();
        Object name = db.row(
                        "CALL cliqueperc.percolate.write($label, $type, 3, {" + EVERY_FORM
                                + ", writeRelationshipType: $type, writeLabelPrefix: $label, writeProperty: $label})",
                        "label",
                        label,
                        "type",
                        type)
                .get("name");
        assertThat(name).isEqualTo(label + "-" + type);
        assertThat(db.members("CALL cliqueperc.percolate($label + '_k3_0', $type, 3)", "label", label, "type", type))
                .isEqualTo(cover("0 1 2"));
        assertThat(db.row("CALL cliqueperc.clear($name)", "name", name)).containsEntry("nodePropertiesRemoved", 3L);
        assertThat(db.snapshot()).isEqualTo(before);
    }
}
