package org.cliqueperc.cli.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A table's text with the comments taken out. They are emptied, not removed, so that line numbers stay those of the file.
 *
 * @param atTop the comments above the first row, each as one cell without its mark
 * @param doubtful the first comments that could as well be rows, such as "#java,b", with their mark
 */
record Comments(String otherText, long otherLineCount, List<Row> atTop, List<Row> doubtful) {
    private static final Pattern COMMENT_OR_NAME = Pattern.compile("[#%]\\p{L}");
    private static final int MOST_KEPT = 100;

    static Comments in(String text) {
        StringBuilder others = new StringBuilder();
        List<Row> atTop = new ArrayList<>();
        List<Row> doubtful = new ArrayList<>();
        long otherLines = 0;
        int copied = 0;
        int start = 0;
        for (long line = 1; start < text.length(); line++) {
            int lineFeed = text.indexOf('\n', start);
            int end = lineFeed < 0 ? text.length() : lineFeed;
            int first = start;
            while (first < end && text.charAt(first) <= ' ') {
                first++;
            }
            if (text.startsWith("#", first) || text.startsWith("%", first) || text.startsWith("//", first)) {
                String comment = text.substring(first, end);
                if (otherLines == 0 && atTop.size() < MOST_KEPT) {
                    atTop.add(new Row(line, List.of(comment.substring(1).strip())));
                }
                if (doubtful.size() < MOST_KEPT
                        && COMMENT_OR_NAME.matcher(comment).lookingAt()) {
                    doubtful.add(new Row(line, List.of(comment)));
                }
                others.append(text, copied, start);
                copied = end;
            } else if (first < end) {
                otherLines++;
            }
            start = end + 1;
        }
        String otherText =
                copied == 0 ? text : others.append(text, copied, text.length()).toString();
        return new Comments(otherText, otherLines, atTop, doubtful);
    }

    Optional<Row> lastAtTop() {
        return atTop.isEmpty() ? Optional.empty() : Optional.of(atTop.get(atTop.size() - 1));
    }

    boolean oneAtTopStartsWith(String start) {
        return atTop.stream().anyMatch(comment -> comment.cell(0).startsWith(start));
    }

    /** A warning about the first doubtful comment below a line. */
    Optional<String> noteBelow(long line) {
        return doubtful.stream()
                .filter(comment -> comment.line() > line)
                .findFirst()
                .map(comment -> "Line " + comment.line() + " and all others that start with "
                        + comment.cell(0).charAt(0)
                        + " are read as comments. If that is part of a name, put the name in double quotes.");
    }
}
