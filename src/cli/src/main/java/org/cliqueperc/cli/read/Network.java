package org.cliqueperc.cli.read;

import java.util.List;
import java.util.Optional;
import org.cliqueperc.NumberedEdges;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds: nodes with distinct names, numbered as they first appear, and at least one edge. Repeated and
 * reversed edges are kept; self-loops and edges of weight 0 are not.
 *
 * <p>If it was read for one {@link Side} of two-mode data, it has the nodes of that side alone. The target of an edge is
 * then the number of a node of the other side, counted from 0.
 */
public final class Network implements NumberedEdges {
    private final String format;
    private final List<String> ids;
    private final List<String> names;
    private final EdgePages edges;
    private final Traits traits;
    private final List<String> leftOut;
    private final @Nullable XmlDocument graphml;

    record Traits(boolean weighted, boolean declaresDirection, boolean declaresTwoModes) {}

    Network(
            String format,
            NodeNames nodes,
            EdgePages edges,
            Traits traits,
            List<String> leftOut,
            @Nullable XmlDocument graphml) {
        this.format = format;
        this.ids = nodes.ids();
        this.names = nodes.distinctNames();
        this.edges = edges;
        this.traits = traits;
        this.leftOut = List.copyOf(leftOut);
        this.graphml = graphml;
    }

    /** As it stands in a sentence: "an edge list" or "GraphML". */
    public String format() {
        return format;
    }

    public List<String> names() {
        return names;
    }

    /** What the file's edges call each node. */
    public List<String> ids() {
        return ids;
    }

    /** A phrase for each part of the file that is not in the network, such as "3 self-loops". */
    public List<String> leftOut() {
        return leftOut;
    }

    /** Whether the file says of some edge that it is directed, which a plain edge list does not. */
    public boolean declaresDirection() {
        return traits.declaresDirection();
    }

    /** Whether the file says that it has two kinds of node. */
    public boolean declaresTwoModes() {
        return traits.declaresTwoModes();
    }

    /** The whole input if it was GraphML, so that an output can keep all that it has. */
    public Optional<XmlDocument> graphml() {
        return Optional.ofNullable(graphml);
    }

    @Override
    public int edgeCount() {
        return edges.count();
    }

    @Override
    public int source(int edge) {
        return edges.source(edge);
    }

    @Override
    public int target(int edge) {
        return edges.target(edge);
    }

    @Override
    public boolean isWeighted() {
        return traits.weighted();
    }

    @Override
    public double weight(int edge) {
        return edges.weight(edge);
    }

    @Override
    public boolean isDirected(int edge) {
        return edges.isDirected(edge);
    }
}
