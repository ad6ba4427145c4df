package org.cliqueperc.percolation.bloom;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cliqueperc.clique.CliqueIndex;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * Algorithm 2 of Reid, McDaid and Hurley (2012): a tree over the cliques, with a Bloom filter of the vertices below
 * each node and visited flags that propagate up. A search skips a subtree that is all visited or whose filter has
 * fewer than k - 1 of the clique's vertices, and tests exactly at the leaves.
 *
 * <p>The paper's tree is binary and built once. Here a node has 64 children, so that their flags are one long and their
 * filters are tested together. And since a filter cannot forget the vertices of visited cliques, the tree is built
 * again over the others whenever they have become few.
 */
public final class BloomTree implements CliqueIndex {
    /** All later trees together then cost a third of the first. */
    private static final int SHRINKAGE_BEFORE_REBUILD = 4;

    private static final int VISITED = -1;

    private final IntLists cliques;
    private final int vertexCount;
    private final int overlap;
    private final Job job;
    private final Pulse pulse;

    /** From the parents of the leaves up to the single top node. */
    private FilterTier[] tiers;

    private final int[] cliqueAtLeaf;

    /** By clique; VISITED once it is. */
    private final int[] leafOf;

    private int leafCount;
    private int unvisitedCount;

    /** By vertex: the last clique searched for that holds it. */
    private final int[] marks;

    private long failedTests;

    public BloomTree(IntLists cliques, int vertexCount, int k, Job job) {
        this.cliques = cliques;
        this.vertexCount = vertexCount;
        this.overlap = k - 1;
        this.job = job;
        this.pulse = job.pulse();
        this.tiers = FilterTier.stack(cliques, vertexCount, job);
        this.leafCount = cliques.count();
        this.unvisitedCount = leafCount;
        this.cliqueAtLeaf = job.memory().ints(leafCount);
        this.leafOf = job.memory().ints(leafCount);
        Arrays.setAll(cliqueAtLeaf, leaf -> leaf);
        Arrays.setAll(leafOf, clique -> clique);
        this.marks = job.memory().ints(vertexCount, -1);
    }

    @Override
    public boolean isVisited(int clique) {
        return leafOf[clique] == VISITED;
    }

    @Override
    public void visit(int clique) {
        int child = leafOf[clique];
        leafOf[clique] = VISITED;
        unvisitedCount--;
        for (int tier = 0; tier < tiers.length && tiers[tier].visitChild(child); tier++) {
            child >>>= 6;
        }
    }

    @Override
    public void forEachUnvisitedNeighbour(int clique, IntConsumer action) {
        if (unvisitedCount == 0) {
            return;
        }
        if (unvisitedCount < leafCount / SHRINKAGE_BEFORE_REBUILD) {
            rebuild();
        }
        for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
            marks[cliques.item(at)] = clique;
        }
        search(tiers.length - 1, 0, clique, action);
    }

    @Override
    public long failedTests() {
        return failedTests;
    }

    private void rebuild() {
        try (Job scratch = job.scope()) {
            IntLists unvisited = new IntLists(scratch.memory());
            for (int leaf = 0; leaf < leafCount; leaf++) {
                int clique = cliqueAtLeaf[leaf];
                if (!isVisited(clique)) {
                    leafOf[clique] = unvisited.count();
                    cliqueAtLeaf[unvisited.count()] = clique;
                    unvisited.addList(cliques, clique);
                }
                pulse.tick(overlap);
            }
            leafCount = unvisited.count();
            tiers = FilterTier.stack(unvisited, vertexCount, job);
        }
    }

    private void search(int tier, int node, int clique, IntConsumer action) {
        pulse.tick(cliques.size(clique));
        for (long rest = tiers[tier].promisingChildren(node, cliques, clique, overlap); rest != 0; rest &= rest - 1) {
            int child = node << 6 | Long.numberOfTrailingZeros(rest);
            if (tier > 0) {
                search(tier - 1, child, clique, action);
            } else if (overlaps(cliqueAtLeaf[child], clique)) {
                action.accept(cliqueAtLeaf[child]);
            } else {
                failedTests++;
            }
        }
    }

    private boolean overlaps(int candidate, int clique) {
        int shared = 0;
        for (int at = cliques.start(candidate); at < cliques.end(candidate); at++) {
            shared += marks[cliques.item(at)] == clique ? 1 : 0;
        }
        return shared >= overlap;
    }
}
