package org.cliqueperc.bench.speed;

import java.util.List;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Algorithm;

/** The paper's Algorithm 2 against its Algorithm 1, which differ only in their index of the cliques. */
public final class IndexesSuite {
    private static final List<Integer> KS = List.of(4, 9);
    /** Algorithm 1 may be stopped once it is this far behind. */
    private static final double DECISIVE_RATIO = 1.5;

    private IndexesSuite() {}

    public static void run(SuiteContext bench) {
        Report report = bench.report();
        report.heading("Algorithm 2 against Algorithm 1");
        report.columns("Graph", "k", "Algorithm 2", "Algorithm 1", "Ratio");
        for (Dataset graph : bench.graphs().named(SuiteContext.FACEBOOK)) {
            for (int k : KS) {
                Timing<?> second = bench.engine()
                        .time(graph, k, Algorithm.BLOOM_TREE, bench.options().mediumCap());
                double cap = Math.max(bench.options().shortCap(), DECISIVE_RATIO * second.seconds());
                Timing<?> first = bench.engine().time(graph, k, Algorithm.NODE_INDEX, cap);
                report.row(graph.name(), k, second, first, first.over(second));
            }
        }
    }
}
