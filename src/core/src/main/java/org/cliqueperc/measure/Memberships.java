package org.cliqueperc.measure;

import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * The communities of each covered vertex. Most levels cover few, so nothing here costs as much as the whole graph. A
 * membership is a number: those of one vertex run from {@link #start} to {@link #end}, by ascending community.
 */
final class Memberships implements AutoCloseable {
    /** By vertex: one more than its place among the covered, or 0. It is borrowed, and handed back all zeros. */
    private final int[] places;

    private final int[] covered;
    private final IntLists communitiesByPlace;
    private final int communityCount;

    /** Receives an edge's position in the graph, and the memberships of its two ends in one community. */
    @FunctionalInterface
    interface EdgeVisitor {
        void visit(int edge, int membership, int otherMembership);
    }

    Memberships(IntLists communities, int[] zeros, Job job) {
        this.places = zeros;
        this.communityCount = communities.count();
        this.covered = job.memory().ints(Math.min(places.length, communities.itemCount()));
        try (Job scratch = job.scope()) {
            IntLists byPlace = new IntLists(scratch.memory(), communities.count(), communities.itemCount());
            Pulse pulse = job.pulse();
            int count = 0;
            for (int community = 0; community < communities.count(); community++) {
                for (int at = communities.start(community); at < communities.end(community); at++) {
                    int vertex = communities.item(at);
                    if (places[vertex] == 0) {
                        covered[count] = vertex;
                        places[vertex] = ++count;
                    }
                    byPlace.add(places[vertex] - 1);
                }
                byPlace.endList();
                pulse.tick(communities.size(community));
            }
            this.communitiesByPlace = byPlace.invert(count, job);
        }
    }

    int coveredCount() {
        return communitiesByPlace.count();
    }

    int covered(int place) {
        return covered[place];
    }

    int countOf(int vertex) {
        return places[vertex] == 0 ? 0 : communitiesByPlace.size(places[vertex] - 1);
    }

    int start(int vertex) {
        return places[vertex] == 0 ? 0 : communitiesByPlace.start(places[vertex] - 1);
    }

    int end(int vertex) {
        return places[vertex] == 0 ? 0 : communitiesByPlace.end(places[vertex] - 1);
    }

    int community(int membership) {
        return communitiesByPlace.item(membership);
    }

    /** For two covered vertices. */
    int countShared(int a, int b) {
        return communitiesByPlace.countShared(places[a] - 1, places[b] - 1);
    }

    /**
     * Visits each edge once for every community that holds both its ends. An edge costs the memberships of the end
     * that has fewer, so a hub is scanned once, and not for each neighbour or community.
     */
    void forEachInternalEdge(Graph graph, EdgeVisitor visitor, Job job) {
        forEachInternalEdge(graph, 1, visitor, job);
    }

    /** The same for the edges that have an end with at least so many memberships. */
    void forEachInternalEdge(Graph graph, int leastCount, EdgeVisitor visitor, Job job) {
        try (Job scratch = job.scope()) {
            // Memberships ascend with the place, so an entry below the current vertex's start is a stale one.
            int[] membershipIn = scratch.memory().ints(communityCount, -1);
            Pulse pulse = job.pulse();
            for (int place = 0; place < coveredCount(); place++) {
                int vertex = covered[place];
                int start = communitiesByPlace.start(place);
                int count = communitiesByPlace.size(place);
                if (count < leastCount) {
                    pulse.tick(1);
                    continue;
                }
                for (int membership = start; membership < start + count; membership++) {
                    membershipIn[community(membership)] = membership;
                }
                for (int edge = graph.start(vertex); edge < graph.end(vertex); edge++) {
                    int otherPlace = places[graph.neighbour(edge)] - 1;
                    int otherCount = otherPlace < 0 ? 0 : communitiesByPlace.size(otherPlace);
                    if (otherCount > 0 && (otherCount < count || (otherCount == count && otherPlace < place))) {
                        int otherStart = communitiesByPlace.start(otherPlace);
                        for (int other = otherStart; other < otherStart + otherCount; other++) {
                            if (membershipIn[community(other)] >= start) {
                                visitor.visit(edge, membershipIn[community(other)], other);
                            }
                        }
                        pulse.tick(otherCount);
                    }
                }
                pulse.tick((long) count + graph.degree(vertex));
            }
        }
    }

    @Override
    public void close() {
        for (int place = 0; place < coveredCount(); place++) {
            places[covered[place]] = 0;
        }
    }
}
