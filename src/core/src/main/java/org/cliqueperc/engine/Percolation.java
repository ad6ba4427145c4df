package org.cliqueperc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cliqueperc.clique.MaximalCliques;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.CanonicalOrder;
import org.cliqueperc.percolation.DetailFinder;
import org.cliqueperc.percolation.DetailedLevel;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.Percolator;
import org.cliqueperc.percolation.bloom.BloomTree;
import org.cliqueperc.percolation.frontier.FrontierPercolator;
import org.cliqueperc.percolation.index.VertexIndex;
import org.cliqueperc.percolation.pivot.PivotTree;
import org.cliqueperc.percolation.scp.SequentialPercolator;

/**
 * The communities of a graph.
 *
 * @param levels by ascending k, in canonical order; a k without communities has none
 * @param algorithm the one that ran, so never AUTO
 */
public record Percolation(List<Level> levels, Algorithm algorithm) {
    public static Percolation compute(Graph graph, Request request, Job job) {
        try (Job scratch = job.scope()) {
            OrderedGraph ordered = OrderedGraph.of(graph, request.minK(), scratch);
            Percolation unsorted = run(AlgorithmChoice.forCommunities(request, ordered), ordered, request, scratch);
            return new Percolation(
                    CanonicalOrder.of(unsorted.levels, request.minCommunitySize(), job), unsorted.algorithm);
        }
    }

    /**
     * One k, with the edges of each community's k-cliques, which are not all the edges among its members. The details
     * are the two ends of each edge in turn, the lower first, and the edges in ascending order.
     */
    public static DetailedLevel edges(Graph graph, Request request, Job job) {
        return detailed(graph, request, DetailFinder::edges, job);
    }

    /** One k, with k - 1 vertices of some k-clique of each community. A k-clique that holds them is in that community. */
    public static DetailedLevel faces(Graph graph, Request request, Job job) {
        return detailed(graph, request, DetailFinder::faces, job);
    }

    /** The one that {@link #edges} and {@link #faces} use. Algorithms 1 and 2 cannot tell those. */
    public static Algorithm algorithmForDetails(Request request) {
        return AlgorithmChoice.forDetails(request).algorithm();
    }

    private interface Detail {
        DetailedLevel find(DetailFinder detailer, OrderedGraph graph, int k, Job job);
    }

    private static DetailedLevel detailed(Graph graph, Request request, Detail detail, Job job) {
        int k = request.minK();
        try (Job scratch = job.scope()) {
            OrderedGraph ordered = OrderedGraph.of(graph, k, scratch);
            if (ordered.vertexCount() == 0) {
                return DetailedLevel.none(k, job);
            }
            AlgorithmChoice choice = AlgorithmChoice.forDetails(request);
            new TimeLimit(ordered, request, k, scratch).require(choice);
            DetailFinder detailer = choice.algorithm() == Algorithm.SCP
                    ? new SequentialPercolator(request.rules())
                    : new PivotTree(request.maxSeconds());
            return detail.find(detailer, ordered, k, scratch).canonical(request.minCommunitySize(), job);
        }
    }

    /** One level, possibly empty, for each intensity of the request's rules. */
    public static List<Level> sweep(Graph graph, Request request, Job job) {
        int k = request.minK();
        int count = request.rules().intensities().size();
        List<Level> levels = new ArrayList<>();
        try (Job scratch = job.scope()) {
            OrderedGraph ordered = OrderedGraph.of(graph, k, scratch);
            if (ordered.vertexCount() > 0) {
                new TimeLimit(ordered, request, k, scratch).require(AlgorithmChoice.forSweep());
                for (Level level :
                        new SequentialPercolator(request.rules()).percolateEachIntensity(ordered, k, scratch)) {
                    levels.addAll(CanonicalOrder.of(List.of(level), request.minCommunitySize(), job));
                }
            }
        }
        // Communities only shrink as the threshold rises, so the missing levels are the last.
        while (levels.size() < count) {
            levels.add(Level.withoutParents(k, new IntLists(job.memory())));
        }
        return levels;
    }

    private static Percolation run(AlgorithmChoice choice, OrderedGraph graph, Request request, Job job) {
        Algorithm algorithm = choice.algorithm();
        int minK = request.minK();
        int maxK = Math.min(request.maxK(), graph.degeneracy() + 1);
        if (maxK < minK) {
            return new Percolation(List.of(), algorithm);
        }
        new TimeLimit(graph, request, maxK, job).require(choice);
        if (choice.isTentative()) {
            Optional<IntLists> few = MaximalCliques.atMost(AlgorithmChoice.MOST_CLIQUES_TO_LIST, graph, minK, job);
            return few.isEmpty()
                    ? run(choice.fallback(), graph, request, job)
                    : new Percolation(
                            new FrontierPercolator(BloomTree::new).percolate(graph, few.get(), minK, maxK, job),
                            algorithm);
        }
        Percolator percolator = switch (algorithm) {
            case BLOOM_TREE -> new FrontierPercolator(BloomTree::new);
            case NODE_INDEX -> new FrontierPercolator(VertexIndex::new);
            case AUTO, PIVOT_TREE -> new PivotTree(request.maxSeconds());
            case SCP -> new SequentialPercolator(request.rules());
        };
        return new Percolation(percolator.percolate(graph, minK, maxK, job), algorithm);
    }
}
