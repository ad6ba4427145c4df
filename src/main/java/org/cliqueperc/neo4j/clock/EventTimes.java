package org.cliqueperc.neo4j.clock;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.Names;
import org.cliqueperc.neo4j.config.Schedule;
import org.cliqueperc.time.Events;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;

/** The time of each edge as it is read, and its end if edges last. */
public final class EventTimes {
    private final Schedule schedule;
    private final Job job;
    private final Moments starts;
    private final Moments ends;
    private @Nullable Span span;

    /** All times so far lie between these two. */
    record Span(TimeKind kind, Object earliest, Moment first, Object latest, Moment last) {
        Span with(Object time, Moment moment) {
            if (moment.isBefore(first) || (moment.equals(first) && hasBetterZone(time))) {
                return new Span(kind, time, moment, latest, last);
            }
            return last.isBefore(moment) ? new Span(kind, earliest, first, time, moment) : this;
        }

        /** The calendar follows this zone, which must not depend on the order of reading. Names sort after offsets. */
        private boolean hasBetterZone(Object time) {
            return time instanceof ZonedDateTime zoned
                    && earliest instanceof ZonedDateTime known
                    && nameOf(zoned).compareTo(nameOf(known)) > 0;
        }

        private static String nameOf(ZonedDateTime time) {
            return time.getOffset().equals(ZoneOffset.UTC) && time.getZone() instanceof ZoneOffset
                    ? ""
                    : time.getZone().getId();
        }
    }

    public EventTimes(Schedule schedule, Job job) {
        this.schedule = schedule;
        this.job = job;
        this.starts = new Moments(job.memory());
        this.ends = new Moments(job.memory());
    }

    public List<String> propertyKeys() {
        return Stream.of(schedule.timeProperty(), schedule.endTimeProperty())
                .filter(Objects::nonNull)
                .toList();
    }

    /** For so many edges. The owner names the entity, and is asked only for an error. */
    public void addFrom(Entity entity, long edges, Supplier<String> owner) {
        String endKey = schedule.endTimeProperty();
        add(
                entity.getProperty(schedule.timeProperty(), null),
                endKey == null ? null : entity.getProperty(endKey, null),
                endKey != null,
                edges,
                owner);
    }

    /** Either all edges last or none does. One that lasts and has no end has not ended. */
    public void add(
            @Nullable Object startValue, @Nullable Object endValue, boolean lasts, long edges, Supplier<String> owner) {
        Object time = checked(startValue, "time", owner);
        Moment start = Moment.of(time);
        span = span == null ? new Span(TimeKind.of(time), time, start, time, start) : span.with(time, start);
        Moment end = endValue == null ? Moment.NEVER : Moment.of(checked(endValue, "end time", owner));
        if (end.isBefore(start)) {
            throw new IllegalArgumentException("The end time of " + owner.get() + ", " + endValue
                    + ", is before its time, " + startValue + ". Correct one of them.");
        }
        for (long edge = 0; edge < edges; edge++) {
            starts.add(start);
            if (lasts) {
                ends.add(end);
            }
        }
    }

    private Object checked(@Nullable Object value, String what, Supplier<String> owner) {
        Object time = TimeKind.parse(value);
        if (time == null) {
            throw new IllegalArgumentException(
                    "The " + what + " of " + owner.get()
                            + (value == null
                                    ? " is missing. Set it, or select only what has a time with a query."
                                    : " is " + Names.describe(value)
                                            + ". Change it to a number, a date, a datetime or an ISO string such as '2007-04-05T09:30'."));
        }
        if (span != null && TimeKind.of(time) != span.kind) {
            throw new IllegalArgumentException("The " + what + " of " + owner.get() + " is " + TimeKind.of(time) + ", "
                    + time + ", but another is " + span.kind + ", " + span.earliest
                    + ". Convert all times to one kind.");
        }
        return time;
    }

    public void clear() {
        starts.clear();
        ends.clear();
        span = null;
    }

    public Windows windows() {
        return Windows.of(schedule, span);
    }

    /** The edges must be those whose times these are. One that ends as it starts is there for that moment. */
    public Events place(int vertexCount, EdgeList edges, Windows windows, Memory result) {
        int[] first = result.ints(edges.count());
        int[] last = result.ints(edges.count());
        try (Job scratch = job.scope()) {
            Moments windowStarts = new Moments(scratch.memory());
            Moments windowEnds = new Moments(scratch.memory());
            Pulse pulse = job.pulse();
            job.begin("placing relationships in windows", (long) windows.count() + edges.count());
            for (int window = 0; window < windows.count(); window++) {
                windowStarts.add(Moment.of(windows.start(window)));
                windowEnds.add(Moment.of(windows.end(window)));
                pulse.step(Long.SIZE);
            }
            for (int edge = 0; edge < edges.count(); edge++) {
                Moment start = starts.get(edge);
                boolean lasts = ends.count() > 0 && start.isBefore(ends.get(edge));
                first[edge] = windowEnds.countUpTo(start, true);
                last[edge] =
                        (lasts ? windowStarts.countUpTo(ends.get(edge), false) : windowStarts.countUpTo(start, true))
                                - 1;
                pulse.step(Byte.SIZE);
            }
        }
        return new Events(vertexCount, edges, windows.count(), first, last);
    }
}
