package org.cliqueperc.percolation.scp;

import java.util.List;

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
}
