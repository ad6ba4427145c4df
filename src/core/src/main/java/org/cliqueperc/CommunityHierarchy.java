package org.cliqueperc;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.RandomAccess;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.measure.Recommendation;
import org.cliqueperc.percolation.Level;

/**
 * The communities at a range of k: an unmodifiable list by ascending k, and largest first within each k. Every community
 * above the lowest k lies within its {@linkplain Community#parentId parent}.
 *
 * @param <N> the type of the nodes
 */
public final class CommunityHierarchy<N> extends AbstractList<Community<N>> implements RandomAccess {
    /** These run from minK up without a gap, and none is empty. */
    final List<Level> levels;

    private final CliquePercolation<N> source;
    private final int minK;
    private final int maxK;

    /** The position of each level's first community, and then the size of the list. */
    private final int[] starts;

    CommunityHierarchy(CliquePercolation<N> source, List<Level> levels, int minK, int maxK) {
        this.source = source;
        this.levels = levels;
        this.minK = minK;
        this.maxK = maxK;
        starts = new int[levels.size() + 1];
        for (int i = 0; i < levels.size(); i++) {
            starts[i + 1] = Math.addExact(starts[i], levels.get(i).count());
        }
    }

    @Override
    public int size() {
        return starts[levels.size()];
    }

    @Override
    public Community<N> get(int index) {
        int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
        int level = found >= 0 ? found : -found - 2;
        return level(minK + level).get(index - starts[level]);
    }

    /**
     * Selects the communities at one k, without computing anything.
     *
     * @param k a clique size within the range that was asked for
     * @return those communities, each at the position of its id; empty if the graph has no k-clique
     */
    public List<Community<N>> level(int k) {
        if (k < minK || k > maxK) {
            throw new IllegalArgumentException("k = " + k + " has not been computed, since it is "
                    + (k < minK ? "below minK, " + minK : "above maxK, " + maxK) + ". Ask everyK for a wider range.");
        }
        return k - minK < levels.size() ? new LevelList<>(source.nodes, levels.get(k - minK)) : List.of();
    }

    /**
     * Recommends one k for the whole graph: as a rule the lowest at which no giant community is left. Where dense and
     * thin regions need different k, {@link #best()} serves better.
     *
     * @return that k; empty if there is no community
     */
    public OptionalInt recommendedK() {
        return Recommendation.ofK(source.runner.run(source.graph, job -> LevelStatistics.of(source.graph, levels, job)))
                .map(recommended -> OptionalInt.of(minK + recommended.index()))
                .orElse(OptionalInt.empty());
    }

    /**
     * Chooses the best communities of any size.
     *
     * @return the chosen communities, largest first
     * @see #best(int)
     */
    public List<Community<N>> best() {
        return best(Integer.MAX_VALUE);
    }

    /**
     * Chooses for each region of the graph the community, at whichever k, that describes it best. Each has exactly the
     * members of one in this list. The choice is the same on every run, but may improve from one release to the next.
     *
     * @param maxSize the most members that a chosen community may have, 2 or more
     * @return the chosen communities, largest first, with ids that count through all of them
     */
    public List<Community<N>> best(int maxSize) {
        if (maxSize < 2) {
            throw new IllegalArgumentException("maxSize is " + maxSize + ". Give 2 or more.");
        }
        return new BestList<>(
                source.nodes,
                source.runner.run(source.graph, job -> BestCommunities.choose(source.graph, levels, maxSize, job)));
    }
}
