package org.cliqueperc.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.neo4j.TestDatabase;
import org.cliqueperc.testing.CypherScript;
import org.neo4j.driver.Record;

/** The test database, holding the sample and nothing else. */
final class Sample {
    static final Path EXAMPLES = Path.of("cypher-examples");
    private static final Pattern QUOTED_NAME = Pattern.compile("'(\\w+)'");

    private static final Pattern QUOTED_NAMES = Pattern.compile("who: '([\\w ]+)'");

    private Sample() {}

    static Cypher load() throws IOException {
        Cypher database = TestDatabase.empty();
        String script = Files.readString(EXAMPLES.resolve("01-load-sample.cypher"));
        createInOrder(database, "Person", QUOTED_NAME.matcher(script).results().map(name -> name.group(1)));

        run(database, script);
        return database;
    }

    /** With every k written under the default name, as the demo leaves it, the best communities, and the example over time. */
    static Cypher written() throws IOException {
        Cypher database = load();
        database.run(
                "CALL cliqueperc.percolateAll.write('Person', 'FRIEND', {writePrimaryProperty: 'community', writeCountProperty: 'communityCount'})");
        database.run(
                "CALL cliqueperc.percolateBest.write('Person', 'FRIEND', {name: 'best', captionProperty: 'name'})");
        run(database, Files.readString(EXAMPLES.resolve("24-over-time.cypher")));
        return database;
    }

    /** The rows of each statement. */
    static List<List<Record>> run(Cypher database, String script) {
        if (script.contains("MERGE (:Colleague")) {
            createInOrder(
                    database,
                    "Colleague",
                    QUOTED_NAMES
                            .matcher(script)
                            .results()
                            .flatMap(names -> Stream.of(names.group(1).split(" ", -1))));
        }
        return CypherScript.statements(script).stream().map(database::run).toList();
    }

    /**
     * Node ids decide the order of members and of equally large communities, and this database reuses the ids of
     * earlier tests in any order. Naming the nodes by id gives the order that a reader's new database has.
     */
    private static void createInOrder(Cypher database, String label, Stream<String> names) {
        List<String> distinct = names.distinct().toList();
        database.createInOrder(label, distinct.size());
        database.run("MATCH (n:" + label + ") SET n.name = $names[n.id] REMOVE n.id", "names", distinct);
    }
}
