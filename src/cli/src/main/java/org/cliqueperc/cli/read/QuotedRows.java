package org.cliqueperc.cli.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a table that has double quotes, by the rules of CSV. */
final class QuotedRows implements Iterator<Row> {
    private final boolean splitsAtBlanks;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long line = 1;

    QuotedRows(String text, char separator) {
        this.splitsAtBlanks = separator == Separator.BLANKS;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(!splitsAtBlanks)
                .get();
        try {
            this.parser = CSVParser.parse(splitsAtBlanks ? text.replace('\t', separator) : text, format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.records = parser.iterator();
    }

    @Override
    public boolean hasNext() {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw InputException.atLine(
                    line,
                    "a quoted name is not closed, or text follows its closing quote. "
                            + "Close it, and write a quote within a name twice.");
        }
    }

    @Override
    public Row next() {
        List<String> cells = new ArrayList<>();
        for (String cell : records.next()) {
            if (!splitsAtBlanks || !cell.isBlank()) {
                cells.add(cell.strip());
            }
        }
        Row row = new Row(line, Lines.withoutEmptyEnd(cells));
        line = parser.getCurrentLineNumber() + 1;
        return row;
    }
}
