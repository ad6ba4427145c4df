package org.cliqueperc.cli.read.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Splits each line at blanks, on demand. A blank line is a row without cells, and no line is a comment. */
public final class WordLines implements Iterator<Row> {
    private final Iterator<String> blocks;
    private String block = "";
    private int position;
    private long line;

    private WordLines(Iterator<String> blocks) {
        this.blocks = blocks;
    }

    /** A word that starts with a double quote runs to the next one that a blank follows. */
    public static Iterable<Row> of(Iterable<String> blocks) {
        return () -> new WordLines(blocks.iterator());
    }

    public static Stream<Row> stream(Iterable<String> blocks) {
        return StreamSupport.stream(of(blocks).spliterator(), false);
    }

    @Override
    public boolean hasNext() {
        while (position >= block.length() && blocks.hasNext()) {
            block = blocks.next();
            position = 0;
        }
        return position < block.length();
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        int start = position;
        int end = block.indexOf('\n', start);
        position = (end < 0 ? block.length() : end) + 1;
        return new Row(++line, wordsOf(block.substring(start, position - 1)));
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
}
