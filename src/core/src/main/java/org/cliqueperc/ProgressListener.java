package org.cliqueperc;

/** Hears how far a call has come. An exception that it throws ends the call. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Is called when a phase begins, whenever its percentage changes, and otherwise once a second.
     *
     * @param phase a few words to show to a person; they may change from one release to the next
     * @param percent from 0 to 100, of this phase or of a few in a row; negative if the length is unknown
     */
    void report(String phase, int percent);

    /**
     * Override this in place of the other to hear the time left too.
     *
     * @param phase a few words to show to a person
     * @param percent from 0 to 100, or negative if the length is unknown
     * @param secondsLeft until the percentage reaches 100, at the pace so far; NaN while it is too early to tell
     */
    default void report(String phase, int percent, double secondsLeft) {
        report(phase, percent);
    }
}
