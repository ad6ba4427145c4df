package org.cliqueperc.engine;

import org.cliqueperc.clique.CliqueSample;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.frontier.FrontierPercolator;
import org.cliqueperc.percolation.pivot.TreeSample;
import org.cliqueperc.percolation.scp.CliqueRules;
import org.cliqueperc.percolation.scp.ListingTime;
import org.cliqueperc.percolation.scp.SequentialPercolator;

/**
 * The likely range of a job's peak memory, and the order of magnitude of its time. What the graph takes is measured,
 * since it has been loaded; what the cliques take comes from a sample. The factors allow for that sample's error and for
 * arrays that are half empty or being copied. They are checked against real graphs by the benchmark.
 */
public record Estimate(long bytesMin, long bytesMax, double seconds) {
    private static final double SAMPLE_ERROR = 1.5;

    /** A growing array and its copy. */
    private static final double GROWTH = 2.5;

    /** A membership that is found stands in a log, a table and the lists of its community. */
    private static final double BYTES_PER_FINDING = 32;

    /** The job must be the one that loaded the graph. */
    public static Estimate of(Graph graph, Request request, int threads, Job job) {
        try (Job scratch = job.scope()) {
            OrderedGraph ordered = OrderedGraph.of(graph, request.minK(), scratch);
            long loading = job.peakBytes();
            long held = job.usedBytes();
            int maxK = Math.min(request.maxK(), ordered.degeneracy() + 1);
            Estimate work = maxK < request.minK()
                    ? new Estimate(0, 0, 0)
                    : new Model(ordered, request.minK(), maxK, threads, scratch).of(request);
            return new Estimate(
                    Math.max(loading, (long) (held + (double) work.bytesMin)),
                    Math.max(loading, (long) (held + (double) work.bytesMax)),
                    graph.edgeCount() * TimeLimit.SECONDS_TO_ORDER_AN_EDGE + work.seconds);
        }
    }

    private record Model(OrderedGraph graph, int minK, int maxK, int threads, Job job) {
        Estimate of(Request request) {
            AlgorithmChoice choice = AlgorithmChoice.forCommunities(request, graph);
            if (choice.algorithm() == Algorithm.PIVOT_TREE) {
                return pivotTree();
            }
            if (choice.algorithm() == Algorithm.SCP) {
                return faces(request.rules());
            }
            CliqueSample sample = CliqueSample.of(graph, minK, job);
            if (!choice.isTentative()) {
                return maximalCliques(sample, 1);
            }
            // Either way may be taken, and a handover comes after listing as many cliques as the bound allows.
            Estimate listing = maximalCliques(
                    sample, Math.min(1, AlgorithmChoice.MOST_CLIQUES_TO_LIST / Math.max(1, sample.leaves())));
            Estimate tree = pivotTree();
            return new Estimate(
                    Math.min(listing.bytesMin, tree.bytesMin), Math.max(listing.bytesMax, tree.bytesMax), tree.seconds);
        }

        /** Beside the trees: where each starts, all neighbours in order, and the levels known of each vertex. */
        private Estimate pivotTree() {
            if (maxK == 2) {
                return range(0, 32.0 * graph.originalCount(), graph.vertexCount(), 0);
            }
            TreeSample sample = TreeSample.of(graph, minK, maxK, job);
            double fixed = 48.0 * graph.vertexCount() + 8.0 * graph.edgeCount();
            double buffers = threads * GROWTH * sample.largestRootBytes();
            double findings = Math.min(sample.peakVertices(), 2.0 * graph.edgeCount() + sample.peaks());
            return range(
                    fixed + sample.leastBytes() / 2,
                    fixed + sample.mostBytes() + buffers + findings * BYTES_PER_FINDING,
                    sample.peakVertices() + graph.vertexCount(),
                    sample.seconds(threads));
        }

        /** Listed, merged, and indexed. A third of the leaves or more are maximal in real graphs. */
        private Estimate maximalCliques(CliqueSample sample, double share) {
            double bytes = share * Integer.BYTES * (sample.leafVertices() + sample.leaves());
            return range(
                    2 * bytes / 3,
                    (1 + GROWTH) * bytes,
                    sample.leafVertices(),
                    FrontierPercolator.seconds(share * sample.leaves(), sample.levelsPerLeaf(maxK)));
        }

        /** Under rules that reject cliques, any share of the faces may be left. */
        private Estimate faces(CliqueRules rules) {
            CliqueSample sample = CliqueSample.of(graph, minK, job);
            double bytes = 0;
            double[] untilK = ListingTime.untilEachK(graph, minK, maxK, rules, threads, job);
            for (int k = minK; k <= Math.min(maxK, Math.max(minK, sample.largestLeaf())); k++) {
                bytes = Math.max(bytes, sample.cliques(k - 1) * SequentialPercolator.bytesPerFace(k));
            }
            double perVertex = 256.0 * graph.vertexCount();
            return range(
                    rules.admitsAll() ? bytes / 4 : 0,
                    (minK == maxK ? 1 : 2) * (GROWTH * bytes + perVertex),
                    sample.leafVertices(),
                    untilK[untilK.length - 1]);
        }

        private Estimate range(double least, double most, double membershipsPerLevel, double seconds) {
            double workspace = (3.0 * threads + 3) * Integer.BYTES * graph.originalCount() + (1 << 19);
            return new Estimate(
                    (long) (least / SAMPLE_ERROR),
                    (long) (most * SAMPLE_ERROR + workspace + mostForResult(membershipsPerLevel)),
                    seconds);
        }

        /** A membership at k takes about k - 1 edge ends, and is held unsorted and sorted. */
        private double mostForResult(double membershipsPerLevel) {
            double memberships = 0;
            for (int k = minK; k <= maxK; k++) {
                memberships += Math.min(membershipsPerLevel, 2.0 * graph.edgeCount() / (k - 1));
            }
            return memberships * Integer.BYTES * (GROWTH + 1);
        }
    }
}
