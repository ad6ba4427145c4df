package org.cliqueperc.measure;

import java.util.Arrays;
import java.util.List;
import org.cliqueperc.graph.BitRows;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.percolation.Level;

/**
 * The communities of all levels, with the counts of links by which a {@link BestRule} judges them. Candidates are numbered
 * from the highest level down, so that of several with the same members the first has the highest k. Counting takes time
 * linear in the memberships and the members' edges.
 */
public final class BestCandidates {
    /** Beyond this, a level has hubs in so many communities that marking would be the slower way to count. */
    private static final long MOST_SCANS_PER_EDGE = 16;

    private final Graph graph;
    private final List<Level> byDescendingK;

    /** By level, and one more: the number of its first candidate. */
    private final int[] firsts;

    private final int[] levelOf;
    private final int[] internalEdges;
    private final int[] degreeSums;

    /** The levels must be consecutive, and start with the lowest that was computed. */
    public BestCandidates(Graph graph, List<Level> levels, Job job) {
        this.graph = graph;
        this.byDescendingK =
                levels.stream().sorted((a, b) -> Integer.compare(b.k(), a.k())).toList();
        long count = levels.stream().mapToLong(Level::count).sum();
        if (count > Memory.MAX_LENGTH) {
            throw TooLargeException.tooMany("communities");
        }
        this.levelOf = job.memory().ints(count);
        this.internalEdges = job.memory().ints(count);
        this.degreeSums = job.memory().ints(count);
        this.firsts = new int[levels.size() + 1];
        for (int level = 0; level < levels.size(); level++) {
            firsts[level + 1] = firsts[level] + byDescendingK.get(level).count();
            Arrays.fill(levelOf, firsts[level], firsts[level + 1], level);
        }
        try (Job shared = job.scope()) {
            job.forEachDescending("scoring communities", levels.size(), () -> {
                int[] zeros = shared.memory().ints(graph.vertexCount());
                return level -> countLinks(byDescendingK.get(level).communities(), firsts[level], zeros, job);
            });
        }
    }

    private void countLinks(IntLists communities, int first, int[] zeros, Job job) {
        long scanned = 0;
        for (int community = 0; community < communities.count(); community++) {
            for (int at = communities.start(community); at < communities.end(community); at++) {
                degreeSums[first + community] += graph.degree(communities.item(at));
            }
            scanned += degreeSums[first + community];
        }
        try (Job scratch = job.scope()) {
            if (scanned <= MOST_SCANS_PER_EDGE * graph.edgeCount()) {
                countByMarking(communities, first, scratch);
                return;
            }
            try (Memberships memberships = new Memberships(communities, zeros, scratch)) {
                memberships.forEachInternalEdge(
                        graph, (edge, own, other) -> internalEdges[first + memberships.community(other)]++, scratch);
            }
        }
    }

    /** The marks are bits, which stay in the processor's cache. But a hub is scanned once for each of its communities. */
    private void countByMarking(IntLists communities, int first, Job job) {
        long[] isMember = job.memory().longs(BitRows.wordsFor(graph.vertexCount()));
        Pulse pulse = job.pulse();
        for (int community = 0; community < communities.count(); community++) {
            long links = 0;
            for (int at = communities.start(community); at < communities.end(community); at++) {
                int member = communities.item(at);
                for (int edge = graph.start(member); edge < graph.end(member); edge++) {
                    links += BitRows.has(isMember, 0, graph.neighbour(edge)) ? 1 : 0;
                }
                // Each link is counted at its later end, when the other is marked.
                BitRows.flip(isMember, 0, member);
                pulse.tick(graph.degree(member));
            }
            internalEdges[first + community] = (int) links;
            for (int at = communities.start(community); at < communities.end(community); at++) {
                BitRows.flip(isMember, 0, communities.item(at));
            }
        }
    }

    int vertexCount() {
        return graph.vertexCount();
    }

    int count() {
        return levelOf.length;
    }

    Level level(int candidate) {
        return byDescendingK.get(levelOf[candidate]);
    }

    int idInLevel(int candidate) {
        return candidate - firsts[levelOf[candidate]];
    }

    /** The candidate that holds this one's cliques at k - 1, or {@link Level#NO_PARENT}. It comes after its children. */
    int parent(int candidate) {
        int parent = level(candidate).parent(idInLevel(candidate));
        return parent == Level.NO_PARENT ? parent : firsts[levelOf[candidate] + 1] + parent;
    }

    int internalEdges(int candidate) {
        return internalEdges[candidate];
    }

    int size(int candidate) {
        return level(candidate).communities().size(idInLevel(candidate));
    }

    int[] members(int candidate) {
        return level(candidate).communities().toArray(idInLevel(candidate));
    }

    /** The share of the members' link ends that lead to another member. */
    double cohesion(int candidate) {
        return 2.0 * internalEdges[candidate] / degreeSums[candidate];
    }

    /** The members' share of all link ends, which is the cohesion that random links would give them. */
    double chanceCohesion(int candidate) {
        return degreeSums[candidate] / (2.0 * graph.edgeCount());
    }

    /** The share of the pairs of members that are linked. */
    double density(int candidate) {
        double size = size(candidate);
        return 2.0 * internalEdges[candidate] / (size * (size - 1));
    }
}
