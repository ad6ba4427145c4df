package org.cliqueperc.measure;

import java.util.stream.IntStream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;

/** Normalised mutual information of two covers: 1 for equal ones, 0 for unrelated ones. */
public enum Nmi {
    /** McDaid, Greene and Hurley (2011): the mutual information over the larger entropy. */
    MAX,
    /** Lancichinetti, Fortunato and Kertész (2009): each community normalised by its own entropy. */
    LFK;

    /**
     * Two empty covers are equal; an empty and another one are unrelated.
     *
     * @param a communities that are not empty and have distinct members below vertexCount; so too b
     * @param universe the number of nodes, at least that of the vertices in either cover
     */
    public double between(IntLists a, IntLists b, int vertexCount, long universe, Job job) {
        if (a.count() == 0 || b.count() == 0) {
            return a.count() == b.count() ? 1 : 0;
        }
        try (Job scratch = job.scope()) {
            Side ofA = new Matcher(b, vertexCount, universe, scratch).explain(a);
            Side ofB = new Matcher(a, vertexCount, universe, scratch).explain(b);
            double larger = Math.max(ofA.entropy, ofB.entropy);
            if (larger == 0) {
                return 1;
            }
            double nmi = this == MAX
                    ? (ofA.entropy - ofA.unexplained + ofB.entropy - ofB.unexplained) / 2 / larger
                    : 1 - (ofA.meanUnexplainedShare + ofB.meanUnexplainedShare) / 2;
            return Math.max(0, Math.min(1, nmi));
        }
    }

    private record Side(double entropy, double unexplained, double meanUnexplainedShare) {}

    /**
     * Finds, for each community of another cover, the one of this cover that leaves least of it unexplained. Disjoint
     * communities can qualify too, but they differ only by size, so each size is tried once.
     */
    private static final class Matcher {
        private final IntLists cover;
        private final IntLists memberships;
        private final double universe;
        private final Pulse pulse;
        private final int[] shared;
        private final int[] touched;

        /** By size: how many communities have it and do not touch the one being explained. */
        private final int[] disjoint;

        private final int[] sizes;

        Matcher(IntLists cover, int vertexCount, long universe, Job job) {
            this.cover = cover;
            this.memberships = cover.invert(vertexCount, job);
            this.universe = (double) universe;
            this.pulse = job.pulse();
            this.shared = job.memory().ints(cover.count());
            this.touched = job.memory().ints(cover.count());
            this.disjoint = job.memory().ints(vertexCount + 1L);
            for (int community = 0; community < cover.count(); community++) {
                disjoint[cover.size(community)]++;
            }
            this.sizes = IntStream.rangeClosed(1, vertexCount)
                    .filter(size -> disjoint[size] > 0)
                    .toArray();
        }

        Side explain(IntLists other) {
            double entropy = 0;
            double unexplained = 0;
            double shares = 0;
            for (int community = 0; community < other.count(); community++) {
                double own = Entropy.ofMembership(other.size(community), universe);
                double left = Math.min(own, leastConditionalEntropy(other, community));
                entropy += own;
                unexplained += left;
                // A community of all nodes has no entropy: it is matched by its like, and by nothing else.
                shares += own > 0 ? left / own : disjoint[other.size(community)] > 0 ? 0 : 1;
            }
            return new Side(entropy, unexplained, shares / other.count());
        }

        private double leastConditionalEntropy(IntLists other, int community) {
            int touchedCount = 0;
            for (int at = other.start(community); at < other.end(community); at++) {
                int vertex = other.item(at);
                for (int i = memberships.start(vertex); i < memberships.end(vertex); i++) {
                    int candidate = memberships.item(i);
                    if (shared[candidate]++ == 0) {
                        touched[touchedCount++] = candidate;
                        disjoint[cover.size(candidate)]--;
                    }
                }
                pulse.tick(1 + memberships.size(vertex));
            }
            double least = Double.POSITIVE_INFINITY;
            for (int size : sizes) {
                if (disjoint[size] > 0) {
                    least = Math.min(least, conditionalEntropy(other.size(community), size, 0));
                }
            }
            for (int i = 0; i < touchedCount; i++) {
                int size = cover.size(touched[i]);
                least = Math.min(least, conditionalEntropy(other.size(community), size, shared[touched[i]]));
                shared[touched[i]] = 0;
                disjoint[size]++;
            }
            pulse.tick(16L * (sizes.length + touchedCount));
            return least;
        }

        /** Infinite where the given community is nearer to the other's complement than to the other. */
        private double conditionalEntropy(int size, int givenSize, int both) {
            double agreeing = Entropy.term(both, universe) + Entropy.term(universe - size - givenSize + both, universe);
            double differing = Entropy.term(size - both, universe) + Entropy.term(givenSize - both, universe);
            return agreeing >= differing
                    ? agreeing + differing - Entropy.ofMembership(givenSize, universe)
                    : Double.POSITIVE_INFINITY;
        }
    }
}
