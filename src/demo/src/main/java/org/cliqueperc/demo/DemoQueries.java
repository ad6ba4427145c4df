package org.cliqueperc.demo;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cliqueperc.cli.write.CommunityReport.Community;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;

/** The demo's calls of the plugin. Each is printed as it runs, ready to be copied. */
final class DemoQueries {
    private static final int WRITE_BATCH = 50_000;

    private final GraphDatabaseService database;
    private final DemoGraph graph;
    private final int k;
    private final List<String> weightConfig;
    private final PrintWriter out;

    DemoQueries(GraphDatabaseService database, DemoGraph graph, int k, @Nullable Double minWeight, PrintWriter out) {
        this.database = database;
        this.graph = graph;
        this.k = k;
        this.weightConfig = minWeight == null
                ? List.of()
                : List.of("relationshipWeightProperty: 'weight'", "minWeight: " + minWeight);
        this.out = out;
    }

    void printGraphSize() {
        out.println(graph.title() + ": " + count("(:" + graph.label() + ")") + " " + graph.label() + " nodes, "
                + count("()-[:" + graph.type() + "]->()") + " " + graph.type() + " relationships");
    }

    List<Community> percolate() {
        String call = announce("percolate", graph.selectors() + ", " + k, weightConfig);
        return database.executeTransactionally(
                call,
                Map.of(),
                rows -> rows.stream().map(DemoQueries::community).toList());
    }

    /** Writes the levels up to {@code maxK}, or all if it is null. */
    void writeLevels(@Nullable Integer maxK) {
        List<String> config = new ArrayList<>(weightConfig);
        if (k == 2) {
            config.add("minK: 2");
        }
        if (maxK != null) {
            config.add("maxK: " + maxK);
        }
        config.add("writePrimaryProperty: 'community', writeCountProperty: 'communityCount'");
        config.add("batchSize: " + WRITE_BATCH);
        Map<String, Object> written = row(announce("percolateAll.write", graph.selectors(), config));
        out.println("Wrote " + written.get("communityCount") + " communities as '" + written.get("name") + "'.");
    }

    private String announce(String procedure, String arguments, List<String> config) {
        String map = config.isEmpty() ? "" : ", {" + String.join(", ", config) + "}";
        String call = "CALL cliqueperc." + procedure + "(" + arguments + map + ")";
        out.printf("%n%s%n%n", call);
        return call;
    }

    private String count(String pattern) {
        return String.valueOf(
                row("MATCH " + pattern + " RETURN count(*) AS count").get("count"));
    }

    private Map<String, Object> row(String query) {
        return database.executeTransactionally(query, Map.of(), rows -> rows.next());
    }

    private static Community community(Map<String, Object> row) {
        List<?> nodes = (List<?>) requireNonNull(row.get("nodes"));
        return new Community(
                (Long) requireNonNull(row.get("communityId")),
                nodes.stream()
                        .map(node -> (String) ((Node) node).getProperty("name"))
                        .toList());
    }
}
