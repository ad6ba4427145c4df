package org.cliqueperc.engine;

import org.cliqueperc.percolation.scp.CliqueRules;

/**
 * What to percolate.
 *
 * @param maxK {@link #EVERY_K} for no bound
 * @param algorithm AUTO or SCP, unless the rules admit all cliques
 * @param maxSeconds a job that a sample puts beyond this is refused
 */
public record Request(
        int minK, int maxK, Algorithm algorithm, CliqueRules rules, int minCommunitySize, double maxSeconds) {
    public static final int EVERY_K = Integer.MAX_VALUE;
    public static final long A_DAY = 86_400;

    public Request {
        if (minK < 2 || maxK < minK) {
            throw new IllegalArgumentException("k must run upwards from 2 or more, not " + minK + " to " + maxK);
        }
        if (!algorithm.canApply(rules)) {
            throw new IllegalArgumentException(algorithm + " cannot judge single cliques");
        }
        if (!rules.intensities().isEmpty() && minK != maxK) {
            throw new IllegalArgumentException("levels do not nest under an intensity");
        }
    }

    public Request(int minK, int maxK, Algorithm algorithm, CliqueRules rules, int minCommunitySize) {
        this(minK, maxK, algorithm, rules, minCommunitySize, A_DAY);
    }

    public static Request of(int minK, int maxK, Algorithm algorithm) {
        return new Request(minK, maxK, algorithm, CliqueRules.ALL, 0);
    }

    /** The same without a least community size. */
    public Request ofAnySize() {
        return new Request(minK, maxK, algorithm, rules, 0, maxSeconds);
    }
}
