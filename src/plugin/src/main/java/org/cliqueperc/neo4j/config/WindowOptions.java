package org.cliqueperc.neo4j.config;

import java.time.temporal.TemporalAmount;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Where a call over time finds its times, and how it divides them. What depends on their kind is checked once they are read.
 *
 * @param window a positive number or duration, like step
 */
public record WindowOptions(
        String timeProperty,
        @Nullable String endTimeProperty,
        Object window,
        Object step,
        @Nullable Object from,
        @Nullable Object to) {
    /** The columns in which a query gives them. */
    public static final String TIME = "time";

    public static final String END_TIME = "endTime";

    public static WindowOptions of(PercolationTask task) {
        Config config = task.config();
        boolean byQuery = task.selection().query() != null;
        config.refuse(Key.TIME_PROPERTY, byQuery, "a query. Return the column '" + TIME + "'");
        config.refuse(Key.END_TIME_PROPERTY, byQuery, "a query. Return the column '" + END_TIME + "'");
        String time = byQuery
                ? TIME
                : config.read(Key.TIME_PROPERTY, ValueParsers::text)
                        .orElseThrow(() -> missing(Key.TIME_PROPERTY, "'at'"));
        Object window = config.read(Key.WINDOW, WindowOptions::length)
                .orElseThrow(() -> missing(Key.WINDOW, "duration('P7D')"));
        return new WindowOptions(
                time,
                config.read(Key.END_TIME_PROPERTY, ValueParsers::text).orElse(null),
                window,
                config.note(
                        Key.STEP, config.read(Key.STEP, WindowOptions::length).orElse(window)),
                config.read(Key.FROM, (name, value) -> value).orElse(null),
                config.read(Key.TO, (name, value) -> value).orElse(null));
    }

    private static IllegalArgumentException missing(Key key, String example) {
        return new IllegalArgumentException(
                "Tracking needs " + key + ". Add it, as in {" + key + ": " + example + "}.");
    }

    private static Object length(String name, Object value) {
        if (value instanceof Number number && number.doubleValue() > 0 && Double.isFinite(number.doubleValue())) {
            return value;
        }
        if (value instanceof TemporalAmount duration) {
            LongSummaryStatistics parts =
                    duration.getUnits().stream().mapToLong(duration::get).summaryStatistics();
            if (parts.getMin() >= 0 && parts.getMax() > 0) {
                return value;
            }
        }
        throw ValueParsers.wrong(name, "a positive number or duration, as in 3600 or duration('P7D')", value);
    }
}
