package org.cliqueperc;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The caller's nodes by vertex. The way back is made only when it is first needed, since it costs far more memory. */
final class NodeTable<N> {
    static final int ABSENT = -1;

    private final List<N> nodes;
    private volatile @Nullable Object2IntOpenHashMap<Object> vertices;

    NodeTable(List<? extends N> nodes) {
        this.nodes = List.copyOf(nodes);
    }

    List<N> list() {
        return nodes;
    }

    /** Threads that race here make equal tables, so it needs no lock. */
    int vertexOf(@Nullable Object node) {
        Object2IntOpenHashMap<Object> table = vertices;
        if (table == null) {
            table = new Object2IntOpenHashMap<>(nodes.size());
            for (int vertex = 0; vertex < nodes.size(); vertex++) {
                table.put(nodes.get(vertex), vertex);
            }
            if (table.size() < nodes.size()) {
                throw new IllegalStateException("The graph was built from a list with equal nodes. List each once.");
            }
            vertices = table;
        }
        return table.getOrDefault(node, ABSENT);
    }
}
