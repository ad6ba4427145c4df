package org.cliqueperc.percolation.union;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.job.Job;
import org.cliqueperc.testing.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one forest for all levels, raced by many threads, against a plain union-find for each level. */
class MergeForestTest {
    private static final int THREADS = 8;
    private static final int LEVELS = 12;

    private record Link(int a, int b, int level) {}

    /** Few elements make threads meet at the same edges; many make long paths, and sets that stay apart. */
    @ParameterizedTest
    @CsvSource({"16, 64, 150", "2000, 6000, 10", "40000, 120000, 1"})
    void racingJoinsEqualSequentialOnesOnEveryLevel(int size, int linkCount, int rounds) {
        Random random = new Random(size);
        for (int round = 0; round < rounds; round++) {
            long[] elements = IntStream.range(0, size)
                    .mapToLong(id -> MergeForest.element(id, random.nextInt(4)))
                    .toArray();
            List<Link> links = Stream.generate(
                            () -> new Link(random.nextInt(size), random.nextInt(size), 1 + random.nextInt(LEVELS)))
                    .limit(linkCount)
                    .toList();
            try (Job job = Runs.job(THREADS)) {
                MergeForest forest = new MergeForest(size, job.memory());
                Phaser start = new Phaser(THREADS);
                List<?> threads = job.forEachDescending("joining", linkCount, () -> {
                    start.arriveAndAwaitAdvance();
                    return task -> join(forest, elements, links.get(task));
                });
                assertThat(threads).hasSize(THREADS);
                assertSameSets(forest, elements, links, random);
            }
        }
    }

    /** The search that follows each join shortens paths while other threads change them. */
    private static void join(MergeForest forest, long[] elements, Link link) {
        forest.join(elements[link.a], elements[link.b], link.level);
        forest.champion(elements[link.b], 1);
    }

    private static void assertSameSets(MergeForest forest, long[] elements, List<Link> links, Random random) {
        int[] partners = random.ints(elements.length, 0, elements.length).toArray();
        int[] meetings = new int[elements.length];
        for (int level = 1; level <= LEVELS; level++) {
            long[] expected = championsOn(level, elements, links);
            long[] found = new long[elements.length];
            for (int id = 0; id < elements.length; id++) {
                found[id] = forest.champion(elements[id], level);
                meetings[id] = expected[id] == expected[partners[id]] ? level : meetings[id];
            }
            assertThat(Arrays.mismatch(found, expected)).as("level %d", level).isNegative();
        }
        int[] found = new int[elements.length];
        Arrays.setAll(found, id -> forest.meet(elements[id], elements[partners[id]], LEVELS));
        assertThat(Arrays.mismatch(found, meetings)).isNegative();
    }

    private static long[] championsOn(int level, long[] elements, List<Link> links) {
        int[] parents = IntStream.range(0, elements.length).toArray();
        for (Link link : links) {
            if (link.level >= level) {
                int a = top(parents, link.a);
                int b = top(parents, link.b);
                parents[elements[a] < elements[b] ? b : a] = elements[a] < elements[b] ? a : b;
            }
        }
        return IntStream.range(0, elements.length)
                .mapToLong(id -> elements[top(parents, id)])
                .toArray();
    }

    private static int top(int[] parents, int id) {
        int at = id;
        for (; parents[at] != at; at = parents[at]) {
            parents[at] = parents[parents[at]];
        }
        return at;
    }
}
