package org.cliqueperc.neo4j.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** The wording that error messages share. */
public final class ErrorWording {
    private static final int MOST_LISTED = 20;
    private static final int LONGEST_QUOTE = 60;

    private ErrorWording() {}

    /** As in {@code No label 'person'. Did you mean 'Person'?} */
    public static IllegalArgumentException unknown(String kind, String name, Collection<String> known) {
        String lower = name.toLowerCase(Locale.ROOT);
        int allowed = Math.max(1, Math.min(LONGEST_QUOTE, name.length()) / 3);
        String remedy = known.stream()
                .filter(other -> Math.abs(other.length() - name.length()) <= allowed)
                .filter(other -> distance(lower, other.toLowerCase(Locale.ROOT)) <= allowed)
                .min(Comparator.<String>comparingInt(other -> distance(lower, other.toLowerCase(Locale.ROOT)))
                        .thenComparing(Comparator.naturalOrder()))
                .map(nearest -> "Did you mean '" + nearest + "'?")
                .orElseGet(() ->
                        known.isEmpty() ? "There is none yet: load the data first." : "Use " + oneOf(known) + ".");
        return new IllegalArgumentException("No " + kind + " '" + name + "'. " + remedy);
    }

    static String oneOf(Collection<String> names) {
        return (names.size() == 1 ? "" : "one of ")
                + names.stream().sorted().limit(MOST_LISTED).collect(Collectors.joining("', '", "'", "'"))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    /** A value of the wrong type, in Cypher's terms. */
    public static String describe(@Nullable Object value) {
        if (value instanceof String text) {
            return "the string '" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
                    + "'";
        }
        if (value instanceof List<?> || (value != null && value.getClass().isArray())) {
            return value instanceof List<?> list && list.isEmpty() ? "an empty list" : "a list";
        }
        if (value instanceof Map<?, ?>) {
            return "a map";
        }
        if (value instanceof Node) {
            return "a node";
        }
        return value instanceof Relationship ? "a relationship" : String.valueOf(value);
    }

    /** Edits between the beginnings of two names, a swap of neighbours counting as one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[Math.min(a.length(), LONGEST_QUOTE) + 1][Math.min(b.length(), LONGEST_QUOTE) + 1];
        int last = 0;
        for (int i = 0; i < edits.length; i++) {
            for (int j = 0; j < edits[i].length; j++) {
                last = i + j;
                if (i > 0 && j > 0) {
                    int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                    last = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                }
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    last = Math.min(last, edits[i - 2][j - 2] + 1);
                }
                edits[i][j] = last;
            }
        }
        return last;
    }
}
