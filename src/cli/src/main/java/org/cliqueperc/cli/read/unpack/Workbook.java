package org.cliqueperc.cli.read.unpack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputLimits;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An xlsx file. A sheet is handed on as delimited text, so it can hold any kind of table, and row N is line N. */
final class Workbook implements Container {
    /** Excel keeps this many digits; more are the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    /** A number of a larger or smaller magnitude keeps its exponent. */
    private static final int MOST_PLAIN_ZEROS = 30;

    private final ByteSource source;
    private final List<String> names;

    private Workbook(ByteSource source, List<String> names) {
        this.source = source;
        this.names = names;
    }

    /** Its entries are the sheets that are visible and not empty. */
    static Workbook open(ByteSource source) throws IOException {
        List<String> names = new ArrayList<>();
        try (InputStream in = source.open();
                ReadableWorkbook book = new ReadableWorkbook(in)) {
            for (Sheet sheet : book.getSheets().toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE
                            && rows.anyMatch(row -> firstFilled(row) < Integer.MAX_VALUE)) {
                        names.add(sheet.getName());
                    }
                }
            }
        } catch (RuntimeException e) {
            throw source.unreadable(e);
        }
        return new Workbook(source, names);
    }

    @Override
    public List<String> entryNames() {
        return names;
    }

    @Override
    public boolean favoursFirst() {
        return true;
    }

    @Override
    public ByteSource entry(String name) throws IOException {
        try (InputStream in = source.open();
                ReadableWorkbook book = new ReadableWorkbook(in)) {
            // The byte-order mark overrules --encoding.
            byte[] text = ("\uFEFF" + asText(book.findSheet(name).orElseThrow())).getBytes(UTF_8);
            return source.part(name, "sheet.tsv", () -> new ByteArrayInputStream(text));
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw source.unreadable(e);
        }
    }

    @Override
    public String toString() {
        return source.toString();
    }

    /** Empty columns at the left are dropped. A sheet of one column, as pasted CSV is, is the text in that column. */
    private String asText(Sheet sheet) throws IOException {
        int first = Integer.MAX_VALUE;
        int end = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                first = Math.min(first, firstFilled(row));
                end = Math.max(end, filledEnd(row));
            }
        }
        StringBuilder text = new StringBuilder();
        try (Stream<Row> rows = sheet.openStream()) {
            int line = 1;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (text.length() + (long) row.getRowNum() - line > InputLimits.mostHeldBytes()) {
                    throw InputLimits.tooLongToHold(source);
                }
                for (; line < row.getRowNum(); line++) {
                    text.append('\n');
                }
                if (end - first == 1) {
                    text.append(valueOf(row, first));
                } else {
                    appendCells(row, first, text);
                }
            }
        }
        return text.toString();
    }

    /** Quotes keep a name such as #ai from being a comment. */
    private static void appendCells(Row row, int first, StringBuilder text) {
        int end = filledEnd(row);
        for (int column = first; column < end; column++) {
            text.append(column > first ? "\t\"" : "\"")
                    .append(valueOf(row, column).replace("\"", "\"\""))
                    .append('"');
        }
    }

    private static int firstFilled(Row row) {
        return IntStream.range(0, row.getCellCount())
                .filter(column -> !valueOf(row, column).isEmpty())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private static int filledEnd(Row row) {
        int end = row.getCellCount();
        while (end > 0 && valueOf(row, end - 1).isEmpty()) {
            end--;
        }
        return end;
    }

    /** A formula gives the value that was saved with it. */
    private static String valueOf(Row row, int column) {
        Object value = row.getOptionalCell(column).map(Cell::getValue).orElse("");
        if (value instanceof BigDecimal number) {
            BigDecimal rounded = (number.scale() > 0 ? number.round(DIGITS) : number).stripTrailingZeros();
            return Math.abs(rounded.scale()) > MOST_PLAIN_ZEROS ? rounded.toString() : rounded.toPlainString();
        }
        return value.toString().replace('\n', ' ').replace('\r', ' ').strip();
    }
}
