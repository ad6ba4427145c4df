package org.cliqueperc.cli.read;

import java.util.List;
import org.cliqueperc.NumberedEdges;
import org.jspecify.annotations.Nullable;

/**
 * What a file or a database has given, before any option on weights or direction applies.
 *
 * @param title names the source in a picture
 * @param format continues "Read"
 * @param names are distinct, and shown for the nodes
 * @param ids are what the source calls the nodes
 * @param edges is null once it has been {@linkplain #withoutEdges let go}
 * @param leftOut has a phrase for each kind of thing that the reader has skipped
 * @param graphml is the document itself if it is GraphML, and goes with the edges
 */
public record InputGraph(
        String title,
        String format,
        List<String> names,
        List<String> ids,
        @Nullable NumberedEdges edges,
        EdgeKind edgeKind,
        List<String> leftOut,
        @Nullable XmlDocument graphml) {

    /** What the source says of its edges. */
    public enum EdgeKind {
        /** They have no direction, or only that of two columns. */
        PLAIN,
        DIRECTED,
        /** Each runs from a node to the number of a group, and the nodes are to be linked by what they share. */
        MEMBERSHIPS
    }

    public static InputGraph of(String title, Network network, boolean isProjected) {
        return new InputGraph(
                title,
                network.format(),
                network.names(),
                network.ids(),
                network,
                isProjected ? EdgeKind.MEMBERSHIPS : network.declaresDirection() ? EdgeKind.DIRECTED : EdgeKind.PLAIN,
                network.leftOut(),
                network.graphml().orElse(null));
    }

    /** Tells namesakes apart as in a file. The ids are distinct, and a node with a blank label is shown by its id. */
    public static List<String> distinctNames(List<String> ids, List<String> labels) {
        NodeNames nodes = new NodeNames();
        for (int node = 0; node < ids.size(); node++) {
            nodes.label(nodes.node(ids.get(node)), labels.get(node));
        }
        return nodes.distinctNames();
    }

    public boolean isTwoMode() {
        return edgeKind == EdgeKind.MEMBERSHIPS;
    }

    public InputGraph withKind(EdgeKind kind) {
        return new InputGraph(title, format, names, ids, edges, kind, leftOut, graphml);
    }

    /** The edges take as much memory as the graph that is built from them, and few outputs need them. */
    public InputGraph withoutEdges() {
        return new InputGraph(title, format, names, ids, null, edgeKind, leftOut, null);
    }
}
