package org.cliqueperc.cli.read;

import static org.cliqueperc.cli.read.InputException.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliqueperc.cli.read.Header.Ends;
import org.jspecify.annotations.Nullable;

/** Reads a table with an edge in each row. */
final class EdgeTableReader {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+(\\.0+)?");

    private final ReadOptions hints;
    private final boolean namedCsv;
    private final Consumer<String> notes;

    /** The width is the most cells that a row may have. */
    private record Layout(Columns columns, @Nullable Row header, int width) {}

    EdgeTableReader(ReadOptions hints, boolean namedCsv, Consumer<String> notes) {
        this.hints = hints;
        this.namedCsv = namedCsv;
        this.notes = notes;
    }

    void read(Table whole, NetworkBuilder network) {
        if (whole.sample().isEmpty()) {
            return;
        }
        if (hints.columns() == null && hints.format() == null) {
            refuseLookalikes(whole);
        }
        Table table = hints.deniesHeader() ? whole : Preamble.withoutTitle(whole, notes);
        if (hints.header() == null && Preamble.startsWithCounts(table)) {
            network.leaveOut("the counts on line " + table.sample().get(0).line());
            table = table.withoutFirst(1);
        }
        Layout layout = layoutOf(table);
        table.comments()
                .noteBelow(layout.header() == null ? 0 : layout.header().line())
                .ifPresent(notes);
        addEdges(table, layout, network);
    }

    private void refuseLookalikes(Table table) {
        Row first = table.sample().get(0);
        Header header = new Header(first);
        if (header.candidates(List.of()).isEmpty()) {
            if (NameList.fits(table, namedCsv)) {
                throw NameList.refusal(table);
            }
            if (header.isOfNodes() && !hints.deniesHeader()) {
                throw first.error("'Id' and 'Label' head a table of nodes. Give the table of edges instead.");
            }
            if (first.width() == 2
                    && header.weight() == 1
                    && table.sampleOf(1).stream().allMatch(Numbers::isNumber)
                    && table.sample().size() > 1) {
                throw first.error("one of the two columns is a weight. Give both ends of each edge before it.");
            }
        }
        if (table.sample().stream().allMatch(row -> row.width() == 1)) {
            throw first.error("there is only one column. Give both ends of an edge on each line, as in: alice,bob");
        }
        if (MatrixReader.resembles(table)) {
            throw MatrixReader.refusal(table);
        }
        if (table.comments().oneAtTopStartsWith("bip ")) {
            throw new InputException("'% bip' marks a two-mode network, which has no cliques and numbers its two "
                    + "kinds of node alike. Project it onto one kind first.");
        }
    }

    private Layout layoutOf(Table table) {
        List<Row> sample = table.sample();
        Row first = sample.get(0);
        List<Row> rest = sample.subList(1, sample.size());
        Header header = new Header(first);
        List<Ends> named = hints.deniesHeader() ? List.of() : header.candidates(rest);
        if (hints.columns() != null) {
            boolean headed = !named.isEmpty() || startsWithHeader(table, hints.columns());
            return new Layout(hints.columns(), headed ? first : null, Integer.MAX_VALUE);
        }
        if (!hints.deniesHeader() && lacksTitleForRowNames(table)) {
            header = new Header(new Row(
                    first.line(),
                    Stream.concat(Stream.of(""), first.cells().stream()).toList()));
            named = header.candidates(rest);
        }
        ColumnChoice choice = new ColumnChoice(table, notes);
        int width = Math.max(2, header.row().width());
        if (!named.isEmpty()) {
            return new Layout(choice.byName(header, named), first, width);
        }
        Optional<Header> commented = table.commentAsRow()
                .filter(comment -> hints.header() == null && comment.width() == first.width())
                .map(Header::new)
                .filter(comment -> !comment.candidates(sample).isEmpty());
        if (commented.isPresent()) {
            Header comment = commented.get();
            return new Layout(choice.byName(comment, comment.candidates(sample)), comment.row(), width);
        }
        boolean numbered = !hints.deniesHeader() && choice.hasRowNumbers(header);
        Columns columns = choice.byPosition(header.row(), numbered);
        return new Layout(columns, numbered || startsWithHeader(table, columns) ? first : null, width);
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
    private boolean startsWithHeader(Table table, Columns columns) {
        if (hints.header() != null) {
            return hints.header();
        }
        Row first = table.sample().get(0);
        List<String> ends = columns.endsIn(first);
        Supplier<Stream<String>> otherEnds = () -> table.rows().skip(1).flatMap(row -> columns.endsIn(row).stream());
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
        if (columns.weighted() || otherEnds.get().allMatch(Numbers::isNumber)) {
            return true;
        }
        notes.accept("Line " + first.line() + " is read as an edge between " + quote(ends.get(0)) + " and "
                + quote(ends.get(1)) + ", which occur nowhere else. If it is a header, add --header.");
        return false;
    }

    private void addEdges(Table table, Layout layout, NetworkBuilder network) {
        Columns columns = layout.columns();
        List<String> header =
                layout.header() == null ? List.of() : layout.header().cells();
        // Files joined end to end repeat their header.
        Supplier<Stream<Row>> rows =
                () -> table.rows().filter(row -> !row.cells().equals(header));
        boolean ragged = table.sample().stream().mapToInt(Row::width).distinct().count() > 1;
        boolean couldBeLists = ragged && layout.header() == null && AdjacencyListReader.couldBe(table);
        String otherFormat = couldBeLists ? " " + AdjacencyListReader.ADVICE : "";
        Weights weights = new Weights(
                () -> rows.get().map(row -> row.cell(columns.weight())),
                couldBeLists
                        ? "." + otherFormat.substring(0, otherFormat.length() - 1)
                        : ", or leave out all weights with " + columns.asOption());
        // Data frames save a column of ids as 7.0 once it has held a gap.
        boolean wholeNumbers = table.comments().otherText().contains(".0")
                && rows.get().flatMap(row -> columns.endsIn(row).stream()).allMatch(WHOLE_NUMBER.asMatchPredicate());
        rows.get().forEach(row -> {
            // An extra cell usually means an unquoted separator in a name, which shifts the cells after it.
            if (row.width() > layout.width()) {
                throw row.error("there are " + row.width() + " columns, but line "
                        + table.sample().get(0).line() + " has "
                        + table.sample().get(0).width() + ". Give every line the same columns, "
                        + "and put a name that holds the separator in double quotes." + otherFormat);
            }
            int source = network.node(name(row, columns.source(), wholeNumbers, otherFormat));
            int target = network.node(name(row, columns.target(), wholeNumbers, otherFormat));
            if (columns.weighted()) {
                network.edge(source, target, weights.of(row, columns.weight()));
            } else {
                network.edge(source, target);
            }
        });
    }

    private static String name(Row row, int column, boolean wholeNumbers, String otherFormat) {
        String name = row.cell(column);
        if (name.isEmpty()) {
            throw row.error("column " + (column + 1) + " names no node in " + quote(String.join(" ", row.cells()))
                    + ". Give both ends, with the same separator on every line, or start the line with #."
                    + otherFormat);
        }
        if (name.indexOf('\n') >= 0) {
            throw row.error("a quoted name runs on into the next line. Close its quote.");
        }
        return wholeNumbers && name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
    }
}
