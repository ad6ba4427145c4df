package org.cliqueperc.cli.read.format.tabular;

import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.cliqueperc.cli.read.Columns;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.cliqueperc.cli.read.table.Header;
import org.cliqueperc.cli.read.table.Separator;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.Numbers;
import org.cliqueperc.cli.read.text.Row;

/** Cytoscape's simple interaction format: a node, a type of interaction and any number of targets; or a node alone. */
public final class SifFormat extends GraphFormat {
    /** Those of Cytoscape's manual. */
    private static final Set<String> USUAL_TYPES = Set.of("pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp");

    /** A tab at the start or the end of a line separates nothing. */
    private static final Pattern INNER_TAB = Pattern.compile("\t(?<=[^\n\t]\t)[ \t]*+[^\n]");

    public SifFormat() {
        super("SIF", "sif");
    }

    @Override
    public boolean isSuggestedBy(GraphInput input) {
        return input.hasExtension("sif");
    }

    /** Without the extension: the second column holds words that are never nodes, while the others share theirs. */
    @Override
    public boolean fitsRowsOf(GraphInput input) {
        Table table = input.table();
        List<Row> rows = table.sample().stream().filter(row -> row.width() > 1).toList();
        if (rows.isEmpty()
                || (table.separator() != '\t' && table.separator() != Separator.BLANKS)
                || rows.stream().anyMatch(row -> row.width() == 2 || Numbers.isNumber(row.cell(1)))
                || !new Header(rows.get(0)).candidates(rows).isEmpty()
                || new Header(rows.get(0)).weight() != Columns.NONE) {
            return false;
        }
        Set<String> sources = new HashSet<>();
        Set<String> types = new HashSet<>();
        Set<String> targets = new HashSet<>();
        for (Row row : rows) {
            sources.add(row.cell(0));
            types.add(row.cell(1));
            targets.addAll(row.cells().subList(2, row.width()));
        }
        if (!Collections.disjoint(types, sources) || !Collections.disjoint(types, targets)) {
            return false;
        }
        // "7 film 5" could be a rating, so numbered targets need a type that is plainly one.
        boolean numbered = targets.stream().allMatch(Numbers::isNumber);
        return USUAL_TYPES.containsAll(types)
                || (!Collections.disjoint(sources, targets)
                        && types.size() < rows.size()
                        && (!numbered || types.size() * types.size() <= sources.size()));
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        Table table = tableOf(input);
        List<Row> sample =
                table.sample().stream().filter(row -> !hasCommentMark(row)).toList();
        Set<String> types = sample.stream().map(row -> row.cell(1)).collect(Collectors.toCollection(HashSet::new));
        types.addAll(USUAL_TYPES);
        boolean headed = !sample.isEmpty()
                && new Header(sample.get(0))
                        .candidates(sample).stream()
                                .anyMatch(ends -> ends.columns().target() == 2);
        long headerLine = headed ? sample.get(0).line() : 0;
        long doubtfulComments = 0;
        for (Iterator<Row> rows = table.rows().iterator(); rows.hasNext(); ) {
            Row row = rows.next();
            // SIF has no comments, yet files have them. A name such as #a is followed by a type of interaction.
            boolean couldBeEdge =
                    row.width() > 2 && row.cell(0).length() > 1 && !row.cell(0).equals("//");
            if (hasCommentMark(row) && !(couldBeEdge && types.contains(row.cell(1)))) {
                doubtfulComments += couldBeEdge && row.width() == 3 ? 1 : 0;
            } else if (row.line() != headerLine) {
                add(row, types, network);
            }
        }
        network.leaveOut(
                doubtfulComments,
                "comment",
                doubtfulComments == 1 ? " that looks like an edge" : " that look like edges");
    }

    /** SIF's rule is tabs if the file has any, and otherwise spaces. One saved as CSV has no interaction by that rule. */
    private static Table tableOf(GraphInput input) {
        boolean hasTabs = StreamSupport.stream(input.text().spliterator(), false)
                .anyMatch(block -> INNER_TAB.matcher(block).find());
        char detected = input.table().separator();
        Table byRule = Table.withoutComments(input.text(), hasTabs ? '\t' : Separator.BLANKS);
        boolean isCsv = !hasTabs
                && (detected == ',' || detected == ';')
                && input.table().sample().stream().allMatch(row -> row.width() != 2)
                && input.table().widest() > 2
                && (input.table().sample().stream().noneMatch(row -> row.cell(1).contains(" "))
                        || byRule.sample().stream().anyMatch(row -> row.width() == 2));
        return isCsv ? Table.withoutComments(input.text(), detected) : byRule;
    }

    private static void add(Row row, Set<String> types, NetworkBuilder network) {
        if (row.width() == 2 || row.cell(0).isEmpty()) {
            throw row.error("SIF has a node alone on a line, or a node, a type and targets. Add what is missing.");
        }
        // A typed file mixes tabs with spaces. By the rule such a line would be one node, and its edges would be lost.
        List<String> words = row.width() == 1 ? List.of(row.cell(0).split(" +", -1)) : List.of();
        List<String> cells = words.size() > 2 && types.contains(words.get(1)) ? words : row.cells();
        int source = network.node(cells.get(0));
        cells.stream()
                .skip(2)
                .filter(target -> !target.isEmpty())
                .forEach(target -> network.edge(source, network.node(target)));
    }

    private static boolean hasCommentMark(Row row) {
        return row.cell(0).startsWith("#")
                || row.cell(0).startsWith("%")
                || row.cell(0).startsWith("//");
    }
}
