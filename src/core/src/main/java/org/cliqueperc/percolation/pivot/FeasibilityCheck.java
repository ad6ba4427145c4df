package org.cliqueperc.percolation.pivot;

import java.util.function.IntPredicate;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.FeasibleLevels;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.job.TooSlowException;
import org.cliqueperc.percolation.pivot.TreeSample.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a hopeless job before it starts. The tree collapses as it grows, so such a job might run for years without
 * ever filling the heap. A glance clears nearly every job; only a closer look refuses one.
 */
record FeasibilityCheck(
        OrderedGraph graph, CliqueRoots cliqueRoots, TuningThresholds thresholds, double maxSeconds, Job job) {
    /** A glance can be this far too low on a tree with a few huge subtrees. */
    private static final double GLANCE_ERROR = 30;

    /** Subtrees that a sample keeps may still collapse above. A job that is merely too large runs into the budget. */
    private static final double MEMORY_MARGIN = 3;

    /** A maxK is recommended if it takes no longer than this, or than a few times the lowest level. */
    private static final double PATIENCE_SECONDS = 10;

    private static final double PATIENCE_FACTOR = 3;

    /** So many fit any heap and take under a second, which needs no sample. */
    private static final double FEW_LEAVES = 1e5;

    /** From here on, a closer look costs a few hundredths of the job, and makes its progress steadier. */
    private static final double SECONDS_WORTH_A_LOOK = 20;

    /** Returns how the work of a job that may run is spread. */
    WorkCurve require(LevelRange range) {
        if (maxSeconds >= 1 && graph.mostMaximalCliques() <= FEW_LEAVES) {
            return WorkCurve.even(graph.vertexCount());
        }
        TreeSample glance = sample(range, Effort.GLANCE);
        if (seconds(glance) * GLANCE_ERROR < maxSeconds && glance.mostBytes() < MEMORY_MARGIN * Memory.limit()) {
            return (seconds(glance) < SECONDS_WORTH_A_LOOK ? glance : sample(range, Effort.LOOK)).curve;
        }
        TreeSample study = sample(range, Effort.STUDY);
        if (seconds(study) > maxSeconds) {
            throw new TooSlowException(seconds(study), maxSeconds, feasibleLevels(range));
        }
        if (study.leastBytes() > MEMORY_MARGIN * Memory.limit()) {
            throw TooLargeException.predicted("its cliques", study.leastBytes(), feasibleLevels(range));
        }
        return study.curve;
    }

    /** For a high minK that is hopeless by itself, the levels from the lowest on may still be within reach. */
    private @Nullable FeasibleLevels feasibleLevels(LevelRange range) {
        double lowest = seconds(sample(LevelRange.of(0, 0), Effort.LOOK));
        double patience = Math.min(maxSeconds, Math.max(PATIENCE_SECONDS, PATIENCE_FACTOR * lowest));
        if (works(new LevelRange(range.minK(), range.minK()), patience) && range.minK() < range.maxK()) {
            return new FeasibleLevels(
                    highest(range.minK(), range.maxK(), k -> works(new LevelRange(range.minK(), k), patience)), false);
        }
        int k = highest(LevelRange.LOWEST_K - 1, range.minK(), maxK -> works(LevelRange.of(0, maxK), patience));
        return k < LevelRange.LOWEST_K ? null : new FeasibleLevels(k, true);
    }

    private boolean works(LevelRange range, double patience) {
        if (seconds(sample(range, Effort.GLANCE)) > GLANCE_ERROR * patience) {
            return false;
        }
        TreeSample look = sample(range, Effort.LOOK);
        return seconds(look) <= patience && look.mostBytes() <= Memory.limit() / MEMORY_MARGIN;
    }

    /** The highest k that works, by bisection between a good and a bad one. Those two are not tried. */
    private static int highest(int good, int bad, IntPredicate works) {
        int low = good;
        for (int high = bad; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (works.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private TreeSample sample(LevelRange range, Effort effort) {
        return TreeSample.of(graph, range, cliqueRoots, thresholds, effort, job);
    }

    private double seconds(TreeSample sample) {
        return sample.seconds(job.threads());
    }
}
