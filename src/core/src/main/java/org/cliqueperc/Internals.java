package org.cliqueperc;

import java.util.List;
import org.cliqueperc.graph.Graph;
import org.cliqueperc.job.TooLargeException;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.percolation.Level;

/**
 * Internal, and no part of the supported interface. It opens the arrays behind the library's results to the command
 * line, which measures and draws graphs that are too large to be handled as objects.
 */
public final class Internals {
    private Internals() {}

    /** Its vertices are the positions in {@link CliquePercolation#nodes}. */
    public static Graph graph(CliquePercolation<?> graph) {
        return graph.graph;
    }

    public static List<Level> levels(CommunityHierarchy<?> hierarchy) {
        return hierarchy.levels;
    }

    /** Takes one of the lists that {@link CliquePercolation#sweep} has returned. */
    public static <N> Level level(List<Community<N>> communities) {
        return ((LevelList<N>) communities).level;
    }

    /** Takes a list that {@link CommunityHierarchy#best} has returned. */
    public static <N> BestCommunities best(List<Community<N>> communities) {
        return ((BestList<N>) communities).best;
    }

    public static TooLargeException refusal(JobTooLargeException exception) {
        return exception.refusal;
    }
}
