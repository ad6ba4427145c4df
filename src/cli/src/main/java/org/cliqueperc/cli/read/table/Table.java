package org.cliqueperc.cli.read.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.text.InputText;
import org.cliqueperc.cli.read.text.Row;
import org.jspecify.annotations.Nullable;

/**
 * Delimited text as rows, without comments and blank rows. Each pass reads the text anew, so that a large file is never
 * held; guesses about the table go by a sample from its top.
 */
public final class Table {
    static final int SAMPLED_ROWS = 1000;

    /** This keeps the sample of a wide matrix small, which still has the rows that tell a title from a header. */
    private static final int SAMPLED_CELLS = 200_000;

    private static final int FEWEST_SAMPLED_ROWS = 10;
    private static final int MOST_TOP_COMMENTS = 100;
    private static final Pattern EXCEL_SEPARATOR_HINT = Pattern.compile("\"?sep=([^\"\n])\"?\\h*(?=\n|$)");

    private final Blocks blocks;
    private final char separator;
    private final boolean hasComments;
    private final int skipped;
    private final List<Row> sample = new ArrayList<>();

    /** Each as one cell, without its mark. */
    private final List<Row> topComments = new ArrayList<>();

    /** The text as a table sees it, whose first block is given. */
    private record Blocks(InputText text, String head, UnaryOperator<String> edit) {
        Iterator<String> iterator() {
            Iterator<String> raw = text.iterator();
            return new Iterator<>() {
                private boolean isPastHead;

                @Override
                public boolean hasNext() {
                    return raw.hasNext();
                }

                @Override
                public String next() {
                    String block = raw.next();
                    String edited = isPastHead ? edit.apply(block) : head;
                    isPastHead = true;
                    return edited;
                }
            };
        }
    }

    private Table(Blocks blocks, char separator, boolean hasComments, int skipped) {
        this.blocks = blocks;
        this.separator = separator;
        this.hasComments = hasComments;
        this.skipped = skipped;
        RowScanner rows = scan(comment -> {
            if (sample.isEmpty() && topComments.size() < MOST_TOP_COMMENTS) {
                topComments.add(new Row(
                        comment.line(), List.of(comment.cell(0).substring(1).strip())));
            }
        });
        int cells = 0;
        while (sample.size() < (cells < SAMPLED_CELLS ? SAMPLED_ROWS : FEWEST_SAMPLED_ROWS) && rows.next()) {
            sample.add(rows.row());
            cells += rows.width();
        }
    }

    public static Table of(InputText text) {
        return of(text, null, true);
    }

    /** For a format with a rule of its own for the separator, in which a line that starts with # may be a row. */
    public static Table withoutComments(InputText text, char separator) {
        return of(text, separator, false);
    }

    private static Table of(InputText text, @Nullable Character separator, boolean hasComments) {
        UnaryOperator<String> dictionaries = NetworkXAttributes.asColumn(text);
        UnaryOperator<String> edit = block -> dictionaries.apply(block).replace('\u00A0', ' ');
        String head = edit.apply(text.head());
        Matcher hint = EXCEL_SEPARATOR_HINT.matcher(head);
        return hint.lookingAt()
                ? new Table(
                        new Blocks(text, head.substring(hint.end()), edit),
                        hint.group(1).charAt(0),
                        hasComments,
                        0)
                : new Table(
                        new Blocks(text, head, edit),
                        separator == null ? Separator.of(head) : separator,
                        hasComments,
                        0);
    }

    public Table withoutFirst(int rows) {
        return rows == 0 ? this : new Table(blocks, separator, hasComments, skipped + rows);
    }

    /** The fast way through the rows. Each comment that it passes is handed over as one cell, with its mark. */
    public RowScanner scan(Consumer<Row> comments) {
        RowScanner rows = new RowScanner(blocks.iterator(), separator, hasComments ? comments : null);
        for (int row = 0; row < skipped; row++) {
            rows.next();
        }
        return rows;
    }

    public Stream<Row> rows() {
        RowScanner rows = scan(comment -> {});
        return Stream.iterate(rows.next(), isThere -> isThere, wasThere -> rows.next())
                .map(isThere -> rows.row());
    }

    /** The number of rows, or the bound if there are more. It reads no further than that. */
    public long rowCount(long bound) {
        RowScanner rows = scan(comment -> {});
        long count = 0;
        while (count < bound && rows.next()) {
            count++;
        }
        return count;
    }

    public List<Row> sample() {
        return sample;
    }

    /** The values in one column of the sample, but for its first row, which may be a header. */
    public Set<String> sampleOf(int column) {
        Set<String> values = new HashSet<>();
        for (int row = 1; row < sample.size(); row++) {
            values.add(sample.get(row).cell(column));
        }
        values.remove("");
        return values;
    }

    /** The most cells in a row of the sample. */
    public int widest() {
        int widest = 0;
        for (Row row : sample) {
            widest = Math.max(widest, row.width());
        }
        return widest;
    }

    public char separator() {
        return separator;
    }

    /** At the top. */
    public boolean hasQuotes() {
        return blocks.head().indexOf('"') >= 0;
    }

    public boolean hasTopCommentThatStartsWith(String start) {
        return topComments.stream().anyMatch(comment -> comment.cell(0).startsWith(start));
    }

    /** The last comment above the rows, as a row: SNAP and STRING put their header there. */
    public Optional<Row> lastTopCommentAsRow() {
        return topComments.isEmpty() ? Optional.empty() : Optional.of(split(topComments.get(topComments.size() - 1)));
    }

    /** A comment as it would be if it were a row. Its quotes need not pair, so they are dropped. */
    public Row split(Row comment) {
        RowScanner cells =
                new RowScanner(List.of(comment.cell(0).replace("\"", "")).iterator(), separator, null);
        return new Row(comment.line(), cells.next() ? cells.row().cells() : List.of());
    }
}
