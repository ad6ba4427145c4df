package org.cliqueperc.cli.read;

import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Gephi's GEXF. Nested nodes are flattened, and a dynamic graph has all its edges at once, each at its heaviest. */
final class GexfReader {
    private final NetworkBuilder network;

    /** A weight that changes over time is an attribute, not a part of the edge. */
    private final Set<String> weightIds = new HashSet<>(Set.of("weight"));

    private double weight;

    GexfReader(NetworkBuilder network) {
        this.network = network;
    }

    void read(String text) {
        XmlWalk.visitRoot(new XmlDocument(text), this::visit);
    }

    private void visit(XmlWalk element) throws XMLStreamException {
        switch (element.name()) {
            case "gexf", "graph", "nodes", "edges" -> element.children(this::visit);
            case "attributes" -> attributes(element);
            case "node" -> {
                network.label(network.declare(element.required("id"), element.line()), element.attribute("label"));
                element.children(this::visit);
            }
            case "edge" -> edge(element);
            default -> {}
        }
    }

    private void attributes(XmlWalk element) throws XMLStreamException {
        if (element.attribute("class").equals("edge")) {
            element.children(attribute -> {
                if (attribute.attribute("title").equalsIgnoreCase("weight")) {
                    weightIds.add(attribute.attribute("id"));
                }
            });
        }
    }

    private void edge(XmlWalk element) throws XMLStreamException {
        int source = network.node(element.required("source"));
        int target = network.node(element.required("target"));
        weight = Double.NEGATIVE_INFINITY;
        raiseWeight(element.attribute("weight"), element);
        element.children(values -> values.children(value -> {
            if (value.name().equals("attvalue") && weightIds.contains(value.attribute("for"))) {
                raiseWeight(value.attribute("value"), value);
            }
        }));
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
}
