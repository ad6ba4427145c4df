package org.cliqueperc.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A k or an intensity to start from. It lies near the point where one giant community takes over, which Palla and
 * colleagues place at twice the size of the next.
 *
 * @param index of the level in the list that it was chosen from
 * @param coversLittle whether the level covers under half of the nodes that the first one covers
 */
public record Recommendation(int index, Rule rule, boolean coversLittle) {
    private static final double GIANT_RATIO = 2;

    /** A level that covers less than this share of what the lowest covers describes a corner of the graph. */
    private static final double LEAST_COVERAGE = 0.1;

    /** The rules that can choose a level. */
    public enum Rule {
        GIANT_BROKEN_UP("it is the lowest at which the largest community is at most twice the next"),
        GIANT_JUST_FORMED("it is the one at which a giant community has just formed, over twice the size of the next"),
        HIGHEST_ENTROPY("it has the highest entropy, and no level marks the rise of a giant community"),
        HIGHEST_MODULARITY("it has the highest modularity, and the usual choice covers under a tenth of the nodes"
                + " that the lowest k covers");

        private final String reason;

        Rule(String reason) {
            this.reason = reason;
        }

        /** Continues "This k is recommended because". */
        public String reason() {
            return reason;
        }
    }

    /** Empty if no level has a community. */
    public static Optional<Recommendation> ofK(List<LevelStatistics> byAscendingK) {
        return lowestWithoutGiant(byAscendingK)
                .or(() -> highest(byAscendingK, LevelStatistics::entropy, Rule.HIGHEST_ENTROPY))
                .flatMap(usual -> coverage(byAscendingK, usual.index) < LEAST_COVERAGE
                        ? highest(byAscendingK, LevelStatistics::modularity, Rule.HIGHEST_MODULARITY)
                        : Optional.of(usual));
    }

    /** As R's CliquePercolation advises: lowering the threshold, the first at which the ratio passes 2. */
    public static Optional<Recommendation> ofIntensity(List<LevelStatistics> byAscendingIntensity) {
        for (int i = byAscendingIntensity.size() - 1; i >= 0; i--) {
            Double ratio = byAscendingIntensity.get(i).sizeRatio();
            if (ratio != null && ratio > GIANT_RATIO) {
                return at(byAscendingIntensity, i, Rule.GIANT_JUST_FORMED);
            }
        }
        return highest(byAscendingIntensity, LevelStatistics::entropy, Rule.HIGHEST_ENTROPY);
    }

    private static Optional<Recommendation> lowestWithoutGiant(List<LevelStatistics> levels) {
        for (int i = 0; i < levels.size(); i++) {
            Double ratio = levels.get(i).sizeRatio();
            if (ratio != null && ratio <= GIANT_RATIO) {
                return at(levels, i, Rule.GIANT_BROKEN_UP);
            }
        }
        return Optional.empty();
    }

    private static Optional<Recommendation> highest(
            List<LevelStatistics> levels, ToDoubleFunction<LevelStatistics> measure, Rule rule) {
        int best = -1;
        for (int i = 0; i < levels.size(); i++) {
            if (levels.get(i).communityCount() > 0
                    && (best < 0 || measure.applyAsDouble(levels.get(i)) > measure.applyAsDouble(levels.get(best)))) {
                best = i;
            }
        }
        return best < 0 ? Optional.empty() : at(levels, best, rule);
    }

    private static Optional<Recommendation> at(List<LevelStatistics> levels, int index, Rule rule) {
        return Optional.of(new Recommendation(index, rule, coverage(levels, index) < 0.5));
    }

    private static double coverage(List<LevelStatistics> levels, int index) {
        return (double) levels.get(index).coveredNodes() / levels.get(0).coveredNodes();
    }
}
