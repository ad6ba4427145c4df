package org.cliqueperc.cli.read;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** GraphML as Gephi, NetworkX, igraph, Cytoscape and yEd write it. Nested graphs are flattened. */
final class GraphmlReader {
    private final NetworkBuilder network;

    /** By id, in lower case. */
    private final Map<String, String> keyNames = new HashMap<>();

    private String defaultWeight = "";
    private int graphs;
    private int hyperedges;

    GraphmlReader(NetworkBuilder network) {
        this.network = network;
    }

    void read(String text) {
        XmlDocument document = new XmlDocument(text);
        network.keepGraphml(document);
        XmlWalk.visitRoot(
                document,
                root -> root.children(element -> {
                    if (element.name().equals("key")) {
                        key(element);
                    } else if (element.name().equals("graph") && graphs++ == 0) {
                        graph(element);
                    }
                }));
        network.leaveOut(graphs - 1, "further graph");
        network.leaveOut(hyperedges, "hyperedge");
    }

    private void key(XmlWalk key) throws XMLStreamException {
        String id = key.attribute("id");
        String name = key.attribute("attr.name").isEmpty() ? id : key.attribute("attr.name");
        keyNames.put(id, key.attribute("yfiles.type").isEmpty() ? name.toLowerCase(Locale.ROOT) : "yfiles");
        if (name.equalsIgnoreCase("weight") && !key.attribute("for").equals("node")) {
            key.children(child -> defaultWeight = child.name().equals("default") ? child.text() : defaultWeight);
        }
    }

    private void graph(XmlWalk graph) throws XMLStreamException {
        graph.children(element -> {
            switch (element.name()) {
                case "node" -> node(element);
                case "edge" -> edge(element);
                case "hyperedge" -> hyperedges++;
                default -> {}
            }
        });
    }

    private void node(XmlWalk element) throws XMLStreamException {
        int node = network.declare(element.required("id"), element.line());
        Map<String, String> data = data(element);
        network.label(node, data.getOrDefault("label", data.getOrDefault("name", data.getOrDefault("yfiles", ""))));
    }

    private void edge(XmlWalk element) throws XMLStreamException {
        long line = element.line();
        int source = network.node(element.required("source"));
        int target = network.node(element.required("target"));
        Map<String, String> data = data(element);
        String value = data.getOrDefault("value", "");
        String weight = data.getOrDefault("weight", Numbers.isNumber(value) ? value : defaultWeight);
        if (weight.isEmpty()) {
            network.edge(source, target);
        } else {
            network.edge(source, target, Numbers.weight(weight, line));
        }
    }

    /** The values that are not blank, by the names of their keys. The only text in yEd's graphics is the label. */
    private Map<String, String> data(XmlWalk element) throws XMLStreamException {
        Map<String, String> data = new HashMap<>();
        element.children(child -> {
            if (child.name().equals("graph")) {
                graph(child);
            } else if (child.name().equals("data")) {
                String key = child.attribute("key");
                String value = child.text();
                if (!value.isEmpty()) {
                    data.putIfAbsent(keyNames.getOrDefault(key, key), value);
                }
            }
        });
        return data;
    }
}
