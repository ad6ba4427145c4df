package org.cliqueperc.neo4j.read;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.graph.PairRules.Direction;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.ErrorWording;
import org.cliqueperc.neo4j.config.GraphSelection;
import org.cliqueperc.neo4j.node.InternalIds;
import org.cliqueperc.neo4j.node.NodeNumbers;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Reads a graph of the GDS catalog through GDS's own procedures, so that the jar needs none of its classes. */
final class GdsReader {
    private static final String CATALOG =
            "CALL gds.graph.list() YIELD graphName, database, nodeCount, relationshipCount, schemaWithOrientation AS schema RETURN *";
    /** Fails for a graph whose ids are not those of stored nodes. The catalog has no column that tells. */
    private static final String WRITE_ESTIMATE =
            "CALL gds.degree.write.estimate($graph, {writeProperty: 'degree'}) YIELD nodeCount RETURN nodeCount";

    private static final String CANNOT_WRITE = "does not support `write`";

    private static final String NODES =
            "CALL gds.degree.stream($graph, {nodeLabels: $labels, logProgress: false, concurrency: 1}) YIELD nodeId RETURN nodeId";
    private static final String EDGES =
            "CALL gds.graph.relationships.stream($graph, [$type]) YIELD sourceNodeId, targetNodeId RETURN *";
    private static final String WEIGHTED_EDGES =
            "CALL gds.graph.relationshipProperty.stream($graph, $property, [$type]) YIELD sourceNodeId, targetNodeId, propertyValue RETURN *";

    private final Transaction tx;
    private final String name;
    private final GraphSelection selection;
    private final NodeNumbers nodes;
    private final EdgeList edges;
    private final Job job;
    private final Pulse pulse;

    GdsReader(Transaction tx, String name, GraphSelection selection, NodeNumbers nodes, EdgeList edges, Job job) {
        this.tx = tx;
        this.name = name;
        this.selection = selection;
        this.nodes = nodes;
        this.edges = edges;
        this.job = job;
        this.pulse = job.pulse();
    }

    void read() {
        Map<?, ?> entry = findInCatalog();
        if (selection.needsNodes()) {
            requireStoredNodes();
        }
        Map<?, ?> types = part(part(entry, "schema"), "relationships");
        List<String> labels = among("label", selection.labels(), part(part(entry, "schema"), "nodes"));
        List<String> chosenTypes = among("relationship type", selection.types(), types);
        job.begin("reading nodes from GDS", count(entry, "nodeCount"));
        forEachRow(
                NODES,
                Map.of("graph", name, "labels", labels),
                row -> addNode(row.getNumber("nodeId").longValue()));
        job.begin("reading relationships from GDS", count(entry, "relationshipCount"));
        chosenTypes.forEach(type -> readEdges(type, part(types, type)));
    }

    private Map<?, ?> findInCatalog() {
        try (Result rows = tx.execute(CATALOG)) {
            Object database = tx.execute("CALL db.info() YIELD name").stream()
                    .toList()
                    .get(0)
                    .get("name");
            List<Map<String, Object>> entries = rows.stream()
                    .filter(row -> Objects.equals(row.get("database"), database))
                    .toList();
            return entries.stream()
                    .filter(row -> name.equals(row.get("graphName")))
                    .findFirst()
                    .orElseThrow(() -> entries.isEmpty()
                            ? new IllegalArgumentException(
                                    "No GDS graph '" + name + "'. You have none in this database: project it first.")
                            : ErrorWording.unknown(
                                    "GDS graph",
                                    name,
                                    entries.stream()
                                            .map(row -> String.valueOf(row.get("graphName")))
                                            .toList()));
        } catch (QueryExecutionException e) {
            if (e.getStatusCode().endsWith("ProcedureNotFound")) {
                throw new IllegalArgumentException(
                        "gdsGraph needs the Graph Data Science plugin, which this server does not have. Install it, or remove gdsGraph to read the database.");
            }
            throw e;
        }
    }

    private void requireStoredNodes() {
        try (Result rows = tx.execute(WRITE_ESTIMATE, Map.of("graph", name))) {
            rows.forEachRemaining(row -> {});
        } catch (QueryExecutionException e) {
            if (String.valueOf(e.getMessage()).contains(CANNOT_WRITE)) {
                throw new IllegalArgumentException(
                        "The GDS graph '" + name
                                + "' was generated or projected from numbers, so its ids do not name nodes of this database."
                                + " Project it from the nodes themselves, as in gds.graph.project('name', a, b), or call a .stats procedure.");
            }
            throw e;
        }
    }

    private static long count(Map<?, ?> map, String key) {
        return map.get(key) instanceof Long count ? count : 0;
    }

    private static Map<?, ?> part(Map<?, ?> map, String key) {
        return map.get(key) instanceof Map<?, ?> part ? part : Map.of();
    }

    /** All that the graph has, if none is named. */
    private List<String> among(String kind, List<String> names, Map<?, ?> schema) {
        List<String> known =
                schema.keySet().stream().map(String::valueOf).sorted().toList();
        for (String wanted : names) {
            if (!known.contains(wanted)) {
                throw known.isEmpty()
                        ? new IllegalArgumentException("The GDS graph '" + name + "' has no " + kind + " '" + wanted
                                + "'. Project it with one.")
                        : ErrorWording.unknown(kind + " in the GDS graph named", wanted, known);
            }
        }
        return names.isEmpty() ? known : names;
    }

    private void addNode(long id) {
        if (selection.needsNodes() && InternalIds.find(tx, id).isEmpty()) {
            throw new IllegalStateException("The GDS graph '" + name + "' has a node, with id " + id
                    + ", that is not in the database. Drop the graph and project it again.");
        }
        nodes.add(id);
    }

    /** GDS gives an undirected relationship both ways. Where direction does not matter, it must still count once. */
    private void readEdges(String type, Map<?, ?> schema) {
        boolean doubled = "UNDIRECTED".equals(schema.get("direction"))
                && selection.rules().direction() == Direction.ANY;
        String property = selection.weightProperty();
        Double otherwise = selection.defaultWeight();
        boolean hasWeights = property != null && part(schema, "properties").containsKey(property);
        if (property != null && otherwise == null) {
            among("property of " + type, List.of(property), part(schema, "properties"));
        }
        Map<String, Object> parameters = Map.of("graph", name, "type", type, "property", String.valueOf(property));
        forEachRow(hasWeights ? WEIGHTED_EDGES : EDGES, parameters, row -> {
            int source = nodes.numberOf(row.getNumber("sourceNodeId").longValue());
            int target = nodes.numberOf(row.getNumber("targetNodeId").longValue());
            if (source == NodeNumbers.ABSENT
                    || target == NodeNumbers.ABSENT
                    || source == target
                    || (doubled && source > target)) {
                return;
            }
            if (property == null) {
                edges.add(source, target);
            } else {
                // NaN is how GDS says that a value is missing.
                Object weight =
                        hasWeights && row.get("propertyValue") instanceof Double value && !value.isNaN() ? value : null;
                edges.add(
                        source,
                        target,
                        WeightValues.of(
                                weight,
                                otherwise,
                                () -> "The weight '" + property + "' of a " + type
                                        + " relationship between the nodes with id " + nodes.id(source) + " and "
                                        + nodes.id(target) + " in the GDS graph"));
            }
        });
    }

    private void forEachRow(String query, Map<String, Object> parameters, Consumer<Result.ResultRow> action) {
        try (Result rows = tx.execute(query, parameters)) {
            InnerQueries.forEachRow(rows, row -> {
                action.accept(row);
                pulse.step(GraphReading.COST);
            });
        }
    }
}
