package org.cliqueperc;

/** Hears how far a call has come. An exception that it throws ends the call. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Is called when a phase begins, and whenever its percentage changes.
     *
     * @param phase a few words to show to a person; they may change from one release to the next
     * @param percent of this phase, from 0 to 100, or negative if its length is unknown
     */
    void report(String phase, int percent);
}
