package org.cliqueperc.neo4j.config;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The configuration keys. MIN_K is written minK. */
public enum Key {
    CONCURRENCY,
    QUERY,
    PARAMETERS,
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
    MIN_SIZE,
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

    public static Set<Key> oneK() {
        return graph(ALGORITHM, MIN_COMMUNITY_SIZE, MAX_ESTIMATED_SECONDS, INTENSITY_VARIANT, INTENSITY);
    }

    public static Set<Key> everyK() {
        return graph(ALGORITHM, MIN_COMMUNITY_SIZE, MAX_ESTIMATED_SECONDS, MIN_K, MAX_K);
    }

    public static Set<Key> writing(Set<Key> reading) {
        Set<Key> keys = EnumSet.range(NAME, FORCE);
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
            default -> writing(Set.of()).contains(this) ? "Remove it, or call a .write procedure." : "Remove it.";
        };
    }

    @Override
    public String toString() {
        return Values.nameOf(this);
    }
}
