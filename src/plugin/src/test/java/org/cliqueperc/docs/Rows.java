package org.cliqueperc.docs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.neo4j.driver.Record;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.Path;
import org.neo4j.driver.types.Relationship;

/** Query results as short text, to assert on. */
final class Rows {
    private Rows() {}

    /**
     * Each row is its values with spaces between them, from the columns named or else from all. Floats have three
     * decimals, lists are sorted, and a node is its caption or name.
     */
    static List<String> of(List<Record> records, String... columns) {
        return records.stream()
                .map(record -> (columns.length == 0 ? record.keys() : List.of(columns))
                        .stream()
                                .map(column -> text(record.get(column).asObject()))
                                .collect(joining(" ")))
                .toList();
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return String.format(Locale.ROOT, "%.3f", number);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Rows::text).sorted().toList().toString();
        }
        if (value instanceof Node node) {
            return node.get(node.containsKey("caption") ? "caption" : "name").asString();
        }
        if (value instanceof Relationship relationship) {
            return relationship.type();
        }
        if (value instanceof Path path) {
            return text(path.start()) + " - " + text(path.end());
        }
        return String.valueOf(value);
    }
}
