package org.cliqueperc.neo4j.clock;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.config.WindowOptions;
import org.jspecify.annotations.Nullable;

/** Window i runs from {@code from + i * step} until one {@code window} later, exclusive, for each start up to {@code to}. */
public final class Windows {
    private static final int MOST = 1_000_000;
    private static final long SECONDS_PER_DAY = 86_400;

    /** Each bound is reckoned from the first, so that neither rounding nor a short month adds up. */
    private interface Ruler {
        Object at(long steps, int windows);
    }

    private final Ruler ruler;
    private final int count;

    private Windows(Ruler ruler, int count) {
        this.ruler = ruler;
        this.count = count;
    }

    /** Without events there are windows only between a given from and to. */
    static Windows of(WindowOptions schedule, TimeRange span) {
        Object givenFrom = given("from", schedule.from());
        Object givenTo = given("to", schedule.to());
        Object earliest = span.earliest != null ? span.earliest : givenFrom;
        Object latest = span.latest != null ? span.latest : givenTo;
        if (earliest == null || latest == null) {
            return new Windows((steps, windows) -> 0L, 0);
        }
        Object from = givenFrom == null ? earliest : like(earliest, "from", givenFrom);
        Object to = givenTo == null ? latest : like(from, "to", givenTo);
        if (givenFrom != null && givenTo != null && Moment.of(to).isBefore(Moment.of(from))) {
            throw new IllegalArgumentException(
                    "to must not be before from, " + from + ", but is " + to + ". Swap them.");
        }
        Ruler ruler = from instanceof Number origin ? numeric(origin, schedule) : calendar(from, schedule);
        IntPredicate exists = window -> startsBy(ruler, window, Moment.of(to));
        if (exists.test(MOST)) {
            throw new IllegalArgumentException("The times run from " + from + " to " + to
                    + ", which is more than a million steps of " + schedule.step()
                    + ". Give window and step in the unit of the times, lengthen them, or set from and to.");
        }
        int count = 0;
        for (int high = MOST; count < high; ) {
            int middle = (count + high) >>> 1;
            if (exists.test(middle)) {
                count = middle + 1;
            } else {
                high = middle;
            }
        }
        try {
            ruler.at(Math.max(0, count - 1), 1);
        } catch (DateTimeException | ArithmeticException e) {
            throw new IllegalArgumentException(
                    "A window of " + schedule.window() + " ends beyond the calendar. Shorten it.");
        }
        return new Windows(ruler, count);
    }

    private static @Nullable Object given(String key, @Nullable Object value) {
        Object time = TimeKind.parse(value);
        if (value != null && time == null) {
            throw ValueParsers.wrong(key, "a number, a date, a datetime or an ISO string", value);
        }
        return time;
    }

    /** A date stands for its midnight, and a time without a zone is in that of the model. */
    private static Object like(Object model, String key, Object time) {
        TimeKind kind = TimeKind.of(model);
        if (TimeKind.of(time) == kind) {
            return time;
        }
        if (time instanceof Number || TimeKind.of(time).compareTo(kind) > 0) {
            throw ValueParsers.wrong(key, kind + ", like the time " + model, time);
        }
        return kind.from(
                TimeKind.inZone(time, TimeKind.inZone(model, ZoneOffset.UTC).getZone()));
    }

    private static boolean startsBy(Ruler ruler, int window, Moment to) {
        try {
            return !to.isBefore(Moment.of(ruler.at(window, 0)));
        } catch (DateTimeException | ArithmeticException beyondTheCalendar) {
            return false;
        }
    }

    /** In decimal arithmetic, so that three steps of 0.1 end at 0.3. */
    private static Ruler numeric(Number from, WindowOptions schedule) {
        BigDecimal origin = decimal(from);
        BigDecimal window = decimal(number("window", schedule.window()));
        BigDecimal step = decimal(number("step", schedule.step()));
        boolean whole = from instanceof Long && window.scale() <= 0 && step.scale() <= 0;
        return (steps, windows) -> {
            BigDecimal at = origin.add(step.multiply(BigDecimal.valueOf(steps)))
                    .add(window.multiply(BigDecimal.valueOf(windows)));
            return whole && at.toBigInteger().bitLength() < Long.SIZE
                    ? (Object) at.longValue()
                    : (Object) at.doubleValue();
        };
    }

    private static BigDecimal decimal(Number number) {
        return new BigDecimal(number.toString()).stripTrailingZeros();
    }

    private static Number number(String key, Object length) {
        if (length instanceof Number number) {
            return number;
        }
        throw new IllegalArgumentException(
                key + " is a duration, but the times are numbers. Give it in their unit: a day is " + SECONDS_PER_DAY
                        + " in seconds, and " + SECONDS_PER_DAY * 1000 + " in epoch milliseconds.");
    }

    /** Months and days follow the calendar in the zone of the first bound, and hours the passing of time. */
    private static Ruler calendar(Object from, WindowOptions schedule) {
        TimeKind kind = TimeKind.of(from);
        ZonedDateTime origin = TimeKind.inZone(from, ZoneOffset.UTC);
        TemporalAmount window = duration("window", schedule.window(), kind);
        TemporalAmount step = duration("step", schedule.step(), kind);
        return (steps, windows) -> {
            ToLongFunction<ChronoUnit> total =
                    unit -> Math.addExact(Math.multiplyExact(steps, step.get(unit)), windows * window.get(unit));
            LocalDateTime day = origin.toLocalDateTime()
                    .plusMonths(total.applyAsLong(ChronoUnit.MONTHS))
                    .plusDays(total.applyAsLong(ChronoUnit.DAYS));
            ZonedDateTime start = ZonedDateTime.ofLocal(day, origin.getZone(), origin.getOffset());
            return kind.from(start.plusSeconds(total.applyAsLong(ChronoUnit.SECONDS))
                    .plusNanos(total.applyAsLong(ChronoUnit.NANOS)));
        };
    }

    private static TemporalAmount duration(String key, Object length, TimeKind kind) {
        if (!(length instanceof TemporalAmount duration)) {
            throw new IllegalArgumentException(
                    key + " is a number, but each time is " + kind + ". Give a duration, as in duration('P7D').");
        }
        if (kind == TimeKind.DATE
                && (duration.get(ChronoUnit.SECONDS) % SECONDS_PER_DAY != 0 || duration.get(ChronoUnit.NANOS) != 0)) {
            throw ValueParsers.wrong(key, "whole days or months, since the times are dates", length);
        }
        return duration;
    }

    public int count() {
        return count;
    }

    /** Of the kind of the times. */
    public Object start(int window) {
        return ruler.at(window, 0);
    }

    public Object end(int window) {
        return ruler.at(window, 1);
    }
}
