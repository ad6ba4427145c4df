package org.cliqueperc;

/** The weight of a pair of nodes, given all edges between them in both directions. */
public enum Aggregation {
    /** The highest of their weights. */
    MAX,

    /** The lowest of their weights. */
    MIN,

    /** The sum of their weights. */
    SUM,

    /** The number of edges, which need have no weights. */
    COUNT
}
