package org.cliqueperc.neo4j.clock;

import java.time.Instant;
import java.time.ZoneOffset;

/**
 * A time of any kind as two primitives that order it exactly: a double cannot hold every long, nor a long every date.
 *
 * @param coarse the nearest double to a number, or the seconds since 1970
 * @param fine what the double has rounded off, or the nanoseconds
 */
record Moment(double coarse, int fine) {
    static final Moment NEVER = new Moment(Double.POSITIVE_INFINITY, 0);

    /** For what {@link TimeKind#parse} returns. */
    static Moment of(Object time) {
        if (time instanceof Long whole) {
            double nearest = (double) whole;
            return new Moment(nearest, (int) (whole - (long) nearest));
        }
        if (time instanceof Double number) {
            return new Moment(number, 0);
        }
        Instant instant = TimeKind.inZone(time, ZoneOffset.UTC).toInstant();
        return new Moment((double) instant.getEpochSecond(), instant.getNano());
    }

    boolean isBefore(Moment other) {
        return coarse < other.coarse || (coarse == other.coarse && fine < other.fine);
    }
}
