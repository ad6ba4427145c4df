package org.cliqueperc.cli.read.format.nested;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.format.Attributes;

/** Finds the nodes and the edges in JSON, wherever the usual programs put them. */
final class JsonElements {
    /** The fields in which programs wrap the values of an element. */
    private static final List<String> WRAPPERS = List.of("data", "properties", "attributes", "metadata", "v");

    /** The pairs of fields that hold the ends of an edge; the last is that of CX. */
    private static final List<List<String>> ENDS = List.of(
            List.of("source", "target"),
            List.of("Source", "Target"),
            List.of("from", "to"),
            List.of("start", "end"),
            List.of("startNode", "endNode"),
            List.of("src", "dst"),
            List.of("s", "t"));

    /** @param id absent where the edges call a node by its position or its name */
    record Node(JsonTree id, Attributes values, boolean isStored, long line) {}

    /** An end is an id, a position or a whole node. */
    record Edge(JsonTree source, JsonTree target, Attributes values, long line) {}

    final List<Node> nodes = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();

    /** Empty where the file is silent. */
    String directed = "";

    int furtherGraphs;

    /** CX keeps the values of edges apart from them, by id. */
    private final Map<String, Attributes> edgeValuesById = new HashMap<>();

    JsonElements(List<JsonTree> values) {
        values.forEach(this::search);
    }

    static Node node(JsonTree element) {
        if (element.fields().isEmpty()) {
            return new Node(
                    element.asId().isEmpty() ? JsonTree.ABSENT : element, new Attributes(), false, element.line());
        }
        JsonTree id = element.get("id", "@id", "key", "Id", "ID");
        id = id.isAbsent() ? element.get("data").get("id") : id;
        boolean isStored = !element.get("labels").isAbsent();
        return new Node(id, valuesOf(element).put("name", element.get("n").text()), isStored, element.line());
    }

    /** Takes a value for a graph, for a list of elements of both kinds, or for one element. */
    private void search(JsonTree value) {
        if (!value.items().isEmpty()) {
            if (isListOfPairs(value)) {
                value.items().forEach(this::addEdge);
            } else {
                value.items().stream().filter(item -> !item.fields().isEmpty()).forEach(this::search);
            }
        } else if (!value.get(
                        "nodes",
                        "vertices",
                        "links",
                        "edges",
                        "rels",
                        "relationships",
                        "elements",
                        "graph",
                        "graphs",
                        "edgeAttributes")
                .isAbsent()) {
            searchGraph(value);
        } else if (value.get("type").text().equals("node")) {
            nodes.add(node(value));
        } else if (endsOf(value).isPresent()) {
            addEdge(value);
        } else if (!value.get("data").get("id").isAbsent()) {
            nodes.add(node(value));
        }
    }

    private void searchGraph(JsonTree graph) {
        String type = graph.get("options").get("type").text();
        directed = !graph.get("directed").isAbsent()
                ? graph.get("directed").text()
                : type.equals("undirected") ? "false" : directed;
        JsonTree listed = graph.get("nodes", "vertices");
        listed.items().forEach(item -> nodes.add(node(item)));
        listed.fields()
                .forEach((id, item) -> nodes.add(new Node(
                        new JsonTree(item.line(), id, false, List.of(), Map.of()),
                        valuesOf(item),
                        !item.get("labels").isAbsent(),
                        item.line())));
        for (String name : List.of("links", "edges", "rels", "relationships")) {
            graph.get(name).items().forEach(this::addEdge);
            graph.get(name).fields().values().forEach(this::addEdge);
        }
        addAdjacency(listed.items(), graph.get("adjacency").items());
        for (JsonTree value : graph.get("edgeAttributes").items()) {
            edgeValuesById
                    .computeIfAbsent(value.get("po").text(), id -> new Attributes())
                    .put(value.get("n").text(), value.get("v").text());
        }
        search(graph.get("elements"));
        // Beside a list of nodes, 'graph' holds the graph's own attributes.
        if (listed.isAbsent()) {
            search(graph.get("graph"));
        }
        List<JsonTree> graphs = graph.get("graphs").items();
        graphs.stream().limit(1).forEach(this::search);
        furtherGraphs += Math.max(0, graphs.size() - 1);
    }

    /** NetworkX's adjacency_data has a list of neighbours for each node. */
    private void addAdjacency(List<JsonTree> listed, List<JsonTree> adjacency) {
        Set<List<String>> added = new HashSet<>();
        for (int node = 0; node < Math.min(listed.size(), adjacency.size()); node++) {
            JsonTree source = listed.get(node).get("id");
            for (JsonTree neighbour : adjacency.get(node).items()) {
                // An undirected edge stands in the lists of both its ends.
                added.add(List.of(source.asId(), neighbour.get("id").asId()));
                if (!directed.equals("false")
                        || !added.contains(List.of(neighbour.get("id").asId(), source.asId()))) {
                    edges.add(new Edge(source, neighbour.get("id"), valuesOf(neighbour), neighbour.line()));
                }
            }
        }
    }

    private void addEdge(JsonTree element) {
        List<JsonTree> items = element.items();
        if (items.size() == 2 || items.size() == 3) {
            Attributes values = items.size() == 2
                    ? new Attributes()
                    : valuesOf(items.get(2)).put("value", items.get(2).text());
            edges.add(new Edge(items.get(0), items.get(1), values, element.line()));
            return;
        }
        List<JsonTree> ends = endsOf(element)
                .orElseThrow(() -> InputException.atLine(
                        element.line(),
                        "this edge has no 'source' and 'target'. Add them, or give the ends those names."));
        Attributes values = valuesOf(element);
        if (!element.get("@id").isAbsent()) {
            values = edgeValuesById
                    .computeIfAbsent(element.get("@id").text(), id -> new Attributes())
                    .withDefaults(values);
        }
        edges.add(new Edge(ends.get(0), ends.get(1), values, element.line()));
    }

    private static Optional<List<JsonTree>> endsOf(JsonTree element) {
        for (JsonTree holder : List.of(element, element.get("data"))) {
            for (List<String> names : ENDS) {
                if (!holder.get(names.get(0)).isAbsent()
                        && !holder.get(names.get(1)).isAbsent()) {
                    return Optional.of(List.of(holder.get(names.get(0)), holder.get(names.get(1))));
                }
            }
        }
        return Optional.empty();
    }

    /** Two or three rows of as many numbers could be a matrix. */
    private static boolean isListOfPairs(JsonTree list) {
        List<JsonTree> rows = list.items();
        return rows.stream()
                        .allMatch(row -> row.items().size() == 2 || row.items().size() == 3)
                && !rows.stream()
                        .allMatch(row -> row.items().size() == rows.size()
                                && row.items().stream().allMatch(JsonTree::isNumber));
    }

    private static Attributes valuesOf(JsonTree element) {
        Attributes values = new Attributes();
        for (String wrapper : WRAPPERS) {
            element.get(wrapper).fields().forEach((name, value) -> values.put(name, value.text()));
        }
        element.fields().forEach((name, value) -> values.put(name, value.text()));
        return values;
    }
}
