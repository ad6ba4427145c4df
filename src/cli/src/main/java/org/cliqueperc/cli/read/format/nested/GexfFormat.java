package org.cliqueperc.cli.read.format.nested;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.XmlDocument;
import org.cliqueperc.cli.read.format.Attributes;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.text.Numbers;

/** Gephi's GEXF. Nested nodes are flattened, and a dynamic graph has all its edges at once, each at its heaviest. */
public final class GexfFormat extends GraphFormat {
    public GexfFormat() {
        super("GEXF", "gexf");
    }

    @Override
    public boolean isAnnouncedBy(GraphInput input) {
        return input.xmlRoot().equals("gexf");
    }

    @Override
    public boolean isSuggestedBy(GraphInput input) {
        return input.hasExtension("gexf");
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        XmlWalk.visitRoot(new XmlDocument(input.text().whole()), new Reader(network));
    }

    private static final class Reader implements XmlWalk.Visitor {
        private final NetworkBuilder network;

        /** A weight that changes over time is an attribute, not a part of the edge. */
        private final Set<String> weightIds = new HashSet<>(Set.of("weight"));

        private final Map<String, String> nodeTitles = new HashMap<>();
        private String defaultWeight = "";
        private String defaultType = "";
        private double weight;

        Reader(NetworkBuilder network) {
            this.network = network;
        }

        @Override
        public void visit(XmlWalk element) throws XMLStreamException {
            switch (element.name()) {
                case "gexf", "nodes", "edges" -> element.children(this);
                case "graph" -> {
                    defaultType = element.attribute("defaultedgetype");
                    element.children(this);
                }
                case "attributes" -> attributes(element);
                case "node" -> node(element);
                case "edge" -> edge(element);
                default -> {}
            }
        }

        private void attributes(XmlWalk element) throws XMLStreamException {
            boolean ofEdges = element.attribute("class").equals("edge");
            element.children(attribute -> {
                String id = attribute.attribute("id");
                String title = attribute.attribute("title");
                if (!ofEdges) {
                    nodeTitles.put(id, title);
                } else if (title.equalsIgnoreCase("weight") || id.equals("weight")) {
                    weightIds.add(id);
                    attribute.children(
                            child -> defaultWeight = child.name().equals("default") ? child.text() : defaultWeight);
                }
            });
        }

        private void node(XmlWalk element) throws XMLStreamException {
            String id = element.required("id");
            int node = network.declare(id, element.line());
            Attributes values =
                    new Attributes().put("label", element.attribute("label")).put("label", id);
            element.children(child -> {
                if (child.name().equals("attvalues")) {
                    child.children(
                            value -> values.put(nodeTitles.getOrDefault(keyOf(value), ""), value.attribute("value")));
                } else {
                    visit(child);
                }
            });
            values.describeNode(node, network);
        }

        private void edge(XmlWalk element) throws XMLStreamException {
            int source = network.node(element.required("source"));
            int target = network.node(element.required("target"));
            String type = element.attribute("type");
            network.setDirected((type.isEmpty() ? defaultType : type).equalsIgnoreCase("directed"));
            weight = Double.NEGATIVE_INFINITY;
            raiseWeight(element.attribute("weight"), element);
            element.children(values -> values.children(value -> {
                if (value.name().equals("attvalue") && weightIds.contains(keyOf(value))) {
                    raiseWeight(value.attribute("value"), value);
                }
            }));
            if (!Double.isFinite(weight)) {
                raiseWeight(defaultWeight, element);
            }
            if (Double.isFinite(weight)) {
                network.edge(source, target, weight);
            } else {
                network.edge(source, target);
            }
        }

        private void raiseWeight(String value, XmlWalk element) {
            if (!value.isBlank()) {
                weight = Math.max(weight, Numbers.weight(value.strip(), element.line()));
            }
        }

        /** GEXF 1.0 calls it the id. */
        private static String keyOf(XmlWalk value) {
            return value.attribute("for").isEmpty() ? value.attribute("id") : value.attribute("for");
        }
    }
}
