package org.cliqueperc.cli.bolt;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cliqueperc.stored.StoredNames;
import org.jspecify.annotations.Nullable;

/**
 * The part of a database that is the graph, and the Cypher that reads it. All names are literal text.
 *
 * @param labels is empty for all nodes but those of stored results
 * @param types is empty for all
 * @param via has the labels of the nodes through which the others are linked, if they are
 * @param query replaces the labels, the types, via and the weight's property
 * @param nameProperty is null for the usual one, which need not exist
 */
public record DatabaseSelection(
        List<String> labels,
        List<String> types,
        List<String> via,
        @Nullable String query,
        @Nullable String weightProperty,
        @Nullable String nameProperty) {

    /** The keys that tell a procedure the same, apart from its own arguments and the query. */
    public Map<String, Object> asKeys() {
        Map<String, Object> keys = new HashMap<>();
        if (!via.isEmpty()) {
            keys.put("via", via);
        }
        if (weightProperty != null) {
            keys.put("relationshipWeightProperty", weightProperty);
        }
        return keys;
    }

    String nameKey() {
        return Objects.requireNonNullElse(nameProperty, "name");
    }

    /** The server answers this from its counts where there is one label or none. */
    String countQuery() {
        return "MATCH (a" + anyOf(labels) + ") RETURN count(a)";
    }

    /**
     * A row for each node, with the far ends of its edges in a list. The driver's cost is mostly by the row, so this
     * brings the names too in less time than a row for each edge would take.
     */
    String scanQuery() {
        String edges = via.isEmpty()
                ? "(a)-[r" + anyOf(types) + "]->(b" + anyOf(labels) + ")"
                : "(a)-[r" + anyOf(types) + "]-(b" + anyOf(via) + ") WHERE b <> a";
        String end = weightProperty == null ? "id(b)" : "[id(b), r." + quoted(weightProperty) + "]";
        String isOwn = "(a:%s AND coalesce(a.%s, a.%s) IS NOT NULL)";
        String filter = labels.isEmpty()
                ? " WHERE NOT "
                        + isOwn.formatted(StoredNames.COMMUNITY_LABEL, StoredNames.STAMP, StoredNames.COMMUNITY_ID)
                        + " AND NOT "
                        + isOwn.formatted(StoredNames.MARKER_LABEL, StoredNames.STAMP, StoredNames.FORMAT_VERSION)
                : "";
        return "MATCH (a" + anyOf(labels) + ")" + filter + " RETURN id(a), elementId(a), a." + quoted(nameKey()) + ", ["
                + edges + " | " + end + "]";
    }

    private static String anyOf(List<String> names) {
        return names.isEmpty()
                ? ""
                : names.stream().map(DatabaseSelection::quoted).collect(joining("|", ":", ""));
    }

    /** Cypher resolves Unicode escapes before it looks for backticks, so a backslash is written as one itself. */
    private static String quoted(String name) {
        return "`" + name.replace("`", "``").replace("\\", "\\u005C") + "`";
    }
}
