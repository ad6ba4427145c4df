package org.cliqueperc.cli.read.format.tabular;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.table.Separator;
import org.cliqueperc.cli.read.table.Table;
import org.cliqueperc.cli.read.text.Row;

/** Tells one column of names such as "Jean Valjean" from an edge list that is split at blanks. */
final class ColumnOfNames {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}'’.-]*");

    /** Few given names are family names too, while most nodes of a real graph stand at both ends. */
    private static final int WORDS_PER_SHARED_ONE = 5;

    private ColumnOfNames() {}

    static boolean fits(Table table, boolean namedCsv) {
        List<Row> sample = table.sample();
        if (table.separator() != Separator.BLANKS
                || table.hasQuotes()
                || sample.size() < 2
                || !sample.stream().flatMap(row -> row.cells().stream()).allMatch(WORD.asMatchPredicate())) {
            return false;
        }
        boolean capitalised =
                table.sampleOf(0).stream().allMatch(word -> word.length() > 1 && Character.isUpperCase(word.charAt(0)));
        if (!capitalised && !namedCsv && sample.get(0).width() > 1) {
            return false;
        }
        Set<String> firsts = new HashSet<>();
        Set<String> others = new HashSet<>();
        table.rows().filter(row -> row.width() > 1).forEach(row -> {
            firsts.add(row.cell(0));
            others.addAll(row.cells().subList(1, row.width()));
        });
        long shared = firsts.stream().filter(others::contains).count();
        long words = firsts.size() + others.size() - shared;
        return words > 0 && (shared == 0 || (shared * WORDS_PER_SHARED_ONE <= words && words > table.rowCount(words)));
    }

    static InputException refusal(Table table) {
        Row example = table.sample().get(1);
        return example.error(InputException.quote(String.join(" ", example.cells()))
                + " and the other lines look like one column of names, not like pairs of nodes. "
                + "Give two columns, with a comma or a tab between them.");
    }
}
