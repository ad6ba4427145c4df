package org.cliqueperc.cli.write;

import java.util.List;
import org.cliqueperc.cli.read.InputGraph;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.measure.Recommendation;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;

/**
 * All that a run has found.
 *
 * @param edgeRule says in whole sentences which edges and cliques count, and is empty if all do
 * @param isThinned tells that the graph lacks some pairs of the input
 * @param table has a row for each k, or for each intensity of a sweep, in ascending order; it may be empty if no
 *     output shows it
 * @param recommendation points into the table, and is null if there was no choice
 * @param chosen is the level that reports and outputs are about unless there are best communities; it may be empty
 * @param best is null unless the best communities were asked for, as is bestRow, which measures them
 */
public record Findings(
        InputGraph input,
        Graph graph,
        String edgeRule,
        boolean isThinned,
        List<MeasuredLevel> table,
        @Nullable Recommendation recommendation,
        Level chosen,
        @Nullable BestCommunities best,
        @Nullable MeasuredLevel bestRow) {

    public String title() {
        return input.title();
    }

    /** By vertex. */
    public List<String> names() {
        return input.names();
    }

    /** The communities that reports and outputs are about. */
    public IntLists communities() {
        return best != null ? best.communities() : chosen.communities();
    }

    /** The k of one of the {@link #communities}. */
    public int kOf(int community) {
        return best != null ? best.k(community) : chosen.k();
    }

    public boolean isSweep() {
        return table.size() > 1 && table.get(0).intensity() != null;
    }

    /** The threshold of the chosen level, if it has one. */
    public @Nullable Double intensity() {
        return table.isEmpty()
                ? null
                : table.get(recommendation == null ? 0 : recommendation.index()).intensity();
    }

    /** One for each k that has a community. Of a sweep this is only the chosen one. */
    public List<Level> levels() {
        return rowsByK().stream().map(MeasuredLevel::level).toList();
    }

    /** One for each of the {@link #levels}. */
    public List<LevelStatistics> statistics() {
        return rowsByK().stream().map(MeasuredLevel::statistics).toList();
    }

    /** An index into the {@link #levels}, or -1 if there was no choice of k. */
    public int recommended() {
        return recommendation == null || isSweep() ? -1 : recommendation.index();
    }

    List<MeasuredLevel> rowsByK() {
        return table.stream()
                .filter(row -> row.level().count() > 0 && (!isSweep() || chosen.equals(row.level())))
                .toList();
    }
}
