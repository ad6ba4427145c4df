package org.cliqueperc.measure;

import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * What each edge counts for in a measure that is a ratio of weights: its absolute weight, scaled so that sums and their
 * squares stay finite. The scale is a power of two, which rounds nothing.
 */
final class LinkWeights {
    private final Graph graph;
    private final double scale;

    LinkWeights(Graph graph, Job job) {
        double heaviest = graph.isWeighted() ? 0 : 1;
        Pulse pulse = job.pulse();
        for (int edge = 0; graph.isWeighted() && edge < 2 * graph.edgeCount(); edge++) {
            heaviest = Math.max(heaviest, Math.abs(graph.weight(edge)));
            pulse.tick(1);
        }
        this.graph = graph;
        this.scale = Math.scalb(1.0, -Math.getExponent(heaviest));
    }

    double of(int edge) {
        return Math.abs(graph.weight(edge)) * scale;
    }
}
