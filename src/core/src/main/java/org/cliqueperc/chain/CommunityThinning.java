package org.cliqueperc.chain;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.InducedSubgraph.Reweighting;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * Drops members from a community, keeping two of them together, until its cliques are few enough to list. A community
 * can have billions of maximal cliques and still percolate in a second, so percolation decides what may go.
 *
 * <p>Members are tried in blocks, those farthest from the two first, and the blocks are halved after each pass. So the
 * early trials, which cost most, also drop most.
 */
final class CommunityThinning {
    /** The cliques are counted again once no more than this share of the members is left. */
    private static final double SHARE_TO_RECOUNT = 0.8;

    private final VertexPair pair;
    private final Job job;

    /** The members, nearest first. */
    private final int[] order;

    /** By vertex: whether it is still a member. */
    private final byte[] isKept;

    private int keptCount;

    /** How many of the order a trial drops, and where the next one ends. */
    private int blockSize;

    private int blockEnd;

    CommunityThinning(VertexPair pair, int[] members, Job job) {
        this.pair = pair;
        this.job = job;
        this.isKept = job.memory().bytes(pair.graph().vertexCount());
        keep(members);
        this.order = kept(job);
        this.blockSize = (order.length + 1) / 2;
        this.blockEnd = order.length;
        sortByNearness();
    }

    /** In ascending order. */
    int[] kept(Job scope) {
        int[] kept = scope.memory().ints(keptCount);
        for (int vertex = 0, count = 0; count < keptCount; vertex++) {
            kept[count] = vertex;
            count += isKept[vertex];
        }
        return kept;
    }

    /** Drops a fair share of the members. Returns false once every one that is left is needed. */
    boolean thin() {
        double goal = SHARE_TO_RECOUNT * keptCount;
        while (keptCount > goal) {
            if (blockEnd == 0) {
                if (blockSize == 1) {
                    return false;
                }
                blockSize = (blockSize + 1) / 2;
                blockEnd = order.length;
            }
            int blockStart = Math.max(0, blockEnd - blockSize);
            tryToDrop(blockStart, blockEnd);
            blockEnd = blockStart;
        }
        return true;
    }

    private void tryToDrop(int from, int to) {
        IntPredicate mayGo = vertex -> isKept[vertex] != 0 && !pair.isEnd(vertex);
        if (Arrays.stream(order, from, to).noneMatch(mayGo)) {
            return;
        }
        try (Job trial = job.scope()) {
            int[] before = kept(trial);
            for (int place = from; place < to; place++) {
                if (mayGo.test(order[place])) {
                    isKept[order[place]] = 0;
                    keptCount--;
                }
            }
            int[] community = pair.communityAmong(kept(trial), Reweighting.NONE, trial);
            keep(community.length > 0 ? community : before);
        }
    }

    private void keep(int[] members) {
        Arrays.fill(isKept, (byte) 0);
        Arrays.stream(members).forEach(vertex -> isKept[vertex] = 1);
        keptCount = members.length;
    }

    /** By the length of the shortest path between the two through a member, then by its links to their neighbours. */
    private void sortByNearness() {
        Graph graph = pair.graph();
        try (Job scratch = job.scope()) {
            int[] fromSource = distances(pair.source(), scratch);
            int[] fromTarget = distances(pair.target(), scratch);
            long[] keys = scratch.memory().longs(graph.vertexCount());
            Pulse pulse = job.pulse();
            for (int vertex : order) {
                keys[vertex] = (long) (fromSource[vertex] + fromTarget[vertex]) << Integer.SIZE;
                for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                    int other = graph.neighbour(edge);
                    keys[vertex] -= (fromSource[other] == 1 ? 1 : 0) + (fromTarget[other] == 1 ? 1 : 0);
                }
                pulse.tick(graph.degree(vertex));
            }
            IntArrays.quickSort(order, (a, b) -> {
                pulse.tick(1);
                return keys[a] != keys[b] ? Long.compare(keys[a], keys[b]) : Integer.compare(a, b);
            });
        }
    }

    /** By vertex, along paths through members; negative for the others. */
    private int[] distances(int start, Job scope) {
        Graph graph = pair.graph();
        int[] distances = scope.memory().ints(graph.vertexCount(), -1);
        int[] queue = scope.memory().ints(keptCount);
        Pulse pulse = job.pulse();
        distances[start] = 0;
        queue[0] = start;
        for (int at = 0, queued = 1; at < queued; at++) {
            for (int edge = graph.start(queue[at]); edge < graph.end(queue[at]); edge++) {
                int other = graph.neighbour(edge);
                if (isKept[other] != 0 && distances[other] < 0) {
                    distances[other] = distances[queue[at]] + 1;
                    queue[queued++] = other;
                }
            }
            pulse.tick(graph.degree(queue[at]));
        }
        return distances;
    }
}
