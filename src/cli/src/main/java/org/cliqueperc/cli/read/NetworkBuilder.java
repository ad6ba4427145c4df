package org.cliqueperc.cli.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a {@link Network} by the rules that all formats share. Nodes are told apart by id, and shown by label. */
public final class NetworkBuilder {
    private final @Nullable Side projected;
    private final BitSet declared = new BitSet();
    private final BitSet secondKind = new BitSet();
    private final List<String> leftOut = new ArrayList<>();
    private NodeNames nodes = new NodeNames();
    private EdgePages edges = new EdgePages();
    private @Nullable XmlDocument graphml;
    private boolean weighted;
    private boolean directed = true;
    private boolean directionIsStated;
    private boolean declaresDirection;
    private long selfLoops;
    private long weightless;

    public NetworkBuilder() {
        this(null);
    }

    /** With a side, the network has the nodes of that side alone, and their memberships for edges. */
    public NetworkBuilder(@Nullable Side projected) {
        this.projected = projected;
    }

    /** The number of the node, which is added if it is new. */
    public int node(String id) {
        return nodes.node(id);
    }

    /** The same for an id that is a stretch of text. */
    public int node(char[] text, int start, int end) {
        return nodes.node(text, start, end);
    }

    /** For formats that list their nodes, where an id that is listed twice would merge two of them. */
    public int declare(String id, long line) {
        int node = node(id);
        if (declared.get(node)) {
            throw InputException.atLine(
                    line, "a second node has the id " + InputException.quote(id) + ". Give each node its own.");
        }
        declared.set(node);
        return node;
    }

    public int nodeCount() {
        return nodes.ids().size();
    }

    /** A blank label leaves the node its id. */
    public void label(int node, String label) {
        nodes.label(node, label);
    }

    /** In two-mode data, all nodes that are not marked so are of the first kind. */
    public void markSecondKind(int node) {
        secondKind.set(node);
    }

    /** Says it of the edges that follow. Where a file is silent, an edge runs from its source to its target. */
    public void setDirected(boolean isDirected) {
        directed = isDirected;
        directionIsStated = true;
    }

    /** Says it of the edges so far, for formats that may say it last. */
    public void setAllDirected(boolean isDirected) {
        edges.directAll(isDirected);
        declaresDirection = isDirected;
    }

    /** Among edges with a weight, this one weighs 1. */
    public void edge(int source, int target) {
        add(source, target, 1);
    }

    public void edge(int source, int target, double weight) {
        weighted = true;
        if (weight == 0) {
            weightless++;
        } else {
            add(source, target, weight);
        }
    }

    /** A cell of a full matrix, where a 0 is not worth a mention and a 1 is no sign of weights. */
    public void cell(int source, int target, double value) {
        if (value != 0) {
            weighted |= value != 1 && source != target;
            add(source, target, value);
        }
    }

    public void leaveOut(String what) {
        leftOut.add(what);
    }

    public void leaveOut(long count, String noun) {
        leaveOut(count, noun, "");
    }

    /** As "3 edges of weight 0", from "edge" and " of weight 0"; nothing for a count of 0. */
    public void leaveOut(long count, String noun, String rest) {
        if (count > 0) {
            leftOut.add(count + " " + noun + (count == 1 ? "" : "s") + rest);
        }
    }

    public void keepGraphml(XmlDocument document) {
        graphml = document;
    }

    /** The source is named in the error for a network without edges. */
    public Network build(String format, Object source) {
        boolean twoModes = !secondKind.isEmpty() && secondKind.cardinality() < nodeCount();
        if (projected != null) {
            TwoModeSplit split = twoModes
                    ? TwoModeSplit.byKind(edges, nodeCount(), secondKind, projected)
                    : TwoModeSplit.byPosition(edges, nodeCount(), projected);
            nodes = nodes.only(split.members());
            edges = split.memberships();
            leaveOut(split.withinOneKind(), "edge", " within one kind of node");
        }
        if (edges.count() == 0) {
            throw new InputException(source + " holds no edges"
                    + (weightless > 0
                            ? " but those of weight 0, which count as none. Correct the weights, or remove them."
                            : " between two nodes. Check that it is the file with the edges, and that it is whole."));
        }
        leaveOut(selfLoops, "self-loop");
        leaveOut(weightless, "edge", " of weight 0");
        return new Network(
                format, nodes, edges, new Network.Traits(weighted, declaresDirection, twoModes), leftOut, graphml);
    }

    private void add(int source, int target, double weight) {
        // In two-mode data, person 1 at event 1 is no loop.
        if (source == target && projected == null) {
            selfLoops++;
        } else {
            edges.add(source, target, weight, directed);
            declaresDirection |= directionIsStated && directed;
        }
    }
}
