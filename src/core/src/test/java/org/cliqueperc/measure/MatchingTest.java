package org.cliqueperc.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.junit.jupiter.api.Test;

class MatchingTest {
    private record Pair(int earlier, int later, double jaccard) {}

    private static int[] match(List<List<Integer>> earlier, List<List<Integer>> later, int vertexCount) {
        try (Job job = new Job(Host.STANDALONE, 1)) {
            return OverlapMatching.of(lists(earlier, job), lists(later, job), vertexCount, job);
        }
    }

    private static IntLists lists(List<List<Integer>> cover, Job job) {
        IntLists lists = new IntLists(job.memory());
        for (List<Integer> community : cover) {
            community.forEach(lists::add);
            lists.endSortedList();
        }
        return lists;
    }

    /** The definition: sort all pairs, and take each whose two communities are free. */
    private static int[] bySortingAllPairs(List<List<Integer>> earlier, List<List<Integer>> later) {
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < earlier.size(); a++) {
            for (int b = 0; b < later.size(); b++) {
                long shared =
                        earlier.get(a).stream().filter(later.get(b)::contains).count();
                if (shared > 0) {
                    pairs.add(new Pair(
                            a,
                            b,
                            (double) shared
                                    / (earlier.get(a).size() + later.get(b).size() - shared)));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble((Pair pair) -> -pair.jaccard)
                .thenComparingInt(Pair::earlier)
                .thenComparingInt(Pair::later));
        int[] partners = new int[later.size()];
        Arrays.fill(partners, OverlapMatching.NONE);
        Set<Integer> taken = new HashSet<>();
        for (Pair pair : pairs) {
            if (partners[pair.later] == OverlapMatching.NONE && taken.add(pair.earlier)) {
                partners[pair.later] = pair.earlier;
            }
        }
        return partners;
    }

    private static List<List<Integer>> randomCover(int vertexCount, Random random) {
        return Stream.generate(() -> random.ints(random.nextInt(6), 0, vertexCount)
                        .distinct()
                        .boxed()
                        .toList())
                .limit(random.nextInt(12))
                .toList();
    }

    @Test
    void agreesWithTheDefinitionOnCoversFullOfTies() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            int vertexCount = 2 + random.nextInt(14);
            List<List<Integer>> earlier = randomCover(vertexCount, random);
            List<List<Integer>> later = randomCover(vertexCount, random);
            assertThat(match(earlier, later, vertexCount))
                    .as("%s to %s", earlier, later)
                    .isEqualTo(bySortingAllPairs(earlier, later));
        }
    }

    @Test
    void hubInManyCommunitiesNeedsNoListOfPairs() {
        int blades = 200_000;
        List<List<Integer>> windmill = IntStream.range(0, blades)
                .mapToObj(blade -> List.of(0, 2 * blade + 1, 2 * blade + 2))
                .toList();
        List<List<Integer>> grown = new ArrayList<>(windmill);
        grown.set(7, List.of(0, 15, 16, 2 * blades + 1));
        assertThat(match(windmill, grown, 2 * blades + 2))
                .isEqualTo(IntStream.range(0, blades).toArray());
    }
}
