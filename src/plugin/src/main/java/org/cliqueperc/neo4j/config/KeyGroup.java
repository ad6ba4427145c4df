package org.cliqueperc.neo4j.config;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Keys that a procedure takes or refuses together. */
public enum KeyGroup {
    GRAPH,
    COMMUNITIES,
    TIME_LIMIT,
    INTENSITY(KeyGroup.USE_ONE_K),
    INTENSITY_VARIANT(KeyGroup.USE_ONE_K),
    RANGE_OF_K("Remove it, or call cliqueperc.percolateAll."),
    BEST("Remove it, or call cliqueperc.percolateBest."),
    EXPLAINING("Remove it, or call cliqueperc.explain."),
    WINDOWS("Remove it, or call cliqueperc.track."),
    WRITING(KeyGroup.USE_WRITE),
    CHANGES(KeyGroup.USE_WRITE),
    REFRESHING("Remove it, or call cliqueperc.refresh."),
    WRITTEN_MEASURES("Remove it, or call cliqueperc.percolate.write."),
    LEFTOVERS("Remove it, or call cliqueperc.percolate.memberships."),
    SMALLEST_CLIQUE,
    EXACT_CLIQUES,
    CLIQUE_GRAPH,
    NMI_VARIANT,
    UNIVERSE;

    private static final String USE_WRITE = "Remove it, or call a .write procedure.";
    private static final String USE_ONE_K = "Weighted levels do not nest, so an intensity goes with one k: use"
            + " cliqueperc.percolate, or the intensities argument of cliqueperc.percolate.sweep.";

    /** What to do about a key that was given to a procedure that does not take it. */
    final String remedy;

    KeyGroup() {
        this("Remove it.");
    }

    KeyGroup(String remedy) {
        this.remedy = remedy;
    }

    public static Set<KeyGroup> graph(KeyGroup... more) {
        return EnumSet.of(GRAPH, more);
    }

    public static Set<KeyGroup> sweep() {
        return graph(COMMUNITIES, INTENSITY_VARIANT);
    }

    public static Set<KeyGroup> oneK(KeyGroup... more) {
        return with(graph(COMMUNITIES, TIME_LIMIT, INTENSITY_VARIANT, INTENSITY), more);
    }

    public static Set<KeyGroup> everyK(KeyGroup... more) {
        return with(graph(COMMUNITIES, TIME_LIMIT, RANGE_OF_K), more);
    }

    public static Set<KeyGroup> best(KeyGroup... more) {
        return with(everyK(BEST), more);
    }

    /** {@link PercolationTask#overTime} refuses the keys that have no meaning there, each for its own reason. */
    public static Set<KeyGroup> overTime() {
        return oneK(WINDOWS);
    }

    /** Tracks have no graph to measure their communities on. */
    public static Set<KeyGroup> writing(Set<KeyGroup> reading) {
        Set<KeyGroup> groups = with(reading, WRITING, CHANGES);
        return reading.contains(WINDOWS) ? groups : with(groups, WRITTEN_MEASURES, LEFTOVERS);
    }

    private static Set<KeyGroup> with(Set<KeyGroup> groups, KeyGroup... more) {
        Set<KeyGroup> all = EnumSet.copyOf(groups);
        Collections.addAll(all, more);
        return all;
    }
}
