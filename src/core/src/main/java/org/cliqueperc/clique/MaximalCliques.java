package org.cliqueperc.clique;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * The maximal cliques of a whole graph: all at once on the job's threads, or a few at a time on the caller's. Either
 * way they come by descending root and then in search order, which keeps similar cliques adjacent.
 */
public final class MaximalCliques {
    private final BronKerbosch search;
    private final Job job;
    private int root;

    public MaximalCliques(OrderedGraph graph, int minSize, Job job) {
        this.search = new BronKerbosch(graph, minSize, job);
        this.job = job;
        this.root = graph.vertexCount();
        job.begin("listing maximal cliques", root);
    }

    /** Appends the next clique, or returns false if none is left. */
    public boolean addNextTo(IntLists cliques) {
        while (!search.next()) {
            if (root == 0) {
                return false;
            }
            search.start(--root);
            job.advance(1);
        }
        search.addTo(cliques);
        return true;
    }

    public static IntLists all(OrderedGraph graph, int minSize, Job job) {
        return atMost(Long.MAX_VALUE, graph, minSize, job).orElseThrow();
    }

    /** Gives up as soon as there are more cliques than the limit. */
    public static Optional<IntLists> atMost(long limit, OrderedGraph graph, int minSize, Job job) {
        AtomicLong room = new AtomicLong(limit);
        try (Job scratch = job.scope()) {
            List<Lister> listers = scratch.forEachDescending(
                    "listing maximal cliques",
                    graph.vertexCount(),
                    () -> new Lister(new BronKerbosch(graph, minSize, scratch), new IntLists(scratch.memory()), room));
            return room.get() < 0 ? Optional.empty() : Optional.of(mergeByRoot(listers, job));
        }
    }

    private static IntLists mergeByRoot(List<Lister> listers, Job job) {
        IntLists[] parts = listers.stream().map(Lister::cliques).toArray(IntLists[]::new);
        long count = listers.stream().mapToLong(l -> l.cliques.count()).sum();
        long items = listers.stream().mapToLong(l -> l.cliques.itemCount()).sum();
        IntLists merged = new IntLists(job.memory(), count, items);
        int[] taken = new int[parts.length];
        Pulse pulse = job.pulse();
        while (merged.count() < count) {
            int best = 0;
            for (int part = 1; part < parts.length; part++) {
                best = rootAt(parts[part], taken[part]) > rootAt(parts[best], taken[best]) ? part : best;
            }
            pulse.tick(parts[best].size(taken[best]));
            merged.addList(parts[best], taken[best]++);
        }
        return merged;
    }

    private static int rootAt(IntLists cliques, int clique) {
        return clique < cliques.count() ? cliques.item(cliques.start(clique)) : -1;
    }

    private record Lister(BronKerbosch search, IntLists cliques, AtomicLong room) implements IntConsumer {
        @Override
        public void accept(int root) {
            long allowed = room.get();
            if (allowed >= 0) {
                search.start(root);
                long found = 0;
                for (; found <= allowed && search.next(); found++) {
                    search.addTo(cliques);
                }
                if (found > 0) {
                    room.addAndGet(-found);
                }
            }
        }
    }
}
