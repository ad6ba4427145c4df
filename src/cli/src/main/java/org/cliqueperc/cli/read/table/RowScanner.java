package org.cliqueperc.cli.read.table;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputLimits;
import org.cliqueperc.cli.read.text.Row;
import org.cliqueperc.job.Memory;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the rows of delimited text, by the rules of CSV. It allocates nothing for a row: a cell is a stretch of
 * {@link #text}, which holds until the next call of {@link #next}. Cells are trimmed, empty ones at the end of a row are
 * dropped, and a row without any is skipped.
 */
public final class RowScanner {
    private final Iterator<String> blocks;
    private final char separator;

    /** Gets each comment as a row of one cell, with its mark. Null where no line is a comment. */
    private final @Nullable Consumer<Row> comments;

    /** Up to the limit it holds whole lines, so a line feed ends every search. */
    private char[] text = {};

    private int position;
    private int limit;
    private boolean spansBlocks;
    private int[] starts = new int[4];
    private int[] ends = new int[4];
    private int width;
    private long line;
    private long nextLine = 1;

    RowScanner(Iterator<String> blocks, char separator, @Nullable Consumer<Row> comments) {
        this.blocks = blocks;
        this.separator = separator;
        this.comments = comments;
    }

    /** Moves to the next row, if there is one. */
    public boolean next() {
        width = 0;
        while (width == 0) {
            if ((position == limit || spansBlocks) && !refill()) {
                return false;
            }
            line = nextLine;
            if (!skipComment()) {
                scanCells();
            }
            position++;
            nextLine++;
        }
        return true;
    }

    /** The line on which the row starts. */
    public long line() {
        return line;
    }

    public boolean spansLines() {
        return nextLine > line + 1;
    }

    public int width() {
        return width;
    }

    public char[] text() {
        return text;
    }

    /** A cell beyond the last is empty. */
    public int start(int column) {
        return column < width ? starts[column] : 0;
    }

    public int end(int column) {
        return column < width ? ends[column] : 0;
    }

    public String cell(int column) {
        return new String(text, start(column), end(column) - start(column));
    }

    public Row row() {
        String[] cells = new String[width];
        for (int column = 0; column < width; column++) {
            cells[column] = cell(column);
        }
        return new Row(line, Arrays.asList(cells));
    }

    /** Whether the row has just these cells. */
    public boolean is(List<String> cells) {
        if (cells.size() != width) {
            return false;
        }
        for (int column = 0; column < width; column++) {
            String cell = cells.get(column);
            if (cell.length() != ends[column] - starts[column]
                    || (!cell.isEmpty() && (cell.charAt(0) != text[starts[column]] || !cell.equals(cell(column))))) {
                return false;
            }
        }
        return true;
    }

    /** Drops what has been read, and fetches a block if nothing is left. */
    private boolean refill() {
        System.arraycopy(text, position, text, 0, limit - position);
        limit -= position;
        position = 0;
        spansBlocks = false;
        return limit > 0 || appendBlock();
    }

    private boolean appendBlock() {
        String block = "";
        while (block.isEmpty() && blocks.hasNext()) {
            block = blocks.next();
        }
        if (block.isEmpty()) {
            return false;
        }
        long needed = limit + block.length() + 1L;
        if (needed > text.length) {
            text = Arrays.copyOf(text, (int) Math.min(Memory.MAX_LENGTH, needed + limit));
        }
        block.getChars(0, block.length(), text, limit);
        limit += block.length();
        if (text[limit - 1] != '\n') {
            text[limit++] = '\n';
        }
        return true;
    }

    private boolean skipComment() {
        int first = commentAt(text, position);
        if (first < 0 || comments == null) {
            return false;
        }
        position = first;
        while (text[position] != '\n') {
            position++;
        }
        comments.accept(new Row(line, List.of(new String(text, first, position - first))));
        return true;
    }

    /** Leaves the position at the line feed that ends the row. */
    private void scanCells() {
        while (true) {
            skipBlanks();
            if (text[position] == '\n') {
                break;
            }
            if (text[position] == '"') {
                scanQuotedCell();
            } else {
                scanPlainCell();
            }
            if (text[position] == separator) {
                position++;
            }
        }
        while (width > 0 && starts[width - 1] == ends[width - 1]) {
            width--;
        }
    }

    private void scanPlainCell() {
        char[] chars = text;
        int start = position;
        int end = chars[start] == '(' ? endOfTuple(chars, start) : start;
        if (separator == Separator.BLANKS) {
            while (chars[end] > ' ') {
                end++;
            }
        } else {
            while (chars[end] != separator && chars[end] != '\n') {
                end++;
            }
        }
        position = end;
        addCell(start, end);
    }

    /** A doubled quote becomes one, in place. */
    private void scanQuotedCell() {
        int start = ++position;
        int end = start;
        while (text[position] != '"' || text[position + 1] == '"') {
            char next = text[position];
            position += next == '"' ? 2 : 1;
            text[end++] = next;
            nextLine += next == '\n' ? 1 : 0;
            if (position == limit) {
                spansBlocks = true;
                if (limit > InputLimits.mostHeldBytes() || !appendBlock()) {
                    throw brokenQuote();
                }
            }
        }
        int afterQuote = ++position;
        skipBlanks();
        boolean isAtSeparator = separator == Separator.BLANKS ? position > afterQuote : text[position] == separator;
        if (!isAtSeparator && text[position] != '\n') {
            throw brokenQuote();
        }
        addCell(start, end);
    }

    /** Other control characters are part of a name, unless blanks are the separator. */
    private void skipBlanks() {
        for (char next = text[position]; next <= ' ' && next != '\n'; next = text[++position]) {
            if (separator != Separator.BLANKS && (next == separator || !isBlank(next))) {
                return;
            }
        }
    }

    private void addCell(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isBlank(text[end - 1])) {
            end--;
        }
        while (start < end && isBlank(text[start])) {
            start++;
        }
        if (start == end && separator == Separator.BLANKS) {
            return;
        }
        if (width == starts.length) {
            starts = Arrays.copyOf(starts, 2 * width);
            ends = Arrays.copyOf(ends, 2 * width);
        }
        starts[width] = start;
        ends[width++] = end;
    }

    private InputException brokenQuote() {
        return InputException.atLine(
                line,
                "a quoted name is not closed, or text follows its closing quote. "
                        + "Close it, and write a quote within a name twice.");
    }

    /** The position of the mark if the line that starts here is a comment, or else -1. */
    static int commentAt(char[] text, int lineStart) {
        int first = lineStart;
        while (text[first] <= ' ' && text[first] != '\n') {
            first++;
        }
        char mark = text[first];
        return mark == '#' || mark == '%' || (mark == '/' && text[first + 1] == '/') ? first : -1;
    }

    /**
     * Python writes a node that is a tuple as (1, 2), without quotes. Returns the position after one that opens at the
     * start, or else the start. The text must have a line feed after it.
     */
    static int endOfTuple(char[] text, int start) {
        int depth = 0;
        boolean hasComma = false;
        for (int at = start; text[at] != '\n' && text[at] != '\t' && depth <= InputLimits.DEEPEST_NESTING; at++) {
            hasComma |= text[at] == ',';
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            if (depth == 0) {
                return hasComma ? at + 1 : start;
            }
        }
        return start;
    }

    private static boolean isBlank(char character) {
        return (character <= ' ' || character > '~') && Character.isWhitespace(character);
    }
}
