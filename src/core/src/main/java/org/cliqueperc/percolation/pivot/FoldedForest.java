package org.cliqueperc.percolation.pivot;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.cliqueperc.graph.Adjacency;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.assembly.MemberLog;
import org.cliqueperc.percolation.assembly.MemberTable;
import org.cliqueperc.percolation.union.MergeForest;

/** Runs the steps over a whole graph, each on all threads. What it keeps is allocated in the job. */
final class FoldedForest {
    // The share of the time that has passed after each long phase. Dense graphs differ from this by up to a quarter.
    private static final double BUILT = 0.45;
    private static final double LINKED = 0.55;
    private static final double COMPLETED = 0.65;
    private static final double SEARCHED = 0.9;

    final RootTrees trees;
    final MergeForest forest;

    /** Its entries are up to date with the finished forest. */
    final MemberTable members;

    private final OrderedGraph graph;
    private final LevelRange range;
    private final TuningThresholds thresholds;
    private final WorkCurve work;
    private final int firstFolded;

    FoldedForest(
            OrderedGraph graph,
            LevelRange range,
            CliqueRoots cliqueRoots,
            TuningThresholds thresholds,
            WorkCurve work,
            Job job) {
        this.graph = graph;
        this.range = range;
        this.thresholds = thresholds;
        this.work = work;
        this.trees = new RootTrees(graph, job.memory());
        this.forest = new MergeForest(buildRoots(cliqueRoots, job), job.memory());
        this.firstFolded = trees.findFirstFolded();
        try (Job scratch = job.scope()) {
            Adjacency adjacency = Adjacency.of(graph, scratch);
            boolean[] isNearFolded = laterNeighboursOfFoldedRoots(scratch);
            linkRoots(adjacency, isNearFolded, job);
            completeRoots(job);
            this.members = findMembers(job);
            joinAcrossBorders(adjacency, isNearFolded, job);
        }
        job.planNextPhase(1, 1);
        members.raiseFrom(0);
    }

    /** Returns the number of ids that the peaks have taken. */
    private long buildRoots(CliqueRoots cliqueRoots, Job job) {
        AtomicLong ids = new AtomicLong();
        try (Job scratch = job.scope()) {
            job.planNextPhase(0, BUILT);
            job.forEachDescending(
                    "building the pivot tree",
                    graph.vertexCount(),
                    work::before,
                    () -> new RootKeeper(graph, range, cliqueRoots, thresholds, trees, ids, scratch, job.memory()));
        }
        return ids.get();
    }

    private boolean[] laterNeighboursOfFoldedRoots(Job job) {
        boolean[] marks = job.memory().allocate(graph.vertexCount(), 1, boolean[]::new);
        Pulse pulse = job.pulse();
        for (int root = firstFolded; root < graph.vertexCount(); root++) {
            for (int edge = graph.start(root); edge < graph.end(root) && trees.isFolded(root); edge++) {
                marks[graph.later(edge)] = true;
            }
            pulse.tick(1 + graph.laterDegree(root));
        }
        return marks;
    }

    private void linkRoots(Adjacency adjacency, boolean[] isNearFolded, Job job) {
        try (Job scratch = job.scope()) {
            job.planNextPhase(BUILT, LINKED);
            job.forEachDescending(
                    "linking cliques",
                    graph.vertexCount(),
                    work::before,
                    () -> new RootLinker(graph, adjacency, range, trees, isNearFolded, forest, scratch));
        }
    }

    private void completeRoots(Job job) {
        try (Job scratch = job.scope()) {
            job.planNextPhase(LINKED, COMPLETED);
            forEachFromFirstFolded(
                    "searching for links",
                    () -> new RootCompleter(graph, range, firstFolded, trees, forest, scratch),
                    job);
        }
    }

    private MemberTable findMembers(Job job) {
        List<MemberLog> logs = new ArrayList<>();
        try (Job logScope = job.scope()) {
            try (Job scratch = job.scope()) {
                KnownLevels known = new KnownLevels(firstFolded, graph.vertexCount(), forest, scratch.memory());
                job.forEachDescending(
                                "collecting members",
                                graph.vertexCount(),
                                () -> new PeakMembers(graph, range.minK(), firstFolded, trees, forest, known, logScope))
                        .forEach(thread -> logs.add(thread.log));
                job.planNextPhase(COMPLETED, SEARCHED);
                forEachFromFirstFolded(
                                "searching for members",
                                () -> new MemberSearch(
                                        graph, range, firstFolded, trees, forest, known, scratch, logScope.memory()),
                                job)
                        .forEach(thread -> logs.add(thread.log));
            }
            return new MemberTable(graph.vertexCount(), logs, forest, range.minK(), job);
        }
    }

    /** Task 0 is the first folded root. */
    private <T extends IntConsumer> List<T> forEachFromFirstFolded(String phase, Supplier<T> perThread, Job job) {
        return job.forEachDescending(
                phase, graph.vertexCount() - firstFolded, task -> work.before(firstFolded + task), perThread);
    }

    private void joinAcrossBorders(Adjacency adjacency, boolean[] isNearFolded, Job job) {
        if (firstFolded == graph.vertexCount()) {
            return;
        }
        members.raiseFrom(firstFolded);
        try (Job scratch = job.scope()) {
            FragmentBorders borders = new FragmentBorders(members, forest, vertex -> isNearFolded[vertex], scratch);
            job.planNextPhase(SEARCHED, 1);
            job.forEachDescending(
                    "searching borders",
                    borders.count(),
                    borders::verticesBefore,
                    () -> new BorderSearch(
                            graph,
                            adjacency,
                            trees,
                            firstFolded,
                            thresholds.mostEndsForAllPairs(),
                            borders,
                            new RivalFragments(members, forest, scratch),
                            new FaceLinker(
                                    graph,
                                    adjacency,
                                    range,
                                    trees,
                                    forest,
                                    new CurrentBorder(members, forest, scratch),
                                    scratch),
                            scratch));
        }
    }
}
