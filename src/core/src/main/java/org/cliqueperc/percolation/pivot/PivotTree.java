package org.cliqueperc.percolation.pivot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.percolation.DetailFinder;
import org.cliqueperc.percolation.DetailedLevel;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.Percolator;
import org.cliqueperc.percolation.assembly.DetailLog;
import org.cliqueperc.percolation.assembly.EdgeLog;
import org.cliqueperc.percolation.assembly.FaceSamples;
import org.cliqueperc.percolation.assembly.LevelAssembly;
import org.cliqueperc.percolation.union.MergeForest;
import org.jspecify.annotations.Nullable;

/**
 * Percolates one k, a range or every k in one pass over a folded tree. It keeps one clique for each place where a
 * community first appears as k falls, instead of every maximal clique. The package's description has a glossary and the
 * order in which to read the steps, and docs/algorithms.md has the proof.
 */
public final class PivotTree implements Percolator, DetailFinder {
    private final double maxSeconds;
    private final @Nullable TuningThresholds fixedThresholds;

    /** A job that a sample puts beyond so many seconds is refused. */
    public PivotTree(double maxSeconds) {
        this(maxSeconds, null);
    }

    PivotTree(double maxSeconds, @Nullable TuningThresholds fixedThresholds) {
        this.maxSeconds = maxSeconds;
        this.fixedThresholds = fixedThresholds;
    }

    @Override
    public List<Level> percolate(OrderedGraph graph, int minK, int maxK, Job job) {
        List<Level> levels = new ArrayList<>();
        if (maxK >= LevelRange.LOWEST_K) {
            LevelRange range = LevelRange.of(minK, maxK);
            levels.addAll(withForest(
                    graph, range, job, (folded, assembly) -> assembly.levels(range.minK(), maxK, job.memory())));
        }
        if (minK < LevelRange.LOWEST_K) {
            try (Job scratch = job.scope()) {
                ConnectedComponents components = new ConnectedComponents(graph, scratch);
                if (!levels.isEmpty()) {
                    levels.set(0, components.adopt(levels.get(0), job.memory()));
                }
                levels.add(0, components.level(job));
            }
        }
        return levels;
    }

    /** For a k of 3 or more, like {@link #faces}. */
    @Override
    public DetailedLevel edges(OrderedGraph graph, int k, Job job) {
        return withForest(
                graph,
                new LevelRange(k, k),
                job,
                (folded, assembly) -> DetailLog.collect(
                        k,
                        assembly.levels(k, k, job.memory()),
                        (count, scratch) -> new EdgeLog(graph, count, scratch),
                        log -> EdgeSearch.run(graph, k, folded, assembly, log, job),
                        job));
    }

    @Override
    public DetailedLevel faces(OrderedGraph graph, int k, Job job) {
        return withForest(
                graph,
                new LevelRange(k, k),
                job,
                (folded, assembly) -> DetailLog.collect(
                        k,
                        assembly.levels(k, k, job.memory()),
                        (count, scratch) -> new FaceSamples(graph, k, count, scratch),
                        samples -> offerPeaks(graph, k, folded, assembly, samples, job),
                        job));
    }

    private static void offerPeaks(
            OrderedGraph graph, int k, FoldedForest folded, LevelAssembly assembly, FaceSamples samples, Job job) {
        try (Job scratch = job.scope()) {
            VertexSet clique = new VertexSet(graph.degeneracy());
            int[] face = scratch.memory().ints(k - 1);
            Pulse pulse = job.pulse();
            for (int root = 0; root < graph.vertexCount(); root++) {
                for (int index = 0; index < folded.trees.peakCount(root); index++) {
                    long peak = folded.trees.peak(root, index);
                    if (MergeForest.weight(peak) >= k) {
                        face[0] = root;
                        int u = folded.trees.clique(root, index, clique).first();
                        for (int i = 1; i < face.length; i++, u = clique.next(u)) {
                            face[i] = graph.later(graph.start(root) + u);
                        }
                        samples.offer(assembly.communityOf(folded.forest.champion(peak, k)), face);
                    }
                    pulse.tick(k);
                }
            }
        }
    }

    private <T> T withForest(
            OrderedGraph graph, LevelRange range, Job job, BiFunction<FoldedForest, LevelAssembly, T> read) {
        try (Job scratch = job.scope()) {
            CliqueRoots cliqueRoots = new CliqueRoots(graph, scratch);
            TuningThresholds thresholds =
                    fixedThresholds != null ? fixedThresholds : TuningThresholds.fittedTo(graph, cliqueRoots, scratch);
            WorkCurve work = new FeasibilityCheck(graph, cliqueRoots, thresholds, maxSeconds, scratch).require(range);
            FoldedForest folded = new FoldedForest(graph, range, cliqueRoots, thresholds, work, scratch);
            return read.apply(folded, new LevelAssembly(graph, folded.forest, folded.members, scratch));
        } catch (StackOverflowError e) {
            // Each call goes down one branch that nothing folds away, so this takes thousands of them in one clique.
            throw new TooLargeException("its cliques nest deeper than a thread's stack");
        }
    }
}
