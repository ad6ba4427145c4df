package org.cliqueperc.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cliqueperc.testing.TestGraph.cover;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliqueperc.job.Job;
import org.cliqueperc.testing.Runs;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** F1 and omega. */
class CoverComparisonTest {
    private static final int NODES = 40;

    @AutoClose
    private final Job job = Runs.job(1);

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    private double f1(List<List<Integer>> a, List<List<Integer>> b) {
        return F1.between(Runs.intLists(a, job), Runs.intLists(b, job), NODES, job);
    }

    private double omega(List<List<Integer>> a, List<List<Integer>> b, int vertexCount, long universe) {
        return Omega.between(Runs.intLists(a, job), Runs.intLists(b, job), vertexCount, universe, job);
    }

    @Test
    void equalCoversScoreOneAndAnEmptyOneZero() {
        for (String text : List.of("", "0", "0 1 2", "0 1 | 1 2")) {
            assertThat(f1(cover(text), cover(text))).isEqualTo(1);
            assertThat(omega(cover(text), cover(text), 3, 3)).isEqualTo(1);
        }
        assertThat(f1(cover(""), cover("0 1"))).isZero();
        assertThat(omega(cover(""), cover("0 1"), 3, 3)).isZero();
    }

    @Test
    void omegaOfPartitionsIsTheAdjustedRandIndex() {
        assertThat(omega(cover("0 1 | 2 3"), cover("0 1 | 2 | 3"), 4, 4)).isCloseTo(4 / 7.0, within(1e-12));
        assertThat(omega(cover("0 1 | 2 3"), cover("0 2 | 1 3"), 4, 4)).isCloseTo(-0.5, within(1e-12));
    }

    @Test
    void omegaKeepsItsDigitsInAVastUniverse() {
        assertThat(omega(cover("0 1 2"), cover("0 1"), 3, Long.MAX_VALUE)).isCloseTo(0.5, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void f1EqualsTheDefinition(int seed) {
        Random random = new Random(seed);
        List<List<Integer>> a = randomCover(random);
        List<List<Integer>> b = randomCover(random);
        assertThat(f1(a, b)).isCloseTo((meanBestMatch(a, b) + meanBestMatch(b, a)) / 2, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void omegaEqualsTheDefinition(int seed) {
        Random random = new Random(seed);
        List<List<Integer>> a = randomCover(random);
        List<List<Integer>> b = randomCover(random);
        int universe = NODES + seed % 3 * 10;
        double pairs = universe * (universe - 1) / 2.0;
        int[] inA = new int[a.size() + b.size()];
        int[] inB = new int[inA.length];
        int agreeing = 0;
        for (int v = 0; v < universe; v++) {
            for (int w = 0; w < v; w++) {
                inA[together(a, v, w)]++;
                inB[together(b, v, w)]++;
                agreeing += together(a, v, w) == together(b, v, w) ? 1 : 0;
            }
        }
        double expected = IntStream.range(0, inA.length)
                .mapToDouble(j -> inA[j] / pairs * inB[j] / pairs)
                .sum();
        assertThat(omega(a, b, NODES, universe))
                .isCloseTo((agreeing / pairs - expected) / (1 - expected), within(1e-9));
    }

    /** Many small communities round a few hubs, and some large ones. */
    private static List<List<Integer>> randomCover(Random random) {
        return IntStream.range(0, 1 + random.nextInt(random.nextBoolean() ? 8 : 90))
                .mapToObj(i -> IntStream.generate(() -> random.nextInt(random.nextBoolean() ? 3 : NODES))
                        .distinct()
                        .limit(i % 7 == 0 ? 2 + random.nextInt(NODES - 2) : 1 + random.nextInt(4))
                        .boxed()
                        .toList())
                .toList();
    }

    private static double meanBestMatch(List<List<Integer>> xs, List<List<Integer>> ys) {
        return xs.stream()
                .mapToDouble(x -> ys.stream()
                        .mapToDouble(y -> 2.0 * x.stream().filter(y::contains).count() / (x.size() + y.size()))
                        .max()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    private static int together(List<List<Integer>> cover, int v, int w) {
        return (int) cover.stream()
                .filter(members -> members.contains(v) && members.contains(w))
                .count();
    }
}
