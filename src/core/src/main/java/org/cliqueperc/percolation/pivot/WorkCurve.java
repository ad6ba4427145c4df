package org.cliqueperc.percolation.pivot;

import java.util.Arrays;

/**
 * How the estimated work is spread over the roots, so that progress can follow it. A few hundred roots can hold most of
 * the work of a million. Between the roots that a sample has drawn, it rises in a straight line.
 */
final class WorkCurve {
    /** All work together, in the units of {@link #before}. */
    private static final double TOTAL = 1e12;

    private int[] roots = {0};
    private double[] sums = {0};

    /** For a job too small to be sampled. */
    static WorkCurve even(int rootCount) {
        WorkCurve curve = new WorkCurve();
        curve.extendTo(rootCount, 1);
        return curve;
    }

    /** Adds the work of the roots from the last end up to a later one. */
    void extendTo(int end, double work) {
        int last = roots.length - 1;
        if (end > roots[last]) {
            roots = Arrays.copyOf(roots, last + 2);
            sums = Arrays.copyOf(sums, last + 2);
            roots[last + 1] = end;
            sums[last + 1] = sums[last];
        }
        sums[sums.length - 1] += work;
    }

    /** The work of all roots before this one. */
    long before(int root) {
        int found = Arrays.binarySearch(roots, root);
        int next = ~found;
        double sum = found >= 0
                ? sums[found]
                : sums[next - 1]
                        + (sums[next] - sums[next - 1]) * (root - roots[next - 1]) / (roots[next] - roots[next - 1]);
        return (long) (TOTAL * sum / sums[sums.length - 1]);
    }
}
