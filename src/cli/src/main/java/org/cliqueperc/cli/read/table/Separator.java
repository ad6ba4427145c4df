package org.cliqueperc.cli.read.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds what separates the cells of a table, from the lines at its top. */
public final class Separator {
    public static final char BLANKS = ' ';

    /** Rarest within a name first: "Valjean, Jean;Cosette" is split at the semicolon. */
    private static final String CANDIDATES = "\t;,|";

    private static final int SAMPLED_LINES = 200;

    /** The lines that could have several cells, with each quoted cell or tuple as one plain word. */
    private final List<String> lines;

    private Separator(List<String> lines) {
        this.lines = lines;
    }

    static char of(String head) {
        return new Separator(plainLines((head + "\n").toCharArray())).choose();
    }

    private char choose() {
        List<Character> common = new ArrayList<>();
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char candidate = CANDIDATES.charAt(i);
            if (2 * holders(candidate) > lines.size()) {
                common.add(candidate);
            }
        }
        if (common.isEmpty() || splitsAtBlanksInstead(common.get(0))) {
            return BLANKS;
        }
        char rarest = common.get(0);
        if (rarest == '\t' || shareOfRecurringNames(rarest) > 0) {
            return rarest;
        }
        // The rarest may stand within a cell, as in "a,b,p1;p2" or "sp|P1|A sp|P2|B".
        for (char rival : common.subList(1, common.size())) {
            if (shareOfRecurringNames(rival) > 0 || (isEven(rival) && !isEven(rarest))) {
                return rival;
            }
        }
        return isEven(BLANKS) && 3 * shareOfRecurringNames(BLANKS) >= 1 ? BLANKS : rarest;
    }

    /** Typed files mix tabs with spaces, and in "a b 0,5" the comma is a decimal mark. */
    private boolean splitsAtBlanksInstead(char separator) {
        return switch (separator) {
            case '\t' ->
                holders('\t') < lines.size()
                        && lines.stream().noneMatch(line -> line.contains("\t") && line.contains(" "));
            case ',' ->
                lines.size() > 1
                        && lines.stream()
                                .skip(1)
                                .allMatch(Pattern.compile("[^ ,]+ +[^ ,]+ +-?\\d+(,\\d+)?")
                                        .asMatchPredicate());
            default -> false;
        };
    }

    private int holders(char separator) {
        int holders = 0;
        for (String line : lines) {
            holders += line.indexOf(separator) >= 0 ? 1 : 0;
        }
        return holders;
    }

    /** Whether it gives every line the same number of cells, and more than one. */
    private boolean isEven(char separator) {
        int width = cells(lines.get(0), separator).length;
        return width > 1 && lines.stream().allMatch(line -> cells(line, separator).length == width);
    }

    /** Of the names in the second column, those that are also in the first. A wrong separator leaves none. */
    private double shareOfRecurringNames(char separator) {
        Set<String> firsts = new HashSet<>();
        Set<String> seconds = new HashSet<>();
        for (String line : lines) {
            String[] cells = cells(line, separator);
            if (cells.length > 1 && !cells[0].isBlank() && !cells[1].isBlank()) {
                firsts.add(cells[0].strip());
                seconds.add(cells[1].strip());
            }
        }
        int all = seconds.size();
        seconds.retainAll(firsts);
        return all == 0 ? 0 : (double) seconds.size() / all;
    }

    private static String[] cells(String line, char separator) {
        return separator == BLANKS ? line.split("[ \t]+", -1) : line.split("\\" + separator, -1);
    }

    private static List<String> plainLines(char[] text) {
        List<String> lines = new ArrayList<>();
        int at = 0;
        for (int rows = 0; at < text.length && rows < Table.SAMPLED_ROWS && lines.size() < SAMPLED_LINES; at++) {
            StringBuilder line = new StringBuilder();
            boolean isComment = RowScanner.commentAt(text, at) >= 0;
            while (text[at] != '\n') {
                int end = isComment || (!line.isEmpty() && !isBoundary(text[at - 1])) ? at : endOfGroup(text, at);
                if (end > at) {
                    line.append('q').append(new String(text, at, end - at).hashCode());
                    at = end;
                } else {
                    line.append(text[at++]);
                }
            }
            String plain = line.toString();
            if (!isComment && !plain.isBlank()) {
                rows++;
                if (hasSeveralCells(plain.strip())) {
                    lines.add(plain.strip());
                }
            }
        }
        return lines;
    }

    private static boolean hasSeveralCells(String line) {
        for (int at = 0; at < line.length(); at++) {
            if (isBoundary(line.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    /** The position after the tuple or the quoted cell that starts here, or else the start. */
    private static int endOfGroup(char[] text, int start) {
        if (text[start] == '(') {
            return RowScanner.endOfTuple(text, start);
        }
        for (int at = start + 1; text[start] == '"' && at < text.length - 1; at++) {
            if (text[at] == '"' && text[++at] != '"') {
                return text[at] == '\n' || isBoundary(text[at]) ? at : start;
            }
        }
        return start;
    }

    private static boolean isBoundary(char character) {
        return character == ' ' || CANDIDATES.indexOf(character) >= 0;
    }
}
