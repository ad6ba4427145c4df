package org.cliqueperc.cli.read.format.tabular;

import static org.cliqueperc.cli.read.InputException.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.Columns;
import org.cliqueperc.cli.read.ReadOptions;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.table.Header;
import org.cliqueperc.cli.read.table.Header.NamedEnds;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of an edge list mean what, and whether it has a header.
 *
 * @param header the row or the comment that names the columns
 * @param mostCells the most that a row may have
 */
record EdgeListLayout(Columns columns, @Nullable Row header, int mostCells) {
    static EdgeListLayout of(Table table, GraphInput input) {
        ReadOptions options = input.options();
        List<Row> sample = table.sample();
        Row first = sample.get(0);
        List<Row> rest = sample.subList(1, sample.size());
        Header header = new Header(first);
        List<NamedEnds> named = options.deniesHeader() ? List.of() : header.candidates(rest);
        if (options.columns() != null) {
            boolean headed = !named.isEmpty() || startsWithHeader(table, options.columns(), input);
            return new EdgeListLayout(options.columns(), headed ? first : null, Integer.MAX_VALUE);
        }
        if (!options.deniesHeader() && lacksTitleForRowNames(table)) {
            header = new Header(new Row(
                    first.line(),
                    Stream.concat(Stream.of(""), first.cells().stream()).toList()));
            named = header.candidates(rest);
        }
        ColumnChoice choice = new ColumnChoice(table, input::note);
        int width = Math.max(2, header.row().width());
        if (!named.isEmpty()) {
            return new EdgeListLayout(choice.byName(header, named), first, width);
        }
        Optional<Header> commented = table.lastTopCommentAsRow()
                .filter(comment -> options.header() == null && comment.width() == first.width())
                .map(Header::new)
                .filter(comment -> !comment.candidates(sample).isEmpty());
        if (commented.isPresent()) {
            Header comment = commented.get();
            return new EdgeListLayout(choice.byName(comment, comment.candidates(sample)), comment.row(), width);
        }
        boolean numbered = !options.deniesHeader() && choice.hasRowNumbers(header);
        Columns columns = choice.byPosition(header.row(), numbered);
        return new EdgeListLayout(columns, numbered || startsWithHeader(table, columns, input) ? first : null, width);
    }

    /** R's write.table gives each row a name, and that column no title. */
    private static boolean lacksTitleForRowNames(Table table) {
        List<Row> sample = table.sample();
        Row first = sample.get(0);
        return sample.size() > 1
                && first.width() > 1
                && first.cells().stream().noneMatch(Numbers::isNumber)
                && sample.stream().skip(1).allMatch(row -> row.width() == first.width() + 1)
                && table.sampleOf(0).size() == sample.size() - 1
                && table.sampleOf(0).stream().allMatch(Numbers::isCount)
                && (table.hasQuotes() || sample.get(1).cell(0).equals("1"));
    }

    /** For a first row that names no columns in a usual way. The passes come last, since most files need none. */
    private static boolean startsWithHeader(Table table, Columns columns, GraphInput input) {
        ReadOptions options = input.options();
        if (options.header() != null) {
            return options.header();
        }
        Row first = table.sample().get(0);
        List<String> ends = first.endsAt(columns);
        Supplier<Stream<String>> otherEnds = () -> table.rows().skip(1).flatMap(row -> row.endsAt(columns).stream());
        if (table.sample().size() == 1 || ends.contains("")) {
            return false;
        }
        // A data frame without column names numbers them.
        if (IntStream.range(0, first.width()).allMatch(i -> first.cell(i).equals(Integer.toString(i)))
                && otherEnds.get().noneMatch(Numbers::isNumber)) {
            return true;
        }
        boolean hasNumber = columns.weighted()
                ? Numbers.isNumber(first.cell(columns.weight()))
                : ends.stream().anyMatch(Numbers::isNumber);
        if (hasNumber || otherEnds.get().anyMatch(ends::contains)) {
            return false;
        }
        if (columns.weighted()
                || (options.projects() && (new Header(first).namesTwoKinds() || hasNumbersBelow(table, columns)))
                || otherEnds.get().allMatch(Numbers::isNumber)) {
            return true;
        }
        input.note("Line " + first.line() + " is read as an edge between " + quote(ends.get(0)) + " and "
                + quote(ends.get(1)) + ", which occur nowhere else. If it is a header, add --header.");
        return false;
    }

    /** In two-mode data it is enough that one kind is numbered. */
    private static boolean hasNumbersBelow(Table table, Columns columns) {
        return IntStream.of(columns.source(), columns.target())
                .anyMatch(column -> table.sampleOf(column).stream().allMatch(Numbers::isNumber));
    }
}
