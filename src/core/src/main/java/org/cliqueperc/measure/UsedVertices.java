package org.cliqueperc.measure;

import java.util.Arrays;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.jspecify.annotations.Nullable;

/** Numbers the vertices of some communities densely and in order, so that a few need not pay for a whole graph. */
final class UsedVertices {
    /** Sorting an item costs about as much as passing over this many vertices. */
    private static final int VERTICES_PER_ITEM = 64;

    private final Job job;
    private final int count;

    /** Null if the vertices keep their numbers. */
    private final int @Nullable [] vertices;

    UsedVertices(int vertexCount, Job job, IntLists... covers) {
        long items = Arrays.stream(covers).mapToLong(IntLists::itemCount).sum();
        this.job = job;
        if (items * VERTICES_PER_ITEM >= vertexCount) {
            vertices = null;
            count = vertexCount;
        } else {
            vertices = job.memory().ints(items);
            int end = 0;
            for (IntLists cover : covers) {
                for (int at = 0; at < cover.itemCount(); at++) {
                    vertices[end++] = cover.item(at);
                }
            }
            count = sortDistinct(vertices);
        }
    }

    /** Moves the distinct values to the front in ascending order, and returns how many there are. */
    private static int sortDistinct(int[] values) {
        Arrays.sort(values);
        int distinct = 0;
        for (int value : values) {
            if (distinct == 0 || values[distinct - 1] != value) {
                values[distinct++] = value;
            }
        }
        return distinct;
    }

    int count() {
        return count;
    }

    IntLists renumbered(IntLists cover) {
        if (vertices == null) {
            return cover;
        }
        IntLists dense = new IntLists(job.memory(), cover.count(), cover.itemCount());
        for (int community = 0; community < cover.count(); community++) {
            for (int vertex : cover.toArray(community)) {
                dense.add(Arrays.binarySearch(vertices, 0, count, vertex));
            }
            dense.endList();
        }
        return dense;
    }
}
