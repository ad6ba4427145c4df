package org.cliqueperc.percolation.pivot;

import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * Roots whose later neighbours are known to be one clique, so that they need no rows. That holds if the first of them is
 * such a root too and has all the others as its own. A clique of n vertices then costs n² steps instead of n³.
 */
final class CliqueRoots {
    /** Before the first root this wide, finding out would cost as much as the rows. */
    private static final int LEAST_WIDTH = 32;

    private final int firstWide;

    /** By root, from the first wide one on. */
    private final boolean[] isClique;

    CliqueRoots(OrderedGraph graph, Job job) {
        int first = 0;
        while (first < graph.vertexCount() && graph.laterDegree(first) < LEAST_WIDTH) {
            first++;
        }
        firstWide = first;
        isClique = job.memory().allocate(graph.vertexCount() - first, 1, boolean[]::new);
        Pulse pulse = job.pulse();
        job.begin("finding large cliques", isClique.length + 1L);
        for (int root = graph.vertexCount() - 1; root >= first; root--) {
            isClique[root - first] = graph.laterDegree(root) <= 1 || extendsClique(graph, root);
            pulse.step(1 + graph.laterDegree(root));
        }
    }

    boolean contains(int root) {
        return root >= firstWide && isClique[root - firstWide];
    }

    private boolean extendsClique(OrderedGraph graph, int root) {
        int edge = graph.start(root);
        int first = graph.later(edge++);
        if (!contains(first)) {
            return false;
        }
        for (int other = graph.start(first); other < graph.end(first) && edge < graph.end(root); other++) {
            if (graph.later(other) == graph.later(edge)) {
                edge++;
            }
        }
        return edge == graph.end(root);
    }
}
