package org.cliqueperc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliqueperc.cli.Run.SAMPLE;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.server.Server;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line against a real server with a login and TLS. It gets the plugin only for the last tests. */
@EnabledIfSystemProperty(named = "large", matches = ".*")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(600)
class DatabaseIT {
    private static final String PASSWORD = "only-for-this-test";
    private static final Map<String, String> LOGIN = Map.of("NEO4J_USERNAME", "neo4j", "NEO4J_PASSWORD", PASSWORD);
    private static final String FRIENDS = "--label Person --type FRIEND ";
    private static final String WRITE = FRIENDS + "-k 5 --write circles";
    private static final int WITH_PLUGIN = Order.DEFAULT + 1;

    @TempDir
    static Path home;

    private static SelfSignedCertificate certificate;
    private static Server server;

    private Cypher db;

    @BeforeAll
    static void startServer() throws Exception {
        certificate = SelfSignedCertificate.createIn(Files.createDirectory(home.resolve("tls")));
        server = Server.at(home)
                .withoutPlugin()
                .password(PASSWORD)
                .settings(certificate.serverSettings())
                .start();
    }

    @AfterAll
    static void stopServer() {
        if (server != null) {
            server.close();
        }
    }

    @BeforeEach
    void loadSample() throws IOException {
        db = server.db();
        db.run("MATCH (n) DETACH DELETE n");
        db.run(
                """
                UNWIND $lines AS line WITH split(line, ',') AS edge
                MERGE (a:Person {name: edge[0]}) MERGE (b:Person {name: edge[1]})
                CREATE (a)-[:FRIEND {weight: toInteger(edge[2])}]->(b)""",
                "lines",
                Files.readAllLines(Path.of(SAMPLE)).stream().skip(2).toList());
    }

    @ParameterizedTest
    @CsvSource({"-k 5", "--best", "-k 4 --intensity 4", "--min-weight 3 --direction directed -k 3"})
    void readsWhatTheFileHolds(String options) {
        String weighted = "MATCH (a)-[r]->(b) RETURN a%s AS source, b%<s AS target, r.weight AS weight";
        List<List<String>> expected = communities(Run.of(arguments(SAMPLE, options + " --to txt")));
        assertThat(expected).isNotEmpty();
        for (Run run : List.of(
                run(FRIENDS + "--weight-property weight --to txt " + options),
                run(options + " --to txt --query", weighted.formatted("")),
                run(options + " --to txt --query", weighted.formatted(".name")))) {
            assertThat(communities(run)).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void namesAreLiteralTextAndNamesakesStayApart() {
        String label = "A `b` \\u0060 \\\\u0060 é";
        String type = "http://example.org/a|b#c";
        db.run(
                "CREATE (a:$($label) {`full name`: 'Smith'})-[:$($type)]->(b:$($label) {`full name`: 'Smith'})"
                        + "-[:$($type)]->(c:$($label) {`full name`: 7})-[:$($type)]->(a), (c)-[:$($type)]->(c),"
                        + " (c)-[:$($type)]->(:Other)",
                "label",
                label,
                "type",
                type);
        Run run = run("--write odd --to txt", "--label", label, "--type", type, "--name-property", "full name");
        assertThat(run.err()).contains("3 nodes, 3 edges; left out 1 self-loop.", "1 community and 3 relationships");
        assertThat(communities(run).get(0)).hasSize(3).contains("7").doesNotHaveDuplicates();
    }

    @Test
    void linksThroughSharedNodesAndSuggestsThat() {
        db.run("""
                UNWIND [['a', 'b', 'c'], ['b', 'c', 'd'], ['a', 'b', 'c']] AS authors CREATE (paper:Paper)
                FOREACH (name IN authors | MERGE (author:Author {name: name}) CREATE (author)-[:WROTE]->(paper))""");
        assertThat(run("--label Author").err()).contains("name the other with --via");
        assertThat(communities(run("--label Author --via Paper --to txt")))
                .containsExactly(List.of("a", "b", "c", "d"));
        assertThat(communities(run("--label Author --via Paper --min-weight 2 --to txt")))
                .containsExactly(List.of("a", "b", "c"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --label          | person                                               | no label 'person'. Give one that it has, such as 'Person'.
            --type           | KNOWS                                                | no relationship type 'KNOWS'
            --weight-property | name                                                | is missing or no finite number
            --database       | absent                                               | Check --database
            --query          | MATCH (a RETURN a                                    | Check any --query
            --query          | RETURN 1 AS source                                   | Return source, target
            --query          | CREATE (a) RETURN a AS source, a AS target           | must only read
            --query          | MATCH (a) RETURN a AS source, a.name AS target       | both nodes and names
            --write x --query | RETURN 'a' AS source, 'b' AS target                 | which --write needs
            """)
    void aWrongSelectionGetsOneLineAndChangesNothing(String option, String value, String message) {
        Run run = run(option, value);
        assertFails(run, message);
        assertThat(run.err()).hasLineCount(1);
        assertThat(nodeCount()).isEqualTo(77);
    }

    @Test
    void aWrongLoginGetsOneLine() {
        Object[] arguments = arguments(server.bolt(), "");
        Run wrong = Run.with("", Map.of("NEO4J_PASSWORD", "mistaken"), false, new StringWriter(), arguments);
        assertFails(wrong, "has refused the login of 'neo4j'");
        assertThat(wrong.err()).hasLineCount(1).doesNotContain("mistaken");
        assertFails(Run.of(arguments), "needs a login. Set NEO4J_USERNAME and NEO4J_PASSWORD");
    }

    /** The packaged jar has only the classes of the driver that it was found to need. It runs on the server's Java. */
    @Test
    void theJarSpeaksTlsAndChecksTheCertificate() throws Exception {
        String authority = "://" + server.bolt().getAuthority();
        List<String> command = new ArrayList<>(List.of(System.getProperty("server.java"), "-XX:TieredStopAtLevel=1"));
        command.addAll(certificate.trustOptions());
        command.addAll(List.of("-jar", System.getProperty("cli.jar"), "neo4j+s" + authority));
        command.addAll(List.of((FRIENDS + "--best --write circles -o page.html").split(" ", -1)));
        Run trusted = Subprocess.run(home, LOGIN, command);
        assertThat(trusted.err()).hasLineCount(3).contains("77 nodes, 254 edges", "Stored the result 'circles'");
        assertThat(trusted.exitCode()).isZero();
        assertThat(Files.readString(home.resolve("page.html")))
                .contains("Valjean")
                .doesNotContain(PASSWORD, authority);

        for (String scheme : List.of("bolt+s", "neo4j+s")) {
            assertFails(Run.with("", LOGIN, false, new StringWriter(), scheme + authority), "is not trusted");
        }
        assertThat(Run.with("", LOGIN, false, new StringWriter(), "bolt+ssc" + authority)
                        .out())
                .contains("5 communities at k = 5");
    }

    @Test
    void aNameIsWrittenOnceReplacedOnRequestAndCleared() {
        assertThat(run(WRITE).err()).contains("Stored the result 'circles': 5 communities and 55 relationships.");
        assertThat(statuses()).containsExactly("complete");
        assertThat(run("-k 5").err()).contains("77 nodes, 254 edges");
        assertFails(run(WRITE), "Add --clear");

        assertFails(run("--label Absent --clear circles --write circles"), "no label");
        assertThat(nodeCount()).isEqualTo(77 + 6);
        assertThat(run(FRIENDS + "-k 6 --clear circles --write circles").err())
                .containsSubsequence("Removed the result 'circles': 6 nodes and 55 relationships.", "4 communities");

        db.run("MATCH (m:CliquePercolation) DELETE m");
        assertFails(run(WRITE), "Add --clear");
        assertThat(run("--clear circles").err()).contains("4 nodes");
        assertThat(run("--clear circles").err()).contains("nothing was removed");
        assertThat(nodeCount()).isEqualTo(77);
        assertThat(db.count("MATCH ()-[r]->() RETURN count(r)")).isEqualTo(254);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SET c.note = 'mine'                                        | the property 'note'
            SET c:Favourite                                            | the label 'Favourite'
            CREATE (c)-[:ABOUT]->(:Topic)                              | your own ABOUT relationship
            CREATE (:Person)-[:IN_COMMUNITY]->(c)                      | your own IN_COMMUNITY relationship
            MATCH (c)<-[r:IN_COMMUNITY]-() SET r.role = 'chair'        | with the property 'role'
            CREATE (:Note)-[:ON]->(m)                                  | your own ON relationship
            CREATE (copy:CliqueCommunity) SET copy = properties(c)     | is a copy
            SET m.name = 'other'                                       | renamed to 'other'
            SET m.formatVersion = 3                                    | formatVersion 3
            """)
    void clearingRefusesWhatWouldBeLost(String edit, String message) {
        run(WRITE);
        db.run("MATCH (m:CliquePercolation), (c:CliqueCommunity {communityId: 2}) " + edit);
        List<Object> before = contents();
        assertFails(run("--clear circles"), message);
        assertFails(run(WRITE + " --clear circles"), "Nothing was removed");
        assertThat(contents()).isEqualTo(before);
    }

    /** A strip of triangles is one giant, and a chain of 2,100 triangles that share single nodes hangs from it. */
    @Test
    void aResultLargerThanAnyBatchIsWrittenAndClearedWhole() {
        db.run("""
                UNWIND range(0, 9200) AS i CREATE (n:Link) WITH collect(n) AS nodes
                UNWIND range(1, 9200) AS i WITH i, nodes[i] AS a, nodes[i - 1] AS b, nodes[i - 2] AS c
                CREATE (a)-[:NEXT]->(b)
                WITH i, a, c WHERE i > 1 AND (i <= 5000 OR i % 2 = 0) CREATE (a)-[:NEXT]->(c)""");
        String stored = (5001 + 4 * 2100) + " relationships.";
        assertThat(run("--label Link -k 3 --write large").err()).contains("2101 communities and " + stored);
        assertThat(db.column("MATCH (c:CliqueCommunity) RETURN DISTINCT c.size = count { (c)<-[:IN_COMMUNITY]-() }"))
                .containsExactly(true);
        assertThat(run("--clear large").err()).contains("2102 nodes and " + stored);
    }

    @Test
    void aNodeOfTheUserWithTheNameIsLeftAlone() {
        db.run("CREATE (:CliqueCommunity {name: 'circles'})");
        assertFails(run(WRITE), "belongs to no result");
        assertThat(run("--clear circles").err()).contains("nothing was removed");
    }

    /** The second edit leaves what a new node with the id of a deleted one would look like. */
    @ParameterizedTest
    @CsvSource({"DETACH DELETE n", "SET n.name = 'Newcomer'", "REMOVE n:Person"})
    void aNodeDeletedMeanwhileEndsTheWriteAndTheNextRepairsIt(String edit) {
        assertFails(
                runWith("Read the database", () -> db.run("MATCH (n {name: 'Dahlia'}) " + edit), WRITE),
                "A node was deleted or renamed");
        assertThat(statuses()).containsExactly("writing");
        assertThat(run(WRITE).exitCode()).isZero();
        assertThat(statuses()).containsExactly("complete");
        assertThat(db.column("MATCH (c:CliqueCommunity) RETURN c.size = count { (c)<-[:IN_COMMUNITY]-() }"))
                .hasSize(5)
                .containsOnly(true);
    }

    @Test
    void aWriteThatWasTakenOverStops() {
        assertFails(runWith("storing the result", () -> run(FRIENDS + "-k 6 --write circles"), WRITE), "Someone else");
        assertThat(statuses()).containsExactly("complete");
        assertThat(db.column("MATCH (c:CliqueCommunity) RETURN c.k")).containsExactly(6L, 6L, 6L, 6L);
    }

    @Test
    void aConnectionLostInReadingGetsOneLine() {
        Runnable disconnect = () -> db.run("""
                CALL dbms.listConnections() YIELD connectionId, userAgent WHERE userAgent = 'cliqueperc'
                CALL dbms.killConnection(connectionId) YIELD message RETURN message""");
        Run run = runWith("reading the database", disconnect, WRITE);
        assertThat(run.exitCode()).isEqualTo(Main.BAD_FILE);
        assertThat(run.err().lines().filter(line -> line.contains("Run the command again")))
                .hasSize(1);
        assertThat(run.out()).isEmpty();
        assertThat(statuses()).isEmpty();
    }

    @Test
    @Order(WITH_PLUGIN)
    void aServerThatDiesInAWriteLeavesWhatThePluginCanRepair() throws IOException {
        Run run = runWith("storing the result", server::kill, WRITE);
        server.installPlugin();
        server.start();
        db = server.db();
        assertFails(run, "was lost");
        assertThat(statuses()).containsExactly("writing");
        db.run("CALL cliqueperc.percolate.write('Person', 'FRIEND', 5, {name: 'circles'})");
        assertThat(statuses()).containsExactly("complete");
        assertFails(run(WRITE), "Add --clear");
        assertThat(run("--clear circles").err()).contains("6 nodes and 55 relationships");
    }

    @ParameterizedTest
    @Order(WITH_PLUGIN + 1)
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            -k 5                                         | percolate.write('Person', 'FRIEND', 5, {name: 'x'})
            -k 11                                        | percolate.write('Person', 'FRIEND', 11, {name: 'x'})
            --all                                        | percolateAll.write('Person', 'FRIEND', {name: 'x'})
            --max-k 4 --direction directed               | percolateAll.write('Person', 'FRIEND', {name: 'x', maxK: 4, direction: 'directed'})
            --best --max-size 12                         | percolateBest.write('Person', 'FRIEND', {name: 'x', maxCommunitySize: 12})
            -k 4 --intensity 4 --weight-property weight  | percolate.write('Person', 'FRIEND', 4, {name: 'x', intensity: 4, relationshipWeightProperty: 'weight'})
            -k 6 --via Person --min-weight 6             | percolate.write('Person', 'FRIEND', 6, {name: 'x', via: 'Person', minWeight: 6})
            """)
    void thePluginTakesAResultForItsOwn(String options, String call) {
        assertThat(run(FRIENDS + "--write x " + options).exitCode()).isZero();
        String marker = "MATCH (m:CliquePercolation) RETURN m {.minK, .maxK, .communityCount, .everyK, .status}";
        List<Object> written = db.column(marker);
        assertThat(db.count("CALL cliqueperc." + call + " YIELD changes RETURN changes"))
                .isZero();
        assertThat(db.column(marker)).isEqualTo(written);
        assertThat(run("--clear x").exitCode()).isZero();

        run(FRIENDS + "--write x " + options);
        assertThat(db.run("CALL cliqueperc.refresh('x')")).isEmpty();
        db.run("CALL cliqueperc.clear('x')");
        assertThat(nodeCount()).isEqualTo(77);
    }

    @Test
    @Order(WITH_PLUGIN + 1)
    void aResultThatMarksItsMembersIsLeftToThePlugin() {
        db.run("CALL cliqueperc.percolate.write('Person', 'FRIEND', 5, {name: 'x', writeAs: 'labels'})");
        assertFails(run("--clear x"), "has labels or properties on its members");
        db.run("MATCH (m:CliquePercolation) DELETE m");
        assertFails(run("--clear x"), "has labels or properties on its members");
    }

    /** The options are split at spaces, and the further arguments are not. */
    private static Object[] arguments(Object source, String options, String... further) {
        return Stream.of(
                        Stream.of(source),
                        Stream.of(options.split(" +", -1)).filter(word -> !word.isEmpty()),
                        Stream.of(further))
                .flatMap(words -> words)
                .toArray();
    }

    private static Run run(String options, String... further) {
        return Run.with("", LOGIN, false, new StringWriter(), arguments(server.bolt(), options, further));
    }

    /** Does something else, once, at the moment when the run shows the cue in a note or its progress. */
    private static Run runWith(String cue, Runnable meanwhile, String options) {
        StringWriter watcher = new StringWriter() {
            private boolean isDone;

            @Override
            public void flush() {
                if (!isDone && toString().contains(cue)) {
                    isDone = true;
                    meanwhile.run();
                }
            }
        };
        return Run.with("", LOGIN, true, watcher, arguments(server.bolt(), options));
    }

    private static List<List<String>> communities(Run run) {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.out()
                .lines()
                .map(line -> Stream.of(line.split("\t", -1)).sorted().toList())
                .toList();
    }

    private static void assertFails(Run run, String message) {
        assertThat(run.err().lines()).last().asString().contains(message).doesNotContain(PASSWORD);
        assertThat(run.exitCode()).isEqualTo(Main.BAD_FILE);
    }

    private long nodeCount() {
        return db.count("MATCH (n) RETURN count(n)");
    }

    private List<Object> statuses() {
        return db.column("MATCH (m:CliquePercolation) RETURN m.status");
    }

    private List<Object> contents() {
        return db.column("MATCH (n) RETURN [labels(n), properties(n), count { (n)--() }] ORDER BY elementId(n)");
    }
}
