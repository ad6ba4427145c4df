package org.cliqueperc.measure;

import java.util.Arrays;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/**
 * Pairs earlier communities with later ones, one to one, in descending Jaccard overlap. A pair must share a vertex, and
 * ties go to the lower earlier community, then the lower later one.
 *
 * <p>A hub in c communities makes c² candidate pairs, so they are never listed. Two communities that are each other's
 * best free choice are a pair whatever happens elsewhere, and following best choices ends at such a pair. That takes
 * linear memory, and each community looks for its best choice three times on average at most.
 */
public final class OverlapMatching {
    public static final int NONE = -1;

    private final Side earlier;
    private final Side later;
    private final int[] shared;
    private final int[] candidates;
    private final Pulse pulse;

    private static final class Side {
        final IntLists communities;
        final IntLists byVertex;
        final int[] partners;

        Side(IntLists communities, int vertexCount, int[] partners, Job job) {
            this.communities = communities;
            this.byVertex = communities.invert(vertexCount, job);
            this.partners = partners;
        }
    }

    private OverlapMatching(Side earlier, Side later, Job job) {
        this.earlier = earlier;
        this.later = later;
        this.shared = job.memory().ints(Math.max(earlier.partners.length, later.partners.length));
        this.candidates = job.memory().ints(shared.length);
        this.pulse = job.pulse();
    }

    /** For each later community its earlier partner, or {@link #NONE}. Each community's vertices must ascend. */
    public static int[] of(IntLists earlier, IntLists later, int vertexCount, Job job) {
        int[] partners = job.memory().ints(later.count(), NONE);
        try (Job scratch = job.scope()) {
            UsedVertices used = new UsedVertices(vertexCount, scratch, earlier, later);
            OverlapMatching matching = new OverlapMatching(
                    new Side(
                            used.renumbered(earlier),
                            used.count(),
                            scratch.memory().ints(earlier.count(), NONE),
                            scratch),
                    new Side(used.renumbered(later), used.count(), partners, scratch),
                    scratch);
            for (int community = 0; community < later.count(); community++) {
                matching.pairIfUnchanged(community);
            }
            int[] chain = scratch.memory().ints((long) earlier.count() + later.count());
            for (int community = 0; community < later.count(); community++) {
                if (partners[community] == NONE) {
                    matching.followBestChoices(community, chain);
                }
            }
        }
        return partners;
    }

    /** Most communities do not change, and their rarest vertex finds them without reading any hub. */
    private void pairIfUnchanged(int community) {
        int[] vertices = later.communities.toArray(community);
        if (vertices.length == 0) {
            return;
        }
        IntLists holders = earlier.byVertex;
        int rarest = vertices[0];
        for (int vertex : vertices) {
            rarest = holders.size(vertex) < holders.size(rarest) ? vertex : rarest;
        }
        for (int at = holders.start(rarest); at < holders.end(rarest); at++) {
            int other = holders.item(at);
            pulse.tick(vertices.length);
            if (earlier.partners[other] == NONE
                    && earlier.communities.size(other) == vertices.length
                    && Arrays.equals(earlier.communities.toArray(other), vertices)) {
                earlier.partners[other] = community;
                later.partners[community] = other;
                return;
            }
        }
    }

    /** The chain has later communities at even places. Each step is a better pair than the last, so none repeats. */
    private void followBestChoices(int first, int[] chain) {
        chain[0] = first;
        int top = 0;
        while (top >= 0) {
            Side from = top % 2 == 0 ? later : earlier;
            Side to = top % 2 == 0 ? earlier : later;
            int best = bestChoice(chain[top], from, to);
            if (best == NONE) {
                top--;
            } else if (top > 0 && best == chain[top - 1]) {
                from.partners[chain[top]] = best;
                to.partners[best] = chain[top];
                top -= 2;
            } else {
                chain[++top] = best;
            }
        }
    }

    private int bestChoice(int community, Side from, Side to) {
        int count = 0;
        for (int at = from.communities.start(community); at < from.communities.end(community); at++) {
            int vertex = from.communities.item(at);
            for (int i = to.byVertex.start(vertex); i < to.byVertex.end(vertex); i++) {
                int other = to.byVertex.item(i);
                if (to.partners[other] == NONE && shared[other]++ == 0) {
                    candidates[count++] = other;
                }
            }
            pulse.tick(1L + to.byVertex.size(vertex));
        }
        int best = NONE;
        long bestShared = 0;
        long bestUnion = 1;
        for (int i = 0; i < count; i++) {
            int other = candidates[i];
            long union = (long) from.communities.size(community) + to.communities.size(other) - shared[other];
            long lead = shared[other] * bestUnion - bestShared * union;
            if (lead > 0 || (lead == 0 && other < best)) {
                best = other;
                bestShared = shared[other];
                bestUnion = union;
            }
            shared[other] = 0;
        }
        return best;
    }
}
