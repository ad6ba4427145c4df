package org.cliqueperc.bench.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.cliqueperc.clique.CliqueIndex;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.CanonicalOrder;
import org.cliqueperc.percolation.Level;
import org.cliqueperc.percolation.frontier.FrontierPercolator;

/**
 * The method of Everett and Borgatti, and of CFinder: fill the matrix of overlaps between all maximal cliques, keep the
 * entries of k - 1 or more, and take components. Time is quadratic in the cliques. Each row is used as it is filled and
 * then dropped, since the whole would outgrow the heap on the smallest Facebook graph.
 */
final class OverlapMatrix implements CliqueIndex {
    private final IntLists cliques;
    private final IntLists byVertex;
    private final int overlap;
    private final int[] row;
    private final BitSet visited = new BitSet();
    private final Pulse pulse;
    private long failedTests;

    private OverlapMatrix(IntLists cliques, int vertexCount, int k, Job job) {
        this.cliques = cliques;
        this.byVertex = cliques.invert(vertexCount, job);
        this.overlap = k - 1;
        this.row = job.memory().ints(cliques.count());
        this.pulse = job.pulse();
    }

    /** With the same steps before and after as the engine's algorithms, so that the times compare. */
    static List<Level> percolate(Graph graph, int k, Job job) {
        OrderedGraph ordered = OrderedGraph.of(graph, k, job);
        return ordered.vertexCount() == 0
                ? List.of()
                : CanonicalOrder.of(new FrontierPercolator(OverlapMatrix::new).percolate(ordered, k, k, job), 0, job);
    }

    @Override
    public boolean isVisited(int clique) {
        return visited.get(clique);
    }

    @Override
    public void visit(int clique) {
        visited.set(clique);
    }

    @Override
    public void forEachUnvisitedNeighbour(int clique, IntConsumer action) {
        Arrays.fill(row, 0);
        for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
            int vertex = cliques.item(at);
            for (int i = byVertex.start(vertex); i < byVertex.end(vertex); i++) {
                row[byVertex.item(i)]++;
            }
        }
        int kept = 0;
        for (int other = 0; other < row.length; other++) {
            if (row[other] >= overlap) {
                kept++;
                if (!visited.get(other)) {
                    action.accept(other);
                }
            }
        }
        failedTests += row.length - kept;
        pulse.tick(row.length);
    }

    @Override
    public long failedTests() {
        return failedTests;
    }
}
