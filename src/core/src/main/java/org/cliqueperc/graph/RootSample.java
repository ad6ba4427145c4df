package org.cliqueperc.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * A root of a sample that favours wide ones, since they hold most of the cliques.
 *
 * @param draws how often it was drawn
 * @param weight how many roots each draw stands for
 */
public record RootSample(int root, int draws, double weight) {
    /** Evenly spaced along the summed appeal, so a sample repeats. */
    public static List<RootSample> draw(OrderedGraph graph, int draws) {
        double total = 0;
        for (int root = 0; root < graph.vertexCount(); root++) {
            total += appeal(graph.laterDegree(root));
        }
        List<RootSample> sample = new ArrayList<>();
        double spacing = total / draws;
        double untilMark = spacing / 2;
        for (int root = 0; root < graph.vertexCount(); root++) {
            double appeal = appeal(graph.laterDegree(root));
            int marks = 0;
            for (untilMark -= appeal; untilMark < 0; untilMark += spacing) {
                marks++;
            }
            if (marks > 0) {
                sample.add(new RootSample(root, marks, spacing / appeal));
            }
        }
        return sample;
    }

    /** Of a root, or of a node of its tree. */
    public static double appeal(int candidates) {
        return 1 + (double) candidates * candidates * candidates;
    }
}
