package org.cliqueperc.graph;

import java.util.function.IntUnaryOperator;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/** Edges as they were read: directed, possibly parallel, and all with a weight or all without. */
public final class EdgeList {
    private final Job job;
    private final Memory memory;
    private int[] ends;
    private double[] weights = {};
    private int count;

    public EdgeList(Job job) {
        this(job, 0);
    }

    public EdgeList(Job job, long expectedCount) {
        this.job = job;
        this.memory = job.memory();
        this.ends = memory.ints(2 * expectedCount);
    }

    /** Drops self-loops. */
    public void add(int source, int target) {
        if (source != target) {
            if (2 * count + 1 >= ends.length) {
                ends = memory.ensure(ends, 2L * count + 2);
            }
            ends[2 * count] = source;
            ends[2 * count + 1] = target;
            count++;
        }
    }

    public void add(int source, int target, double weight) {
        if (count == weights.length) {
            weights = memory.ensure(weights, count + 1L);
        }
        weights[count] = weight;
        add(source, target);
    }

    public void clear() {
        count = 0;
    }

    public void renumber(IntUnaryOperator newNumber) {
        Pulse pulse = job.pulse();
        for (int i = 0; i < 2 * count; i++) {
            ends[i] = newNumber.applyAsInt(ends[i]);
            pulse.tick(1);
        }
    }

    public int count() {
        return count;
    }

    public int source(int edge) {
        return ends[2 * edge];
    }

    public int target(int edge) {
        return ends[2 * edge + 1];
    }

    /** 1 for edges without a weight. */
    public double weight(int edge) {
        return weights.length == 0 ? 1 : weights[edge];
    }

    public boolean isWeighted() {
        return weights.length > 0;
    }

    /** Adds each edge of the graph whose ends both get a number of 0 or more, in each direction that the graph keeps. */
    public void addAll(Graph graph, IntUnaryOperator newNumber) {
        Pulse pulse = job.pulse();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int source = newNumber.applyAsInt(vertex);
            for (int edge = graph.start(vertex); source >= 0 && edge < graph.end(vertex); edge++) {
                boolean isDue =
                        graph.arcs.length > 0 ? (graph.arcs[edge] & Graph.OUT) != 0 : vertex < graph.neighbour(edge);
                int target = isDue ? newNumber.applyAsInt(graph.neighbour(edge)) : -1;
                if (target >= 0) {
                    add(source, target);
                }
            }
            pulse.tick(1 + graph.degree(vertex));
        }
    }
}
