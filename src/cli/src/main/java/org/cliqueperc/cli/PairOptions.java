package org.cliqueperc.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cliqueperc.Aggregation;
import org.cliqueperc.CliquePercolation;
import org.cliqueperc.CliquePercolationBuilder;
import org.cliqueperc.Direction;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.write.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide which pairs and cliques count. The library applies them. */
final class PairOptions {
    /** The variants of an intensity, as the procedures name them. */
    enum Variant {
        STANDARD,
        CFINDER
    }

    /** It has {@code --min-weight}, which the demo takes too. */
    @Mixin
    GraphOptions file = new GraphOptions();

    @Option(names = "--max-weight", paramLabel = "W", description = "Leave out edges that weigh more.")
    private @Nullable Double maxWeight;

    @Option(names = "--abs", description = "Take absolute weights first, as for correlations.")
    boolean absolute;

    @Option(
            names = "--aggregation",
            paramLabel = "HOW",
            description = "The weight of a pair with several edges: max, min, sum or count. Default: max.")
    Aggregation aggregation = Aggregation.MAX;

    @Option(
            names = "--direction",
            paramLabel = "HOW",
            description = "any; mutual, for pairs linked both ways; or directed, for cliques without a cycle.")
    Direction direction = Direction.ANY;

    @Option(
            names = "--intensity",
            paramLabel = "I",
            description = "With -k: count the cliques whose geometric mean weight is above I. FROM:TO:STEP is a sweep.")
    private @Nullable String intensity;

    @Option(
            names = "--intensity-variant",
            paramLabel = "NAME",
            description = "standard, or cfinder, where the nodes that two cliques share must pass too.")
    private Variant variant = Variant.STANDARD;

    @Option(
            names = "--max-via-degree",
            paramLabel = "N",
            description = "With --project or --via: leave out what more than N nodes share.")
    private @Nullable Integer maxViaDegree;

    /** In ascending order, and empty without the option. */
    List<Double> intensities() {
        return intensity == null ? List.of() : Intensities.parse(intensity);
    }

    void validate(boolean isTwoMode) {
        Double minWeight = file.minWeight();
        if (maxWeight != null && !Double.isFinite(maxWeight)) {
            throw new InputException("--max-weight is " + maxWeight + ". Give a finite number.");
        }
        if (maxWeight != null && minWeight != null && maxWeight < minWeight) {
            throw new InputException("--max-weight is below --min-weight. Raise the one or lower the other.");
        }
        if (intensities().isEmpty() && variant != Variant.STANDARD) {
            throw new InputException("--intensity-variant needs an --intensity. Add one.");
        }
        if (maxViaDegree != null && (!isTwoMode || maxViaDegree < 2)) {
            throw new InputException("--max-via-degree must be 2 or more, and needs --project or --via.");
        }
        if (isTwoMode && (direction != Direction.ANY || aggregation == Aggregation.MIN)) {
            throw new InputException("Nodes that are linked by what they share have no direction, and weigh the number"
                    + " of things shared. Leave out --direction and --aggregation.");
        }
    }

    /** The first option that cannot do without weights, if there is one. */
    @Nullable
    String needingWeights() {
        if (aggregation == Aggregation.COUNT) {
            return null;
        }
        return file.minWeight() != null
                ? "--min-weight"
                : maxWeight != null ? "--max-weight" : intensity != null ? "--intensity" : null;
    }

    /** Continues "left out 3 edges", and is empty if these options drop no pair. */
    String thinning() {
        List<String> causes = new ArrayList<>();
        if (file.minWeight() != null) {
            causes.add("below --min-weight");
        }
        if (maxWeight != null) {
            causes.add("above --max-weight");
        }
        if (direction == Direction.MUTUAL) {
            causes.add("not linked both ways");
        }
        return String.join(" or ", causes);
    }

    /** A builder of the graph that has every linked pair. */
    CliquePercolationBuilder<String> unthinnedBuilder() {
        CliquePercolationBuilder<String> builder = CliquePercolation.builder();
        return maxViaDegree == null ? builder : builder.maxGroupSize(maxViaDegree);
    }

    CliquePercolationBuilder<String> builder() {
        CliquePercolationBuilder<String> builder =
                unthinnedBuilder().aggregation(aggregation).direction(direction);
        Double minWeight = file.minWeight();
        if (minWeight != null) {
            builder.minWeight(minWeight);
        }
        if (maxWeight != null) {
            builder.maxWeight(maxWeight);
        }
        if (absolute) {
            builder.absoluteWeights();
        }
        return variant == Variant.CFINDER ? builder.intenseOverlaps() : builder;
    }

    /** Whole sentences for a caption, given the intensity of the level that is shown. */
    String inWords(boolean isTwoMode, @Nullable Double shownIntensity) {
        List<String> sentences = new ArrayList<>();
        if (isTwoMode) {
            sentences.add("Nodes are linked by what they share.");
        }
        Double minWeight = file.minWeight();
        String weight = aggregation == Aggregation.COUNT ? "count" : absolute ? "absolute weight" : "weight";
        if (minWeight != null) {
            sentences.add("Only edges of " + weight + " " + Text.number(minWeight)
                    + (maxWeight == null ? " or more" : " to " + Text.number(maxWeight)) + " are used.");
        } else if (maxWeight != null) {
            sentences.add("Only edges of " + weight + " " + Text.number(maxWeight) + " or less are used.");
        }
        if (direction != Direction.ANY) {
            sentences.add(
                    direction == Direction.MUTUAL
                            ? "Only pairs that are linked both ways count."
                            : "Only cliques without a cycle of one-way links count.");
        }
        if (shownIntensity != null) {
            sentences.add("Only cliques above the intensity " + Text.number(shownIntensity) + " count.");
        }
        return String.join(" ", sentences);
    }

    /** The keys with which a procedure gives the same communities, apart from {@code --abs}, which has none. */
    Map<String, Object> asKeys(@Nullable Double chosenIntensity) {
        Map<String, Object> keys = new LinkedHashMap<>();
        putIfGiven(keys, "minWeight", file.minWeight());
        putIfGiven(keys, "maxWeight", maxWeight);
        putIfGiven(keys, "aggregation", aggregation == Aggregation.MAX ? null : word(aggregation));
        putIfGiven(keys, "direction", direction == Direction.ANY ? null : word(direction));
        putIfGiven(keys, "intensity", chosenIntensity);
        putIfGiven(keys, "intensityVariant", variant == Variant.STANDARD ? null : word(variant));
        putIfGiven(keys, "maxViaDegree", maxViaDegree == null ? null : maxViaDegree.longValue());
        return keys;
    }

    private static void putIfGiven(Map<String, Object> keys, String key, @Nullable Object value) {
        if (value != null) {
            keys.put(key, value);
        }
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
