package org.cliqueperc.percolation.scp;

import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.DetailFinder;
import org.cliqueperc.percolation.DetailedLevel;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.Percolator;
import org.cliqueperc.percolation.assembly.DetailLog;
import org.cliqueperc.percolation.assembly.EdgeLog;
import org.cliqueperc.percolation.assembly.FaceSamples;

/**
 * SCP (Kumpula, Kivelä, Kaski and Saramäki, 2008): list every k-clique and join its faces. Time follows the k-cliques
 * and memory the faces, so it suits low k; but it alone sees each clique, and so can judge weights and directions.
 */
public final class SequentialPercolator implements Percolator, DetailFinder {
    private final CliqueRules rules;

    /** With an intensity there must be one threshold and one k: the levels would not nest. */
    public SequentialPercolator(CliqueRules rules) {
        this.rules = rules;
    }

    /** At least: its vertices but one, its id and level, two table slots and a forest edge. */
    public static int bytesPerFace(int k) {
        return Integer.BYTES * (k - 1) + 20;
    }

    @Override
    public List<Level> percolate(OrderedGraph graph, int minK, int maxK, Job job) {
        List<Level> levels = new ArrayList<>();
        FaceUnion below = null;
        try {
            for (int k = minK; k <= maxK && levels.size() == k - minK; k++) {
                try (FaceUnion previous = below) {
                    below = new FaceUnion(graph, k, rules, job);
                    for (Level found : below.assembly.levels(1, 1, job.memory())) {
                        levels.add(
                                previous == null
                                        ? Level.withoutParents(k, found.communities())
                                        : new Level(
                                                k,
                                                found.communities(),
                                                previous.parentsOf(below, found.count(), job.memory())));
                    }
                }
            }
        } finally {
            if (below != null) {
                below.close();
            }
        }
        return levels;
    }

    @Override
    public DetailedLevel edges(OrderedGraph graph, int k, Job job) {
        try (FaceUnion faces = new FaceUnion(graph, k, rules, job)) {
            return DetailLog.collect(
                    k,
                    faces.assembly.levels(1, 1, job.memory()),
                    (count, scratch) -> new EdgeLog(graph, count, scratch),
                    faces::logEdges,
                    job);
        }
    }

    @Override
    public DetailedLevel faces(OrderedGraph graph, int k, Job job) {
        try (FaceUnion faces = new FaceUnion(graph, k, rules, job)) {
            return DetailLog.collect(
                    k,
                    faces.assembly.levels(1, 1, job.memory()),
                    (count, scratch) -> new FaceSamples(graph, k, count, scratch),
                    faces::offerFaces,
                    job);
        }
    }

    /** The communities at each of the rules' intensities that has any, from a single listing. */
    public List<Level> percolateEachIntensity(OrderedGraph graph, int k, Job job) {
        try (FaceUnion faces = new FaceUnion(graph, k, rules, job)) {
            return faces.assembly.levels(1, rules.intensities().size(), job.memory()).stream()
                    .map(level -> Level.withoutParents(k, level.communities()))
                    .toList();
        }
    }
}
