package org.cliqueperc.percolation.scp;

import org.cliqueperc.job.Job;

/** Cliques of one root. Three arrays have k entries for each; levels and ids are of the face without that vertex. */
final class CliqueBatch {
    final int k;
    final int[] vertices;

    /** A face of level 0 does not count, and has no id. */
    final int[] levels;

    final int[] ids;
    int count;

    CliqueBatch(int cliques, int k, Job job) {
        this.k = k;
        vertices = job.memory().ints((long) cliques * k);
        levels = job.memory().ints(vertices.length);
        ids = job.memory().ints(vertices.length);
    }

    boolean isFull() {
        return count * k == vertices.length;
    }

    /** The position of a face that has the level of its clique. */
    int bestFace(int clique) {
        int best = clique * k;
        for (int face = best + 1; face < (clique + 1) * k; face++) {
            best = levels[face] > levels[best] ? face : best;
        }
        return best;
    }
}
