package org.cliqueperc.percolation.pivot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.TooSlowException;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.Slow;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;

class FeasibilityTest {
    private static final TestGraph HOPELESS = TestGraph.random(300, 0.9, new Random(1));

    private static List<Level> within(double seconds, TestGraph graph, int minK, int maxK) {
        Request request = new Request(minK, maxK, Algorithm.AUTO, CliqueRules.ALL, 0, seconds);
        return Runs.percolate(graph, PairRules.PLAIN, request, 2).levels();
    }

    @Slow
    @Test
    void hopelessGraphIsRefusedWithAMaxKThatWorks() {
        String message = catchThrowableOfType(TooSlowException.class, () -> within(1, HOPELESS, 3, Request.EVERY_K))
                .getMessage();
        Matcher advice = Pattern.compile("maxK (\\d+) works").matcher(message);
        assertThat(advice.find()).as(message).isTrue();
        int maxK = Integer.parseInt(advice.group(1));

        assertThat(maxK).isGreaterThanOrEqualTo(5);
        assertThat(within(Request.A_DAY, HOPELESS, 3, maxK))
                .hasSize(maxK - 2)
                .allMatch(level -> level.count() == 1 && level.communities().size(0) == 300);
    }

    @Slow
    @Test
    void oneHopelessKNamesThoseThatWork() {
        assertThatThrownBy(() -> Runs.communities(HOPELESS, 25, Algorithm.AUTO))
                .isInstanceOf(TooSlowException.class)
                .hasMessageContaining("the limit is 1 day")
                .hasMessageFindingMatch("any k up to \\d+ works");
    }

    @Test
    void theLimitCanBeMoved() {
        TestGraph graph = TestGraph.random(60, 0.7, new Random(1));
        assertThatThrownBy(() -> within(1e-6, graph, 3, Request.EVERY_K)).isInstanceOf(TooSlowException.class);
        assertThat(Runs.rows(within(Double.POSITIVE_INFINITY, graph, 3, Request.EVERY_K)))
                .isEqualTo(Runs.rows(Runs.levels(graph, 3, Request.EVERY_K, Algorithm.BLOOM_TREE, 1)));
    }
}
