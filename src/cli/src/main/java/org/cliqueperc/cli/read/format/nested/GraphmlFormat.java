package org.cliqueperc.cli.read.format.nested;

import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.XmlDocument;
import org.cliqueperc.cli.read.format.Attributes;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;

/** GraphML as Gephi, NetworkX, igraph, Cytoscape, APOC and yEd write it. Nested graphs are flattened. */
public final class GraphmlFormat extends GraphFormat {
    public GraphmlFormat() {
        super("GraphML", "graphml");
    }

    @Override
    public boolean isAnnouncedBy(GraphInput input) {
        return input.xmlRoot().equals("graphml");
    }

    @Override
    public boolean isSuggestedBy(GraphInput input) {
        return input.hasExtension("graphml");
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        XmlDocument document = new XmlDocument(input.text().whole());
        network.keepGraphml(document);
        new Reader(network).read(document);
    }

    private static final class Reader {
        /** The name under which the text in yEd's graphics is kept, which is the label. */
        private static final String YED = "yfiles";

        private final NetworkBuilder network;

        /** The names of the keys by id. Some programs give a key of nodes and one of edges the same id. */
        private final Map<String, String> nodeKeys = new HashMap<>();

        private final Map<String, String> edgeKeys = new HashMap<>();
        private final Attributes nodeDefaults = new Attributes();
        private final Attributes edgeDefaults = new Attributes();
        private int graphs;
        private int hyperedges;

        Reader(NetworkBuilder network) {
            this.network = network;
        }

        void read(XmlDocument document) {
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

        /** A default holds only for the elements that its key is for. One for a label would give all nodes one name. */
        private void key(XmlWalk key) throws XMLStreamException {
            String id = key.attribute("id");
            String given = key.attribute("attr.name").isEmpty() ? id : key.attribute("attr.name");
            String name = key.attribute("yfiles.type").isEmpty() ? given : YED;
            String domain = key.attribute("for").isEmpty() ? "all" : key.attribute("for");
            boolean ofNodes = domain.equals("node") || domain.equals("all");
            boolean ofEdges = domain.equals("edge") || domain.equals("all");
            nodeKeys.merge(id, name, (earlier, later) -> ofNodes ? later : earlier);
            edgeKeys.merge(id, name, (earlier, later) -> ofEdges ? later : earlier);
            key.children(child -> {
                String value = child.name().equals("default") ? child.text() : "";
                edgeDefaults.put(name, ofEdges && !value.equalsIgnoreCase("NaN") ? value : "");
                nodeDefaults.put(name, ofNodes && !name.matches("(?i)label|name|" + YED) ? value : "");
            });
        }

        private void graph(XmlWalk graph) throws XMLStreamException {
            String edgeDefault = graph.attribute("edgedefault");
            graph.children(element -> {
                switch (element.name()) {
                    case "node" -> node(element);
                    case "edge" -> edge(element, edgeDefault.equals("directed"));
                    case "hyperedge" -> hyperedges++;
                    default -> {}
                }
            });
        }

        private void node(XmlWalk element) throws XMLStreamException {
            int node = network.declare(element.required("id"), element.line());
            Attributes data = data(element, nodeKeys).withDefaults(nodeDefaults);
            data.put("name", data.get(YED)).describeNode(node, network);
        }

        private void edge(XmlWalk element, boolean directedByDefault) throws XMLStreamException {
            long line = element.line();
            int source = network.node(element.required("source"));
            int target = network.node(element.required("target"));
            String directed = element.attribute("directed");
            Attributes data = data(element, edgeKeys).withDefaults(edgeDefaults);
            network.setDirected(
                    directed.isEmpty() ? directedByDefault : directed.equals("true") || directed.equals("1"));
            data.addEdge(source, target, line, network);
        }

        private Attributes data(XmlWalk element, Map<String, String> keys) throws XMLStreamException {
            Attributes data = new Attributes();
            element.children(child -> {
                if (child.name().equals("graph")) {
                    graph(child);
                } else if (child.name().equals("data")) {
                    String key = child.attribute("key");
                    data.put(keys.getOrDefault(key, key), child.text());
                }
            });
            return data;
        }
    }
}
