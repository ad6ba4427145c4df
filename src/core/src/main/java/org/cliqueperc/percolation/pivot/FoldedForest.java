package org.cliqueperc.percolation.pivot;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.cliqueperc.graph.Adjacency;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.assembly.MemberLog;
import org.cliqueperc.percolation.assembly.MemberTable;
import org.cliqueperc.percolation.union.MergeForest;

/** Runs the steps over a whole graph, each on all threads. What it keeps is allocated in the job. */
final class FoldedForest {
    final RootTrees trees;
    final MergeForest forest;

    /** Raised. */
    final MemberTable members;

    private final OrderedGraph graph;
    private final LevelRange range;
    private final TuningThresholds thresholds;
    private final int firstFolded;

    FoldedForest(OrderedGraph graph, LevelRange range, CliqueRoots cliqueRoots, TuningThresholds thresholds, Job job) {
        this.thresholds = thresholds;
        this.graph = graph;
        this.range = range;

        this.trees = new RootTrees(graph, job.memory());
        this.forest = new MergeForest(buildRoots(cliqueRoots, job), job.memory());
        this.firstFolded = trees.findFirstFolded();
        try (Job scratch = job.scope()) {
            Adjacency adjacency = Adjacency.of(graph, scratch);
            boolean[] isNearFolded = laterNeighboursOfFoldedRoots(scratch);
            linkRoots(adjacency, isNearFolded, job);
            this.members = findMembers(job);
            joinAcrossBorders(adjacency, isNearFolded, job);
        }
        members.raiseFrom(0);
    }

    /** Returns the number of ids that the peaks have taken. */
    private long buildRoots(CliqueRoots cliqueRoots, Job job) {
        AtomicLong ids = new AtomicLong();
        try (Job scratch = job.scope()) {
            job.forEachDescending(
                    "building the pivot tree",
                    graph.vertexCount(),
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
            job.forEachDescending(
                    "linking cliques",
                    graph.vertexCount(),
                    () -> new RootLinker(graph, adjacency, range, trees, isNearFolded, forest, scratch));
        }
    }

    private MemberTable findMembers(Job job) {
        try (Job logs = job.scope()) {
            List<MemberLog> found = MemberSearch.run(graph, range, firstFolded, trees, forest, logs);
            return new MemberTable(graph.vertexCount(), found, forest, range.minK(), job);
        }
    }

    private void joinAcrossBorders(Adjacency adjacency, boolean[] isNearFolded, Job job) {
        if (firstFolded == graph.vertexCount()) {
            return;
        }
        members.raiseFrom(firstFolded);
        try (Job scratch = job.scope()) {
            FragmentBorders borders = new FragmentBorders(members, forest, vertex -> isNearFolded[vertex], scratch);
            job.forEachDescending(
                    "searching borders",
                    borders.count(),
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
