package org.cliqueperc.cli.write;

import java.util.List;
import java.util.stream.IntStream;
import org.cliqueperc.cli.write.CommunityReport.Community;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.measure.Recommendation;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;

/**
 * All that a run has found.
 *
 * @param names by vertex
 * @param statistics one for each level
 * @param recommended an index into the levels, or -1 if there was no choice
 * @param chosen the level that reports and outputs are about, which may be empty
 */
public record Findings(
        String title,
        List<String> names,
        Graph graph,
        List<Level> levels,
        List<LevelStatistics> statistics,
        int recommended,
        Level chosen) {

    /** Without a k it chooses the recommended one, or minK if no level has a community. */
    public static Findings of(
            String title, List<String> names, Graph graph, List<Level> levels, @Nullable Integer k, int minK, Job job) {
        List<LevelStatistics> statistics = LevelStatistics.of(graph, levels, job);
        int recommended = k != null && levels.size() == 1
                ? -1
                : Recommendation.ofK(statistics).map(Recommendation::index).orElse(-1);
        int chosenK =
                k != null ? k : recommended < 0 ? minK : levels.get(recommended).k();
        Level chosen = levels.stream()
                .filter(level -> level.k() == chosenK)
                .findFirst()
                .orElseGet(() -> Level.withoutParents(chosenK, new IntLists(job.memory())));
        return new Findings(title, names, graph, levels, statistics, recommended, chosen);
    }

    /** Those of the chosen level. */
    public List<Community> communities() {
        IntLists members = chosen.communities();
        return IntStream.range(0, members.count())
                .mapToObj(id -> new Community(
                        id,
                        IntStream.of(members.toArray(id)).mapToObj(names::get).toList()))
                .toList();
    }
}
