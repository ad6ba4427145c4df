package org.cliqueperc.neo4j.config;

import java.lang.reflect.Array;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Turns the value of an argument or configuration key into a Java type, or says what is wrong with it. */
public final class ValueParsers {
    private static final Pattern WORD_BREAK = Pattern.compile("_(.)");

    private ValueParsers() {}

    public static IllegalArgumentException wrong(String name, String expected, @Nullable Object value) {
        return new IllegalArgumentException(
                name + " must be " + expected + ", not " + ErrorWording.describe(value) + ".");
    }

    /** Accepts 5.0, since JavaScript clients send floats. */
    public static long whole(String name, @Nullable Object value, long least) {
        if (value instanceof Number number && number.doubleValue() % 1 == 0 && number.longValue() >= least) {
            return number.longValue();
        }
        throw wrong(name, "a whole number of " + least + " or more", value);
    }

    /** For sizes and counts, where all values beyond an int mean the same. */
    public static int clamp(long value) {
        return (int) Math.min(Integer.MAX_VALUE, value);
    }

    static double finite(String name, @Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw wrong(name, "a finite number", value);
    }

    /** Infinity passes. */
    static double positive(String name, @Nullable Object value) {
        if (value instanceof Number number && number.doubleValue() > 0) {
            return number.doubleValue();
        }
        throw wrong(name, "a number above 0", value);
    }

    static double intensity(String name, @Nullable Object value) {
        if (finite(name, value) < 0) {
            throw wrong(name, "0 or more, since weights count by their absolute value", value);
        }
        return Math.abs(finite(name, value));
    }

    public static String text(String name, @Nullable Object value) {
        if (value instanceof String text && !text.isEmpty() && text.indexOf(0) < 0) {
            return text;
        }
        throw wrong(name, "a string that is not empty and has no null character", value);
    }

    /** Null for anything else. A list that was stored as a property arrives as an array. */
    public static @Nullable List<? extends @Nullable Object> asList(@Nullable Object value) {
        if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
        }
        return value instanceof List<?> list ? list : null;
    }

    /** A node stands for the list of itself. Each is kept once. */
    public static List<Node> nodes(String name, @Nullable Object value) {
        List<?> list = value instanceof Node ? List.of(value) : asList(value);
        if (list == null) {
            throw wrong(name, "a node", value);
        }
        return list.stream()
                .map(item -> {
                    if (item instanceof Node node) {
                        return node;
                    }
                    throw wrong("Each item of " + name, "a node", item);
                })
                .distinct()
                .toList();
    }

    /** A string stands for the list of itself. */
    static List<String> texts(String name, @Nullable Object value) {
        List<?> list = value instanceof String ? List.of(value) : asList(value);
        if (list == null || list.isEmpty()) {
            throw wrong(name, "a string or a list of strings", value);
        }
        return list.stream().map(item -> text(name, item)).distinct().toList();
    }

    static <E extends Enum<E>> E choice(String name, @Nullable Object value, Class<E> type) {
        List<String> names =
                Arrays.stream(type.getEnumConstants()).map(ValueParsers::nameOf).toList();
        if (!(value instanceof String text)) {
            throw wrong(name, ErrorWording.oneOf(names), value);
        }
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> nameOf(constant).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> ErrorWording.unknown(name, text, names));
    }

    static <E extends Enum<E>> List<E> choices(String name, Object value, Class<E> type) {
        return texts(name, value).stream()
                .map(text -> choice(name, text, type))
                .distinct()
                .toList();
    }

    static boolean flag(String name, Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw wrong(name, "true or false", value);
    }

    static Object lengthOfTime(String name, Object value) {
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
        throw wrong(name, "a positive number or duration, as in 3600 or duration('P7D')", value);
    }

    static Map<String, @Nullable Object> parameters(String name, Object value) {
        if (!(value instanceof Map<?, ?> map)) {
            throw wrong(name, "a map", value);
        }
        Map<String, @Nullable Object> parameters = new HashMap<>();
        map.forEach((key, parameter) -> parameters.put(String.valueOf(key), parameter));
        return parameters;
    }

    /** BLOOM_TREE is bloomTree. */
    public static String nameOf(Enum<?> constant) {
        return WORD_BREAK
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }
}
