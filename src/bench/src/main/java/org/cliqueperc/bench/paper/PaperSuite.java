package org.cliqueperc.bench.paper;

import org.cliqueperc.bench.harness.SuiteContext;

/** All experiments, in the paper's order. A count that differs from the published one ends the run. */
public final class PaperSuite {
    private PaperSuite() {}

    public static void run(SuiteContext bench) {
        CountExperiments counts = new CountExperiments(bench);
        TimingExperiments timings = new TimingExperiments(bench);
        ShapeExperiments shapes = new ShapeExperiments(bench);
        ApproximationExperiments approximations = new ApproximationExperiments(bench);
        counts.maximalCliques();
        counts.cliqueGraph();
        shapes.cliqueSizes();
        timings.girvanNewman();
        timings.condMat();
        timings.facebook();
        shapes.largestCommunity();
        counts.intersectionTests();
        approximations.partitioning();
        approximations.sampling();
    }
}
