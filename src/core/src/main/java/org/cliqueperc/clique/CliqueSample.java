package org.cliqueperc.clique;

import static org.cliqueperc.graph.RootSample.appeal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.RootSample;
import org.cliqueperc.job.Job;

/**
 * How many cliques a graph has, estimated from Knuth's random descents (1975) of a {@link PivotWalk}, each step weighted by the
 * inverse of its chance. Wide roots and wide children are favoured, since they hold most of the tree. The seed is
 * fixed, so an estimate repeats.
 */
public final class CliqueSample {
    private static final int DRAWS = 256;
    private static final int DESCENTS_PER_ROOT = 16;

    private final int minK;
    private final PivotWalk walk;
    private final SplittableRandom random = new SplittableRandom(1);
    private double leaves;
    private double leafVertices;
    private int largestLeaf;

    /** The weight of the leaves met, by their holds and size. */
    private final Map<Shape, Double> shapes = new LinkedHashMap<>();

    private record Shape(int holds, int size) {}

    private CliqueSample(OrderedGraph graph, int minK, Job job) {
        this.minK = minK;
        this.walk = new PivotWalk(graph, minK - 1, job);
        for (RootSample drawn : RootSample.draw(graph, DRAWS)) {
            sampleRoot(drawn.root(), drawn.draws() * DESCENTS_PER_ROOT, drawn.draws() * drawn.weight());
            job.advance(drawn.draws());
        }
    }

    public static CliqueSample of(OrderedGraph graph, int minK, Job job) {
        job.begin("sampling cliques", DRAWS);
        try (Job scratch = job.scope()) {
            return new CliqueSample(graph, minK, scratch);
        }
    }

    private void sampleRoot(int root, int descents, double standsFor) {
        walk.start(root);
        for (int i = 0; i < descents; i++) {
            walk.restart();
            descend(standsFor / descents);
        }
    }

    private void descend(double firstWeight) {
        double weight = firstWeight;
        while (walk.next() && !walk.isTooSmall()) {
            if (walk.candidateCount() == 0) {
                countLeaf(weight);
                return;
            }
            int children = walk.expand(0, 0);
            weight /= followOne(children);
        }
    }

    /** Returns the chance that it had. */
    private double followOne(int children) {
        double total = 0;
        int chosen = 0;
        for (int child = 0; child < children; child++) {
            double appeal = appeal(walk.candidateCountOf(child));
            total += appeal;
            chosen = random.nextDouble() * total < appeal ? child : chosen;
        }
        double chance = appeal(walk.candidateCountOf(chosen)) / total;
        walk.keepOnly(chosen);
        return chance;
    }

    private void countLeaf(double weight) {
        largestLeaf = Math.max(largestLeaf, walk.cliqueSize());
        shapes.merge(new Shape(walk.holds(), walk.cliqueSize()), weight, Double::sum);
        if (walk.cliqueSize() >= minK) {
            leaves += weight;
            leafVertices += weight * walk.cliqueSize();
        }
    }

    /** Those of minK vertices or more. Every maximal clique is one. */
    public double leaves() {
        return leaves;
    }

    public double leafVertices() {
        return leafVertices;
    }

    /** On how many levels up to maxK the mean leaf takes part. */
    public double levelsPerLeaf(int maxK) {
        return Math.min(maxK - minK + 1, 1 + leafVertices / Math.max(1, leaves));
    }

    /** The cliques of a size from minK - 1 on: a leaf's holds with some of its other vertices. */
    public double cliques(int size) {
        double cliques = 0;
        for (Map.Entry<Shape, Double> entry : shapes.entrySet()) {
            Shape leaf = entry.getKey();
            cliques += entry.getValue() * choose(leaf.size - leaf.holds, size - leaf.holds);
        }
        return cliques;
    }

    private static double choose(int n, int r) {
        double ways = r < 0 || r > n ? 0 : 1;
        for (int i = 0; i < Math.min(r, n - r); i++) {
            ways = ways * (n - i) / (i + 1);
        }
        return ways;
    }

    public int largestLeaf() {
        return largestLeaf;
    }
}
