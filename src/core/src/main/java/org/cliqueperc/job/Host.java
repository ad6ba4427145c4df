package org.cliqueperc.job;

/** Where a job runs. Workers never call it, because a database transaction belongs to one thread. */
public interface Host {
    /** A host that never cancels and leaves the heap as the only limit. */
    Host STANDALONE = new Host() {};

    /** Throws if the job must stop. */
    default void checkCancelled() {}

    /** Returns false, and reserves nothing, if the bytes are not to be had. */
    default boolean reserve(long bytes) {
        return true;
    }

    default void release(long bytes) {}

    /** The percentage is negative while the amount of work is unknown. */
    default void report(String phase, int percent) {}

    /** The same with the time left. It comes when the phase or the percentage changes, and else once a second. */
    default void report(Progress progress) {
        report(progress.phase(), progress.percent());
    }
}
