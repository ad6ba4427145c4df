package org.cliqueperc.percolation.pivot;

import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.percolation.assembly.MemberTable;
import org.cliqueperc.percolation.union.MergeForest;

/** The border that one thread is searching: between a fragment and all higher ones, or a single <em>rival</em>. */
final class CurrentBorder {
    static final int INSIDE = 1;
    static final int OUTSIDE = 2;
    static final long ALL_HIGHER = -1;

    private final MemberTable table;
    private final MergeForest forest;
    private final Memory memory;
    private int[] vertices = {};
    private int width;
    private long peak;
    private long rival;
    private int faceSize;

    CurrentBorder(MemberTable table, MergeForest forest, Job job) {
        this.table = table;
        this.forest = forest;
        this.memory = job.memory();
    }

    /** Starts without vertices. Links are sought through faces of that size or more. */
    void begin(long peak, long rival, int faceSize) {
        this.peak = peak;
        this.rival = rival;
        this.faceSize = faceSize;
        width = 0;
    }

    /** Vertices must come in ascending order. */
    void add(int vertex) {
        assert width == 0 || vertices[width - 1] < vertex;
        if (width == vertices.length) {
            vertices = memory.ensure(vertices, width + 1L);
        }
        vertices[width++] = vertex;
    }

    long peak() {
        return peak;
    }

    int faceSize() {
        return faceSize;
    }

    int width() {
        return width;
    }

    int vertex(int index) {
        return vertices[index];
    }

    /** Whether the peak is joined to the other side on its own level. Of all higher fragments, any one counts. */
    boolean isCrossed() {
        int level = MergeForest.weight(peak);
        return rival == ALL_HIGHER
                ? forest.joinLevel(peak) == level
                : forest.champion(peak, level) == forest.champion(rival, level);
    }

    /** Where a vertex of the graph lies: INSIDE the fragment, OUTSIDE it on the other side, both or neither. */
    int sides(int vertex) {
        boolean isOutside = rival == ALL_HIGHER
                ? table.isAbove(vertex, peak, faceSize + 1)
                : table.levelIn(vertex, rival) > faceSize;
        return (table.levelIn(vertex, peak) > faceSize ? INSIDE : 0) | (isOutside ? OUTSIDE : 0);
    }

    static int opposite(int sides) {
        return sides == INSIDE ? OUTSIDE : sides == OUTSIDE ? INSIDE : sides;
    }
}
