package org.cliqueperc;

/** What the direction of the edges means for a clique. */
public enum Direction {
    /** Each pair must be linked, either way. */
    ANY,

    /** Each pair must be linked both ways. */
    MUTUAL,

    /**
     * Each pair must be linked, and the one-way links must form no cycle. This is the CPMd of Palla, Farkas, Pollner,
     * Derényi and Vicsek (2007). Each k-clique is judged singly, so keep k low on a dense graph.
     */
    DIRECTED
}
