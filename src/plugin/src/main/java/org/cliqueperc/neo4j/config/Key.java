package org.cliqueperc.neo4j.config;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The configuration keys. MIN_K is written minK. */
public enum Key {
    CONCURRENCY,
    QUERY,
    PARAMETERS,
    GDS_GRAPH,
    VIA,
    MAX_VIA_DEGREE,
    DIRECTION,
    RELATIONSHIP_WEIGHT_PROPERTY,
    DEFAULT_WEIGHT,
    AGGREGATION,
    MIN_WEIGHT,
    MAX_WEIGHT,

    ALGORITHM,
    MIN_COMMUNITY_SIZE,
    MAX_ESTIMATED_SECONDS,
    INTENSITY_VARIANT,
    INTENSITY,
    MIN_K,
    MAX_K,

    TIME_PROPERTY,
    END_TIME_PROPERTY,
    WINDOW,
    STEP,
    FROM,
    TO,

    NAME,
    WRITE_AS,
    WRITE_RELATIONSHIP_TYPE,
    WRITE_LABEL_PREFIX,
    WRITE_PROPERTY,
    MAX_LABELS,
    MAX_OVERLAPS,
    KEEP_IDS,
    BATCH_SIZE,
    FORCE,

    WRITE_PRIMARY_PROPERTY,
    WRITE_COUNT_PROPERTY,
    WRITE_QUALITY,
    ASSIGN_LEFTOVERS,

    MIN_SIZE,
    EXACT_SIZE,
    SPANNING_FOREST,
    VARIANT,
    NODE_COUNT;

    private static final Set<Key> GRAPH = Collections.unmodifiableSet(EnumSet.range(CONCURRENCY, MAX_WEIGHT));

    public static Set<Key> graph(Key... more) {
        Set<Key> keys = EnumSet.copyOf(GRAPH);
        Collections.addAll(keys, more);
        return keys;
    }

    public static Set<Key> sweep() {
        return graph(ALGORITHM, MIN_COMMUNITY_SIZE, INTENSITY_VARIANT);
    }

    public static Set<Key> oneK(Key... more) {
        Set<Key> keys = graph(ALGORITHM, MIN_COMMUNITY_SIZE, MAX_ESTIMATED_SECONDS, INTENSITY_VARIANT, INTENSITY);
        Collections.addAll(keys, more);
        return keys;
    }

    public static Set<Key> everyK() {
        return graph(ALGORITHM, MIN_COMMUNITY_SIZE, MAX_ESTIMATED_SECONDS, MIN_K, MAX_K);
    }

    /** {@link PercolationTask#overTime} refuses those that have no meaning there, each for its own reason. */
    public static Set<Key> overTime() {
        return oneK(TIME_PROPERTY, END_TIME_PROPERTY, WINDOW, STEP, FROM, TO);
    }

    public static Set<Key> writing(Set<Key> reading) {
        Set<Key> keys = EnumSet.range(NAME, reading.contains(WINDOW) ? FORCE : ASSIGN_LEFTOVERS);
        keys.addAll(reading);
        return keys;
    }

    /** What to do about a key that was given to a procedure that does not take it. */
    String remedy() {
        return switch (this) {
            case MIN_K, MAX_K -> "Remove it, or call cliqueperc.percolateAll.";
            case INTENSITY, INTENSITY_VARIANT ->
                "Weighted levels do not nest, so an intensity goes with one k: use cliqueperc.percolate,"
                        + " or the intensities argument of cliqueperc.percolate.sweep.";
            case TIME_PROPERTY, END_TIME_PROPERTY, WINDOW, STEP, FROM, TO -> "Remove it, or call cliqueperc.track.";
            case WRITE_PRIMARY_PROPERTY, WRITE_COUNT_PROPERTY, WRITE_QUALITY ->
                "Remove it, or call cliqueperc.percolate.write.";
            case ASSIGN_LEFTOVERS -> "Remove it, or call cliqueperc.percolate.memberships.";
            default -> writing(Set.of()).contains(this) ? "Remove it, or call a .write procedure." : "Remove it.";
        };
    }

    @Override
    public String toString() {
        return ValueParsers.nameOf(this);
    }
}
