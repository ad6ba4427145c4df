package org.cliqueperc.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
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
            job.memory().charge(items * Integer.BYTES);
            vertices = Arrays.stream(covers)
                    .flatMapToInt(cover -> IntStream.range(0, cover.itemCount()).map(cover::item))
                    .sorted()
                    .distinct()
                    .toArray();
            count = vertices.length;
        }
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
                dense.add(Arrays.binarySearch(vertices, vertex));
            }
            dense.endList();
        }
        return dense;
    }
}
