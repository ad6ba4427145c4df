package org.cliqueperc.neo4j.config;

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
        config.refuse(Keys.TIME_PROPERTY, byQuery, "a query. Return the column '" + TIME + "'");
        config.refuse(Keys.END_TIME_PROPERTY, byQuery, "a query. Return the column '" + END_TIME + "'");
        String time =
                byQuery ? TIME : config.find(Keys.TIME_PROPERTY).orElseThrow(() -> missing(Keys.TIME_PROPERTY, "'at'"));
        Object window = config.find(Keys.WINDOW).orElseThrow(() -> missing(Keys.WINDOW, "duration('P7D')"));
        return new WindowOptions(
                time,
                config.find(Keys.END_TIME_PROPERTY).orElse(null),
                window,
                config.get(Keys.STEP, window),
                config.find(Keys.FROM).orElse(null),
                config.find(Keys.TO).orElse(null));
    }

    private static IllegalArgumentException missing(Key<?> key, String example) {
        return new IllegalArgumentException(
                "Tracking needs " + key + ". Add it, as in {" + key + ": " + example + "}.");
    }
}
