package org.cliqueperc.measure;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.percolation.Level;

/**
 * The best communities across k: each is exactly one community of some level, chosen by {@link BestRule}. They are
 * numbered like those of a level, largest first and then by their members. No two have the same members.
 */
public final class BestCommunities {
    private final IntLists communities;
    private final int[] ks;
    private final int[] idsInLevel;
    private final double[] scores;

    /** Reorders the chosen candidates. */
    BestCommunities(BestCandidates candidates, int[] chosen, double[] scoresOfCandidates, Job job) {
        this.ks = job.memory().ints(chosen.length);
        this.idsInLevel = job.memory().ints(chosen.length);
        this.scores = job.memory().doubles(chosen.length);
        this.communities = new IntLists(
                job.memory(),
                chosen.length,
                Arrays.stream(chosen).mapToLong(candidates::size).sum());
        Pulse pulse = job.pulse();
        IntArrays.quickSort(chosen, (a, b) -> {
            pulse.tick(1);
            int bySize = Integer.compare(candidates.size(b), candidates.size(a));
            return bySize != 0 ? bySize : Arrays.compare(candidates.members(a), candidates.members(b));
        });
        for (int id = 0; id < chosen.length; id++) {
            Level level = candidates.level(chosen[id]);
            ks[id] = level.k();
            idsInLevel[id] = candidates.idInLevel(chosen[id]);
            scores[id] = scoresOfCandidates[chosen[id]];
            communities.addList(level.communities(), idsInLevel[id]);
        }
    }

    /**
     * Links are counted, whatever their weights. The choice does not depend on the number of threads.
     *
     * @param levels the graph's communities for a range of k, in canonical order
     * @param maxSize the most members of a chosen community
     */
    public static BestCommunities choose(Graph graph, List<Level> levels, int maxSize, Job job) {
        try (Job scratch = job.scope()) {
            return BestRule.STANDARD.choose(new BestCandidates(graph, levels, scratch), maxSize, job);
        }
    }

    public int count() {
        return communities.count();
    }

    /** The members of each, in ascending order. */
    public IntLists communities() {
        return communities;
    }

    /** The highest level that has these members. */
    public int k(int community) {
        return ks[community];
    }

    /** The community's id in the level of its {@link #k}. */
    public int idInLevel(int community) {
        return idsInLevel[community];
    }

    /** Higher is better. Scores compare within one graph only. */
    public double score(int community) {
        return scores[community];
    }
}
