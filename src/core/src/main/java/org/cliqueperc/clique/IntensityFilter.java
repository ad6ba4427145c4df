package org.cliqueperc.clique;

import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;

/**
 * Keeps k-cliques whose intensity, the geometric mean of their absolute weights, is strictly above a threshold (Farkas,
 * Ábel, Palla and Vicsek, 2007). It works in logarithms, where products cannot overflow and a weight of 0 sinks any
 * clique.
 */
public final class IntensityFilter implements CliqueFilter {
    /** Means this close count as equal, so rounding cannot lift three weights of 0.1 over 0.1. */
    private static final double RELATIVE_TIE = 1e-12;

    private final int k;
    private final Memory memory;
    private final double[] edgeLogs;

    /** The mean logarithm that passes each threshold. */
    private final double[] bars;

    /** The sum over the edges among the root and the first i members. */
    private final double[] sums;

    /** A square matrix over the members and, last, the root. Only entries of adjacent pairs are current. */
    private double[] logs = {};

    private int side;
    private double heaviest;

    /** The thresholds ascend, and the first decides which cliques are admitted. */
    public IntensityFilter(double[] logWeights, int k, double[] thresholds, Job job) {
        this.k = k;
        this.memory = job.memory();
        this.sums = new double[k];
        this.bars = new double[thresholds.length];
        for (int i = 0; i < bars.length; i++) {
            bars[i] = Math.log(thresholds[i]) + RELATIVE_TIE;
        }
        this.edgeLogs = logWeights;
    }

    /** By position in the graph, for the filters of all threads. */
    public static double[] logWeights(OrderedGraph graph, Job job) {
        double[] logs = job.memory().doubles(graph.edgeCount());
        job.forEachDescending("weighing edges", graph.vertexCount(), () -> vertex -> {
            for (int position = graph.start(vertex); position < graph.end(vertex); position++) {
                logs[position] = Math.log(Math.abs(graph.weight(position)));
            }
        });
        return logs;
    }

    @Override
    public void start(Neighbourhood neighbourhood) {
        side = neighbourhood.size() + 1;
        logs = memory.ensure(logs, (long) side * side);
        heaviest = Double.NEGATIVE_INFINITY;
        neighbourhood.forEachEdge((earlier, later, position) -> {
            logs[earlier * side + later] = edgeLogs[position];
            logs[later * side + earlier] = edgeLogs[position];
            heaviest = Math.max(heaviest, edgeLogs[position]);
        });
    }

    /** At best, every edge still missing is as heavy as the heaviest near this root. */
    @Override
    public boolean admits(int[] members, int count) {
        sums[count] = sums[count - 1] + sumOfEdges(members[count - 1], members, count - 1);
        double missing = pairs(k) - pairs(count + 1);
        double best = missing > 0 ? sums[count] + missing * heaviest : sums[count];
        return best / pairs(k) > bars[0];
    }

    /** How many thresholds the k-clique just admitted passes. */
    public int thresholdsPassed() {
        return thresholdsBelow(sums[k - 1] / pairs(k));
    }

    /** The same for that clique without one vertex: 0 for the root, i + 1 for {@code members[i]}. */
    public int thresholdsPassedWithout(int omitted, int[] members) {
        if (k == 2) {
            return bars.length;
        }
        int vertex = omitted == 0 ? side - 1 : members[omitted - 1];
        return thresholdsBelow((sums[k - 1] - sumOfEdges(vertex, members, k - 1)) / pairs(k - 1));
    }

    /** From a vertex to the root and the first members, itself left out. */
    private double sumOfEdges(int vertex, int[] members, int count) {
        double sum = vertex == side - 1 ? 0 : logs[vertex * side + side - 1];
        for (int i = 0; i < count; i++) {
            sum += members[i] == vertex ? 0 : logs[vertex * side + members[i]];
        }
        return sum;
    }

    private int thresholdsBelow(double meanLog) {
        int low = 0;
        for (int high = bars.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (meanLog > bars[middle]) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double pairs(int vertices) {
        return vertices * (vertices - 1.0) / 2;
    }
}
