package org.cliqueperc.measure;

import static org.cliqueperc.measure.MemberStrengths.NONE;

import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * Gives uncovered vertices a primary community, in rounds: the commonest among the neighbours that had one when the
 * round began, with ties to the lowest id. The rounds are the layers of a breadth-first search, so all take linear time.
 */
final class LeftoverAssignment {
    /** In place of a primary community, from when a vertex is queued until its round ends. */
    private static final int WAITING = -2;

    private final Graph graph;
    private final int[] primaries;
    private final int[] votes;
    private final Pulse pulse;
    private final int[] queue;
    private int queued;

    private LeftoverAssignment(Graph graph, int[] primaries, int communityCount, Job job) {
        this.graph = graph;
        this.primaries = primaries;
        this.votes = job.memory().ints(communityCount);
        this.pulse = job.pulse();
        this.queue = job.memory().ints(graph.vertexCount());
    }

    /** A vertex without a path to any community keeps {@link MemberStrengths#NONE}. */
    static void assign(Graph graph, int[] primaries, int communityCount, Job job) {
        try (Job scratch = job.scope()) {
            new LeftoverAssignment(graph, primaries, communityCount, scratch)
                    .spread(scratch.memory().ints(graph.vertexCount()));
        }
    }

    private void spread(int[] elected) {
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (primaries[vertex] >= 0) {
                queueNeighbours(vertex);
            }
        }
        int start = 0;
        while (start < queued) {
            int end = queued;
            for (int i = start; i < end; i++) {
                elected[i] = commonestAround(queue[i]);
            }
            for (int i = start; i < end; i++) {
                primaries[queue[i]] = elected[i];
                queueNeighbours(queue[i]);
            }
            start = end;
        }
    }

    private void queueNeighbours(int vertex) {
        for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
            if (primaries[graph.neighbour(edge)] == NONE) {
                primaries[graph.neighbour(edge)] = WAITING;
                queue[queued++] = graph.neighbour(edge);
            }
        }
        pulse.tick(1 + graph.degree(vertex));
    }

    private int commonestAround(int vertex) {
        int best = NONE;
        int mostVotes = 0;
        for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
            int community = primaries[graph.neighbour(edge)];
            if (community >= 0) {
                int count = ++votes[community];
                if (count > mostVotes || (count == mostVotes && community < best)) {
                    best = community;
                    mostVotes = count;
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
