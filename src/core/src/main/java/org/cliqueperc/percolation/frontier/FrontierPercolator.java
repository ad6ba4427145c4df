package org.cliqueperc.percolation.frontier;

import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.clique.CliqueIndex;
import org.cliqueperc.clique.MaximalCliques;
import org.cliqueperc.clique.SpanningForest;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.Percolator;

/**
 * The framework of Reid, McDaid and Hurley (2012): list the maximal cliques, then for each k grow the components of
 * their clique graph. The index decides whether that is their Algorithm 1 or 2.
 */
public final class FrontierPercolator implements Percolator {
    private static final double SECONDS_PER_CLIQUE_AND_LEVEL = 1e-6;

    private final CliqueIndex.Factory indexes;

    public FrontierPercolator(CliqueIndex.Factory indexes) {
        this.indexes = indexes;
    }

    /** The order of magnitude for Algorithm 2. Algorithm 1 takes as long at a low k, and longer at a high one. */
    public static double seconds(double cliques, double levelsPerClique) {
        return cliques * levelsPerClique * SECONDS_PER_CLIQUE_AND_LEVEL;
    }

    @Override
    public List<Level> percolate(OrderedGraph graph, int minK, int maxK, Job job) {
        try (Job scratch = job.scope()) {
            return percolate(graph, MaximalCliques.all(graph, minK, scratch), minK, maxK, job);
        }
    }

    /** For a caller that already has the maximal cliques of minK vertices or more. */
    public List<Level> percolate(OrderedGraph graph, IntLists cliques, int minK, int maxK, Job job) {
        List<Level> levels = new ArrayList<>();
        try (Job scratch = job.scope()) {
            // Each clique's community on the level below, until the clique is reached on this one.
            int[] communityOf = scratch.memory().ints(cliques.count(), Level.NO_PARENT);
            VertexUnion union = new VertexUnion(graph.originalCount(), scratch.memory());
            IntLists large = cliques;
            Job largeScope = job.scope();
            try {
                for (int k = minK; k <= maxK && large.count() > 0; k++) {
                    levels.add(grow(graph, large, k, communityOf, union, job));
                    Job previous = largeScope;
                    try (previous) {
                        largeScope = job.scope();
                        large = k < maxK ? largerThan(k, large, communityOf, largeScope) : large;
                    }
                }
            } finally {
                largeScope.close();
            }
        }
        return levels;
    }

    private Level grow(OrderedGraph graph, IntLists cliques, int k, int[] communityOf, VertexUnion union, Job job) {
        IntLists communities = new IntLists(job.memory());
        int[] parents = {};
        job.begin("percolating k=" + k, cliques.count());
        try (Job scratch = job.scope()) {
            SpanningForest forest =
                    new SpanningForest(cliques, indexes.of(cliques, graph.vertexCount(), k, scratch), scratch);
            int community = -1;
            while (forest.nextClique()) {
                int clique = forest.target();
                if (forest.startsComponent()) {
                    if (community++ >= 0) {
                        union.end(communities);
                    }
                    parents = job.memory().ensure(parents, community + 1L);
                    parents[community] = communityOf[clique];
                }
                communityOf[clique] = community;
                for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
                    union.add(graph.original(cliques.item(at)), communities);
                }
            }
            union.end(communities);
        }
        return new Level(k, communities, parents);
    }

    /** Also moves the entries of communityOf to the cliques' new numbers. */
    private static IntLists largerThan(int k, IntLists cliques, int[] communityOf, Job job) {
        IntLists larger = new IntLists(job.memory(), cliques.count(), cliques.itemCount());
        Pulse pulse = job.pulse();
        for (int clique = 0; clique < cliques.count(); clique++) {
            if (cliques.size(clique) > k) {
                communityOf[larger.count()] = communityOf[clique];
                larger.addList(cliques, clique);
            }
            pulse.tick(k);
        }
        return larger;
    }
}
