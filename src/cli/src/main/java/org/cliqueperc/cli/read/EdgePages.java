package org.cliqueperc.cli.read;

import java.util.Arrays;
import java.util.BitSet;
import org.cliqueperc.job.Memory;

/** Edges in the order of reading, at 8 bytes each and 8 more for a weight. It grows by pages, so it never copies. */
final class EdgePages {
    private static final int PAGE_BITS = 13;
    private static final int PAGE_EDGES = 1 << PAGE_BITS;
    private static final int MOST_EDGES = Memory.MAX_LENGTH / 2;
    private static final double[] ALL_ONES = {};

    private int[][] ends = new int[1][];
    private double[][] weights = new double[1][];
    private final BitSet undirected = new BitSet();
    private int count;

    void add(int source, int target, double weight, boolean directed) {
        int page = count >>> PAGE_BITS;
        int at = count & (PAGE_EDGES - 1);
        if (at == 0) {
            addPage(page);
        }
        ends[page][2 * at] = source;
        ends[page][2 * at + 1] = target;
        if (weight != 1) {
            if (weights[page].length == 0) {
                weights[page] = new double[PAGE_EDGES];
                Arrays.fill(weights[page], 1);
            }
            weights[page][at] = weight;
        }
        if (!directed) {
            undirected.set(count);
        }
        count++;
    }

    void directAll(boolean directed) {
        undirected.set(0, count, !directed);
    }

    int count() {
        return count;
    }

    int source(int edge) {
        return ends[edge >>> PAGE_BITS][2 * (edge & (PAGE_EDGES - 1))];
    }

    int target(int edge) {
        return ends[edge >>> PAGE_BITS][2 * (edge & (PAGE_EDGES - 1)) + 1];
    }

    double weight(int edge) {
        double[] page = weights[edge >>> PAGE_BITS];
        return page.length == 0 ? 1 : page[edge & (PAGE_EDGES - 1)];
    }

    boolean isDirected(int edge) {
        return !undirected.get(edge);
    }

    private void addPage(int page) {
        if (count > MOST_EDGES - PAGE_EDGES) {
            throw new InputException("There are more than " + count + " edges, which is the limit. Filter them first.");
        }
        if (page == ends.length) {
            ends = Arrays.copyOf(ends, 2 * page);
            weights = Arrays.copyOf(weights, 2 * page);
        }
        ends[page] = new int[2 * PAGE_EDGES];
        weights[page] = ALL_ONES;
    }
}
