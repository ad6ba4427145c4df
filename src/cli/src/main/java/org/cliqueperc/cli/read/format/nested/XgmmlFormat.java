package org.cliqueperc.cli.read.format.nested;

import javax.xml.stream.XMLStreamException;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.XmlDocument;
import org.cliqueperc.cli.read.format.Attributes;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;

/** Cytoscape's XGMML. Groups are flattened. */
public final class XgmmlFormat extends GraphFormat {
    public XgmmlFormat() {
        super("XGMML", "xgmml");
    }

    /** Other kinds of XML have a root 'graph' too. */
    @Override
    public boolean isAnnouncedBy(GraphInput input) {
        return input.xmlRoot().equals("graph")
                && (input.hasExtension("xgmml") || input.text().head().contains("XGMML"));
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        XmlWalk.visitRoot(
                new XmlDocument(input.text().whole()),
                root -> graph(root, root.attribute("directed").equals("1"), network));
    }

    /** A group refers to its nodes again, by a link and without an id. */
    private static void graph(XmlWalk graph, boolean directed, NetworkBuilder network) throws XMLStreamException {
        graph.children(element -> {
            if (element.name().equals("node") && !element.attribute("id").isEmpty()) {
                int node = network.node(element.attribute("id"));
                addValues(element, new Attributes().put("label", element.attribute("label")), directed, network)
                        .describeNode(node, network);
            } else if (element.name().equals("edge")
                    && element.attribute("href").isEmpty()
                    && element.attribute("xlink:href").isEmpty()) {
                edge(element, directed, network);
            } else if (element.name().equals("att") || element.name().equals("graph")) {
                graph(element, directed, network);
            }
        });
    }

    private static void edge(XmlWalk element, boolean directedByDefault, NetworkBuilder network)
            throws XMLStreamException {
        long line = element.line();
        int source = network.node(element.required("source"));
        int target = network.node(element.required("target"));
        String directed = element.attribute("directed") + element.attribute("cy:directed");
        Attributes values = addValues(
                element, new Attributes().put("weight", element.attribute("weight")), directedByDefault, network);
        network.setDirected(directed.isEmpty() ? directedByDefault : directed.startsWith("1"));
        values.addEdge(source, target, line, network);
    }

    private static Attributes addValues(XmlWalk element, Attributes values, boolean directed, NetworkBuilder network)
            throws XMLStreamException {
        element.children(child -> {
            if (child.name().equals("att")) {
                values.put(child.attribute("name"), child.attribute("value"));
                graph(child, directed, network);
            }
        });
        return values;
    }
}
