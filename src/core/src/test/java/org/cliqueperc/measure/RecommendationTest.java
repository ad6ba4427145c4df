package org.cliqueperc.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cliqueperc.measure.Recommendation.Rule;
import org.junit.jupiter.api.Test;

class RecommendationTest {
    private static final LevelStatistics GIANT = level(1000, 50, 0.1);

    private static LevelStatistics level(int covered, double sizeRatio, double modularity) {
        return new LevelStatistics(2, covered, 0, covered / 2, sizeRatio, covered, modularity, null, Map.of());
    }

    @Test
    void theLowestLevelWithoutAGiantIsRecommended() {
        assertThat(Recommendation.ofK(List.of(GIANT, level(500, 2, 0.05), level(400, 1, 0.9))))
                .contains(new Recommendation(1, Rule.GIANT_BROKEN_UP, false));
        assertThat(Recommendation.ofK(List.of(GIANT, level(600, 9, 0.3), level(100, 2, 0.05))))
                .contains(new Recommendation(2, Rule.GIANT_BROKEN_UP, true));
    }

    @Test
    void underATenthOfTheCoverageModularityDecides() {
        assertThat(Recommendation.ofK(List.of(GIANT, level(600, 9, 0.3), level(99, 2, 0.05))))
                .contains(new Recommendation(1, Rule.HIGHEST_MODULARITY, false));
    }

    @Test
    void anIntensityIsTheHighestWithAGiant() {
        assertThat(Recommendation.ofIntensity(List.of(GIANT, level(800, 2.1, 0), level(700, 2, 0))))
                .contains(new Recommendation(1, Rule.GIANT_JUST_FORMED, false));
        assertThat(Recommendation.ofIntensity(List.of(level(800, 1, 0), level(700, 2, 0))))
                .contains(new Recommendation(0, Rule.HIGHEST_ENTROPY, false));
    }
}
