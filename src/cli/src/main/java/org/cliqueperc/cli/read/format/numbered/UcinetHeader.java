package org.cliqueperc.cli.read.format.numbered;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What stands above "data:" in a file of UCINET's DL language: sizes, a layout and labels, in any order and case. */
final class UcinetHeader {
    private static final Pattern COMMAND = Pattern.compile(
            "(?i)(?<![^\\s,])(?:(?<key>n[rcm]?|format)\\s*=\\s*(?<value>\\w+)|(?<bare>n[rcm]?|format)\\h+(?<word>\\d+|\\w*(?:matrix|list\\w*|half))\\b"
                    + "|diagonal[\\s=]+(?<diagonal>present|absent)"
                    + "|(?:(?<of>row|col|column|level|matrix)\\s+)?labels?\\s*(?:(?<embedded>=?\\s*embedded\\s*:?)|:))");
    private static final Pattern LABEL = Pattern.compile("\"([^\"]*)\"|[^\\s,\"]+");

    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, String> labelTexts = new HashMap<>();
    private final Set<String> embedded = new HashSet<>();

    UcinetHeader(String text) {
        Matcher command = COMMAND.matcher(text);
        String listOf = null;
        int listStart = 0;
        while (command.find()) {
            // Among labels, "N 5" is two of them.
            if (listOf != null && command.group("bare") != null) {
                continue;
            }
            if (listOf != null) {
                labelTexts.put(listOf, text.substring(listStart, command.start()));
            }
            listOf = apply(command);
            listStart = command.end();
        }
        if (listOf != null) {
            labelTexts.put(listOf, text.substring(listStart));
        }
    }

    /** In lower case. */
    String layout() {
        return settings.getOrDefault("format", "fullmatrix");
    }

    boolean hasDiagonal() {
        return !"absent".equals(settings.get("diagonal"));
    }

    long rowCount() {
        return count(settings.containsKey("nr") ? "nr" : "n");
    }

    long columnCount() {
        return count(settings.containsKey("nc") ? "nc" : "n");
    }

    long matrixCount() {
        return settings.containsKey("nm") ? count("nm") : 1;
    }

    boolean embedsRowLabels() {
        return embedded.contains("") || embedded.contains("row");
    }

    boolean embedsColumnLabels() {
        return embedded.contains("") || embedded.contains("col");
    }

    List<String> rowLabels() {
        return labels("row", rowCount());
    }

    List<String> columnLabels() {
        return labels("col", columnCount());
    }

    /** Returns the kind of labels that follow the command, if any do. */
    private @Nullable String apply(Matcher command) {
        if (command.group("key") != null) {
            settings.put(lower(command.group("key")), lower(command.group("value")));
        } else if (command.group("bare") != null) {
            settings.put(lower(command.group("bare")), lower(command.group("word")));
        } else if (command.group("diagonal") != null) {
            settings.put("diagonal", lower(command.group("diagonal")));
        } else {
            String kind = command.group("of") == null
                    ? ""
                    : lower(command.group("of")).substring(0, 3);
            if (command.group("embedded") == null) {
                return kind;
            }
            embedded.add(kind);
        }
        return null;
    }

    private long count(String key) {
        String value = settings.getOrDefault(key, "");
        if (!Numbers.isCount(value)) {
            throw new InputException(
                    "UCINET's '" + key + "' is missing or is no count. Give it above 'data:', as in " + key + "=5.");
        }
        return Long.parseLong(value);
    }

    /** Programs other than UCINET leave a label with spaces unquoted, and give it a line or set it off by commas. */
    private List<String> labels(String kind, long count) {
        String text = labelTexts.getOrDefault(kind, labelTexts.getOrDefault("", ""));
        List<String> labels = wordsOf(text);
        if (labels.size() > count) {
            labels = Stream.of(text.split("[\n,]", -1))
                    .map(label -> label.replace("\"", "").strip())
                    .filter(label -> !label.isEmpty())
                    .toList();
        }
        if (!labels.isEmpty() && labels.size() != count) {
            throw new InputException("The file declares " + count + " nodes, and its labels are "
                    + wordsOf(text).size()
                    + ". Correct the one or the other, and put a label with spaces in double quotes.");
        }
        return labels;
    }

    /** Blanks and commas separate, and double quotes protect them. */
    static List<String> wordsOf(String text) {
        return LABEL.matcher(text)
                .results()
                .map(word ->
                        word.group(1) == null ? word.group() : word.group(1).strip())
                .toList();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
