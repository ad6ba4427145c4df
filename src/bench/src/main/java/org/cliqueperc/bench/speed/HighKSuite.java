package org.cliqueperc.bench.speed;

import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.job.ByteSizes;
import org.cliqueperc.job.Memory;

/** One k at a time on a graph with too many maximal cliques for every k, until time or memory ends the climb. */
public final class HighKSuite {
    private static final String GRAPH = "facebook_combined";
    private static final int LAST_REPEATED_K = 7;

    private HighKSuite() {}

    public static void run(SuiteContext bench) {
        bench.report().heading(GRAPH + " by k");
        bench.graphs().named(GRAPH).ifPresent(graph -> climb(bench, graph));
    }

    private static void climb(SuiteContext bench, Dataset graph) {
        bench.report().columns("k", "Communities", "Time", "Peak memory");
        double cap = bench.options().mediumCap();
        for (int k = 3; ; k++) {
            Timing<Engine.Summary> run = k <= LAST_REPEATED_K
                    ? bench.engine().time(graph, k, Algorithm.AUTO, cap)
                    : bench.engine().timeOnce(graph, k, cap);
            bench.report().row(k, run.cell(Engine.Summary::communities), run, run.peak());
            if (!run.finished() || run.value().communities() == 0) {
                break;
            }
        }
        bench.report().note("A job may use " + ByteSizes.format(Memory.limit()) + " of this heap.");
    }
}
