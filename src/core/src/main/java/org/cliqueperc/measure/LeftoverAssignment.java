package org.cliqueperc.measure;

import static org.cliqueperc.measure.MemberStrengths.NONE;

import java.util.Arrays;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * Gives uncovered vertices a primary community, in rounds: the commonest among the neighbours that had one when the
 * round began, with ties to the lowest id. The rounds are the layers of a breadth-first search, so all take linear time.
 *
 * <p>A full community gets no votes. Within a round the last places go to the vertices with most votes, then to the
 * lowest. A vertex that finds all its neighbours' communities full waits for another neighbour to get one.
 */
final class LeftoverAssignment {
    /** In place of a primary community, from when a vertex is queued until its round ends. */
    private static final int WAITING = -2;

    private final Graph graph;
    private final int[] primaries;
    private final Pulse pulse;

    /** By community: how many more vertices it may take. */
    private final int[] room;

    /** By community, and all zeros between elections. */
    private final int[] votes;

    /** The vertices of the next round. */
    private final int[] queue;

    private int queued;

    /** The votes for the winner of the last {@link #elect}. */
    private int winningVotes;

    private LeftoverAssignment(Graph graph, int[] primaries, IntLists communities, int maxSize, Job job) {
        this.graph = graph;
        this.primaries = primaries;
        this.pulse = job.pulse();
        this.room = job.memory().ints(communities.count());
        this.votes = job.memory().ints(communities.count());
        this.queue = job.memory().ints(graph.vertexCount());
        Arrays.setAll(room, community -> maxSize - communities.size(community));
    }

    /** A vertex without a path to any community that has room keeps {@link MemberStrengths#NONE}. */
    static void assign(Graph graph, int[] primaries, IntLists communities, int maxSize, Job job) {
        try (Job scratch = job.scope()) {
            new LeftoverAssignment(graph, primaries, communities, maxSize, scratch).spread(scratch.memory());
        }
    }

    private void spread(Memory memory) {
        // A ballot is a vertex with its negated votes above it, so that sorting puts the best claims first.
        long[] ballots = memory.longs(graph.vertexCount());
        int[] elected = memory.ints(graph.vertexCount());
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            queueNeighbours(vertex);
        }
        while (queued > 0) {
            int count = queued;
            queued = 0;
            for (int i = 0; i < count; i++) {
                elected[queue[i]] = elect(queue[i]);
                ballots[i] = (long) -winningVotes << Integer.SIZE | queue[i];
            }
            Arrays.sort(ballots, 0, count);
            for (int i = 0; i < count; i++) {
                int vertex = (int) ballots[i];
                elected[vertex] = hasRoom(elected[vertex]) ? elected[vertex] : elect(vertex);
                if (elected[vertex] != NONE) {
                    room[elected[vertex]]--;
                }
            }
            for (int i = 0; i < count; i++) {
                primaries[(int) ballots[i]] = elected[(int) ballots[i]];
            }
            for (int i = 0; i < count; i++) {
                queueNeighbours((int) ballots[i]);
            }
        }
    }

    private boolean hasRoom(int community) {
        return community >= 0 && room[community] > 0;
    }

    private void queueNeighbours(int vertex) {
        for (int edge = graph.start(vertex); hasRoom(primaries[vertex]) && edge < graph.end(vertex); edge++) {
            if (primaries[graph.neighbour(edge)] == NONE) {
                primaries[graph.neighbour(edge)] = WAITING;
                queue[queued++] = graph.neighbour(edge);
            }
        }
        pulse.tick(1 + graph.degree(vertex));
    }

    private int elect(int vertex) {
        int best = NONE;
        winningVotes = 0;
        for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
            int community = primaries[graph.neighbour(edge)];
            if (hasRoom(community)) {
                int count = ++votes[community];
                if (count > winningVotes || (count == winningVotes && community < best)) {
                    best = community;
                    winningVotes = count;
                }
            }
        }
        for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
            int community = primaries[graph.neighbour(edge)];
            if (community >= 0) {
                votes[community] = 0;
            }
        }
        pulse.tick(graph.degree(vertex));
        return best;
    }
}
