package org.cliqueperc.percolation.pivot;

import org.cliqueperc.graph.Neighbourhood;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.RootSample;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;

/**
 * Where one way of working gives way to another. Any values are exact; tests lower them, so that graphs small enough for
 * an oracle take every way.
 *
 * @param widestPlainRoot up to this width a root has at most a few hundred leaves, and mostly under ten
 * @param plainLeavesPerVertex a wider root is plain too if it has no more leaves than this for each later neighbour
 * @param mostEndsForAllPairs up to this many, trying all pairs of a border's ends beats finding the partners of each
 * @param keepsRows whether narrow folded roots spend a word for each edge, so that later steps need not make their rows
 */
record TuningThresholds(int widestPlainRoot, int plainLeavesPerVertex, int mostEndsForAllPairs, boolean keepsRows) {
    private static final TuningThresholds FEW_CLIQUES = new TuningThresholds(16, 4, 2048, true);
    private static final TuningThresholds MANY_CLIQUES = new TuningThresholds(16, 0, 2048, true);

    private static final TuningThresholds LEAN = new TuningThresholds(6, 0, 2048, false);

    /** The heap that plain roots need, with some to spare: they keep every leaf, up to three times the memory of folding. */
    private static final long PLAIN_BYTES_PER_EDGE = 200;

    private static final int DRAWS = 48;
    private static final int MOST_FOLDED_DRAWS = 4;

    /** Next to a folded root each plain leaf needs a search, so wide plain roots pay only if nearly all are plain. */
    static TuningThresholds fittedTo(OrderedGraph graph, CliqueRoots cliqueRoots, Job job) {
        if (graph.edgeCount() * PLAIN_BYTES_PER_EDGE > Memory.limit()) {
            return LEAN;
        }
        if (graph.degeneracy() <= FEW_CLIQUES.widestPlainRoot) {
            return FEW_CLIQUES;
        }
        try (Job scratch = job.scope()) {
            Subgraph subgraph = new Subgraph(graph, scratch);
            PlainRootDetector plainRoots = new PlainRootDetector(subgraph, FEW_CLIQUES, scratch);
            Neighbourhood members = new Neighbourhood(graph, scratch);
            int folded = 0;
            for (RootSample drawn : RootSample.draw(graph, DRAWS)) {
                if (folded <= MOST_FOLDED_DRAWS && !cliqueRoots.contains(drawn.root())) {
                    members.select(drawn.root());
                    subgraph.load(members);
                    folded += plainRoots.isPlain() ? 0 : drawn.draws();
                }
            }
            return folded <= MOST_FOLDED_DRAWS ? FEW_CLIQUES : MANY_CLIQUES;
        }
    }

    /** How many rows a folded root keeps. Beyond one word it keeps none, as making them is a small share of its work. */
    int rowsKept(int width) {
        return keepsRows && width <= Long.SIZE ? width : 0;
    }
}
