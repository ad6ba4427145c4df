package org.cliqueperc.percolation.scp;

import java.util.ArrayList;
import java.util.List;
import org.cliqueperc.clique.AcyclicFilter;
import org.cliqueperc.clique.CliqueFilter;
import org.cliqueperc.clique.IntensityFilter;
import org.cliqueperc.clique.KCliques;
import org.cliqueperc.graph.OrderedGraph;
import org.cliqueperc.job.Job;
import org.jspecify.annotations.Nullable;

/**
 * Which k-cliques count.
 *
 * @param directed only those whose one-way edges form no cycle
 * @param intensities ascending thresholds, each of which gives a result of its own; empty to ignore weights
 * @param intenseFaces CFinder's variant: two cliques touch only through a face that passes the threshold too
 */
public record CliqueRules(boolean directed, List<Double> intensities, boolean intenseFaces) {
    public static final CliqueRules ALL = new CliqueRules(false, List.of(), false);

    /** Whether communities can be read off the maximal cliques. */
    public boolean admitsAll() {
        return !directed && intensities.isEmpty();
    }

    /** For one thread; null without an intensity. */
    @Nullable
    IntensityFilter intensityFilter(double[] logWeights, int k, Job job) {
        double[] thresholds = intensities.stream().mapToDouble(d -> d).toArray();
        return thresholds.length == 0 ? null : new IntensityFilter(logWeights, k, thresholds, job);
    }

    /** One thread's search for the k-cliques that count. */
    KCliques search(OrderedGraph graph, int k, @Nullable IntensityFilter intensity, Job job) {
        List<CliqueFilter> filters = new ArrayList<>();
        if (intensity != null) {
            filters.add(intensity);
        }
        if (directed) {
            filters.add(new AcyclicFilter(graph, k, job));
        }
        return new KCliques(graph, k, filters, job);
    }
}
