package org.cliqueperc.cli.read;

import java.util.List;
import java.util.regex.Pattern;

/** Finds what separates the cells of a table. */
final class Separator {
    static final char BLANKS = ' ';

    /** Rarest within a name first: "Valjean, Jean;Cosette" is split at the semicolon. */
    private static final String CANDIDATES = "\t;,|";

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern SEVERAL_CELLS = Pattern.compile("[ " + CANDIDATES + "]");
    private static final Pattern ENDS_IN_DECIMAL_COMMA = Pattern.compile("[^ ,]+ +[^ ,]+ +-?\\d+(,\\d+)?");

    private Separator() {}

    static char of(String text) {
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank())
                .limit(Table.SAMPLED_ROWS)
                .map(line -> QUOTED.matcher(line).replaceAll("q").strip())
                .filter(SEVERAL_CELLS.asPredicate())
                .toList();
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char separator = CANDIDATES.charAt(i);
            long holders =
                    sample.stream().filter(line -> line.indexOf(separator) >= 0).count();
            if (2 * holders > sample.size()) {
                return splitsAtBlanksInstead(separator, sample) ? BLANKS : separator;
            }
        }
        return BLANKS;
    }

    /** Typed files mix tabs with spaces, and in "a b 0,5" the comma is a decimal mark. */
    private static boolean splitsAtBlanksInstead(char separator, List<String> sample) {
        return switch (separator) {
            case '\t' ->
                sample.stream().anyMatch(line -> !line.contains("\t"))
                        && sample.stream().noneMatch(line -> line.contains("\t") && line.contains(" "));
            case ',' -> sample.stream().skip(1).allMatch(ENDS_IN_DECIMAL_COMMA.asMatchPredicate()) && sample.size() > 1;
            default -> false;
        };
    }
}
