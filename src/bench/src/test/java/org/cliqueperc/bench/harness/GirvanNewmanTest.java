package org.cliqueperc.bench.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.testing.Runs;
import org.junit.jupiter.api.Test;

class GirvanNewmanTest {
    @Test
    void hasTwelveNeighboursInsideAndFourOutside() {
        try (Job job = Runs.job(1)) {
            Graph graph = GirvanNewman.STANDARD.generate(32_000).graph(job);
            double inside = 0;
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                    inside += graph.neighbour(edge) / 32 == vertex / 32 ? 1 : 0;
                }
            }
            assertThat(graph.vertexCount()).isEqualTo(32_000);
            assertThat(inside / 32_000).isCloseTo(12, within(0.1));
            assertThat((2 * graph.edgeCount() - inside) / 32_000).isCloseTo(4, within(0.01));
        }
    }

    @Test
    void isTheSameEveryTime() {
        assertThat(GirvanNewman.STANDARD.generate(100))
                .usingRecursiveComparison()
                .isEqualTo(GirvanNewman.STANDARD.generate(100));
    }
}
