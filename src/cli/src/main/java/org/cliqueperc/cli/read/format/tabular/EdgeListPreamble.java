package org.cliqueperc.cli.read.format.tabular;

import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.table.Header;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;

/** Takes away what stands above the header or the first edge of an edge list. */
final class EdgeListPreamble {
    private static final int MAX_TITLE_ROWS = 5;

    private EdgeListPreamble() {}

    static Table withoutTitle(Table table, GraphInput input, NetworkBuilder network) {
        List<Row> rows = table.sample();
        int top = Math.min(rows.size(), MAX_TITLE_ROWS + 1);
        int start = 0;
        while (start < top && !namesEnds(rows, start)) {
            start++;
        }
        if (start == top) {
            start = 0;
            while (start < top && rows.get(start).width() < 2) {
                start++;
            }
        }
        if (start == 0 || start == top) {
            return table;
        }
        network.leaveOut("the title above line " + rows.get(start).line());
        input.note("The text above line " + rows.get(start).line()
                + " is read as a title and left out. If it holds edges, add --no-header.");
        return table.withoutFirst(start);
    }

    /**
     * Whether the first row is "nodes edges" or "nodes nodes edges". It reads like an edge, so both counts must fit the
     * rest of the file, in which each edge may stand in both directions.
     */
    static boolean startsWithCounts(Table table) {
        Row first = table.sample().get(0);
        boolean shaped =
                first.width() == 2 || (first.width() == 3 && first.cell(0).equals(first.cell(1)));
        if (!shaped || !first.cells().stream().allMatch(Numbers::isCount)) {
            return false;
        }
        long nodes = Long.parseLong(first.cell(0));
        long edges = Long.parseLong(first.cell(first.width() - 1));
        if (edges == 0 || table.sampleOf(1).size() > nodes) {
            return false;
        }
        long rows = table.rowCount(2 * edges + 2) - 1;
        if (edges != rows && 2 * edges != rows) {
            return false;
        }
        Set<String> names = new HashSet<>();
        table.rows().skip(1).forEach(row -> names.addAll(List.of(row.cell(0), row.cell(1))));
        if (names.size() == nodes) {
            return true;
        }
        LongSummaryStatistics ids = names.stream()
                .mapToLong(name -> Numbers.isCount(name) ? Long.parseLong(name) : Long.MAX_VALUE)
                .summaryStatistics();
        return edges == rows && names.size() < nodes && ids.getMax() <= nodes;
    }

    private static boolean namesEnds(List<Row> rows, int index) {
        return !new Header(rows.get(index))
                .candidates(rows.subList(index + 1, rows.size()))
                .isEmpty();
    }
}
