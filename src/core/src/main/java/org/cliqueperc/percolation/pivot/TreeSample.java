package org.cliqueperc.percolation.pivot;

import static org.cliqueperc.percolation.pivot.VertexSet.NONE;

import java.util.SplittableRandom;
import org.cliqueperc.graph.BitRows;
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
    private static final double SECONDS_PER_TICK = 1e-8;

    private static final double SECONDS_PER_EDGE = 0.5e-6;

    /** What building a node costs with its glue, over deciding its shape. */
    private static final double GLUE_FACTOR = 3;

    private final OrderedGraph graph;
    private final LevelRange range;
    private final TuningThresholds thresholds;
    private final RootBuilder builder;
    private final Subgraph subgraph;
    private final NodeShape shape;
    private final VertexSet clique;
    private final VertexSet candidates;
    private final VertexSet branches;
    private final VertexSet rest;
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
        this.branches = subgraph.newSet();
        this.rest = subgraph.newSet();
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
            for (RootSample drawn : RootSample.draw(graph, effort.draws)) {
                sample.add(drawn, cliqueRoots);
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
        subgraph.selectRoot(drawn.root());
        if (cliqueRoots.contains(drawn.root())) {
            addPeaks(roots, 1, width + 1, true);
            return;
        }
        long start = subgraph.pulse.total();
        subgraph.loadRows();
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
        do {
            long start = subgraph.pulse.total();
            int pivot = shape.settle(clique, candidates);
            ticks += GLUE_FACTOR * weight * (subgraph.pulse.total() - start);
            if (pivot < 0) {
                addPeaks(weight, pivot == NodeShape.LEAF ? 1 : 0, 1 + clique.count(), false);
                return;
            }
            branches.setAndNot(candidates, subgraph.row(pivot));
            mostBytes += weight * Long.BYTES * TreeLayout.length(words(), branches.count(), shape.folder.foldCount());
            weight /= followOneChild(pivot);
        } while (!tryToBuild(weight, false));
    }

    /** Wide children are favoured. Returns the chance that it had. */
    private double followOneChild(int pivot) {
        rest.setAndNot(candidates, branches);
        double total = 0;
        double chosenAppeal = 0;
        int chosen = pivot;
        for (int v = pivot; v != NONE; v = branches.remove(v).last()) {
            double appeal = RootSample.appeal(rest.countShared(subgraph.row(v)));
            total += appeal;
            if (random.nextDouble() * total < appeal) {
                chosen = v;
                chosenAppeal = appeal;
                candidates.setAnd(rest, subgraph.row(v));
            }
            rest.add(v);
        }
        clique.add(chosen);
        return chosenAppeal / total;
    }

    private boolean tryToBuild(double weight, boolean isRoot) {
        if (candidates.count() >= tooWide && !isPlain) {
            return false;
        }
        long start = subgraph.pulse.total();
        try {
            subgraph.pulse.limitTo(isPlain ? Long.MAX_VALUE : ticksPerBuild);
            double bytes = (double) Long.BYTES * builder.lengthOf(builder.build(clique, candidates, isPlain));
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
        return BitRows.wordsFor(subgraph.size());
    }

    /** From building the graph to sorted communities, as an order of magnitude. */
    public double seconds(int threads) {
        return (ticks * SECONDS_PER_TICK + graph.edgeCount() * SECONDS_PER_EDGE) / threads;
    }

    /** Of nodes and peaks, if all that the sample did not build collapses. */
    public double leastBytes() {
        return leastBytes;
    }

    /** If none of that does. */
    public double mostBytes() {
        return mostBytes;
    }

    public double largestRootBytes() {
        return largestRootBytes;
    }

    /** At most. */
    public double peaks() {
        return peaks;
    }

    /** The sizes of their spans together, which bounds the memberships to be found. */
    public double peakVertices() {
        return peakVertices;
    }
}
