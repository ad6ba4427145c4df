package org.cliqueperc.bench.harness;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Percolation;
import org.cliqueperc.engine.Request;

/** The right communities of each graph: from the folder's digests, or else from a second algorithm. */
public final class Answers {
    private final GraphFolder folder;
    private final double cap;
    private final Map<String, Map<Integer, String>> digests = new HashMap<>();
    /** Graphs on which the second algorithm has reached the cap, so that it costs that only once. */
    private final Set<String> unaffordable = new HashSet<>();

    Answers(GraphFolder folder, double cap) {
        this.folder = folder;
        this.cap = cap;
    }

    public boolean confirm(Dataset graph, int k, String digest, String source) {
        return confirm(graph, Request.of(k, k, Algorithm.AUTO), Map.of(k, digest), source);
    }

    /** For digests by k from outside the engine, which can then give the second answer with its fastest algorithm. */
    public boolean confirm(Dataset graph, Request request, Map<Integer, String> found, String source) {
        return compare(graph, Request.of(request.minK(), request.maxK(), Algorithm.PIVOT_TREE), found, source);
    }

    public boolean confirm(Dataset graph, Request request, Percolation result) {
        Algorithm second = result.algorithm() == Algorithm.PIVOT_TREE ? Algorithm.BLOOM_TREE : Algorithm.PIVOT_TREE;
        return compare(
                graph,
                Request.of(request.minK(), request.maxK(), second),
                Digest.byK(graph, result.levels()),
                Engine.nameOf(result.algorithm()));
    }

    /** Throws at a wrong level, and returns whether every level could be compared. */
    private boolean compare(Dataset graph, Request second, Map<Integer, String> found, String source) {
        Map<Integer, String> known = digests.computeIfAbsent(graph.name(), folder::expectedDigests);
        Set<Integer> ks = new HashSet<>(found.keySet());
        ks.add(second.minK());
        if (!known.keySet().containsAll(ks) && !unaffordable.contains(graph.name())) {
            Timing<Percolation> run = Stopwatch.once(Engine.THREADS, cap, Engine.trial(graph, second));
            if (run.finished()) {
                Digest.byK(graph, run.value().levels()).forEach(known::putIfAbsent);
                ks.forEach(k -> known.putIfAbsent(k, Digest.OF_NONE));
            } else {
                unaffordable.add(graph.name());
            }
        }
        known.forEach((k, digest) -> {
            if (k >= second.minK() && k <= second.maxK()) {
                BenchmarkException.requireEqual(
                        "the digest of " + graph.name() + " at k=" + k + " by " + source,
                        digest,
                        found.getOrDefault(k, Digest.OF_NONE));
            }
        });
        return known.keySet().containsAll(ks);
    }
}
