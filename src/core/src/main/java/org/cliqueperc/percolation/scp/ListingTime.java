package org.cliqueperc.percolation.scp;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.cliqueperc.clique.KCliques;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.graph.RootSample;
import org.cliqueperc.job.Job;

/**
 * The time that SCP takes, estimated by random descents of its own search. They pass the same filters, so an intensity or
 * a direction that rejects most cliques lowers the estimate as it lowers the work. The seed is fixed, so it repeats.
 */
public final class ListingTime {
    private static final double SECONDS_PER_STEP = 2e-8;
    private static final double SECONDS_PER_FACE_OF_CLIQUE = 3e-8;
    private static final int DRAWS = 64;
    private static final int DESCENTS_PER_DRAW = 16;

    /** No limit that anyone sets lies beyond this, so higher levels need no sample. */
    private static final double HOPELESS_SECONDS = 1e14;

    private ListingTime() {}

    /** As if every root were a whole clique of the widest kind. */
    public static double atMost(OrderedGraph graph, int minK, int maxK) {
        double steps = 0;
        double subsets = 1;
        for (int size = 1; size < maxK; size++) {
            subsets *= (graph.degeneracy() - size + 1.0) / size;
            steps += subsets;
        }
        return (maxK - minK + 1.0) * graph.vertexCount() * seconds(steps, steps, maxK);
    }

    /** The seconds from minK up to each k. They end at maxK, or where the sample meets no clique or no end. */
    public static double[] untilEachK(OrderedGraph graph, int minK, int maxK, CliqueRules rules, int threads, Job job) {
        double[] untilK = new double[maxK - minK + 1];
        int count = 0;
        try (Job scratch = job.scope()) {
            double[] logWeights = FaceUnion.logWeights(graph, rules, scratch);
            List<RootSample> roots = RootSample.draw(graph, DRAWS);
            job.begin("sampling cliques", untilK.length);
            double total = 0;
            for (boolean goesOn = true; goesOn && count < untilK.length; count++) {
                KCliques.Work work = sample(graph, minK + count, rules, logWeights, roots, scratch);
                total += seconds(work.steps(), work.cliques(), minK + count) / threads;
                untilK[count] = total;
                goesOn = work.cliques() > 0 && total < HOPELESS_SECONDS;
                job.advance(1);
            }
        }
        return Arrays.copyOf(untilK, count);
    }

    private static KCliques.Work sample(
            OrderedGraph graph, int k, CliqueRules rules, double[] logWeights, List<RootSample> roots, Job job) {
        SplittableRandom random = new SplittableRandom(1);
        double steps = 0;
        double cliques = 0;
        try (Job scratch = job.scope()) {
            KCliques search = rules.search(graph, k, rules.intensityFilter(logWeights, k, scratch), scratch);
            for (RootSample drawn : roots) {
                if (graph.laterDegree(drawn.root()) < k - 1) {
                    continue;
                }
                search.start(drawn.root());
                for (int descent = 0; descent < drawn.draws() * DESCENTS_PER_DRAW; descent++) {
                    KCliques.Work work = search.sampleWork(random);
                    steps += work.steps() * drawn.weight() / DESCENTS_PER_DRAW;
                    cliques += work.cliques() * drawn.weight() / DESCENTS_PER_DRAW;
                }
            }
        }
        return new KCliques.Work(steps, cliques);
    }

    private static double seconds(double steps, double cliques, int k) {
        return steps * SECONDS_PER_STEP + cliques * k * SECONDS_PER_FACE_OF_CLIQUE;
    }
}
