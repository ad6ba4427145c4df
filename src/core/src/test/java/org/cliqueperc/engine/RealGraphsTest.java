package org.cliqueperc.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.cliqueperc.clique.CliqueCounts;
import org.cliqueperc.clique.CliqueGraph;
import org.cliqueperc.clique.CliquePairs;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.measure.Recommendation;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.bloom.BloomTree;
import org.cliqueperc.testing.RealGraphs;
import org.cliqueperc.testing.Runs;
import org.cliqueperc.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public graphs against digests from an independent program, and against the tables of Reid, McDaid and Hurley. */
class RealGraphsTest {
    private static Map<Integer, String> digests(List<Level> levels) {
        return levels.stream()
                .collect(Collectors.toMap(Level::k, level -> RealGraphs.digest(Runs.lists(level.communities()))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Caltech36",
                "Reed98",
                "Simmons81",
                "Haverford76",
                "Swarthmore42",
                "USFCA72",
                "Mich67",
                "Bowdoin47",
                "Oberlin44",
                "Amherst41",
                "ca-CondMat",
                "ca-HepPh",
                "com-dblp",
                "Howard90",
                "JMU79",
                "UMass92",
                "UNC28",
                "Duke14",
                "Wiki-Vote",
                "soc-Epinions1",
                "email-Enron",
                "ego-Twitter",
                "facebook_combined",
                "USC35",
                "Rice31",
                "cnr-2000",
                "loc-gowalla",
                "string-ppi-human",
                "blogcatalog",
                "yeast-coexpression",
                "tolokers",
                "collins",
                "karate",
                "lesmis"
            })
    void everyKInOnePass(String name) {
        assertThat(digests(Runs.levels(RealGraphs.read(name), 2, Request.EVERY_K, Algorithm.AUTO, 2)))
                .isEqualTo(RealGraphs.expectedDigests(name));
    }

    /** These take many minutes without the optimising compiler. The benchmark checks the same digests. */
    @ParameterizedTest
    @ValueSource(strings = {"BioGrid-All", "congress-bills"})
    @EnabledIfSystemProperty(named = "huge", matches = "true")
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void everyKOfTheDensestGraphs(String name) {
        everyKInOnePass(name);
    }

    @ParameterizedTest
    @CsvSource({
        "Caltech36, BLOOM_TREE, 20",
        "Mich67, BLOOM_TREE, 27",
        "ca-CondMat, BLOOM_TREE, 26",
        "Caltech36, NODE_INDEX, 20",
        "Caltech36, SCP, 6",
        "Mich67, PIVOT_TREE, 27",
        "Amherst41, AUTO, 21",
        "facebook_combined, AUTO, 69"
    })
    void oneKAtATime(String name, Algorithm algorithm, int maxK) {
        TestGraph graph = RealGraphs.read(name);
        Map<Integer, String> expected = RealGraphs.expectedDigests(name);
        for (int k = 3; k <= maxK; k++) {
            assertThat(RealGraphs.digest(Runs.communities(graph, k, algorithm)))
                    .as("k=%d", k)
                    .isEqualTo(expected.get(k));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Caltech36, 3, 32207, 20", "Reed98, 3, 33991, 16", "Simmons81, 3, 45538, 19", "Haverford76, 3, 475567, 24",
        "Swarthmore42, 3, 306542, 20", "USFCA72, 3, 108929, 29", "Mich67, 3, 154971, 27", "Bowdoin47, 3, 331738, 23",
        "Oberlin44, 3, 198803, 22", "Amherst41, 3, 599430, 21", "Caltech36, 4, 31745, 20", "email-Enron, 4, 205712, 20",
        "ca-CondMat, 4, 8824, 26", "Wiki-Vote, 4, 436629, 17", "soc-Epinions1, 4, 1596598, 23"
    })
    void publishedCliqueCounts(String name, int minSize, long maximal, int largest) {
        try (Job job = Runs.job(2)) {
            List<CliqueCounts> counts = CliqueCounts.of(ordered(name, minSize, job), minSize, job);
            assertThat(counts.stream().mapToLong(CliqueCounts::maximal).sum()).isEqualTo(maximal);
            assertThat(counts.get(counts.size() - 1).size()).isEqualTo(largest);
        }
    }

    @Test
    void publishedCliqueGraph() {
        try (Job job = Runs.job(1)) {
            CliquePairs pairs = new CliqueGraph(ordered("Reed98", 5, job), 5, BloomTree::new, job);
            long count = 0;
            while (pairs.next()) {
                count++;
            }
            assertThat(count).isEqualTo(1_774_090);
        }
    }

    @ParameterizedTest
    @CsvSource({"lesmis, 5", "Mich67, 12"})
    void recommendedK(String name, int k) {
        try (Job job = Runs.job(2)) {
            Graph graph = RealGraphs.read(name).build(PairRules.PLAIN, job);
            List<LevelStatistics> statistics = LevelStatistics.of(
                    graph,
                    Percolation.compute(graph, Request.of(3, Request.EVERY_K, Algorithm.AUTO), job)
                            .levels(),
                    job);
            assertThat(3 + Recommendation.ofK(statistics).orElseThrow().index()).isEqualTo(k);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Amherst41, 3, 99, AUTO",
        "Mich67, 5, 5, AUTO",
        "ca-CondMat, 4, 4, AUTO",
        "com-dblp, 3, 999, AUTO",
        "facebook_combined, 3, 999, AUTO",
        "Bowdoin47, 6, 6, BLOOM_TREE",
        "Caltech36, 5, 5, SCP"
    })
    void estimateBracketsThePeak(String name, int minK, int maxK, Algorithm algorithm) {
        TestGraph graph = RealGraphs.read(name);
        Request request = Request.of(minK, maxK, algorithm);
        try (Job estimating = Runs.job(2);
                Job running = Runs.job(2)) {
            Estimate estimate = Estimate.of(graph.build(PairRules.PLAIN, estimating), request, 2, estimating);
            Percolation.compute(graph.build(PairRules.PLAIN, running), request, running);
            assertThat(running.peakBytes()).isBetween(estimate.bytesMin(), estimate.bytesMax());
        }
    }

    private static OrderedGraph ordered(String name, int minSize, Job job) {
        return OrderedGraph.of(RealGraphs.read(name).build(PairRules.PLAIN, job), minSize, job);
    }
}
