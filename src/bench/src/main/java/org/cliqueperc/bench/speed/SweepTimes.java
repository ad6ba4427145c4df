package org.cliqueperc.bench.speed;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;

/** The sweep of R's CliquePercolation vignette: intensities from 0.40 down to 0.01, in steps of 0.005. */
record SweepTimes(SuiteContext bench, StoredGraph stored) {
    private static final List<Double> INTENSITIES = IntStream.iterate(80, steps -> steps >= 2, steps -> steps - 1)
            .mapToObj(steps -> steps / 200.0)
            .toList();
    private static final String COLUMNS = " RETURN intensity, communityCount, coveredNodes, overlappingNodes";
    private static final String SWEEP = """
            CALL cliqueperc.percolate.sweep('Node', 'LINK', $k, $intensities, {relationshipWeightProperty: 'weight', concurrency: $threads})
            YIELD intensity, communityCount, coveredNodes, overlappingNodes""" + COLUMNS;
    private static final String ONE_BY_ONE = """
            UNWIND $intensities AS intensity
            CALL cliqueperc.percolate.stats('Node', 'LINK', $k, {relationshipWeightProperty: 'weight', intensity: intensity})
            YIELD communityCount, coveredNodes, overlappingNodes""" + COLUMNS;

    static void run(SuiteContext bench) {
        bench.report().heading("The intensity sweep in Neo4j");
        bench.graphs()
                .weighted("vignette150")
                .ifPresent(graph -> StoredGraph.with(graph, stored -> {
                    bench.report().columns("Graph", "k", "Intensities", "percolate.sweep");
                    IntStream.of(3, 4).forEach(new SweepTimes(bench, stored)::row);
                }));
    }

    private void row(int k) {
        Map<String, Object> parameters = Map.of("k", k, "intensities", INTENSITIES, "threads", Engine.THREADS);
        Timing<?> sweep = stored.time(
                bench,
                tx -> tx.execute(SWEEP, parameters).stream().toList(),
                rows -> BenchmarkException.requireEqual(
                        "the sweep at k=" + k, stored.rows(ONE_BY_ONE, parameters), rows));
        bench.report().row(stored.graph().name(), k, INTENSITIES.size(), sweep);
    }
}
