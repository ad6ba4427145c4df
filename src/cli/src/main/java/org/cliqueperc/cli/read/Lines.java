package org.cliqueperc.cli.read;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;

/** Splits each line of a text into cells, on demand. A blank line is a row without any. */
final class Lines implements Iterator<Row> {
    private final String text;
    private final Function<String, List<String>> splitter;
    private int position;
    private long line;

    private Lines(String text, Function<String, List<String>> splitter) {
        this.text = text;
        this.splitter = splitter;
    }

    /** At blanks. A word that starts with a double quote runs to the next one that a blank follows. */
    static Iterable<Row> words(String text) {
        return () -> new Lines(text, Lines::wordsOf);
    }

    /** At a separator, without regard to quotes. */
    static Iterable<Row> cells(String text, char separator) {
        return () -> new Lines(text, line -> cellsOf(line, separator));
    }

    @Override
    public boolean hasNext() {
        return position < text.length();
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        int start = position;
        int end = text.indexOf('\n', start);
        position = (end < 0 ? text.length() : end) + 1;
        return new Row(++line, splitter.apply(text.substring(start, position - 1)));
    }

    static List<String> withoutEmptyEnd(List<String> cells) {
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static List<String> wordsOf(String line) {
        List<String> words = new ArrayList<>(3);
        int start = 0;
        while (start < line.length()) {
            int end = start + 1;
            if (!isBlankAt(line, start)) {
                int closingQuote = line.charAt(start) == '"' ? closingQuote(line, start) : -1;
                end = Math.max(end, closingQuote + 1);
                while (!isBlankAt(line, end)) {
                    end++;
                }
                words.add(closingQuote < 0 ? line.substring(start, end) : line.substring(start + 1, closingQuote));
            }
            start = end;
        }
        return words;
    }

    private static int closingQuote(String line, int opening) {
        int quote = line.indexOf('"', opening + 1);
        while (quote >= 0 && !isBlankAt(line, quote + 1)) {
            quote = line.indexOf('"', quote + 1);
        }
        return quote;
    }

    private static boolean isBlankAt(String line, int position) {
        return position >= line.length() || line.charAt(position) <= ' ' || line.charAt(position) == '\u00A0';
    }

    private static List<String> cellsOf(String line, char separator) {
        List<String> cells = new ArrayList<>(3);
        int start = 0;
        for (int end = line.indexOf(separator); end >= 0; end = line.indexOf(separator, start)) {
            cells.add(line.substring(start, end).strip());
            start = end + 1;
        }
        cells.add(line.substring(start).strip());
        return withoutEmptyEnd(cells);
    }
}
