package org.cliqueperc.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.Cypher;
import org.cliqueperc.testing.RealGraphs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Scores the best communities, and the Leiden and SLLPA of Graph Data Science, against the known groups in the folder that
 * the property {@code truth} names. It prints the table of docs/best.md. SLLPA takes minutes on a large graph, so
 * the property {@code truthEdges} can bound the graphs' edges.
 */
class BestAgainstGdsIT {
    private static final String EDGES = ".edges.gz";
    private static final String GROUPS = ".groups.gz";

    // Each query gives a row for each community, with its members' ids. A graph's name is its label and its type too.
    private static final String BEST =
            "CALL cliqueperc.percolateBest($graph, $graph) YIELD nodes RETURN [n IN nodes | n.id]";
    private static final String RECOMMENDED = """
            CALL cliqueperc.percolateAll.stats($graph, $graph) YIELD k, recommended WHERE recommended
            CALL cliqueperc.percolate($graph, $graph, k) YIELD nodes RETURN [n IN nodes | n.id]""";
    private static final String LEIDEN = """
            CALL gds.leiden.stream($graph, {randomSeed: 1, concurrency: 1}) YIELD nodeId, communityId
            WITH communityId, collect(gds.util.asNode(nodeId).id) AS ids WHERE size(ids) >= 3 RETURN ids""";
    private static final String SLLPA = """
            CALL gds.sllpa.stream($graph, {maxIterations: 20, minAssociationStrength: 0.2, concurrency: 1})
            YIELD nodeId, values UNWIND values.communityIds AS communityId
            WITH communityId, collect(gds.util.asNode(nodeId).id) AS ids WHERE size(ids) >= 3 RETURN ids""";

    private record Scores(String graph, double best, double recommended, double leiden, double sllpa) {
        String row() {
            return String.format(
                    Locale.ROOT, "| %s | %.3f | %.3f | %.3f | %.3f |", graph, best, recommended, leiden, sllpa);
        }
    }

    @Test
    @Timeout(value = 20, unit = TimeUnit.MINUTES)
    void matchesKnownGroupsBetterOnAverage(@TempDir Path home) throws IOException {
        String folder = System.getProperty("truth", "");
        assumeFalse(folder.isEmpty(), "needs -Dtruth=FOLDER");
        assumeTrue(Server.install("gds", home), "needs -Dgds=FOLDER and Neo4j 5");
        List<Scores> rows = new ArrayList<>();
        try (Server server = new Server(home, "dbms.security.procedures.unrestricted=gds.*");
                Stream<Path> files = Files.list(Path.of(folder))) {
            files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(GROUPS))
                    .map(name -> name.replace(GROUPS, ""))
                    .filter(name ->
                            idsByLine(name + EDGES).size() <= Integer.getInteger("truthEdges", Integer.MAX_VALUE))
                    .sorted()
                    .forEach(name -> rows.add(score(server.db(), name)));
        }
        Scores mean = new Scores(
                "Mean",
                mean(rows, Scores::best),
                mean(rows, Scores::recommended),
                mean(rows, Scores::leiden),
                mean(rows, Scores::sllpa));
        System.out.println("| F1 on | Best | Recommended k | Leiden | SLLPA |");
        Stream.concat(rows.stream(), Stream.of(mean)).map(Scores::row).forEach(System.out::println);

        assertThat(rows).allSatisfy(row -> assertThat(row.best).isGreaterThan(row.recommended - 0.06));
        assertThat(mean.best)
                .isGreaterThan(mean.recommended)
                .isGreaterThan(mean.leiden)
                .isGreaterThan(mean.sllpa);
    }

    private static Scores score(Cypher db, String name) {
        TestGraph graph = new TestGraph();
        idsByLine(name + EDGES).forEach(ends -> graph.edge(ends.get(0), ends.get(1), 1));
        db.load(graph, name, name);
        db.run(
                "CALL gds.graph.project($graph, $graph, {LINK: {type: $graph, orientation: 'UNDIRECTED'}})",
                "graph",
                name);
        List<List<Integer>> groups = idsByLine(name + GROUPS);
        ToDoubleFunction<String> f1 = query -> (Double) db.column(
                        "RETURN cliqueperc.f1($found, $groups)",
                        "found",
                        db.column(query, "graph", name),
                        "groups",
                        groups)
                .get(0);
        Scores scores = new Scores(
                name,
                f1.applyAsDouble(BEST),
                f1.applyAsDouble(RECOMMENDED),
                f1.applyAsDouble(LEIDEN),
                f1.applyAsDouble(SLLPA));
        db.run("CALL gds.graph.drop($graph) YIELD graphName", "graph", name);
        return scores;
    }

    private static List<List<Integer>> idsByLine(String file) {
        return RealGraphs.lines("truth", file).stream()
                .map(line ->
                        Arrays.stream(line.split(" ", -1)).map(Integer::valueOf).toList())
                .toList();
    }

    private static double mean(List<Scores> rows, ToDoubleFunction<Scores> column) {
        return rows.stream().mapToDouble(column).average().orElseThrow();
    }
}
