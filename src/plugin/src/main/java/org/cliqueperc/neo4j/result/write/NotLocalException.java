package org.cliqueperc.neo4j.result.write;

/** Ends the plan of a local refresh, before any change, when a whole one is cheaper or the only way to be exact. */
final class NotLocalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private NotLocalException() {}

    static void throwIf(boolean needsWhole) {
        if (needsWhole) {
            throw new NotLocalException();
        }
    }
}
