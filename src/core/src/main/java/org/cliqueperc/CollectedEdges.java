package org.cliqueperc;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * The edges or memberships that were added to a builder, with their ends numbered as they first appear. They are not
 * charged to a job, since nothing would release the charge of a builder that is abandoned.
 */
final class CollectedEdges<N> implements NumberedEdges {
    private final List<N> nodes = new ArrayList<>();
    private final Object2IntOpenHashMap<N> nodeNumbers = new Object2IntOpenHashMap<>();
    private final Object2IntOpenHashMap<Object> groupNumbers = new Object2IntOpenHashMap<>();
    private final IntArrayList sources = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();

    /** This ends at the last edge that was given a weight. */
    private final DoubleArrayList weights = new DoubleArrayList();

    int numberOf(N node) {
        int number = nodeNumbers.getOrDefault(requireNonNull(node, "A node is null."), nodes.size());
        if (number == nodes.size()) {
            nodeNumbers.put(node, number);
            nodes.add(node);
        }
        return number;
    }

    void addEdge(N source, N target) {
        requireUnmixed(!isTwoMode());
        requireNonNull(target, "A node is null.");
        sources.add(numberOf(source));
        targets.add(numberOf(target));
    }

    void addEdge(N source, N target, double weight) {
        addEdge(source, target);
        while (weights.size() < edgeCount() - 1) {
            weights.add(1);
        }
        weights.add(weight);
    }

    void addMembership(N member, Object group) {
        requireUnmixed(isTwoMode() || edgeCount() == 0);
        requireNonNull(group, "A group is null.");
        sources.add(numberOf(member));
        groupNumbers.putIfAbsent(group, groupNumbers.size());
        targets.add(groupNumbers.getInt(group));
    }

    List<N> nodes() {
        return nodes;
    }

    boolean isTwoMode() {
        return !groupNumbers.isEmpty();
    }

    @Override
    public int edgeCount() {
        return sources.size();
    }

    @Override
    public int source(int edge) {
        return sources.getInt(edge);
    }

    @Override
    public int target(int edge) {
        return targets.getInt(edge);
    }

    @Override
    public boolean isWeighted() {
        return !weights.isEmpty();
    }

    @Override
    public double weight(int edge) {
        return edge < weights.size() ? weights.getDouble(edge) : 1;
    }

    private static void requireUnmixed(boolean isUnmixed) {
        if (!isUnmixed) {
            throw new IllegalStateException(
                    "A graph has either edges or memberships. To mix them, add each edge as a group of two.");
        }
    }
}
