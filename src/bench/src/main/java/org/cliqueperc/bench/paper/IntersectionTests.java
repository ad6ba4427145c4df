package org.cliqueperc.bench.paper;

import java.util.BitSet;
import org.cliqueperc.clique.CliqueIndex;
import org.cliqueperc.clique.MaximalCliques;
import org.cliqueperc.clique.SpanningForest;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.percolation.bloom.BloomTree;

/**
 * The tests of one maximal clique against another at one k.
 *
 * @param successful the edges of a spanning forest: cliques less communities
 * @param failedBound pairs that share a vertex and end in different communities, all of which Algorithm 1 must test
 * @param failedInBloomTree those that Algorithm 2 really made
 */
record IntersectionTests(long successful, long failedBound, long failedInBloomTree) {
    private static final int BLOCK = 4096;

    static IntersectionTests count(OrderedGraph graph, int k, Job job) {
        IntLists cliques = MaximalCliques.all(graph, k, job);
        CliqueIndex index = new BloomTree(cliques, graph.vertexCount(), k, job);
        SpanningForest forest = new SpanningForest(cliques, index, job);
        IntLists byCommunity = new IntLists(job.memory(), cliques.count(), cliques.itemCount());
        int[] communityStarts = job.memory().ints(cliques.count());
        long successful = 0;
        for (int clique = 0; forest.nextClique(); clique++) {
            successful += forest.startsComponent() ? 0 : 1;
            communityStarts[clique] = forest.startsComponent() ? clique : communityStarts[clique - 1];
            byCommunity.addList(cliques, forest.target());
        }
        long bound = 0;
        for (int first = 0; first < cliques.count(); first += BLOCK) {
            bound += pairsAcross(byCommunity, communityStarts, first, graph.vertexCount());
        }
        return new IntersectionTests(successful, bound, index.failedTests());
    }

    /**
     * Pairs a block of cliques with those of later communities. There are billions, so they are counted 64 at a time:
     * a vertex has a bit for each clique of the block that holds it, and a clique meets the union of its vertices' bits.
     *
     * @param communityStarts by clique, the first clique of its community, whose cliques stand together
     */
    private static long pairsAcross(IntLists cliques, int[] communityStarts, int first, int vertexCount) {
        BitSet[] holders = new BitSet[vertexCount];
        for (int clique = first; clique < Math.min(cliques.count(), first + BLOCK); clique++) {
            for (int vertex : cliques.toArray(clique)) {
                if (holders[vertex] == null) {
                    holders[vertex] = new BitSet();
                }
                holders[vertex].set(clique - first);
            }
        }
        long pairs = 0;
        BitSet met = new BitSet(BLOCK);
        for (int clique = cliques.count() - 1; communityStarts[clique] > first; clique--) {
            for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
                if (holders[cliques.item(at)] != null) {
                    met.or(holders[cliques.item(at)]);
                }
            }
            met.clear(Math.min(BLOCK, communityStarts[clique] - first), BLOCK);
            pairs += met.cardinality();
            met.clear();
        }
        return pairs;
    }
}
