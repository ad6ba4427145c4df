package org.cliqueperc.neo4j.clock;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliqueperc.graph.EdgeList;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;
import org.cliqueperc.neo4j.config.ErrorWording;
import org.cliqueperc.neo4j.config.WindowOptions;
import org.cliqueperc.time.WindowedEdges;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;

/** The time of each edge as it is read, and its end if edges last. */
public final class EventTimes {
    private static final int EDGES_PER_TASK = 1 << 14;

    private final WindowOptions schedule;
    private final Job job;
    private final MomentList starts;
    private final MomentList ends;
    private TimeRange span = new TimeRange();

    public EventTimes(WindowOptions schedule, Job job) {
        this.schedule = schedule;
        this.job = job;
        this.starts = new MomentList(job.memory());
        this.ends = new MomentList(job.memory());
    }

    public List<String> propertyKeys() {
        return Stream.of(schedule.timeProperty(), schedule.endTimeProperty())
                .filter(Objects::nonNull)
                .toList();
    }

    /** For so many edges. The namer describes the entity, and is asked only for an error. */
    public <T extends Entity> void addFrom(T entity, long edges, Function<T, String> namer) {
        String endKey = schedule.endTimeProperty();
        Object end = endKey == null ? null : entity.getProperty(endKey, null);
        add(entity.getProperty(schedule.timeProperty(), null), end, endKey != null, edges, entity, namer);
    }

    /** Either all edges last or none does. One that lasts and has no end has not ended. */
    public <T> void add(
            @Nullable Object startValue,
            @Nullable Object endValue,
            boolean lasts,
            long edges,
            T owner,
            Function<T, String> namer) {
        Object time = checked(startValue, "time", owner, namer);
        Moment start = Moment.of(time);
        span.include(time, start);
        starts.add(start, edges);
        if (lasts) {
            Moment end = endValue == null ? Moment.NEVER : Moment.of(checked(endValue, "end time", owner, namer));
            if (end.isBefore(start)) {
                throw new IllegalArgumentException("The end time of " + namer.apply(owner) + ", " + endValue
                        + ", is before its time, " + startValue + ". Correct one of them.");
            }
            ends.add(end, edges);
        }
    }

    private <T> Object checked(@Nullable Object value, String what, T owner, Function<T, String> namer) {
        Object time = TimeKind.parse(value);
        if (time == null || (span.kind != null && TimeKind.of(time) != span.kind)) {
            throw new IllegalArgumentException(
                    "The " + what + " of " + namer.apply(owner) + " is " + fault(value, time));
        }
        return time;
    }

    private String fault(@Nullable Object value, @Nullable Object time) {
        if (value == null) {
            return "missing. Set it, or select only what has a time with a query.";
        }
        return time == null
                ? ErrorWording.describe(value)
                        + ". Change it to a number, a date, a datetime or an ISO string such as '2007-04-05T09:30'."
                : TimeKind.of(time) + ", " + time + ", but another is " + span.kind + ", " + span.earliest
                        + ". Convert all times to one kind.";
    }

    public void clear() {
        starts.clear();
        ends.clear();
        span = new TimeRange();
    }

    public Windows windows() {
        return Windows.of(schedule, span);
    }

    /** The edges must be those whose times these are. One that ends as it starts is there for that moment. */
    public WindowedEdges place(int vertexCount, EdgeList edges, Windows windows, Memory result) {
        WindowedEdges events = new WindowedEdges(
                vertexCount, edges, windows.count(), result.ints(edges.count()), result.ints(edges.count()));
        int tasks = (edges.count() + EDGES_PER_TASK - 1) / EDGES_PER_TASK;
        try (Job scratch = job.scope()) {
            MomentList windowStarts = new MomentList(scratch.memory());
            MomentList windowEnds = new MomentList(scratch.memory());
            Pulse pulse = job.pulse();
            job.begin("placing relationships in windows", (long) windows.count() + tasks);
            for (int window = 0; window < windows.count(); window++) {
                windowStarts.add(Moment.of(windows.start(window)), 1);
                windowEnds.add(Moment.of(windows.end(window)), 1);
                pulse.step(Long.SIZE);
            }
            job.continueDescending(tasks, () -> task -> place(events, task * EDGES_PER_TASK, windowStarts, windowEnds));
        }
        return events;
    }

    /** Times mostly come in order, so each edge's windows are the guess for the next. */
    private void place(WindowedEdges events, int from, MomentList windowStarts, MomentList windowEnds) {
        int ended = 0;
        int started = 0;
        for (int edge = from, end = Math.min(starts.count(), from + EDGES_PER_TASK); edge < end; edge++) {
            boolean lasts = ends.count() > 0 && starts.isBefore(edge, ends);
            ended = windowEnds.countUpTo(starts, edge, true, ended);
            started = windowStarts.countUpTo(lasts ? ends : starts, edge, !lasts, started);
            events.firstWindows()[edge] = ended;
            events.lastWindows()[edge] = started - 1;
        }
    }
}
