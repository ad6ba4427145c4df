package org.cliqueperc.cli.bolt;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.cliqueperc.NumberedEdges;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputGraph;
import org.cliqueperc.cli.read.InputGraph.EdgeKind;
import org.cliqueperc.cli.write.Text;
import org.jspecify.annotations.Nullable;

/**
 * Collects nodes and edges by their internal ids, in any order. In the end the nodes are numbered by ascending id, as the
 * plugin numbers them, so that both give communities of equal size the same ids.
 */
final class RowCollector {
    private static final int ABSENT = -1;

    private record Node(long id, String elementId, @Nullable Object name) {}

    private final DatabaseSelection selection;
    private final List<Node> nodes = new ArrayList<>();

    /** It has the id of each node, and once they are sorted its vertex. */
    private final Long2IntOpenHashMap vertices = new Long2IntOpenHashMap();

    private final LongArrayList ends = new LongArrayList();

    /** One that is missing or no number is NaN, which is an error only if both ends turn out to be selected. */
    private final DoubleArrayList weights = new DoubleArrayList();

    RowCollector(DatabaseSelection selection) {
        this.selection = selection;
        vertices.defaultReturnValue(ABSENT);
    }

    boolean has(long id) {
        return vertices.containsKey(id);
    }

    void addNode(long id, String elementId, @Nullable Object name) {
        if (vertices.putIfAbsent(id, nodes.size()) == ABSENT) {
            nodes.add(new Node(id, elementId, name));
        }
    }

    void addEdge(long source, long target) {
        ends.add(source);
        ends.add(target);
    }

    /** Either all edges have a weight, or none has. */
    void addEdge(long source, long target, @Nullable Object weight) {
        addEdge(source, target);
        weights.add(weight instanceof Number number ? number.doubleValue() : Double.NaN);
    }

    /** It comes after the last row, and before {@link #graph}. */
    ReadNodes numberNodes() {
        nodes.sort(Comparator.comparingLong(Node::id));
        List<String> elementIds = new ArrayList<>(nodes.size());
        List<@Nullable Object> names = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            vertices.put(node.id, elementIds.size());
            elementIds.add(node.elementId);
            names.add(node.name);
        }
        return new ReadNodes(elementIds, selection.nameKey(), names, selection.labels());
    }

    InputGraph graph(String title, ReadNodes numbered) {
        List<String> labels = new ArrayList<>(nodes.size());
        numbered.names().forEach(name -> labels.add(Objects.toString(name, "")));
        List<String> names = InputGraph.distinctNames(numbered.elementIds(), labels);
        boolean isTwoMode = !selection.via().isEmpty();
        Long2IntOpenHashMap groups = new Long2IntOpenHashMap();
        Edges edges = new Edges(new IntArrayList(ends.size()), new DoubleArrayList(weights.size()));
        int selfLoops = 0;
        for (int edge = 0; edge < ends.size() / 2; edge++) {
            int source = vertices.get(ends.getLong(2 * edge));
            long far = ends.getLong(2 * edge + 1);
            int target = isTwoMode ? groups.computeIfAbsent(far, (long unused) -> groups.size()) : vertices.get(far);
            if (source == target && !isTwoMode) {
                selfLoops++;
            } else if (target != ABSENT) {
                edges.ends.add(source);
                edges.ends.add(target);
                if (!weights.isEmpty()) {
                    edges.weights.add(checked(weights.getDouble(edge), names.get(source), names.get(target)));
                }
            }
        }
        return new InputGraph(
                title,
                title,
                names,
                numbered.elementIds(),
                edges,
                isTwoMode ? EdgeKind.MEMBERSHIPS : EdgeKind.DIRECTED,
                selfLoops == 0 ? List.of() : List.of(Text.count(selfLoops, "self-loop")),
                null);
    }

    private static double checked(double weight, String source, String target) {
        if (!Double.isFinite(weight)) {
            throw new InputException("The weight from '" + source + "' to '" + target + "' is missing or no finite"
                    + " number. Set it, or return one from a --query, as with coalesce(r.weight, 1) AS weight.");
        }
        return weight;
    }

    private record Edges(IntArrayList ends, DoubleArrayList weights) implements NumberedEdges {
        @Override
        public int edgeCount() {
            return ends.size() / 2;
        }

        @Override
        public int source(int edge) {
            return ends.getInt(2 * edge);
        }

        @Override
        public int target(int edge) {
            return ends.getInt(2 * edge + 1);
        }

        @Override
        public boolean isWeighted() {
            return !weights.isEmpty();
        }

        @Override
        public double weight(int edge) {
            return weights.getDouble(edge);
        }
    }
}
