package org.cliqueperc.cli.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects a {@link Network} by the rules that all formats share. Nodes are told apart by id, and shown by label. */
final class NetworkBuilder {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final Map<Integer, String> labels = new HashMap<>();
    private final BitSet declared = new BitSet();
    private final List<String> leftOut = new ArrayList<>();
    private int[] ends = new int[2];
    private double[] weights = new double[1];
    private int edgeCount;
    private boolean weighted;
    private long selfLoops;
    private long weightless;

    /** The number of the node, which is added if it is new. */
    int node(String id) {
        Integer known = numbers.get(id);
        if (known != null) {
            return known;
        }
        numbers.put(id, ids.size());
        ids.add(id);
        return ids.size() - 1;
    }

    /** For formats that list their nodes, where an id that is listed twice would merge two of them. */
    int declare(String id, long line) {
        int node = node(id);
        if (declared.get(node)) {
            throw InputException.atLine(
                    line, "a second node has the id " + InputException.quote(id) + ". Give each node its own.");
        }
        declared.set(node);
        return node;
    }

    /** For formats that only give a count. Being the first nodes, these have the numbers from 0. */
    void numberedNodes(int firstId, long count, Row declaration) {
        if (count > Limits.MOST_DECLARED_NODES) {
            throw declaration.error("the file declares " + count + " nodes, and the limit is "
                    + Limits.MOST_DECLARED_NODES + ". Correct the count, or give an edge list.");
        }
        for (int i = 0; i < count; i++) {
            node(Integer.toString(firstId + i));
        }
    }

    /** One of the {@link #numberedNodes}. */
    int numberedNode(Row row, int column, int firstId) {
        long node = row.whole(column, "a node's number") - firstId;
        if (node < 0 || node >= ids.size()) {
            throw row.error("there is no node " + row.cell(column) + ": the file declares " + firstId + " to "
                    + (firstId + ids.size() - 1) + ". Correct the one or the other.");
        }
        return (int) node;
    }

    void label(int node, String label) {
        if (!label.isBlank()) {
            labels.put(node, label.strip());
        }
    }

    /** Among edges with a weight, this one weighs 1. */
    void edge(int source, int target) {
        add(source, target, 1);
    }

    void edge(int source, int target, double weight) {
        weighted = true;
        if (weight == 0) {
            weightless++;
        } else {
            add(source, target, weight);
        }
    }

    /** A cell of a full matrix, where a 0 is not worth a mention and a 1 is no sign of weights. */
    void cell(int source, int target, double value) {
        if (value != 0) {
            weighted |= value != 1 && source != target;
            add(source, target, value);
        }
    }

    void leaveOut(String what) {
        leftOut.add(what);
    }

    void leaveOut(long count, String noun) {
        Network.addCount(leftOut, count, noun, "");
    }

    Network build(String format, Object file) {
        if (edgeCount == 0) {
            throw new InputException(file + " holds no edges"
                    + (weightless > 0
                            ? " but those of weight 0, which count as none. Correct the weights, or remove them."
                            : " between two nodes. Check that it is the file with the edges, and that it is whole."));
        }
        leaveOut(selfLoops, "self-loop");
        Network.addCount(leftOut, weightless, "edge", " of weight 0");
        return new Network(
                format,
                names(),
                Arrays.copyOf(ends, 2 * edgeCount),
                Arrays.copyOf(weights, weighted ? edgeCount : 0),
                leftOut);
    }

    private void add(int source, int target, double weight) {
        if (source == target) {
            selfLoops++;
            return;
        }
        if (edgeCount == weights.length) {
            ends = Arrays.copyOf(ends, 4 * edgeCount);
            weights = Arrays.copyOf(weights, 2 * edgeCount);
        }
        ends[2 * edgeCount] = source;
        ends[2 * edgeCount + 1] = target;
        weights[edgeCount++] = weight;
    }

    /** Namesakes stay apart in every output, as "Smith (17)" and "Smith (42)". */
    private List<String> names() {
        if (labels.isEmpty()) {
            return ids;
        }
        List<String> names = new ArrayList<>(ids);
        labels.forEach(names::set);
        Set<String> taken = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        names.stream().filter(name -> !taken.add(name)).forEach(repeated::add);
        for (int node = 0; node < names.size(); node++) {
            if (repeated.contains(names.get(node))) {
                do {
                    names.set(node, names.get(node) + " (" + ids.get(node) + ")");
                } while (!taken.add(names.get(node)));
            }
        }
        return names;
    }
}
