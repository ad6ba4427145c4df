package org.cliqueperc.percolation.pivot;

import java.util.List;
import java.util.SplittableRandom;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.RootSample;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * The time and memory of a tree, estimated by Knuth's random descents (1975): each step is weighted by the inverse of
 * its chance. Descents cannot tell what collapses, so each ends by really building the first subtree that is small
 * enough, which is mostly the whole root. Work is counted, not timed, and the seed is fixed, so an estimate repeats.
 */
public final class TreeSample {
    /** For all steps together, on one core; the benchmark's estimates check them. */
    private static final double SECONDS_PER_TICK = 3e-8;

    private static final double SECONDS_PER_EDGE = 0.5e-6;

    /** Without a cap, leaves differ in size, which gives the searches for members and links more to do. */
    private static final double UNCAPPED_FACTOR = 1.4;

    /** What building a node costs with its links, over deciding its shape. */
    private static final double LINK_FACTOR = 1.3;

    final WorkCurve curve = new WorkCurve();

    private final OrderedGraph graph;
    private final LevelRange range;
    private final TuningThresholds thresholds;
    private final RootBuilder builder;
    private final Subgraph subgraph;
    private final NodeShape shape;
    private final VertexSet clique;
    private final VertexSet candidates;
    private final SplittableRandom random = new SplittableRandom(1);
    private final long ticksPerBuild;

    /** No subtree is tried with as many candidates as one that was too large. */
    private int tooWide;

    private boolean isPlain;
    private double ticks;
    private double leastBytes;
    private double mostBytes;
    private double peaks;
    private double peakVertices;
    private double largestRootBytes;

    /** How hard to look: the draws of roots, and the work that one subtree may take. */
    enum Effort {
        GLANCE(48, 0),
        LOOK(96, 400_000),
        STUDY(256, 1_000_000);

        final int draws;
        final long ticksPerBuild;

        Effort(int draws, long ticksPerBuild) {
            this.draws = draws;
            this.ticksPerBuild = ticksPerBuild;
        }
    }

    private TreeSample(OrderedGraph graph, LevelRange range, TuningThresholds thresholds, Effort effort, Job job) {
        this.graph = graph;
        this.range = range;
        this.thresholds = thresholds;
        this.builder = new RootBuilder(graph, range, thresholds, job);
        this.subgraph = builder.subgraph;
        this.shape = new NodeShape(subgraph, range, job);
        this.clique = subgraph.newSet();
        this.candidates = subgraph.newSet();
        this.ticksPerBuild = effort.ticksPerBuild;
        this.tooWide = ticksPerBuild == 0 ? 0 : Integer.MAX_VALUE;
    }

    public static TreeSample of(OrderedGraph graph, int minK, int maxK, Job job) {
        try (Job scratch = job.scope()) {
            CliqueRoots cliqueRoots = new CliqueRoots(graph, scratch);
            TuningThresholds thresholds = TuningThresholds.fittedTo(graph, cliqueRoots, scratch);
            return of(graph, LevelRange.of(minK, maxK), cliqueRoots, thresholds, Effort.STUDY, scratch);
        }
    }

    static TreeSample of(
            OrderedGraph graph,
            LevelRange range,
            CliqueRoots cliqueRoots,
            TuningThresholds thresholds,
            Effort effort,
            Job job) {
        job.begin("sampling the pivot tree", effort.draws);
        try (Job scratch = job.scope()) {
            TreeSample sample = new TreeSample(graph, range, thresholds, effort, scratch);
            List<RootSample> roots = RootSample.draw(graph, effort.draws);
            for (int i = 0; i < roots.size(); i++) {
                RootSample drawn = roots.get(i);
                double before = sample.ticks;
                sample.add(drawn, cliqueRoots);
                int end =
                        i + 1 < roots.size() ? (drawn.root() + roots.get(i + 1).root() + 1) / 2 : graph.vertexCount();
                sample.curve.extendTo(end, 1 + sample.ticks - before);
                job.advance(drawn.draws());
            }
            return sample;
        }
    }

    private void add(RootSample drawn, CliqueRoots cliqueRoots) {
        double roots = drawn.draws() * drawn.weight();
        int width = graph.laterDegree(drawn.root());
        if (width + 1 < range.smallestFace()) {
            return;
        }
        builder.members.select(drawn.root());
        if (cliqueRoots.contains(drawn.root())) {
            addPeaks(roots, 1, width + 1, true);
            return;
        }
        long start = subgraph.pulse.total();
        subgraph.load(builder.members);
        ticks += roots * (subgraph.pulse.total() - start);
        isPlain = builder.plainRoots.isPlain();
        mostBytes += isPlain ? 0 : roots * Long.BYTES * thresholds.rowsKept(width);
        double before = mostBytes;
        clique.clear(width);
        candidates.fill(0, width);
        if (!tryToBuild(roots, true)) {
            for (int draw = 0; draw < drawn.draws(); draw++) {
                descend(drawn.weight());
            }
        }
        largestRootBytes = Math.max(largestRootBytes, (mostBytes - before) / roots);
    }

    private void descend(double rootWeight) {
        clique.clear(subgraph.size());
        candidates.fill(0, subgraph.size());
        double weight = rootWeight;
        long start = subgraph.pulse.total();
        int v = shape.first(subgraph, 1, false, clique, candidates);
        while (true) {
            ticks += LINK_FACTOR * weight * (subgraph.pulse.total() - start);
            if (v < 0) {
                addPeaks(weight, v == NodeShape.LEAF ? 1 : 0, 1 + clique.count(), false);
                return;
            }
            mostBytes += weight * Long.BYTES * TreeLayout.length(shape.folder.foldCount());
            double chance = shareOfBranch(v);
            boolean takesBranch = random.nextDouble() < chance;
            weight /= takesBranch ? chance : 1 - chance;
            candidates.remove(v);
            if (takesBranch) {
                clique.add(v);
                candidates.retainAll(subgraph.row(v));
                if (tryToBuild(weight, false)) {
                    return;
                }
            }
            start = subgraph.pulse.total();
            v = takesBranch ? shape.first(subgraph, 1, false, clique, candidates) : shape.next(v, clique, candidates);
        }
    }

    /**
     * A guess at the branch's share of the node's work. Any chance gives the right mean, and a good one a steady result.
     * If n candidates cost n^a, a branch with d of them has the share (d / n)^a. That must equal what the rest saves by
     * losing one candidate, a / n, which gives a.
     */
    private double shareOfBranch(int v) {
        double count = candidates.count();
        double shrinkage = Math.log(count / Math.max(1, candidates.countShared(subgraph.row(v))));
        // This is close to Lambert's W function, which solves the equation.
        double exponent = 0.75 * Math.log1p(count * shrinkage) / shrinkage;
        return Math.min(0.5, Math.min(exponent, range.maxK() - 1.0 - clique.count()) / count);
    }

    /** Builds the subtree of the clique and candidates, unless it turns out too large. */
    private boolean tryToBuild(double weight, boolean isRoot) {
        if (candidates.count() >= tooWide && !isPlain) {
            return false;
        }
        long start = subgraph.pulse.total();
        try {
            subgraph.pulse.limitTo(isPlain ? Long.MAX_VALUE : ticksPerBuild);
            long top = builder.build(clique, candidates, isPlain);
            double bytes = (double) Long.BYTES * TreeLayout.treeLength(builder.nodes(), top);
            ticks += weight * (subgraph.pulse.total() - start);
            leastBytes += weight * bytes;
            mostBytes += weight * bytes;
            int vertices = 0;
            for (int place = 0; place < builder.peaks.count(); place++) {
                vertices += 1 + builder.peaks.span(place).count();
            }
            addPeaks(weight, builder.peaks.count(), vertices, isRoot);
            return true;
        } catch (Pulse.LimitReached e) {
            tooWide = candidates.count();
            return false;
        } finally {
            subgraph.pulse.limitTo(Long.MAX_VALUE);
        }
    }

    /** Below a root, the one peak that any subtree has is likely to be absorbed. */
    private void addPeaks(double weight, int count, int vertices, boolean isRoot) {
        double bytes = weight * Long.BYTES * (RootTrees.peakLength(words()) + 1);
        leastBytes += bytes * (isRoot ? count : Math.max(0, count - 1));
        mostBytes += bytes * count;
        peaks += weight * count;
        peakVertices += count == 0 ? 0 : weight * vertices;
    }

    private int words() {
        return builder.members.words();
    }

    /** From building the graph to sorted communities, as an order of magnitude. */
    public double seconds(int threads) {
        double perTick = SECONDS_PER_TICK * (range.maxK() > graph.degeneracy() ? UNCAPPED_FACTOR : 1);
        return (ticks * perTick + graph.edgeCount() * SECONDS_PER_EDGE) / threads;
    }

    /** The bytes of nodes and peaks, if all that the sample did not build collapses. */
    public double leastBytes() {
        return leastBytes;
    }

    /** The same if none of that collapses. */
    public double mostBytes() {
        return mostBytes;
    }

    public double largestRootBytes() {
        return largestRootBytes;
    }

    /** The number of peaks, if none that the sample did not build is absorbed. */
    public double peaks() {
        return peaks;
    }

    /** The sizes of their spans together, which bounds the memberships to be found. */
    public double peakVertices() {
        return peakVertices;
    }
}
