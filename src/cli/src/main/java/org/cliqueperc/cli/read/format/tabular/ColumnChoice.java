package org.cliqueperc.cli.read.format.tabular;

import static java.util.stream.Collectors.joining;
import static org.cliqueperc.cli.read.Columns.NONE;
import static org.cliqueperc.cli.read.InputException.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cliqueperc.cli.read.Columns;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.table.Header;
import org.cliqueperc.cli.read.table.Header.NamedEnds;
import org.cliqueperc.cli.read.table.Header.Naming;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;

/** Chooses the columns of an edge list by their names and values, and asks where that would be a guess. */
final class ColumnChoice {
    private static final Pattern TIME = Pattern.compile("\\d+[-/.]\\d+[-/.]\\d+([ T].*)?|\\d+:\\d\\d.*|\\d{4}-\\d\\d");
    private static final int COLUMNS_NAMED = 8;

    private final Table table;
    private final Consumer<String> notes;

    ColumnChoice(Table table, Consumer<String> notes) {
        this.table = table;
        this.notes = notes;
    }

    /** For a header that names at least one pair of columns. */
    Columns byName(Header header, List<NamedEnds> candidates) {
        int first = header.startsWithRowNumber() ? 1 : 0;
        List<NamedEnds> possible = candidates.stream()
                .filter(ends -> ends.naming() != Naming.RANGE || !holdsTimes(ends.columns(), header, first))
                .toList();
        if (possible.isEmpty()) {
            throw question(header.row(), "the header does not show which columns are the nodes");
        }
        NamedEnds chosen = possible.get(0);
        if (possible.size() > 1 && chosen.naming() != Naming.CERTAIN) {
            chosen = possible.stream()
                    .filter(ends -> ends.columns().source() == first)
                    .findFirst()
                    .orElseThrow(() -> question(header.row(), "several pairs of columns could be the nodes"));
        }
        Columns columns = chosen.columns();
        boolean thirdIsLeft = header.row().width() == first + 3 && columns.source() + columns.target() == 2 * first + 1;
        // Whoever writes 'source' and 'target' in a true header would also write 'weight'.
        boolean informal = chosen.naming() == Naming.PAIR
                || header.row().line() < table.sample().get(0).line();
        if (informal && !columns.weighted() && thirdIsLeft && holdsNumbers(first + 2)) {
            return columns.withWeight(first + 2);
        }
        return withNumericWeight(columns);
    }

    /** Source, target and perhaps weight, after the row numbers if there are any. */
    Columns byPosition(Row top, boolean afterRowNumbers) {
        int first = afterRowNumbers ? 1 : 0;
        int width = top.width() - first;
        if (width > 3) {
            throw question(top, "there are " + top.width() + " columns, and no header names 'source' and 'target'");
        }
        Columns inOrder = new Columns(first, first + 1, width == 3 ? first + 2 : NONE);
        if (width < 3 || holdsNumbers(first + 2) || sharesValues(first, first + 1)) {
            return withNumericWeight(inOrder);
        }
        for (int source = first; source <= first + 1; source++) {
            if (sharesValues(source, first + 2)) {
                Columns columns = new Columns(source, first + 2, NONE);
                notes.accept("The nodes are read as with " + columns.asOption() + ", since those columns share names.");
                return columns;
            }
        }
        return withNumericWeight(inOrder);
    }

    /** Whether the first column only tells the rows apart. */
    boolean hasRowNumbers(Header header) {
        Row top = header.row();
        Set<String> values = table.sampleOf(0);
        if (!header.startsWithRowNumber() || values.size() < table.sample().size() - 1) {
            return false;
        }
        // In "id,friend,weight" the id is a node.
        boolean needsItAsNode =
                top.width() == 3 && (header.weight() != NONE || (sharesValues(0, 1) && !sharesValues(1, 2)));
        return top.cell(0).isEmpty()
                || (!needsItAsNode
                        && !Numbers.isNumber(top.cell(2))
                        && !table.sampleOf(1).contains(top.cell(1))
                        && (top.cell(0).equalsIgnoreCase("id")
                                || values.stream().allMatch(Numbers::isCount)));
    }

    private Columns withNumericWeight(Columns columns) {
        if (columns.weighted() && !holdsNumbers(columns.weight())) {
            notes.accept("Column " + (columns.weight() + 1) + " holds no plain numbers and is left out. "
                    + "If it is an end of the edge, name both ends with --columns.");
            return columns.withWeight(NONE);
        }
        return columns;
    }

    /** Dates, or numbers that stand behind two other columns, as years do. */
    private boolean holdsTimes(Columns columns, Header header, int first) {
        Set<String> values = table.sampleOf(columns.source());
        int start = Math.min(columns.source(), columns.target());
        int before = start - first - (header.weight() != NONE && header.weight() < start ? 1 : 0);
        return !values.isEmpty()
                && (values.stream().allMatch(TIME.asMatchPredicate())
                        || (before >= 2 && values.stream().allMatch(Numbers::isNumber)));
    }

    private boolean holdsNumbers(int column) {
        return table.sample().stream().anyMatch(row -> Numbers.isNumber(row.cell(column)));
    }

    private boolean sharesValues(int a, int b) {
        return !Collections.disjoint(valuesOf(a), valuesOf(b));
    }

    private Set<String> valuesOf(int column) {
        Set<String> values = new HashSet<>(table.sampleOf(column));
        values.add(table.sample().get(0).cell(column));
        values.remove("");
        return values;
    }

    /** It gives no example, because one that does not fit the file would be followed and misread it. */
    private InputException question(Row top, String doubt) {
        List<String> remedies = new ArrayList<>();

        remedies.add("Which two are the nodes: "
                + IntStream.range(0, Math.min(top.width(), COLUMNS_NAMED))
                        .mapToObj(column -> (column + 1) + " " + quote(top.cell(column)))
                        .collect(joining(", "))
                + (top.width() > COLUMNS_NAMED ? " or a later one" : "")
                + "? Answer with --columns SOURCE,TARGET or --columns SOURCE,TARGET,WEIGHT.");
        if (table.sample().size() > 1 && table.sample().get(1).width() < top.width()) {
            remedies.add("If this line is a title, start it with #.");
        }
        if (AdjacencyListFormat.couldBe(table)) {
            remedies.add(AdjacencyListFormat.ADVICE);
        }
        return top.error(doubt + ". " + String.join(" ", remedies));
    }
}
