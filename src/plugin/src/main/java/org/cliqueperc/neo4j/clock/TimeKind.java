package org.cliqueperc.neo4j.clock;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of time. Those of one call must all be of one kind. */
enum TimeKind {
    NUMBER("a number"),
    DATE("a date"),
    LOCAL_DATETIME("a local datetime"),
    DATETIME("a datetime with a zone");

    private static final int DATE_LENGTH = "2007-04-05".length();
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,18}(\\.\\d{1,30})?");

    /** ISO 8601, with an offset in any of its three forms. */
    private static final DateTimeFormatter WITH_CLOCK = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .parseLenient()
            .optionalStart()
            .appendOffset("+HH", "Z")
            .optionalEnd()
            .parseStrict()
            .appendPattern("['['VV']']")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private final String phrase;

    TimeKind(String phrase) {
        this.phrase = phrase;
    }

    /** A Long, a finite Double, a LocalDate, a LocalDateTime or a ZonedDateTime; null for what is no time. */
    static @Nullable Object parse(@Nullable Object value) {
        if (value instanceof Long
                || value instanceof ZonedDateTime
                || value instanceof LocalDateTime
                || value instanceof LocalDate) {
            return value;
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? value : null;
        }
        if (value instanceof Float number) {
            return parse(Double.valueOf(number.toString()));
        }
        if (value instanceof Number whole) {
            return whole.longValue();
        }
        return value instanceof String text ? parseText(text.strip()) : null;
    }

    private static @Nullable Object parseText(String text) {
        if (DECIMAL.matcher(text).matches()) {
            return text.contains(".") ? (Object) Double.valueOf(text) : (Object) Long.valueOf(text);
        }
        try {
            return text.length() <= DATE_LENGTH
                    ? LocalDate.parse(text)
                    : WITH_CLOCK.parseBest(text.replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
        } catch (DateTimeException unreadable) {
            return null;
        }
    }

    /** Of what {@link #parse} returns. */
    static TimeKind of(Object time) {
        return time instanceof Number
                ? NUMBER
                : time instanceof LocalDate ? DATE : time instanceof LocalDateTime ? LOCAL_DATETIME : DATETIME;
    }

    /** A date or a datetime, which keeps its own zone if it has one. */
    static ZonedDateTime inZone(Object time, ZoneId zone) {
        if (time instanceof LocalDate date) {
            return date.atStartOfDay(zone);
        }
        return time instanceof LocalDateTime local ? local.atZone(zone) : (ZonedDateTime) time;
    }

    /** The way back from {@link #inZone}. */
    Object from(ZonedDateTime time) {
        return this == DATE ? time.toLocalDate() : this == LOCAL_DATETIME ? time.toLocalDateTime() : time;
    }

    @Override
    public String toString() {
        return phrase;
    }
}
