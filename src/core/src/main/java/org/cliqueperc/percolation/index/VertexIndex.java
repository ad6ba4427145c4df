package org.cliqueperc.percolation.index;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cliqueperc.clique.CliqueIndex;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * Algorithm 1 of Reid, McDaid and Hurley (2012): each vertex lists its unvisited cliques, and a clique is tested
 * against all that share a vertex with it. On dense graphs nearly all those tests fail.
 */
public final class VertexIndex implements CliqueIndex {
    private static final int VISITED = -1;

    private final IntLists cliques;
    private final int overlap;
    private final Pulse pulse;

    /** The cliques of each vertex. A visited one is dropped when a search next meets it. */
    private final int[] lists;

    private final int[] starts;
    private final int[] ends;

    /** By clique: the vertices shared with the clique searched for, 0 between searches, or VISITED. */
    private final int[] shared;

    private final int[] tested;
    private long failedTests;

    public VertexIndex(IntLists cliques, int vertexCount, int k, Job job) {
        Memory memory = job.memory();
        this.cliques = cliques;
        this.overlap = k - 1;
        this.pulse = job.pulse();
        this.lists = memory.ints(cliques.itemCount());
        this.starts = memory.ints(vertexCount);
        this.ends = memory.ints(vertexCount);
        this.shared = memory.ints(cliques.count());
        this.tested = memory.ints(cliques.count());
        try (Job scratch = job.scope()) {
            IntLists byVertex = cliques.invert(vertexCount, scratch);
            Arrays.setAll(lists, byVertex::item);
            Arrays.setAll(starts, byVertex::start);
            Arrays.setAll(ends, byVertex::end);
        }
    }

    @Override
    public boolean isVisited(int clique) {
        return shared[clique] == VISITED;
    }

    @Override
    public void visit(int clique) {
        shared[clique] = VISITED;
    }

    @Override
    public void forEachUnvisitedNeighbour(int clique, IntConsumer action) {
        int testedCount = 0;
        for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
            int vertex = cliques.item(at);
            int kept = starts[vertex];
            for (int i = kept; i < ends[vertex]; i++) {
                int other = lists[i];
                if (shared[other] != VISITED) {
                    lists[kept++] = other;
                    if (shared[other]++ == 0) {
                        tested[testedCount++] = other;
                    }
                }
            }
            pulse.tick(1 + ends[vertex] - starts[vertex]);
            ends[vertex] = kept;
        }
        for (int i = 0; i < testedCount; i++) {
            int other = tested[i];
            boolean isNeighbour = shared[other] >= overlap;
            shared[other] = 0;
            if (isNeighbour) {
                action.accept(other);
            } else {
                failedTests++;
            }
        }
    }

    @Override
    public long failedTests() {
        return failedTests;
    }
}
