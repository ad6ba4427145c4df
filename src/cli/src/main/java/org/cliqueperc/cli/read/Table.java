package org.cliqueperc.cli.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Delimited text as rows, without comments and blank rows. Each pass splits the text anew, so that a large file is never
 * held as cells; guesses about the table go by a sample from its top.
 */
final class Table {
    static final int SAMPLED_ROWS = 1000;

    private static final Pattern EXCEL_SEPARATOR_HINT = Pattern.compile("\"?sep=([^\"\n])\"?\\h*(?=\n|$)");

    private final Comments comments;
    private final char separator;
    private final int skipped;
    private final List<Row> sample;

    private Table(Comments comments, char separator, int skipped) {
        this.comments = comments;
        this.separator = separator;
        this.skipped = skipped;
        this.sample = rows().limit(SAMPLED_ROWS).toList();
    }

    static Table of(String file) {
        String text = file.replace('\u00A0', ' ');
        Matcher hint = EXCEL_SEPARATOR_HINT.matcher(text);
        boolean hinted = hint.lookingAt();
        Comments comments = Comments.in(hinted ? text.substring(hint.end()) : text);
        return new Table(comments, hinted ? hint.group(1).charAt(0) : Separator.of(comments.otherText()), 0);
    }

    Table withoutFirst(int rows) {
        return rows == 0 ? this : new Table(comments, separator, skipped + rows);
    }

    Stream<Row> rows() {
        return split(comments.otherText()).skip(skipped);
    }

    List<Row> sample() {
        return sample;
    }

    /** The values in one column of the sample, but for its first row, which may be a header. */
    Set<String> sampleOf(int column) {
        return sample.stream()
                .skip(1)
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
    }

    /** The lines with content, which are the rows unless a quoted cell spans lines. It takes no pass. */
    long lineCount() {
        return comments.otherLineCount() - skipped;
    }

    char separator() {
        return separator;
    }

    boolean hasQuotes() {
        return comments.otherText().indexOf('"') >= 0;
    }

    Comments comments() {
        return comments;
    }

    /** The last comment above the rows, as a row: SNAP and STRING put their header there. */
    Optional<Row> commentAsRow() {
        return comments.lastAtTop()
                .flatMap(comment -> split(comment.cell(0).replace("\"", ""))
                        .findFirst()
                        .map(row -> new Row(comment.line(), row.cells())));
    }

    private Stream<Row> split(String text) {
        Iterable<Row> rows = text.indexOf('"') >= 0
                ? () -> new QuotedRows(text, separator)
                : separator == Separator.BLANKS ? Lines.words(text) : Lines.cells(text, separator);
        return StreamSupport.stream(rows.spliterator(), false).filter(row -> row.width() > 0);
    }
}
