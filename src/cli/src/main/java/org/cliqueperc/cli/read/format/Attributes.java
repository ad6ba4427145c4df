package org.cliqueperc.cli.read.format;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.text.Numbers;

/** The named values of a node or an edge, and what they mean in every format. Letter case does not count in a name. */
public final class Attributes {
    private static final List<String> LABELS = List.of("label", "name");

    /** In a database a label is a kind of node, and its caption is a name or a title. */
    private static final List<String> CAPTIONS = List.of("name", "title", "label");

    private static final Set<String> SECOND_KIND = Set.of("1", "1.0", "true", "True");

    private final Map<String, String> values = new HashMap<>();

    /** The first value that is not blank stays. */
    public Attributes put(String name, String value) {
        if (!value.isBlank()) {
            values.putIfAbsent(name.toLowerCase(Locale.ROOT), value.strip());
        }
        return this;
    }

    public Attributes withDefaults(Attributes defaults) {
        defaults.values.forEach(values::putIfAbsent);
        return this;
    }

    /** Takes a name in lower case, and is empty if there is no value. */
    public String get(String name) {
        return values.getOrDefault(name, "");
    }

    /** The value of the first of these names that has one. */
    public String firstOf(List<String> names) {
        return names.stream()
                .filter(values::containsKey)
                .findFirst()
                .map(this::get)
                .orElse("");
    }

    public void describeNode(int node, NetworkBuilder network) {
        describe(node, firstOf(LABELS), network);
    }

    public void describeStoredNode(int node, NetworkBuilder network) {
        describe(node, firstOf(CAPTIONS), network);
    }

    /** A 'weight' must be a number, while a 'value' is the weight only if it is one. */
    public void addEdge(int source, int target, long line, NetworkBuilder network) {
        String weight = values.getOrDefault("weight", Numbers.isNumber(get("value")) ? get("value") : "");
        if (weight.isEmpty()) {
            network.edge(source, target);
        } else {
            network.edge(source, target, Numbers.weight(weight, line));
        }
    }

    /** GML and Pajek write accents and quotes as HTML does. */
    public static String unescaped(String text) {
        try {
            return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
        } catch (IllegalArgumentException noSuchCharacter) {
            return text;
        }
    }

    /** NetworkX marks the second kind of two-mode data with 'bipartite', and igraph with 'type'. */
    private void describe(int node, String label, NetworkBuilder network) {
        network.label(node, label);
        if (SECOND_KIND.contains(get("bipartite")) || get("type").equalsIgnoreCase("true")) {
            network.markSecondKind(node);
        }
    }
}
