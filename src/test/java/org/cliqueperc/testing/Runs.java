package org.cliqueperc.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.PairRules;
import org.cliqueperc.job.Host;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Workers;
import org.cliqueperc.percolation.Level;

/** Runs the engine and turns its results into plain lists. */
public final class Runs {
    private Runs() {}

    /** With that many threads, whatever the machine. */
    public static Job job(int concurrency) {
        return new Job(Host.STANDALONE, concurrency, new Workers(concurrency - 1));
    }

    public static Percolation percolate(TestGraph graph, PairRules rules, Request request, int concurrency) {
        try (Job job = job(concurrency)) {
            return Percolation.compute(graph.build(rules, job), request, job);
        }
    }

    public static List<Level> levels(TestGraph graph, int minK, int maxK, Algorithm algorithm, int concurrency) {
        return percolate(graph, PairRules.PLAIN, Request.of(minK, maxK, algorithm), concurrency)
                .levels();
    }

    public static List<List<Integer>> communities(TestGraph graph, int k, Algorithm algorithm) {
        return members(levels(graph, k, k, algorithm, 2), k);
    }

    public static List<List<Integer>> members(List<Level> levels, int k) {
        return levels.stream()
                .filter(level -> level.k() == k)
                .flatMap(level -> lists(level.communities()).stream())
                .toList();
    }

    public static List<List<Integer>> lists(IntLists lists) {
        return IntStream.range(0, lists.count())
                .mapToObj(list -> Arrays.stream(lists.toArray(list)).boxed().toList())
                .toList();
    }

    public static IntLists intLists(List<List<Integer>> lists, Job job) {
        IntLists result = new IntLists(job.memory());
        for (List<Integer> list : lists) {
            list.forEach(result::add);
            result.endSortedList();
        }
        return result;
    }

    /** Everything that the procedures would return, as text. */
    public static List<String> rows(List<Level> levels) {
        return levels.stream()
                .flatMap(level -> IntStream.range(0, level.count())
                        .mapToObj(id -> "k%d #%d in %d: %s"
                                .formatted(
                                        level.k(),
                                        id,
                                        level.parent(id),
                                        Arrays.toString(level.communities().toArray(id)))))
                .toList();
    }
}
