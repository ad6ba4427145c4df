package org.cliqueperc.engine;

import org.cliqueperc.clique.CliqueSample;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.FeasibleLevels;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.TooSlowException;
import org.cliqueperc.percolation.frontier.FrontierPercolator;
import org.cliqueperc.percolation.scp.ListingTime;

/**
 * Refuses a job that a sample puts beyond {@link Request#maxSeconds}, before it starts. Most jobs are cleared by a bound
 * that needs no sample.
 *
 * @param maxK the request's, or less if the graph has no such clique
 */
record TimeLimit(OrderedGraph graph, Request request, int maxK, Job job) {
    /** Every algorithm spends at least this. */
    static final double SECONDS_TO_ORDER_AN_EDGE = 5e-8;

    void require(AlgorithmChoice choice) {
        switch (choice.algorithm()) {
            case SCP -> requireTimeToListEachK();
            case BLOOM_TREE, NODE_INDEX -> require(secondsForMaximalCliques(choice));
            case AUTO, PIVOT_TREE -> {
                // The tree checks itself, since its sample also guards its memory and paces its progress.
                if (maxK > 2) {
                    return;
                }
            }
        }
        require(graph.edgeCount() * SECONDS_TO_ORDER_AN_EDGE);
    }

    private void require(double seconds) {
        if (seconds > request.maxSeconds()) {
            throw new TooSlowException(seconds, request.maxSeconds(), null);
        }
    }

    /** A refusal names the levels that come before the limit. */
    private void requireTimeToListEachK() {
        if (ListingTime.atMost(graph, request.minK(), maxK) <= request.maxSeconds()) {
            return;
        }
        double[] untilK = ListingTime.untilEachK(graph, request.minK(), maxK, request.rules(), job.threads(), job);
        int affordable = 0;
        while (affordable < untilK.length && untilK[affordable] <= request.maxSeconds()) {
            affordable++;
        }
        if (affordable < untilK.length) {
            throw new TooSlowException(
                    untilK[untilK.length - 1],
                    request.maxSeconds(),
                    affordable == 0 ? null : new FeasibleLevels(request.minK() + affordable - 1, false));
        }
    }

    /** Zero if the bound clears the job. */
    private double secondsForMaximalCliques(AlgorithmChoice choice) {
        double most = choice.isTentative() ? AlgorithmChoice.MOST_CLIQUES_TO_LIST : graph.mostMaximalCliques();
        if (FrontierPercolator.seconds(most, maxK - request.minK() + 1) <= request.maxSeconds()) {
            return 0;
        }
        CliqueSample sample = CliqueSample.of(graph, request.minK(), job);
        return FrontierPercolator.seconds(Math.min(most, sample.leaves()), sample.levelsPerLeaf(maxK));
    }
}
