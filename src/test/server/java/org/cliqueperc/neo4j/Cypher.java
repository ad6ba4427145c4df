package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.cliqueperc.testing.TestGraph;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.Values;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.types.Node;

/** A test's connection to a Neo4j, through the real driver. Parameters alternate between names and values. */
public class Cypher implements AutoCloseable {
    private final Driver driver;

    public Cypher(URI bolt) {
        this(bolt, AuthTokens.none());
    }

    public Cypher(URI bolt, AuthToken login) {
        driver = GraphDatabase.driver(
                bolt,
                login,
                Config.builder()
                        .withLogging(Logging.none())
                        .withMaxTransactionRetryTime(0, TimeUnit.SECONDS)
                        .build());
    }

    public Session session() {
        return driver.session();
    }

    public Session systemSession() {
        return driver.session(SessionConfig.forDatabase("system"));
    }

    public List<Record> run(String query, Object... parameters) {
        try (Session session = session()) {
            return session.run(query, Values.parameters(parameters)).list();
        }
    }

    public List<Map<String, Object>> rows(String query, Object... parameters) {
        return run(query, parameters).stream().map(Record::asMap).toList();
    }

    public Map<String, Object> row(String query, Object... parameters) {
        List<Map<String, Object>> rows = rows(query, parameters);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    /** The first column of all rows. */
    public List<Object> column(String query, Object... parameters) {
        return run(query, parameters).stream().map(row -> row.get(0).asObject()).toList();
    }

    public long count(String query, Object... parameters) {
        return (Long) row(query, parameters).values().iterator().next();
    }

    /** The message of a failure that no driver would retry. */
    public String error(String query, Object... parameters) {
        ClientException failure = catchThrowableOfType(ClientException.class, () -> run(query, parameters));
        assertThat(failure).as("failure of %s", query).isNotNull();
        return failure.getMessage();
    }

    /** The {@code id} properties in the {@code nodes} column of a procedure call, each row sorted. */
    public List<List<Integer>> members(String call, Object... parameters) {
        return run(call + " YIELD nodes RETURN [n IN nodes | n.id]", parameters).stream()
                .map(row ->
                        row.get(0).asList(id -> id.asInt()).stream().sorted().toList())
                .toList();
    }

    public void clear() {
        run("MATCH ()-[r]->() CALL (r) { DELETE r } IN TRANSACTIONS OF 20000 ROWS");
        run("MATCH (n) CALL (n) { DELETE n } IN TRANSACTIONS OF 20000 ROWS");
    }

    /** Their {@code id} ascends with their internal ids, which decide among equally large communities. Returns element ids. */
    public List<Object> createInOrder(String label, int count) {
        return column("""
        UNWIND range(1, $count) AS i CREATE (n:`%s`) WITH n ORDER BY id(n) WITH collect(n) AS nodes
        UNWIND range(0, $count - 1) AS id WITH nodes[id] AS n, id SET n.id = id RETURN elementId(n)""".formatted(label.replace("`", "``")), "count", count);
    }

    public void load(TestGraph graph) {
        load(graph, "Person", "FRIEND");
    }

    /** Each vertex becomes a node with an {@code id}, and each edge a relationship with a {@code weight}. */
    public void load(TestGraph graph, String label, String type) {
        List<Object> elementIds = createInOrder(label, graph.vertexCount());
        List<TestGraph.Edge> edges = graph.edges();
        for (int from = 0; from < edges.size(); from += 20_000) {
            run(
                    """
                    UNWIND $edges AS edge
                    MATCH (a) WHERE elementId(a) = edge[0]
                    MATCH (b) WHERE elementId(b) = edge[1]
                    CREATE (a)-[:`%s` {weight: edge[2]}]->(b)""".formatted(type.replace("`", "``")),
                    "edges",
                    edges.stream()
                            .skip(from)
                            .limit(20_000)
                            .map(edge -> List.of(
                                    elementIds.get(edge.source()), elementIds.get(edge.target()), edge.weight()))
                            .toList());
        }
    }

    /** Creates nodes with the label until some have one of these freed ids, and keeps only those. */
    public void reuseIds(List<Object> ids, String label, Runnable betweenTries) {
        String create =
                "UNWIND range(1, 300) AS i CREATE (n:Spare) WITH n WHERE id(n) IN $ids SET n:$($label) REMOVE n:Spare RETURN n";
        do {
            betweenTries.run();
        } while (run(create, "ids", ids, "label", label).isEmpty());
        run("MATCH (n:Spare) DELETE n");
    }

    /** As apoc.refactor.mergeNodes does it: all labels and relationships, and the properties of the one that goes. */
    public void merge(int keptId, int goneId) {
        run("""
        MATCH (a {id: $kept}), (b {id: $gone})
        CALL (a, b) { MATCH (b)-[r]->(c) CREATE (a)-[moved:$(type(r))]->(c) SET moved = properties(r) }
        CALL (a, b) { MATCH (b)<-[r]-(c) CREATE (a)<-[moved:$(type(r))]-(c) SET moved = properties(r) }
        SET a += properties(b) SET a.id = $kept, a:$(labels(b))
        DETACH DELETE b""", "kept", keptId, "gone", goneId);
    }

    /** As an export and import would: all nodes and relationships are made anew, with other ids in another order. */
    public void copyInPlace() {
        List<Record> nodes = run("MATCH (n) RETURN n ORDER BY id(n) DESC");
        List<Record> links = run("MATCH ()-[r]->() RETURN r");
        try (Session session = session();
                Transaction tx = session.beginTransaction()) {
            List<Node> originals =
                    nodes.stream().map(row -> row.get(0).asNode()).toList();
            List<Object> copies = tx.run(
                            "UNWIND $nodes AS node CREATE (n) SET n:$(node[0]), n = node[1] RETURN elementId(n)",
                            Map.of(
                                    "nodes",
                                    originals.stream()
                                            .map(node -> List.of(node.labels(), node.asMap()))
                                            .toList()))
                    .list(row -> row.get(0).asObject());
            List<String> ids = originals.stream().map(Node::elementId).toList();
            tx.run(
                    """
                    UNWIND $links AS link
                    MATCH (a) WHERE elementId(a) = link[0]
                    MATCH (b) WHERE elementId(b) = link[1]
                    CREATE (a)-[r:$(link[2])]->(b) SET r = link[3]""",
                    Map.of(
                            "links",
                            links.stream()
                                    .map(row -> row.get(0).asRelationship())
                                    .map(link -> List.of(
                                            copies.get(ids.indexOf(link.startNodeElementId())),
                                            copies.get(ids.indexOf(link.endNodeElementId())),
                                            link.type(),
                                            link.asMap()))
                                    .toList()));
            tx.run("UNWIND $ids AS id MATCH (n) WHERE elementId(n) = id DETACH DELETE n", Map.of("ids", ids));
            tx.commit();
        }
    }

    /** Everything in the database, for comparing before and after. */
    public List<Map<String, Object>> snapshot() {
        return rows("""
                MATCH (n) RETURN elementId(n) AS id, labels(n) AS kind, properties(n) AS properties ORDER BY id
                UNION ALL
                MATCH ()-[r]->() RETURN elementId(r) AS id, [type(r)] AS kind, properties(r) AS properties ORDER BY id""");
    }

    @Override
    public void close() {
        driver.close();
    }
}
