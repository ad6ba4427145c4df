package org.cliqueperc.neo4j.clock;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The kind of the times so far, and the earliest and latest of them. */
final class TimeRange {
    /** Null before the first time, like the next two. */
    @Nullable
    TimeKind kind;

    @Nullable
    Object earliest;

    @Nullable
    Object latest;

    private Moment first = Moment.NEVER;
    private double lastCoarse;
    private int lastFine;

    void include(Object time, Moment moment) {
        if (kind == null || new Moment(lastCoarse, lastFine).isBefore(moment)) {
            kind = kind == null ? TimeKind.of(time) : kind;
            latest = time;
            lastCoarse = moment.coarse();
            lastFine = moment.fine();
        }
        if (!first.isBefore(moment) && (earliest == null || moment.isBefore(first) || hasBetterZone(time))) {
            earliest = time;
            first = Moment.of(time);
        }
    }

    /** The calendar follows the zone of the earliest, which must not depend on the order of reading. A name beats an offset. */
    private boolean hasBetterZone(Object time) {
        return time instanceof ZonedDateTime zoned
                && earliest instanceof ZonedDateTime known
                && Comparator.comparing((ZoneId zone) -> !(zone instanceof ZoneOffset))
                                .thenComparing(ZoneId::getId)
                                .compare(zoned.getZone(), known.getZone())
                        > 0;
    }
}
