package org.cliqueperc.server;

import static java.util.concurrent.CompletableFuture.supplyAsync;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.CypherScript;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** Stored results in users' hands, on a server with APOC that starts on a store of the first release. */
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
@Slow
class StoredResultsIT {
    private static final Executor THREADS = work -> new Thread(work).start();
    private static final String MARKS = "writeAs: ['labels', 'property']";
    private static final String EVERY_FORM = "writeAs: ['relationships', 'labels', 'property']";

    private static Server server;
    private static Cypher db;
    private static boolean hasApoc;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        FrozenStore.unpack("format-1-store.zip", home);
        hasApoc = Server.install("apoc.jars", home);
        server = new Server(home);
        db = server.db();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static TestGraph triangles() {
        return new TestGraph().clique(0, 1, 2).clique(2, 3, 4).clique(4, 5, 6).clique(0, 7, 8);
    }

    private static void assertBare(String label) {
        assertThat(db.column(
                        "MATCH (n) WHERE $label IN labels(n) RETURN DISTINCT [labels(n), keys(n), COUNT { (n)-[:!FRIEND]-() }]",
                        "label",
                        label))
                .hasToString("[[[" + label + "], [id], 0]]");
    }

    /** The results and their histories are in format-1-store.cypher. */
    @Nested
    @Order(1)
    class FormatOne {
        @Test
        void isReadAsItIsAndRewrittenWithoutAChange() {
            String read = """
                    MATCH (n:Whole)-[:IN_COMMUNITY]->(c:CliqueCommunity {name: 'whole'})
                    RETURN n.id, labels(n), n.w_k3, n.w_k4, elementId(c), c.caption,
                           COLLECT { MATCH (c)-[r]->(other) RETURN [elementId(r), r.sharedNodes, other.caption] ORDER BY other.caption }
                    ORDER BY n.id, c.caption""";
            List<Map<String, Object>> before = db.rows(read);
            assertThat(before).hasSize(20);
            assertThat(db.row("CALL cliqueperc.percolateAll.write('Whole', 'FRIEND', {name: 'whole', " + EVERY_FORM
                            + ", writeLabelPrefix: 'W', writeProperty: 'w', batchSize: 4})"))
                    .containsEntry("communitiesKept", 6L)
                    .containsEntry("changes", 0L)
                    .containsEntry("notice", null);
            assertThat(db.rows(read)).isEqualTo(before);
            assertThat(db.column("MATCH (m:CliquePercolation {name: 'whole'}) RETURN m.formatVersion"))
                    .containsExactly(2L);
            assertThat(db.row("CALL cliqueperc.clear('whole')")).containsEntry("nodesDeleted", 7L);
            assertBare("Whole");
        }

        @ParameterizedTest
        @CsvSource({"marked, Marked", "listed, Listed", "sharing, Sharing", "renamed, Renamed", "halted, Halted"})
        void isClearedWhole(String name, String label) {
            assertThat(db.row("CALL cliqueperc.clear($name)", "name", name))
                    .containsEntry("nodesDeleted", 5L)
                    .containsEntry("notice", null);
            assertBare(label);
        }

        @Test
        void leavesTheNodesThatHaveTakenItsMembersIdsAndSaysSo() {
            String newcomers = "MATCH (n:Newcomer) RETURN labels(n), properties(n) ORDER BY n.id";
            List<Map<String, Object>> before = db.rows(newcomers);
            assertThat(db.row("CALL cliqueperc.clear('reused', {force: true})").get("notice"))
                    .asString()
                    .contains("format 1", "3 node(s)");
            assertThat(db.rows(newcomers)).hasSize(9).isEqualTo(before);
            assertThat(db.row("CALL cliqueperc.clear('later')")).containsEntry("nodeLabelsRemoved", 3L);
        }
    }

    @Nested
    @Order(2)
    class FormatTwo {
        @BeforeEach
        void load() {
            db.clear();
            db.load(triangles(), "P", "FRIEND");
        }

        private Map<String, Object> write(String config) {
            return db.row("CALL cliqueperc.percolate.write('P', 'FRIEND', 3, {" + config + "})");
        }

        private void assertClearedWhole(String config) {
            db.run("CALL cliqueperc.clear('P-FRIEND', {" + config + "})");
            assertBare("P");
            assertThat(db.count("MATCH (n:CliqueCommunity|CliquePercolation) RETURN count(n)"))
                    .isZero();
        }

        /** Each takes the watchdog's seconds, so all run at once on graphs of their own. */
        @Test
        void batchesThatCannotGetALockFailWithNothingChanged() {
            List<String> uncommitted = List.of(
                    "MATCH (:@)-[r:FRIEND]->() SET r.weight = 1",
                    "MATCH (:@)-[r:IN_COMMUNITY]->() SET r.seen = true",
                    "MATCH (n:@ {id: 9}) SET n.seen = true",
                    "MATCH (a:@ {id: 0}), (b:@ {id: 1}) CREATE (a)-[:FRIEND]->(:@)-[:FRIEND]->(b)",
                    "MATCH (n:@ {id: 0}), (c:CliqueCommunity {name: '@', communityId: 3}) CREATE (n)-[:LIKES]->(c)",
                    "CALL cliqueperc.clear('@') YIELD name");
            int cases = 2 * uncommitted.size();
            for (int i = 0; i < cases; i++) {
                db.load(triangles(), "G" + i, "FRIEND");
                db.run("CALL cliqueperc.percolate.write($label, 'FRIEND', 3, {name: $label})", "label", "G" + i);
                // One community ends, and another begins.
                db.run("""
                        MATCH (a {id: 5})-[r:FRIEND]->({id: 6}) WHERE $label IN labels(a) DELETE r
                        WITH a MATCH (b {id: 7})-[:FRIEND]->(c {id: 8}) WHERE $label IN labels(b)
                        CREATE (b)-[:FRIEND]->(n {id: 9})<-[:FRIEND]-(c) SET n:$($label)""", "label", "G" + i);
            }
            List<Map<String, Object>> before = db.snapshot();
            List<CompletableFuture<String>> failures = new ArrayList<>();
            for (int i = 0; i < cases; i++) {
                String lock = uncommitted.get(i / 2).replace("@", "G" + i);
                String call =
                        " CALL cliqueperc.percolate.write('@', 'FRIEND', 3, {name: '@', batchSize: 5}) YIELD k RETURN k"
                                .replace("@", "G" + i);
                boolean byCaller = i % 2 == 0;
                if (byCaller) {
                    failures.add(supplyAsync(() -> db.error(lock + " WITH count(*) AS done" + call), THREADS));
                } else if (!lock.contains("clear") && !lock.contains("CREATE (a)")) {
                    // Another's clear is waited for, and another's new nodes are not in the graph.
                    failures.add(supplyAsync(() -> whileHolding(lock, () -> db.error(call)), THREADS));
                }
            }
            failures.add(supplyAsync(() -> db.error("""
                    MATCH (:P)-[r:FRIEND]->() SET r.weight = 1 WITH count(*) AS n
                    CALL cliqueperc.percolate.write('P', 'FRIEND', 3, {batchSize: 5}) YIELD k RETURN k"""), THREADS));
            assertThat(failures)
                    .allSatisfy(failure -> assertThat(failure.join())
                            .contains("has not changed", "Commit first, or leave out batchSize"));
            server.assertIdle();
            assertThat(db.snapshot()).isEqualTo(before);
        }

        private <T> T whileHolding(String lock, Supplier<T> work) {
            try (Session session = db.session();
                    Transaction tx = session.beginTransaction()) {
                tx.run(lock).consume();
                return work.get();
            }
        }

        @Test
        void lockTakenBetweenBatchesNeitherHangsTheCallNorCompletesTheResult() {
            TestGraph many = new TestGraph();
            IntStream.range(0, 300).forEach(i -> many.cliqueOn(3 * i, 3 * i + 2));
            db.load(many, "Many", "TIE");
            String write = "CALL cliqueperc.percolate.write('Many', 'TIE', 3, {batchSize: $size})";
            String status = "MATCH (m:CliquePercolation) RETURN m.status";
            try (Session session = db.session();
                    Transaction blocker = session.beginTransaction()) {
                String lock = "MATCH (n:Many)-[r:TIE]-() WHERE n.id < $ids SET r.weight = 2";
                blocker.run(lock, Map.of("ids", 0)).consume();
                CompletableFuture<?> call = supplyAsync(() -> db.run(write, "size", 1), THREADS);
                Server.await(() -> !db.column(status).isEmpty());
                blocker.run(lock, Map.of("ids", 900)).consume();
                Server.await(() -> !db.rows("""
                        SHOW TRANSACTIONS YIELD status, elapsedTime
                        WHERE status = 'Closing' AND elapsedTime.milliseconds > 500""").isEmpty());
                db.run("""
                        SHOW TRANSACTIONS YIELD transactionId AS id, statusDetails WHERE statusDetails STARTS WITH 'cliqueperc'
                        TERMINATE TRANSACTIONS id YIELD message RETURN message""");
                assertThatThrownBy(call::join).hasMessageContaining("terminated");
            }
            server.assertIdle();
            assertThat(db.column(status)).containsExactly("writing");
            assertThat(db.row(write, "size", 1000)).containsEntry("communityCount", 300L);
            assertThat(db.count("MATCH ()-[r:IN_COMMUNITY]->() RETURN count(r)"))
                    .isEqualTo(900);
        }

        @Test
        void nodesThatReuseMembersIdsAreUntouched() {
            write(MARKS);
            List<Object> ids = db.column("MATCH (n:P) WITH n, id(n) AS id DETACH DELETE n RETURN id");
            db.reuseIds(ids, "New", () -> LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50)));
            db.run(
                    "MATCH (n:New) SET n:Community_k3_0:Community_k3_1:Community_k3_2:Community_k3_3, n.communities = [0]");
            String created = "MATCH (n:New) RETURN labels(n), properties(n)";
            List<Map<String, Object>> before = db.rows(created);
            assertThat(db.row("CALL cliqueperc.clear('P-FRIEND', {force: true})"))
                    .containsEntry("nodesDeleted", 5L);
            assertThat(db.rows(created)).isEqualTo(before);
        }

        @ParameterizedTest
        @ValueSource(booleans = {true, false})
        void copyIsRewrittenWithoutForceAndForceStaysInside(boolean throughApoc) {
            assumeTrue(hasApoc || !throughApoc);
            write(MARKS);
            db.run("CREATE (:City {communities: [0]})");
            if (throughApoc) {
                String script = (String) db.column(
                                "CALL apoc.export.cypher.all(null, {stream: true, format: 'plain'}) YIELD cypherStatements")
                        .get(0);
                db.clear();
                Stream.of(script.split(";\n", 0)).forEach(db::run);
            } else {
                db.copyInPlace();
            }
            assertThat(write(MARKS + ", keepIds: true"))
                    .containsEntry("communitiesKept", 4L)
                    .containsEntry("changes", 0L);
            write(MARKS + ", force: true");
            assertClearedWhole("force: true");
            assertThat(db.column("MATCH (n:City) RETURN properties(n)")).hasToString("[{communities=[0]}]");
        }

        @ParameterizedTest
        @ValueSource(strings = {"percolate('P', 'FRIEND', 3)", "percolateAll('P', 'FRIEND')", "cliques('P', 'FRIEND')"})
        void streamedNodesCanBeDeleted(String call) {
            String rows = "CALL cliqueperc." + call + " YIELD nodes UNWIND nodes AS n ";
            try (Session session = db.session()) {
                assertThat(session.run(rows + "DETACH DELETE n")
                                .consume()
                                .counters()
                                .nodesDeleted())
                        .isEqualTo(9);
            }
            db.load(triangles(), "P", "FRIEND");
            db.run(rows + "CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 2 ROWS");
            assertThat(db.snapshot()).isEmpty();
        }

        @Test
        void renamedCommunityIsStillTheResults() {
            write(EVERY_FORM);
            db.run("MATCH (c:CliqueCommunity {communityId: 0}) SET c.name = 'The founders'");
            write(EVERY_FORM);
            assertThat(db.column("MATCH (c:CliqueCommunity) RETURN c.name ORDER BY c.communityId"))
                    .containsExactly("The founders", "P-FRIEND", "P-FRIEND", "P-FRIEND");
            assertClearedWhole("");
        }

        @ParameterizedTest
        @ValueSource(
                strings = {"CliquePercolation", "CliqueCommunity {communityId: 1}", "CliquePercolation|CliqueCommunity"
                })
        void resultIsClearedWholeAfterItsNodesAreDeletedByHand(String nodes) {
            write(EVERY_FORM);
            db.run("MATCH (n:" + nodes + ") DETACH DELETE n");
            assertClearedWhole("force: true");
        }

        @ParameterizedTest
        @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
                1 | 5 | {}
                1 | 5 | {properties: 'discard'}
                1 | 5 | {properties: 'combine', mergeRels: true}
                5 | 6 | {}
                5 | 6 | {properties: 'combine'}
                """)
        void mergedMembersLeaveNothingStale(int kept, int gone, String config) {
            assumeTrue(hasApoc);
            String merge = "MATCH (a:P {id: $kept}), (b:P {id: $gone}) CALL apoc.refactor.mergeNodes([a, b], " + config
                    + ") YIELD node SET node.id = $kept";
            for (String forms : List.of(EVERY_FORM, MARKS)) {
                load();
                write(forms);
                db.run(merge, "kept", kept, "gone", gone);
                assertClearedWhole("");

                load();
                write(forms);
                db.run(merge, "kept", kept, "gone", gone);
                write(forms);
                String state = """
                        MATCH (n:P) RETURN n.id, n.communities, COLLECT { UNWIND labels(n) AS label RETURN label ORDER BY label },
                          COLLECT { MATCH (n)-[:IN_COMMUNITY]->(c) RETURN c.caption ORDER BY c.caption } ORDER BY n.id""";
                List<Map<String, Object>> rewritten = db.rows(state);
                assertClearedWhole("");
                write(forms);
                assertThat(db.rows(state)).isEqualTo(rewritten);
            }
        }

        @Test
        void scheduledExampleRefreshesItsResultAndSurvivesAFailedRun() throws IOException {
            assumeTrue(hasApoc);
            db.load(new TestGraph().cliqueOn(0, 4));
            String example = Files.readString(Path.of("cypher-examples/18-refresh-on-a-schedule.cypher"));
            CypherScript.statements(example.replace("3600", "1")).forEach(db::run);
            db.run("MATCH (m:CliquePercolation) SET m.recipe_k = 0");
            Server.await(() -> db.column("MATCH (log:RefreshLog) RETURN log.error")
                    .toString()
                    .contains("is not valid"));
            db.load(new TestGraph().cliqueOn(0, 5));
            db.run("MATCH (m:CliquePercolation) SET m.recipe_k = 5");
            Server.await(() -> db.column("MATCH (c:CliqueCommunity) RETURN c.size ORDER BY c.communityId")
                    .equals(List.of(5L, 6L)));
            assertThat(db.rows("CALL apoc.periodic.cancel('refresh circles')")).hasSize(1);
            server.assertIdle();
        }

        @ParameterizedTest
        @CsvSource(delimiter = '|', textBlock = """
                CliqueCommunity | n.name, n.k, n.communityId | 2
                CliqueCommunity | n.caption | null
                P | n.main, n.slot | 2
                """)
        void idsChangePlacesUnderAUniquenessConstraint(String label, String keys, String batchSize) {
            String config = "writePrimaryProperty: 'main', batchSize: " + batchSize;
            db.run("MATCH (n:P) WHERE n.id IN [1, 5] SET n.slot = 0");
            write(config);
            db.run("CREATE CONSTRAINT mine FOR (n:" + label + ") REQUIRE (" + keys + ") IS UNIQUE");
            try {
                db.run("MATCH (a:P {id: 5}), (b:P {id: 6}) CREATE (a)-[:FRIEND]->(:P {id: 9})<-[:FRIEND]-(b)");
                assertThat(write(config)).containsEntry("communitiesKept", 4L);
                assertThat(db.column(
                                "MATCH (n:P {slot: 0})-[:IN_COMMUNITY]->(c) RETURN [n.main, c.caption] ORDER BY n.id"))
                        .hasToString("[[1, k3 #1 (3)], [0, k3 #0 (4)]]");
            } finally {
                db.run("DROP CONSTRAINT mine");
            }
        }

        @ParameterizedTest
        @ValueSource(
                strings = {
                    "(x:CliqueCommunity) REQUIRE x.size",
                    "(x:CliqueCommunity) REQUIRE x.communityId",
                    "(x:P) REQUIRE x.communities",
                    "()-[x:OVERLAPS]-() REQUIRE x.sharedNodes"
                })
        void constraintThatTheResultWouldBreakIsNamedBeforeAnyChange(String rule) {
            db.run("CREATE (:CliqueCommunity {communityId: 3})");
            List<Map<String, Object>> before = db.snapshot();
            db.run("CREATE CONSTRAINT mine FOR " + rule + " IS UNIQUE");
            try {
                assertThat(db.error("CALL cliqueperc.percolate.write('P', 'FRIEND', 3, {batchSize: 1, " + MARKS + "})"))
                        .contains("constraint 'mine'");
                assertThat(db.snapshot()).isEqualTo(before);
            } finally {
                db.run("DROP CONSTRAINT mine");
            }
        }

        @Test
        void virtualNodesAreNamedAsTheProblem() {
            assumeTrue(hasApoc);
            assertThat(db.error("""
                    CALL cliqueperc.percolate(null, null, 2, {query:
                      'MATCH (a:P) RETURN a AS source, apoc.create.vNode(["V"], {}) AS target'})""")).contains("'target' in row", "virtual node");
            assertThat(db.error("CALL cliqueperc.communitiesOf(apoc.create.vNode(['P'], {}), 'P', 'FRIEND', 3)"))
                    .contains("virtual node");
        }
    }
}
