package org.cliqueperc.clique;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * How many cliques of one size a graph has. Counting stores no clique.
 *
 * @param all maximal or not; exact up to 2^53
 */
public record CliqueCounts(int size, long maximal, double all) {
    /** One entry for each size from minSize to the largest clique. */
    public static List<CliqueCounts> of(OrderedGraph graph, int minSize, Job job) {
        try (Job scratch = job.scope()) {
            List<Counter> counters = scratch.forEachDescending(
                    "counting cliques", graph.vertexCount(), () -> new Counter(graph, minSize, scratch));
            Counter total = counters.get(0);
            counters.stream().skip(1).forEach(total::add);
            double[] all = total.countAll();
            List<CliqueCounts> counts = new ArrayList<>();
            for (int size = minSize; size < all.length && all[size] > 0; size++) {
                counts.add(new CliqueCounts(size, total.maximal[size], all[size]));
            }
            return counts;
        }
    }

    private static final class Counter implements IntConsumer {
        private final BronKerbosch search;
        private final PivotWalk walk;
        private final Job job;
        private final long[] maximal;

        /** Leaves of the pivot tree by their holds and by their other vertices. Integers add up in any order. */
        private final long[][] leaves;

        Counter(OrderedGraph graph, int minSize, Job job) {
            this.search = new BronKerbosch(graph, minSize, job);
            this.walk = new PivotWalk(graph, minSize, job);
            this.job = job;
            this.maximal = job.memory().longs(graph.degeneracy() + 2L);
            this.leaves = IntStream.range(0, maximal.length)
                    .mapToObj(holds -> new long[0])
                    .toArray(long[][]::new);
        }

        @Override
        public void accept(int root) {
            search.start(root);
            while (search.next()) {
                maximal[search.size()]++;
            }
            walk.start(root);
            while (walk.next()) {
                if (walk.isTooSmall()) {
                    continue;
                }
                if (walk.candidateCount() == 0) {
                    addLeaves(walk.holds(), walk.cliqueSize() - walk.holds(), 1);
                } else {
                    walk.expand(0, 0);
                }
            }
        }

        private void addLeaves(int holds, int others, long count) {
            leaves[holds] = job.memory().ensure(leaves[holds], others + 1L);
            leaves[holds][others] += count;
        }

        void add(Counter other) {
            for (int size = 0; size < maximal.length; size++) {
                maximal[size] += other.maximal[size];
                for (int others = 0; others < other.leaves[size].length; others++) {
                    addLeaves(size, others, other.leaves[size][others]);
                }
            }
        }

        /** A leaf stands for its holds with any subset of its other vertices: Horner's rule in (1 + x). */
        double[] countAll() {
            double[] all = job.memory().doubles(maximal.length);
            double[] subsets = job.memory().doubles(maximal.length);
            Pulse pulse = job.pulse();
            for (int holds = 1; holds < leaves.length; holds++) {
                int length = Math.min(leaves[holds].length, all.length - holds);
                for (int others = length - 1; others >= 0; others--) {
                    for (int taken = length - 1 - others; taken > 0; taken--) {
                        subsets[taken] += subsets[taken - 1];
                    }
                    subsets[0] += (double) leaves[holds][others];
                    pulse.tick(length);
                }
                for (int taken = 0; taken < length; taken++) {
                    all[holds + taken] += subsets[taken];
                    subsets[taken] = 0;
                }
            }
            return all;
        }
    }
}
