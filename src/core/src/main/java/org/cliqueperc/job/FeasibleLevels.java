package org.cliqueperc.job;

import java.io.Serializable;

/**
 * The levels that a refused job could compute instead. Each front end words this with its own options.
 *
 * @param maxK the highest k that is within reach
 * @param needsLowerMinK whether that k lies below the lowest one that was asked for
 */
public record FeasibleLevels(int maxK, boolean needsLowerMinK) implements Serializable {
    /** In the terms that the library and the procedures share. */
    String inWords() {
        return needsLowerMinK
                ? "any k up to " + maxK + " works, as does maxK " + maxK + " with a lower minK"
                : "maxK " + maxK + " works";
    }
}
