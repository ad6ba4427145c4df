package org.cliqueperc.cli.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliqueperc.cli.read.Columns;
import org.cliqueperc.cli.read.text.Row;

/** Neo4j's tools title a column with its expression, so {@code RETURN a.name, b.name} gives the header a.name,b.name. */
final class CypherColumns {
    /** A property of a variable, or a function of one. */
    private static final Pattern EXPRESSION = Pattern.compile("(\\p{L}\\w*)\\.(\\p{L}\\w*)|(\\p{L}\\w*)\\((\\w+)\\)");

    private static final Pattern NAMES_A_NODE = Pattern.compile("(?i).*(name|id|title|label|symbol|key|code)");

    private record Expression(int column, String variable, String property) {}

    private CypherColumns() {}

    /** The first two columns that name nodes of different variables. Hosts such as a.com, b.com have more like them below. */
    static Optional<Columns> ends(Row header, List<Row> below) {
        List<Expression> expressions = new ArrayList<>();
        for (int column = 0; column < header.width(); column++) {
            Matcher parts = EXPRESSION.matcher(header.cell(column));
            if (parts.matches() && !recursBelow(header, column, below)) {
                expressions.add(
                        parts.group(1) != null
                                ? new Expression(column, parts.group(1), parts.group(2))
                                : new Expression(column, parts.group(4), parts.group(3)));
            }
        }
        return pair(
                        expressions,
                        (a, b) -> a.equals(b) && NAMES_A_NODE.matcher(a).matches())
                .or(() -> pair(
                        expressions,
                        (a, b) -> NAMES_A_NODE.matcher(a).matches()
                                && NAMES_A_NODE.matcher(b).matches()))
                .or(() -> pair(expressions, (a, b) -> a.equals(b) && !below.isEmpty()));
    }

    private static Optional<Columns> pair(List<Expression> expressions, BiPredicate<String, String> properties) {
        for (Expression first : expressions) {
            for (Expression second : expressions) {
                if (first.column() < second.column()
                        && !first.variable().equals(second.variable())
                        && properties.test(first.property(), second.property())) {
                    return Optional.of(new Columns(first.column(), second.column(), Columns.NONE));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean recursBelow(Row header, int column, List<Row> below) {
        List<Row> data = below.stream()
                .filter(row -> !row.cells().equals(header.cells()))
                .toList();
        return data.stream().anyMatch(row -> row.cells().contains(header.cell(column)))
                || (!NAMES_A_NODE.matcher(header.cell(column)).matches()
                        && data.stream()
                                .anyMatch(row ->
                                        EXPRESSION.matcher(row.cell(column)).matches()));
    }
}
