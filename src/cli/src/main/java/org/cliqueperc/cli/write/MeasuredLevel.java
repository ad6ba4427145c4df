package org.cliqueperc.cli.write;

import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of levels: its communities and their measures.
 *
 * @param intensity is the threshold that its cliques have passed, if there was one
 * @param agreement is null without known groups
 */
public record MeasuredLevel(
        Level level,
        @Nullable Double intensity,
        LevelStatistics statistics,
        @Nullable Agreement agreement) {

    /** How well the communities match known groups, each from 0 to 1. */
    public record Agreement(double f1, double nmi) {}
}
