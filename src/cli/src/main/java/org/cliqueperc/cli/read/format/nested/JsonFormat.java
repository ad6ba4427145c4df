package org.cliqueperc.cli.read.format.nested;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.text.Numbers;

/** JSON as NetworkX, D3, vis.js, Graphology, Cytoscape, NDEx and APOC write it, and JSON Graph Format. */
public final class JsonFormat extends GraphFormat {
    public JsonFormat() {
        super("JSON", "json", "jsonl", "cyjs", "cx");
    }

    @Override
    public boolean isAnnouncedBy(GraphInput input) {
        String start = input.start();
        return (start.startsWith("{") || start.startsWith("[")) && input.startsWith("\\{\\s*\"|\\[\\s*[\\[{]");
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        JsonElements elements = new JsonElements(JsonTree.parse(input.text().whole()));
        if (elements.edges.isEmpty()) {
            throw new InputException(input + " is JSON in which no edges were found. Give a list 'edges' or 'links' "
                    + "whose entries have a 'source' and a 'target'.");
        }
        int[] listed = new int[elements.nodes.size()];
        for (int position = 0; position < listed.length; position++) {
            listed[position] = add(elements.nodes.get(position), position, network);
        }
        ToIntFunction<JsonTree> nodeAt = meaningOfEnds(elements, listed, input, network);
        for (JsonElements.Edge edge : elements.edges) {
            if (edge.source().isAbsent() || edge.target().isAbsent()) {
                throw InputException.atLine(edge.line(), "an end of this edge is null. Give both ends.");
            }
            edge.values()
                    .addEdge(nodeAt.applyAsInt(edge.source()), nodeAt.applyAsInt(edge.target()), edge.line(), network);
        }
        if (!elements.directed.isEmpty()) {
            network.setAllDirected(elements.directed.equals("true"));
        }
        network.leaveOut(elements.furtherGraphs, "further graph");
    }

    /** A database's export may list a node once for each path that it is on; elsewhere that would merge two nodes. */
    private static int add(JsonElements.Node element, int position, NetworkBuilder network) {
        String id = element.id().isAbsent()
                ? Integer.toString(position)
                : element.id().asId();
        int node = element.isStored() ? network.node(id) : network.declare(id, element.line());
        describe(element, node, network);
        return node;
    }

    private static void describe(JsonElements.Node element, int node, NetworkBuilder network) {
        if (element.isStored()) {
            element.values().describeStoredNode(node, network);
        } else {
            element.values().describeNode(node, network);
        }
    }

    /** Edges call their ends by id, by name or, in early D3 and NetworkX, by position. The first that fits all ends holds. */
    private static ToIntFunction<JsonTree> meaningOfEnds(
            JsonElements elements, int[] listed, GraphInput input, NetworkBuilder network) {
        List<JsonTree> ends = elements.edges.stream()
                .flatMap(edge -> Stream.of(edge.source(), edge.target()))
                .toList();
        Set<String> ids = new HashSet<>();
        Map<String, Integer> byName = new HashMap<>();
        for (int position = 0; position < listed.length; position++) {
            JsonElements.Node node = elements.nodes.get(position);
            if (!node.id().isAbsent()) {
                ids.add(node.id().asId());
            }
            byName.putIfAbsent(node.values().firstOf(List.of("name", "label")), listed[position]);
        }
        byName.remove("");
        if (!ends.stream().allMatch(end -> ids.contains(end.asId()))) {
            if (ends.stream()
                    .allMatch(end -> end.isNumber()
                            && Numbers.isCount(end.text())
                            && Long.parseLong(end.text()) < listed.length)) {
                if (ends.stream().anyMatch(end -> ids.contains(end.asId()))) {
                    input.note(
                            "Not all ends of edges are ids of nodes, so all are read as positions in the list of nodes, from 0.");
                }
                return end -> listed[Integer.parseInt(end.text())];
            }
            if (ids.isEmpty() || ends.stream().allMatch(end -> byName.containsKey(end.asId()))) {
                return end -> byNameOrNew(end, byName, ids.isEmpty() && listed.length > 0, network);
            }
        }
        return end -> byId(end, network);
    }

    private static int byNameOrNew(
            JsonTree end, Map<String, Integer> byName, boolean idsArePositions, NetworkBuilder network) {
        Integer known = byName.get(
                end.fields().isEmpty() ? end.asId() : end.get("name", "label").text());
        if (known == null && idsArePositions) {
            throw InputException.atLine(
                    end.line(),
                    "there is no node " + InputException.quote(end.asId())
                            + ", by position or by name. Add it to the nodes, or give each node an 'id'.");
        }
        return known != null ? known : byId(end, network);
    }

    /** APOC and D3 put the whole node at the end of an edge. */
    private static int byId(JsonTree end, NetworkBuilder network) {
        JsonElements.Node element = JsonElements.node(end);
        if (element.id().asId().isEmpty()) {
            throw InputException.atLine(end.line(), "this end of an edge has no 'id'. Add it.");
        }
        int node = network.node(element.id().asId());
        if (!end.fields().isEmpty()) {
            describe(element, node, network);
        }
        return node;
    }
}
