package org.cliqueperc.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cliqueperc.CliquePercolation;
import org.cliqueperc.CommunityHierarchy;
import org.cliqueperc.Direction;
import org.cliqueperc.Internals;
import org.cliqueperc.JobTooLargeException;
import org.cliqueperc.cli.write.Findings;
import org.cliqueperc.cli.write.MeasuredLevel;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.measure.Recommendation;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;

/** Asks the library for the levels that the options call for, measures them, and chooses the one to report. */
final class CommunitySearch {
    private final CommandOptions options;
    private final BuiltGraph built;
    private final @Nullable KnownGroups truth;
    private final Consumer<String> notes;
    private final Job job;

    CommunitySearch(
            CommandOptions options, BuiltGraph built, @Nullable KnownGroups truth, Consumer<String> notes, Job job) {
        this.options = options;
        this.built = built;
        this.truth = truth;
        this.notes = notes;
        this.job = job;
    }

    Findings run() {
        List<Double> intensities = options.pairs.intensities();
        return intensities.isEmpty() ? acrossK() : acrossIntensities(requireNonNull(options.k), intensities);
    }

    private Findings acrossK() {
        CommunityHierarchy<String> hierarchy = hierarchy();
        List<Level> levels = Internals.levels(hierarchy);
        Integer k = options.k;
        // A script that asks for one k finds that level in the JSON, with or without communities.
        List<Level> rows = levels.isEmpty() && k != null ? List.of(emptyLevel(k)) : levels;
        List<MeasuredLevel> table = options.needsStatistics() ? measure(rows, List.of()) : List.of();
        Recommendation recommendation = k != null && table.size() == 1
                ? null
                : Recommendation.ofK(statisticsOf(table)).orElse(null);
        int chosenK = k != null
                ? k
                : recommendation == null
                        ? options.minK()
                        : levels.get(recommendation.index()).k();
        Level chosen = emptyLevel(chosenK);
        for (Level level : levels) {
            chosen = level.k() == chosenK ? level : chosen;
        }
        BestCommunities best = options.best
                ? Internals.best(hierarchy.best(requireNonNullElse(options.maxSize, Integer.MAX_VALUE)))
                : null;
        return findings(table, recommendation, chosen, null, best);
    }

    private Findings acrossIntensities(int k, List<Double> intensities) {
        List<MeasuredLevel> table = measure(
                built.percolation().sweep(k, intensities).stream()
                        .map(Internals::level)
                        .toList(),
                intensities);
        Recommendation recommendation = table.size() == 1
                ? null
                : Recommendation.ofIntensity(statisticsOf(table)).orElse(null);
        MeasuredLevel chosen = table.get(recommendation == null ? 0 : recommendation.index());
        return findings(table, recommendation, chosen.level(), chosen.intensity(), null);
    }

    private CommunityHierarchy<String> hierarchy() {
        CliquePercolation<String> graph = built.percolation();
        Integer k = options.k;
        if (k == null || options.maxK != null) {
            return graph.everyK(options.minK(), requireNonNullElse(options.maxK, Integer.MAX_VALUE));
        }
        // The page's slider is worth neither failing for, nor judging every clique of every size.
        if (options.outputs.has(OutputFormat.HTML) && options.pairs.direction != Direction.DIRECTED) {
            try {
                return graph.everyK(options.minK(), Integer.MAX_VALUE);
            } catch (JobTooLargeException e) {
                notes.accept("The page shows only k = " + k + ", because every k is too large a job: "
                        + Advice.causeOf(Internals.refusal(e)) + ".");
            }
        }
        return graph.everyK(k, k);
    }

    private Findings findings(
            List<MeasuredLevel> table,
            @Nullable Recommendation recommendation,
            Level chosen,
            @Nullable Double intensity,
            @Nullable BestCommunities best) {
        MeasuredLevel bestRow = best == null
                ? null
                : measure(List.of(Level.withoutParents(options.minK(), best.communities())), List.of())
                        .get(0);
        return new Findings(
                built.input(),
                built.graph(),
                options.pairs.inWords(built.input().isTwoMode(), intensity),
                built.droppedPairs() > 0,
                table,
                recommendation,
                chosen,
                best,
                bestRow);
    }

    /** There is an intensity for each level, or none at all. */
    private List<MeasuredLevel> measure(List<Level> levels, List<Double> intensities) {
        List<LevelStatistics> statistics = LevelStatistics.of(built.graph(), levels, job);
        List<MeasuredLevel> table = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            table.add(new MeasuredLevel(
                    levels.get(i),
                    intensities.isEmpty() ? null : intensities.get(i),
                    statistics.get(i),
                    truth == null ? null : truth.compare(levels.get(i).communities(), job)));
        }
        return table;
    }

    private static List<LevelStatistics> statisticsOf(List<MeasuredLevel> table) {
        return table.stream().map(MeasuredLevel::statistics).toList();
    }

    private Level emptyLevel(int k) {
        return Level.withoutParents(k, new IntLists(job.memory()));
    }
}
