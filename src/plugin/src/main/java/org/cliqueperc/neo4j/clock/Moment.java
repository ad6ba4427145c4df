package org.cliqueperc.neo4j.clock;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;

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
        double coarse;
        int fine;
        if (time instanceof Number number) {
            coarse = number.doubleValue();
            fine = time instanceof Long whole ? (int) (whole - (long) coarse) : 0;
        } else {
            ZonedDateTime zoned = TimeKind.inZone(time, ZoneOffset.UTC);
            coarse = (double) zoned.toEpochSecond();
            fine = zoned.getNano();
        }
        return new Moment(coarse, fine);
    }

    boolean isBefore(Moment other) {
        return coarse < other.coarse || (coarse == other.coarse && fine < other.fine);
    }
}
