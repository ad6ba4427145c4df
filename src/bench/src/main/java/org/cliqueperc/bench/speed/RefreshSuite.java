package org.cliqueperc.bench.speed;

import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.Report;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;

/** A refresh around one new edge against a whole refresh, on a graph and on ten copies of it in one database. */
public final class RefreshSuite {
    private static final int COPIES = 10;

    private RefreshSuite() {}

    public static void run(SuiteContext bench) {
        bench.graphs().namedOrLargest("com-dblp").ifPresent(graph -> {
            bench.report().heading("Refreshing " + graph.name() + " at k=" + Neo4jSuite.K);
            bench.report()
                    .note(
                            "Medians of whole calls with their commit. The ends of an edge in a small community are in no large one.");
            bench.report().columns("Refresh", "Time", "Ratio", "Target");
            double[] small = {Double.NaN};
            StoredGraph.with(
                    graph, stored -> small[0] = compareWithWhole(bench, new RefreshTimes(stored, bench.options())));
            if (!Double.isNaN(small[0])) {
                StoredGraph.with(
                        copies(graph),
                        stored -> new RefreshTimes(stored, bench.options())
                                .inSmallCommunities()
                                .ifPresent(seconds -> bench.report()
                                        .row(
                                                "The same in " + COPIES + " copies",
                                                Report.time(seconds),
                                                Report.ratio(seconds / small[0]),
                                                "at most 1.5 times that")));
            }
        });
    }

    /** Returns the seconds in a small community, or NaN if none lacks an edge. */
    private static double compareWithWhole(SuiteContext bench, RefreshTimes times) {
        OptionalDouble small = times.inSmallCommunities();
        RefreshTimes.InTurns large = times.wholeAndInTheLargest();
        bench.report().row("Whole", Report.time(large.whole()), Timing.NONE, Timing.NONE);
        large.local()
                .ifPresent(seconds -> bench.report()
                        .row(
                                "Around an edge in the largest community",
                                Report.time(seconds),
                                Report.ratio(seconds / large.whole()),
                                "at most 1.3 times the whole"));
        small.ifPresent(seconds -> bench.report()
                .row(
                        "Around an edge in a small community",
                        Report.time(seconds),
                        Report.ratio(large.whole() / seconds),
                        "at least 100 times faster"));
        return small.orElse(Double.NaN);
    }

    private static Dataset copies(Dataset graph) {
        int[] ends = new int[2 * COPIES * graph.edgeCount()];
        for (int copy = 0, at = 0; copy < COPIES; copy++) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                ends[at++] = copy * graph.vertexCount() + graph.source(edge);
                ends[at++] = copy * graph.vertexCount() + graph.target(edge);
            }
        }
        return new Dataset(
                graph.name() + " x" + COPIES,
                LongStream.range(0, (long) COPIES * graph.vertexCount()).toArray(),
                ends,
                new double[0]);
    }
}
