package org.cliqueperc.cli.read;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** The Graph Modelling Language: nested lists of keys and values. Only the first graph is read. */
final class GmlReader {
    private final String text;
    private final NetworkBuilder network;
    private int position;
    private long line = 1;
    private int graphs;

    GmlReader(String text, NetworkBuilder network) {
        this.text = text;
        this.network = network;
    }

    void read() {
        list("", 0);
        network.leaveOut(graphs - 1, "further graph");
    }

    /** Reads to the end of a list, and returns its plain values. The path is that of the keys down to it. */
    private Map<String, String> list(String path, int depth) {
        Limits.requireShallow(depth, line);
        Map<String, String> values = new HashMap<>();
        for (String key = token(); depth == 0 ? key != null : !"]".equals(key); key = token()) {
            String value = token();
            if (key == null || value == null || value.equals("]") || !Character.isJavaIdentifierStart(key.charAt(0))) {
                throw InputException.atLine(
                        line, "a key, its value or a closing bracket is missing. Check that the file is whole GML.");
            }
            String name = key.toLowerCase(Locale.ROOT);
            if (value.equals("[")) {
                long start = line;
                graphs += depth == 0 && name.equals("graph") ? 1 : 0;
                String inner = depth < 2 ? path + "/" + name : "";
                accept(inner, list(inner, depth + 1), start);
            } else {
                values.putIfAbsent(name, value.startsWith("\"") ? unquoted(value) : value);
            }
        }
        return values;
    }

    private void accept(String path, Map<String, String> values, long start) {
        if (graphs == 1 && path.equals("/graph/node")) {
            int node = network.declare(required(values, "id", start), start);
            network.label(node, values.getOrDefault("label", values.getOrDefault("name", "")));
        } else if (graphs == 1 && path.equals("/graph/edge")) {
            int source = network.node(required(values, "source", start));
            int target = network.node(required(values, "target", start));
            String value = values.getOrDefault("value", "");
            String weight = values.getOrDefault("weight", Numbers.isNumber(value) ? value : "");
            if (weight.isEmpty()) {
                network.edge(source, target);
            } else {
                network.edge(source, target, Numbers.weight(weight, start));
            }
        }
    }

    private static String required(Map<String, String> values, String key, long line) {
        String value = values.get(key);
        if (value == null) {
            throw InputException.atLine(line, "this node or edge has no '" + key + "'. Add it.");
        }
        return value;
    }

    private static String unquoted(String string) {
        String content = string.substring(1, string.length() - 1);
        try {
            return content.indexOf('&') < 0 ? content : StringEscapeUtils.unescapeHtml4(content);
        } catch (IllegalArgumentException noSuchCharacter) {
            return content;
        }
    }

    /** A bracket, a word, or a string with its quotes; null at the end. */
    private @Nullable String token() {
        skipBlanksAndComments();
        if (position == text.length()) {
            return null;
        }
        int start = position++;
        if (text.charAt(start) == '"') {
            int end = text.indexOf('"', position);
            if (end < 0) {
                throw InputException.atLine(line, "a string is not closed. Check that the file is whole GML.");
            }
            for (; position <= end; position++) {
                line += text.charAt(position) == '\n' ? 1 : 0;
            }
        } else if (isInWord(start)) {
            while (position < text.length() && isInWord(position)) {
                position++;
            }
        }
        return text.substring(start, position);
    }

    private boolean isInWord(int at) {
        return !isBlank(at) && "[]\"".indexOf(text.charAt(at)) < 0;
    }

    private boolean isBlank(int at) {
        return text.charAt(at) <= ' ' || text.charAt(at) == '\u00A0';
    }

    private void skipBlanksAndComments() {
        boolean inComment = false;
        for (; position < text.length(); position++) {
            char next = text.charAt(position);
            inComment = next == '#' || (inComment && next != '\n');
            if (!inComment && !isBlank(position)) {
                return;
            }
            line += next == '\n' ? 1 : 0;
        }
    }
}
