package org.cliqueperc.cli.read;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cytoscape's simple interaction format: a node, a type of interaction and any number of targets; or a node alone. */
final class SifReader {
    /** Those of Cytoscape's manual. */
    private static final Set<String> USUAL_TYPES = Set.of("pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp");

    private SifReader() {}

    /** Without the extension: the second column holds words that are never nodes, while the others share theirs. */
    static boolean fits(Table table) {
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

    static void read(Table table, NetworkBuilder network) {
        List<Row> sample = table.sample();
        boolean headed = !sample.isEmpty()
                && new Header(sample.get(0))
                        .candidates(sample).stream()
                                .anyMatch(ends -> ends.columns().target() == 2);
        table.withoutFirst(headed ? 1 : 0).rows().forEach(row -> {
            if (row.width() == 2 || row.cell(0).isEmpty()) {
                throw row.error("SIF has a node alone on a line, or a node, a type and targets. Add what is missing.");
            }
            int source = network.node(row.cell(0));
            row.cells().stream()
                    .skip(2)
                    .filter(target -> !target.isEmpty())
                    .forEach(target -> network.edge(source, network.node(target)));
        });
    }
}
