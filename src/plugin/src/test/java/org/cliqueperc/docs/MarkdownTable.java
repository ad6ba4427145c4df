package org.cliqueperc.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.neo4j.driver.Record;

/**
 * A query result as the docs show it: column names in the header, strings unquoted, lists as [a, b], maps as
 * {a: 1, b: 2} by key, null as null, and floats rounded to the digits shown. A cell may be in backticks.
 */
record MarkdownTable(List<String> header, List<List<String>> rows) {
    private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    static MarkdownTable parse(List<String> lines) {
        return new MarkdownTable(
                cells(lines.get(0)),
                lines.stream().skip(2).map(MarkdownTable::cells).toList());
    }

    void assertShows(List<Record> records) {
        List<List<String>> actual = new ArrayList<>();
        for (Record record : records) {
            assertThat(record.keys()).as("columns").isEqualTo(header);
            List<String> shownRow = actual.size() < rows.size() ? rows.get(actual.size()) : List.of();
            List<String> row = new ArrayList<>();
            for (int column = 0; column < header.size(); column++) {
                row.add(render(record.get(column).asObject(), column < shownRow.size() ? shownRow.get(column) : ""));
            }
            actual.add(row);
        }
        assertThat(text(actual)).as("rows under %s", header).isEqualTo(text(rows));
    }

    /** Rounds each decimal number in the value to the decimals of the number at its place in {@code shown}. */
    private static String render(Object value, String shown) {
        if (value instanceof String text) {
            return text;
        }
        Iterator<MatchResult> shownNumbers = NUMBER.matcher(shown).results().iterator();
        return NUMBER.matcher(unrounded(value)).replaceAll(number -> {
            String model = shownNumbers.hasNext() ? shownNumbers.next().group() : number.group();
            return number.group().contains(".")
                    ? new BigDecimal(number.group())
                            .setScale(new BigDecimal(model).scale(), RoundingMode.HALF_UP)
                            .toPlainString()
                    : number.group();
        });
    }

    private static String unrounded(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(MarkdownTable::unrounded).collect(joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            return new TreeMap<>(map)
                    .entrySet().stream()
                            .map(entry -> entry.getKey() + ": " + unrounded(entry.getValue()))
                            .collect(joining(", ", "{", "}"));
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).toPlainString();
        }
        return String.valueOf(value);
    }

    private static List<String> cells(String line) {
        return CELL_BORDER
                .splitAsStream(line.strip().substring(1))
                .map(cell -> cell.strip().replace("\\|", "|").replaceAll("^`(.*)`$", "$1"))
                .toList();
    }

    private static String text(List<List<String>> rows) {
        return rows.stream().map(row -> "| " + String.join(" | ", row) + " |\n").collect(joining());
    }
}
