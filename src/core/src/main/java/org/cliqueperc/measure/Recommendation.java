package org.cliqueperc.measure;

import java.util.List;

/**
 * Picks a k or an intensity near the point where one giant community takes over, which Palla and colleagues place at
 * twice the size of the next. Where no level marks that point, the one of highest entropy is picked. Each method
 * returns an index, or -1 if no level has a community.
 */
public final class Recommendation {
    private static final double GIANT_RATIO = 2;

    private Recommendation() {}

    /** The lowest k at which the giant has broken up. */
    public static int ofK(List<LevelStatistics> byAscendingK) {
        for (int i = 0; i < byAscendingK.size(); i++) {
            Double ratio = byAscendingK.get(i).sizeRatio();
            if (ratio != null && ratio <= GIANT_RATIO) {
                return i;
            }
        }
        return highestEntropy(byAscendingK);
    }

    /** As R's CliquePercolation advises: lowering the threshold, the first at which the ratio passes 2. */
    public static int ofIntensity(List<LevelStatistics> byAscendingIntensity) {
        for (int i = byAscendingIntensity.size() - 1; i >= 0; i--) {
            Double ratio = byAscendingIntensity.get(i).sizeRatio();
            if (ratio != null && ratio > GIANT_RATIO) {
                return i;
            }
        }
        return highestEntropy(byAscendingIntensity);
    }

    private static int highestEntropy(List<LevelStatistics> levels) {
        int best = -1;
        for (int i = 0; i < levels.size(); i++) {
            if (levels.get(i).communityCount() > 0
                    && (best < 0 || levels.get(i).entropy() > levels.get(best).entropy())) {
                best = i;
            }
        }
        return best;
    }
}
